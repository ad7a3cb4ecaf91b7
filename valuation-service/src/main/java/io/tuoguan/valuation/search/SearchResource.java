package io.tuoguan.valuation.search;

import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.MANAGER;
import static io.tuoguan.platform.identity.Roles.REGISTRAR;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.ValuationSearchApi;
import io.tuoguan.contract.model.MatchKindJson;
import io.tuoguan.contract.model.MatchPageJson;
import io.tuoguan.platform.across.SearchQuery;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.identity.Caller;
import io.tuoguan.platform.identity.Callers;
import io.tuoguan.valuation.store.across.HeldSecuritiesStore;
import io.tuoguan.valuation.store.across.SearchStore;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import org.jspecify.annotations.Nullable;

/** Finds funds, the funds that hold a security, and those that deal with a party. */
@ApplicationScoped
public class SearchResource implements ValuationSearchApi {

    private final Callers callers;
    private final SearchStore store;
    private final HeldSecuritiesStore held;

    SearchResource(Callers callers, SearchStore store, HeldSecuritiesStore held) {
        this.callers = callers;
        this.store = store;
        this.held = held;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, REGISTRAR, ADMIN})
    @WithSession
    public Uni<MatchPageJson> searchValuation(String q, @Nullable String kind, @Nullable String cursor, Integer limit) {
        Caller caller = callers.current();
        SearchQuery query = SearchQuery.of(caller, q, kind, Cursor.of(cursor, limit));
        if (!caller.isStaff() && !caller.roles().contains(MANAGER)) {
            return store.funds(query);
        }
        return query.wants(MatchKindJson.HOLDING) || query.wants(MatchKindJson.ISSUER)
                ? held.bringUpToDate(query.scope()).chain(() -> store.everything(query))
                : store.everything(query);
    }
}
