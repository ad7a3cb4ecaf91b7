package io.tuoguan.instruction;

import static io.tuoguan.testkit.Answer.rows;
import static io.tuoguan.testkit.Users.ACCOUNTANT;
import static io.tuoguan.testkit.Users.CLERK;
import static io.tuoguan.testkit.Users.SUPERVISOR;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.testkit.Api;
import io.tuoguan.testkit.PeerStub;
import io.tuoguan.testkit.Users;
import java.net.URLEncoder;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What waits for whom in the instruction service, and the search for instructions. */
@QuarkusTest
class TasksAndSearchTest {

    private final PayingFund fund = PayingFund.opened().ready("1000", false);

    @Test
    void anInstructionWaitsByItsCutOffForEachNextStep() {
        JsonNode plain = fund.send(PayingFund.expense("PLAIN", "10", ""));
        fund.send(PayingFund.expense("TIMED", "20", "'arriveBy': '14:00'"));
        fund.send(PayingFund.expense("LARGE", "5000", "'payDate': '2026-04-02'"));

        // Two working hours before 14:00, across the lunch break; any other is due by 15:00.
        assertThat(tasks(CLERK, "kind", "subject", "due"))
                .containsExactly(
                        "instruction_approval TIMED 2026-04-01T10:30:00+08:00",
                        "instruction_approval PLAIN 2026-04-01T15:00:00+08:00",
                        "instruction_held LARGE 2026-04-02T15:00:00+08:00");
        assertThat(tasks(Users.as("m", "settlement-clerk"), "subject"))
                .as("its sender")
                .containsExactly("LARGE");
        assertThat(tasks(fund.manager(), "subject")).containsExactly("LARGE");
        assertThat(tasks(PayingFund.opened().manager(), "subject")).isEmpty();
        assertThat(tasks(ACCOUNTANT, "subject")).isEmpty();

        CLERK.put(fund.path(plain, "/approval"), "").ok();
        assertThat(tasks(CLERK, "kind", "subject")).contains("instruction_release PLAIN");
        CLERK.put(fund.path(plain, "/release"), "").ok();
        assertThat(tasks(CLERK, "subject")).containsExactly("TIMED", "LARGE");
    }

    @Test
    void aLimitThatLacksDataWaitsForASupervisorsWaiver() {
        PeerStub.answer(fund.orders(), 200, """
                {'verdict': 'unknown', 'accepted': false, 'findings': [
                    {'effect': 'unknown', 'sentence': 'No data.', 'after': {'clause': '三(二)4', 'missing': ['size']}}]}
                """);
        fund.send(PayingFund.purchase("B"));

        assertThat(tasks(SUPERVISOR, "kind", "subject")).containsExactly("instruction_waiver B");
    }

    @Test
    void aMandateWaitsForASecondPersonAndAnUnmatchedEntryForAClerk() {
        CLERK.post(fund.path("/mandates"), "{'senders': [{'sender': 'n'}]}").ok();
        fund.statement("2026-04-01,E1,77,,1077");

        assertThat(tasks(SUPERVISOR, "kind", "number")).containsExactly("mandate 2");
        assertThat(tasks(CLERK, "kind", "subject", "amount", "currency")).containsExactly("bank_entry E1 77.00 CNY");
    }

    @Test
    void anInstructionIsFoundByItsOwnTextInTheCallersFunds() {
        fund.send(PayingFund.expense("A_1", "10", "'payeeName': '某会计师事务所（特殊普通合伙）'"));
        fund.send(PayingFund.expense("AB1", "20", "'purpose': '付\\'50%\\'审计费'"));

        assertThat(find(fund.manager(), "a_1")).containsExactly("A_1");
        assertThat(find(fund.manager(), "事务所(特殊")).containsExactly("A_1");
        assertThat(find(fund.manager(), "\"50%\"")).containsExactly("AB1");
        assertThat(find(fund.manager(), "6601")).containsExactly("AB1", "A_1");
        assertThat(find(fund.manager(), "payeeName")).isEmpty();
        assertThat(find(PayingFund.opened().manager(), "A_1")).isEmpty();
    }

    private List<String> tasks(Api user, String... fields) {
        return rows(user.all("tasks?q=" + fund.code()), fields);
    }

    private static List<String> find(Api user, String text) {
        return rows(user.all("search?q=" + URLEncoder.encode(text, UTF_8)), "code");
    }
}
