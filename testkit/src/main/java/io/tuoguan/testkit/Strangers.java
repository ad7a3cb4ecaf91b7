package io.tuoguan.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Walks every operation of the contract of the service under test, so that a new one cannot be left unguarded.
 *
 * @param fund one that the service has, which the strangers try to reach
 */
public record Strangers(String fund) {

    /** What is the same for every firm, and names no fund. {@code ClaimsTest} shows whose people a firm sees. */
    private static final Pattern COMMON_TO_ALL =
            Pattern.compile("/\\w+/v1/(templates|terms-schema|calendars|limit-sentences|people)(/.*)?");

    public void areRefusedWithoutAToken() {
        assertThat(Operation.all())
                .isNotEmpty()
                .allSatisfy(operation -> operation.call(Users.ANONYMOUS, fund).refused(401, "unauthenticated"));
    }

    public void areAdmittedOnlyInTheListedRoles() {
        assertThat(Operation.all()).isNotEmpty().allSatisfy(operation -> operation.checkRoles(fund));
    }

    /** To another firm's manager or registrar the fund does not exist, and a list across funds is empty. */
    public void ofOtherFirmsSeeNothing() {
        assertThat(Operation.all()).anyMatch(operation -> operation.isOfOneFundFor("manager"));
        for (String role : List.of("manager", "registrar")) {
            for (Api outsider : List.of(Users.as("someone", role, "OTHER"), Users.ofParty("someone", role, "别家机构"))) {
                assertThat(Operation.all().stream()
                                .filter(operation -> operation.roles().contains(role)))
                        .allSatisfy(operation -> showsNothing(operation, outsider));
            }
        }
    }

    private void showsNothing(Operation operation, Api outsider) {
        if (operation.path().contains("{fund}")) {
            operation.call(outsider, fund).refused(404, "unknown-fund");
        } else if (COMMON_TO_ALL.matcher(operation.path()).matches()) {
            assertThat(operation.call(outsider, fund).text()).doesNotContain(fund);
        } else if (operation.path().endsWith("/search")) {
            // Some sample fund, security or instruction has each of the two letters in it.
            for (String text : List.of(fund, "S", "A")) {
                listsNothing(new Operation("GET", operation.path() + "?q=" + text, operation.roles()), outsider);
            }
        } else {
            listsNothing(operation, outsider);
        }
    }

    private void listsNothing(Operation operation, Api outsider) {
        JsonNode answer = operation.call(outsider, fund).ok();
        assertThat(answer.valueStream().filter(JsonNode::isArray)).isNotEmpty().allMatch(JsonNode::isEmpty);
    }
}
