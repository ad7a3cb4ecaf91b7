package io.tuoguan.compliance.search;

import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.MANAGER;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.smallrye.mutiny.Uni;
import io.tuoguan.compliance.store.reference.ListSearchStore;
import io.tuoguan.contract.api.ComplianceSearchApi;
import io.tuoguan.contract.model.MatchPageJson;
import io.tuoguan.platform.across.SearchQuery;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.identity.Callers;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Finds the lists that name a party, in all the funds that the caller may see. */
@ApplicationScoped
public class SearchResource implements ComplianceSearchApi {

    private final Callers callers;
    private final ListSearchStore store;
    private final Clock clock;

    SearchResource(Callers callers, ListSearchStore store, Clock clock) {
        this.callers = callers;
        this.store = store;
        this.clock = clock;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, ADMIN})
    @WithSession
    public Uni<MatchPageJson> searchCompliance(String q, @Nullable String cursor, Integer limit) {
        return store.page(SearchQuery.of(callers.current(), q, null, Cursor.of(cursor, limit)), LocalDate.now(clock));
    }
}
