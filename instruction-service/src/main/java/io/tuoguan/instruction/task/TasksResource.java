package io.tuoguan.instruction.task;

import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.MANAGER;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.InstructionTasksApi;
import io.tuoguan.contract.model.TaskJson;
import io.tuoguan.contract.model.TaskKindJson;
import io.tuoguan.contract.model.TaskPageJson;
import io.tuoguan.core.calendar.CalendarId;
import io.tuoguan.core.calendar.Calendars;
import io.tuoguan.core.terms.InstructionTerms;
import io.tuoguan.instruction.domain.instruction.Check;
import io.tuoguan.instruction.domain.instruction.Instruction;
import io.tuoguan.instruction.domain.instruction.PreTrade;
import io.tuoguan.instruction.domain.instruction.State;
import io.tuoguan.instruction.domain.time.CutOffs;
import io.tuoguan.instruction.store.TaskStore;
import io.tuoguan.platform.across.TaskQuery;
import io.tuoguan.platform.across.Tasks;
import io.tuoguan.platform.identity.Callers;
import io.tuoguan.platform.mirror.CalendarMirror;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lists what waits for the caller in all its funds: instructions, mandates and the bank's entries. */
@ApplicationScoped
public class TasksResource implements InstructionTasksApi {

    private final Callers callers;
    private final TaskStore store;
    private final CalendarMirror calendars;
    private final Clock clock;

    TasksResource(Callers callers, TaskStore store, CalendarMirror calendars, Clock clock) {
        this.callers = callers;
        this.store = store;
        this.calendars = calendars;
        this.clock = clock;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, ADMIN})
    @WithSession
    public Uni<TaskPageJson> listInstructionTasks(
            @Nullable String kind, @Nullable String q, @Nullable String cursor, Integer limit) {
        TaskQuery query = TaskQuery.of(callers.current(), kind, q, cursor, limit);
        return query.page(List.of(instructions(query), store.mandates(query), store.bankEntries(query)));
    }

    private Uni<List<TaskJson>> instructions(TaskQuery query) {
        return store.unreleased(query.scope())
                .flatMap(open -> calendars.calendars().map(known -> open.stream()
                        .flatMap(each -> step(query, each.instruction()).map(kind -> task(kind, each, known)).stream())
                        .toList()));
    }

    /** The step that the caller can take next, if there is one and it is asked for. */
    private Optional<TaskKindJson> step(TaskQuery query, Instruction it) {
        boolean entered = query.user().equals(it.receipt().enteredBy());
        if (it.state() == State.ACCEPTED) {
            boolean own = entered || query.user().equals(it.receipt().sender());
            return Optional.of(TaskKindJson.INSTRUCTION_APPROVAL).filter(kind -> !own && query.wants(kind, CLERK));
        }
        if (it.state() == State.APPROVED) {
            boolean early = it.payDate().isAfter(LocalDate.now(clock));
            return Optional.of(TaskKindJson.INSTRUCTION_RELEASE).filter(kind -> !early && query.wants(kind, CLERK));
        }
        boolean lacksData = it.vetted().preTrade().verdict() == PreTrade.Verdict.UNKNOWN
                && it.vetted().waivedBy() == null;
        return lacksData && !entered && query.roles().contains(SUPERVISOR)
                ? Optional.of(TaskKindJson.INSTRUCTION_WAIVER).filter(kind -> query.wants(kind, SUPERVISOR))
                : Optional.of(TaskKindJson.INSTRUCTION_HELD).filter(kind -> query.wants(kind, CLERK, MANAGER));
    }

    private static TaskJson task(TaskKindJson kind, TaskStore.Unreleased open, Calendars calendars) {
        Instruction it = open.instruction();
        InstructionTerms terms = open.fund().terms(it.payDate()).instructions();
        return new TaskJson()
                .kind(kind)
                .due(
                        terms == null
                                ? Tasks.due(it.payDate(), null)
                                : new CutOffs(terms, calendars.get(CalendarId.WORKING)).earliest(it))
                .fund(open.fund().code())
                .fundName(open.fund().name())
                .number((long) it.number())
                .date(it.payDate())
                .subject(it.request().ref())
                .detail(it.vetted().checks().stream()
                        .filter(check -> it.state() == State.HELD && check.result() == Check.Result.WAIT)
                        .map(Check::message)
                        .findFirst()
                        .orElse(null))
                .amount(it.request().amount())
                .currency(it.request().currency())
                .enteredBy(it.receipt().enteredBy());
    }
}
