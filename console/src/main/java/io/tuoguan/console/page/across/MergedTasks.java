package io.tuoguan.console.page.across;

import io.tuoguan.client.Slice;
import io.tuoguan.console.client.Failure;
import io.tuoguan.console.client.Pending;
import io.tuoguan.contract.call.Call;
import io.tuoguan.contract.call.ComplianceCalls;
import io.tuoguan.contract.call.DistributionCalls;
import io.tuoguan.contract.call.InstructionCalls;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.TaskJson;
import io.tuoguan.contract.model.TaskPageJson;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One page of the tasks of all four services, in one order.
 *
 * @param total the tasks on all pages, in the services that answered
 * @param failures by the name of each service that did not answer, whose tasks are therefore missing
 */
record MergedTasks(Slice<TaskJson> part, int total, Map<String, Failure> failures) {

    /** Asks every service at once for its first {@code limit} tasks, among which are the first of the whole queue. */
    static MergedTasks of(Function<Call<TaskPageJson>, TaskPageJson> send, int limit) {
        Map<String, Pending<TaskPageJson>> asked = new LinkedHashMap<>();
        Stream.of(
                        ValuationCalls.listValuationTasks(),
                        ComplianceCalls.listComplianceTasks(),
                        InstructionCalls.listInstructionTasks(),
                        DistributionCalls.listDistributionTasks())
                .forEach(call ->
                        asked.put(call.service(), Pending.of(() -> send.apply(call.withQuery("limit", limit)))));
        List<TaskPageJson> pages = new ArrayList<>();
        Map<String, Failure> failures = new LinkedHashMap<>();
        asked.forEach((service, answer) -> {
            try {
                pages.add(answer.get());
            } catch (Failure failure) {
                failures.put(service, failure);
            }
        });
        List<TaskJson> all = pages.stream()
                .flatMap(page -> page.getItems().stream())
                .sorted(Comparator.comparing(TaskJson::getPosition))
                .toList();
        List<TaskJson> first = all.subList(0, Math.min(limit, all.size()));
        boolean more = all.size() > limit || pages.stream().anyMatch(page -> page.getNext() != null);
        return new MergedTasks(
                new Slice<>(first, more ? first.get(first.size() - 1).getPosition() : ""),
                pages.stream().mapToInt(TaskPageJson::getTotal).sum(),
                failures);
    }
}
