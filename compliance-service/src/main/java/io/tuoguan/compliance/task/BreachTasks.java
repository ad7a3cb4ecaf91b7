package io.tuoguan.compliance.task;

import static io.tuoguan.platform.identity.Roles.MANAGER;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;
import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import io.tuoguan.compliance.domain.breach.Breach;
import io.tuoguan.compliance.domain.breach.Letter;
import io.tuoguan.compliance.domain.fund.SupervisedFund;
import io.tuoguan.compliance.store.fund.FundStore;
import io.tuoguan.compliance.store.reference.MirrorStore;
import io.tuoguan.compliance.store.task.TaskStore;
import io.tuoguan.contract.model.TaskJson;
import io.tuoguan.contract.model.TaskKindJson;
import io.tuoguan.core.calendar.Calendars;
import io.tuoguan.core.calendar.DueDate;
import io.tuoguan.platform.across.TaskQuery;
import io.tuoguan.platform.across.Tasks;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds the letter that each breach waits for: our notice, the manager's reply, or our report to the regulator. */
@ApplicationScoped
class BreachTasks {

    private final TaskStore store;
    private final FundStore funds;
    private final MirrorStore mirror;
    private final Clock clock;

    BreachTasks(TaskStore store, FundStore funds, MirrorStore mirror, Clock clock) {
        this.store = store;
        this.funds = funds;
        this.mirror = mirror;
        this.clock = clock;
    }

    Uni<List<TaskJson>> of(TaskQuery query) {
        if (Collections.disjoint(query.roles(), List.of(SUPERVISOR, MANAGER))) {
            return Uni.createFrom().item(List.of());
        }
        return store.breaches(query.scope()).flatMap(found -> {
            Map<String, List<TaskStore.Unfinished>> byFund =
                    found.stream().collect(Collectors.groupingBy(TaskStore.Unfinished::fund));
            return funds.among(byFund.keySet())
                    .flatMap(known -> mirror.calendars().map(calendars -> known.stream()
                            .flatMap(fund -> byFund.getOrDefault(fund.code(), List.of()).stream()
                                    .flatMap(each -> tasks(query, fund, each, calendars).stream()))
                            .toList()));
        });
    }

    private List<TaskJson> tasks(
            TaskQuery query, SupervisedFund fund, TaskStore.Unfinished found, Calendars calendars) {
        Breach breach = found.breach();
        Optional<Letter.ReplyDue> reply =
                Letter.replyDue(found.letters(), fund.profile(), calendars, LocalDate.now(clock));
        Map<TaskKindJson, DueDate> due = new EnumMap<>(TaskKindJson.class);
        if (reply.isEmpty() && query.wants(TaskKindJson.BREACH_NOTICE, SUPERVISOR)) {
            due.put(TaskKindJson.BREACH_NOTICE, new DueDate(breach.opened(), null));
        }
        reply.filter(each -> isAwaited(each.status(), query))
                .ifPresent(each -> due.put(TaskKindJson.BREACH_REPLY, each.by()));
        if (query.wants(TaskKindJson.BREACH_REPORT, SUPERVISOR)
                && breach.status(requireNonNullElse(fund.lastDay(), breach.opened()), calendars)
                        == Breach.Status.OVERDUE
                && found.letters().stream().noneMatch(letter -> letter.kind() == Letter.Kind.REPORT)) {
            due.put(TaskKindJson.BREACH_REPORT, breach.cureBy(calendars).orElse(new DueDate(breach.opened(), null)));
        }
        return due.entrySet().stream()
                .map(each -> new TaskJson()
                        .kind(each.getKey())
                        .due(Tasks.due(each.getValue().date(), null))
                        .fund(fund.code())
                        .fundName(fund.profile().name())
                        .number((long) found.number())
                        .date(breach.opened())
                        .subject((breach.clause() + " " + breach.subject()).strip())
                        .detail(each.getValue().waitingFor()))
                .toList();
    }

    /** A reply is the manager's task, and the supervisor's too once it is overdue. */
    private static boolean isAwaited(Letter.ReplyStatus status, TaskQuery query) {
        return status == Letter.ReplyStatus.OVERDUE
                ? query.wants(TaskKindJson.BREACH_REPLY, MANAGER, SUPERVISOR)
                : status == Letter.ReplyStatus.AWAITED && query.wants(TaskKindJson.BREACH_REPLY, MANAGER);
    }
}
