package io.tuoguan.instruction.search;

import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.MANAGER;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.InstructionSearchApi;
import io.tuoguan.contract.model.MatchPageJson;
import io.tuoguan.instruction.store.SearchStore;
import io.tuoguan.platform.across.SearchQuery;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.identity.Callers;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import org.jspecify.annotations.Nullable;

/** Finds instructions in all the funds that the caller may see. */
@ApplicationScoped
public class SearchResource implements InstructionSearchApi {

    private final Callers callers;
    private final SearchStore store;

    SearchResource(Callers callers, SearchStore store) {
        this.callers = callers;
        this.store = store;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, ADMIN})
    @WithSession
    public Uni<MatchPageJson> searchInstruction(String q, @Nullable String cursor, Integer limit) {
        return store.page(SearchQuery.of(callers.current(), q, null, Cursor.of(cursor, limit)));
    }
}
