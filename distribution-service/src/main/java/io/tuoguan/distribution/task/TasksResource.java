package io.tuoguan.distribution.task;

import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.MANAGER;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.DistributionTasksApi;
import io.tuoguan.contract.model.TaskPageJson;
import io.tuoguan.distribution.store.TaskStore;
import io.tuoguan.platform.across.TaskQuery;
import io.tuoguan.platform.identity.Callers;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists what waits for the caller in all its funds: the dividend plans that are to be approved. */
@ApplicationScoped
public class TasksResource implements DistributionTasksApi {

    private final Callers callers;
    private final TaskStore store;

    TasksResource(Callers callers, TaskStore store) {
        this.callers = callers;
        this.store = store;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, ADMIN})
    @WithSession
    public Uni<TaskPageJson> listDistributionTasks(
            @Nullable String kind, @Nullable String q, @Nullable String cursor, Integer limit) {
        TaskQuery query = TaskQuery.of(callers.current(), kind, q, cursor, limit);
        return query.page(List.of(store.dividends(query)));
    }
}
