package io.tuoguan.compliance.duty;

import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.MANAGER;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.tuoguan.compliance.domain.duty.Duties;
import io.tuoguan.compliance.domain.duty.Duty;
import io.tuoguan.compliance.store.task.OwedDutyStore;
import io.tuoguan.contract.model.TaskJson;
import io.tuoguan.contract.model.TaskKindJson;
import io.tuoguan.core.Happening;
import io.tuoguan.core.Json;
import io.tuoguan.core.Sha256;
import io.tuoguan.core.terms.DutyTerms;
import io.tuoguan.platform.across.Tasks;
import io.tuoguan.platform.db.DateRange;
import java.util.List;
import java.util.stream.Collectors;

/** Says which of a fund's duties are tasks today, and whose. */
final class DutyTasks {

    private DutyTasks() {}

    /** The NAV's publication is left out, since valuation lists each of its steps for whoever must take it. */
    static List<OwedDutyStore.Owed> of(Duties duties) {
        return duties.between(DateRange.EARLIEST, duties.today()).stream()
                .filter(duty -> duty.isOwed() && !duty.duty().equals(Duties.NAV_PUBLICATION))
                .collect(Collectors.toMap(Duty::key, duty -> owed(duties, duty), (first, again) -> first))
                .values()
                .stream()
                .toList();
    }

    private static OwedDutyStore.Owed owed(Duties duties, Duty duty) {
        String endedBy = duties.endingEvent(duty).orElse("");
        TaskJson task = Tasks.placed(new TaskJson()
                .kind(TaskKindJson.DUTY)
                .due(Tasks.due(duty.due(), duty.dueTime()))
                .fund(duties.fund().code())
                .fundName(duties.fund().name())
                .date(duty.starts())
                .category(duty.manual() || endedBy.isEmpty() ? null : endedBy)
                .subject(duty.name() + " " + duty.subject())
                .detail(duty.waitingFor()));
        // Terms may give two duties one name.
        task.position(task.getPosition() + "." + Sha256.of(duty.duty()).substring(0, 8));
        return new OwedDutyStore.Owed(
                duty.duty(), duty.subject(), task.getPosition(), roles(duty, endedBy), endedBy, Json.write(task));
    }

    private static String roles(Duty duty, String endedBy) {
        if (duty.owner() == DutyTerms.Party.MANAGER) {
            return MANAGER;
        }
        if (duty.manual() || endedBy.equals(Happening.COUNT)) {
            return String.join(" ", ACCOUNTANT, SUPERVISOR, CLERK);
        }
        return endedBy.equals(Happening.CUSTODIAN_REPLY) ? SUPERVISOR : ACCOUNTANT;
    }
}
