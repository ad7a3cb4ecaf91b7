package io.tuoguan.valuation.task;

import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.MANAGER;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;
import static java.util.Objects.requireNonNull;

import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.ValuationTasksApi;
import io.tuoguan.contract.model.TaskJson;
import io.tuoguan.contract.model.TaskKindJson;
import io.tuoguan.contract.model.TaskPageJson;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Names;
import io.tuoguan.core.calendar.CalendarId;
import io.tuoguan.core.calendar.Calendars;
import io.tuoguan.core.terms.TermsHistory;
import io.tuoguan.platform.across.TaskQuery;
import io.tuoguan.platform.across.Tasks;
import io.tuoguan.platform.identity.Callers;
import io.tuoguan.valuation.domain.review.UnsignedDay;
import io.tuoguan.valuation.store.across.TaskStore;
import io.tuoguan.valuation.store.calendar.CalendarStore;
import io.tuoguan.valuation.store.fund.TermsStore;
import io.tuoguan.valuation.store.review.UnsignedDayStore;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lists what waits for the caller in all its funds: approvals, NAVs, failed closes, breaks, assumptions and files. */
@ApplicationScoped
public class TasksResource implements ValuationTasksApi {

    private final Callers callers;
    private final TaskStore store;
    private final UnsignedDayStore unsigned;
    private final TermsStore terms;
    private final CalendarStore calendars;

    TasksResource(
            Callers callers, TaskStore store, UnsignedDayStore unsigned, TermsStore terms, CalendarStore calendars) {
        this.callers = callers;
        this.store = store;
        this.unsigned = unsigned;
        this.terms = terms;
        this.calendars = calendars;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, ADMIN})
    @WithSession
    public Uni<TaskPageJson> listValuationTasks(
            @Nullable String kind, @Nullable String q, @Nullable String cursor, Integer limit) {
        TaskQuery query = TaskQuery.of(callers.current(), kind, q, cursor, limit);
        List<Uni<List<TaskJson>>> sources = new ArrayList<>(store.approvals(query));
        sources.addAll(store.troubles(query));
        sources.add(store.navsToSend(query).flatMap(this::dueWithTheNav));
        if (query.wants(TaskKindJson.NAV_SIGN_OFF, ACCOUNTANT)
                || query.wants(TaskKindJson.NAV_DIFFERENCE, ACCOUNTANT)) {
            sources.add(unsigned.all(query.scope())
                    .map(days -> days.stream()
                            .map(TasksResource::task)
                            .filter(task -> query.wants(task.getKind(), ACCOUNTANT))
                            .toList())
                    .flatMap(this::dueWithTheNav));
        }
        return query.page(sources);
    }

    private static TaskJson task(UnsignedDay day) {
        Optional<Fault> obstacle = day.obstacle();
        return new TaskJson()
                .kind(obstacle.isEmpty() ? TaskKindJson.NAV_SIGN_OFF : TaskKindJson.NAV_DIFFERENCE)
                .fund(day.fund())
                .fundName(day.fundName())
                .number((long) day.number())
                .date(day.date())
                .category(Names.of(day.review().verdict()))
                .detail(obstacle.map(Fault::message).orElse(null));
    }

    /** Gives each task the day by which its fund's terms want that day's NAV published. */
    private Uni<List<TaskJson>> dueWithTheNav(List<TaskJson> tasks) {
        if (tasks.isEmpty()) {
            return Uni.createFrom().item(tasks);
        }
        Set<String> funds = tasks.stream().map(TaskJson::getFund).collect(Collectors.toSet());
        return terms.histories(funds).flatMap(histories -> calendars.load().map(known -> tasks.stream()
                .map(task -> task.due(Tasks.due(
                        publishBy(requireNonNull(histories.get(task.getFund())), task.getDate(), known), null)))
                .toList()));
    }

    private static @Nullable LocalDate publishBy(TermsHistory history, LocalDate day, Calendars known) {
        int within = history.on(day).valuation().publication().withinWorkingDays();
        return within == 0
                ? day
                : known.get(CalendarId.WORKING).openDaysAfter(day, within).date();
    }
}
