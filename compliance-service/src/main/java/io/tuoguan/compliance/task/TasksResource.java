package io.tuoguan.compliance.task;

import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.MANAGER;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import io.tuoguan.compliance.duty.EscalationSweeper;
import io.tuoguan.compliance.store.task.OwedDutyStore;
import io.tuoguan.compliance.store.task.TaskStore;
import io.tuoguan.contract.api.ComplianceTasksApi;
import io.tuoguan.contract.model.TaskJson;
import io.tuoguan.contract.model.TaskKindJson;
import io.tuoguan.contract.model.TaskPageJson;
import io.tuoguan.platform.across.TaskQuery;
import io.tuoguan.platform.identity.Callers;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists what waits for the caller in all its funds: lists, the letters about breaches, and duties. */
@ApplicationScoped
public class TasksResource implements ComplianceTasksApi {

    private final Callers callers;
    private final TaskStore store;
    private final BreachTasks breaches;
    private final OwedDutyStore duties;
    private final EscalationSweeper sweeper;

    TasksResource(
            Callers callers, TaskStore store, BreachTasks breaches, OwedDutyStore duties, EscalationSweeper sweeper) {
        this.callers = callers;
        this.store = store;
        this.breaches = breaches;
        this.duties = duties;
        this.sweeper = sweeper;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, ADMIN})
    public Uni<TaskPageJson> listComplianceTasks(
            @Nullable String kind, @Nullable String q, @Nullable String cursor, Integer limit) {
        TaskQuery query = TaskQuery.of(callers.current(), kind, q, cursor, limit);
        return query.wants(TaskKindJson.DUTY, ACCOUNTANT, SUPERVISOR, CLERK, MANAGER)
                ? sweeper.catchUp(query.scope()).chain(() -> Panache.withSession(() -> withDuties(query)))
                : Panache.withSession(() -> page(query, List.of()));
    }

    /** There may be years of duties, so only a page of them is loaded, and the rest are counted. */
    private Uni<TaskPageJson> withDuties(TaskQuery query) {
        return duties.count(query).flatMap(count -> duties.next(query)
                .flatMap(some -> page(query, some).map(page -> page.total(page.getTotal() - some.size() + count))));
    }

    private Uni<TaskPageJson> page(TaskQuery query, List<TaskJson> someDuties) {
        return query.page(
                List.of(store.lists(query), breaches.of(query), Uni.createFrom().item(someDuties)));
    }
}
