package io.tuoguan.console.page.across;

import static org.assertj.core.api.Assertions.assertThat;

import io.tuoguan.console.client.Failure;
import io.tuoguan.console.view.Cell;
import io.tuoguan.contract.model.TaskJson;
import io.tuoguan.contract.model.TaskKindJson;
import io.tuoguan.contract.model.TaskPageJson;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The four services' tasks as one queue. */
class MergedTasksTest {

    private static final Map<String, List<String>> POSITIONS = Map.of(
            "valuation",
            List.of("b", "c", "d", "g"),
            "compliance",
            List.of("a", "e"),
            "instruction",
            List.of("f"),
            "distribution",
            List.of());

    @Test
    void pagesFollowEachOtherAcrossTheServicesWithNothingLost() {
        List<String> pages = new ArrayList<>();
        String cursor = "";
        do {
            String after = cursor;
            MergedTasks merged = MergedTasks.of(call -> answer(call.service(), after), 2);
            assertThat(merged.total()).isEqualTo(7);
            pages.add(merged.part().items().stream().map(TaskJson::getPosition).collect(Collectors.joining()));
            cursor = merged.part().next();
        } while (!cursor.isEmpty());

        assertThat(pages).containsExactly("ab", "cd", "ef", "g");
    }

    @Test
    void aServiceThatIsDownIsNamedAndTheOthersTasksStay() {
        MergedTasks merged = MergedTasks.of(
                call -> {
                    if (call.service().equals("compliance")) {
                        throw new Failure(Failure.NO_ANSWER, "no-answer", List.of());
                    }
                    return answer(call.service(), "");
                },
                2);

        assertThat(merged.failures()).containsOnlyKeys("compliance");
        assertThat(merged.part().items()).extracting(TaskJson::getPosition).containsExactly("b", "c");
    }

    @Test
    void everyKindOfTaskHasItsWords() {
        assertThat(TaskKindJson.values())
                .allSatisfy(kind -> assertThat(Cell.of(kind).text().zh()).doesNotContainPattern("[a-z]"));
    }

    /** A service's page of two. */
    private static TaskPageJson answer(String service, String after) {
        List<String> later = POSITIONS.get(service).stream()
                .filter(each -> each.compareTo(after) > 0)
                .toList();
        return new TaskPageJson()
                .total(POSITIONS.get(service).size())
                .items(later.stream()
                        .limit(2)
                        .map(each -> new TaskJson().position(each))
                        .toList())
                .next(later.size() > 2 ? later.get(1) : null);
    }
}
