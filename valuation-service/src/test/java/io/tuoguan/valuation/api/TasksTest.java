package io.tuoguan.valuation.api;

import static io.tuoguan.testkit.Answer.row;
import static io.tuoguan.testkit.Answer.rows;
import static io.tuoguan.testkit.Users.ACCOUNTANT;
import static io.tuoguan.testkit.Users.ADMIN;
import static io.tuoguan.testkit.Users.AUDITOR;
import static io.tuoguan.testkit.Users.CLERK;
import static io.tuoguan.testkit.Users.SUPERVISOR;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.testkit.Api;
import io.tuoguan.testkit.Users;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What waits for whom in valuation. The life cycle's approvals and the assumptions are in their own tests. */
@QuarkusTest
class TasksTest {

    private static final Api COLLEAGUE = Users.as("colleague", "accountant");

    private final TestFund fund = TestFund.opened();

    @Test
    void proposalsWaitForAnotherPersonByDeadlineUntilTheyAreApprovedOrTooLate() {
        ACCOUNTANT
                .upload(fund.path("/terms?effectiveFrom=2026-03-10"), TestFund.TERMS)
                .ok();
        ACCOUNTANT
                .post(fund.path("/adjustments"), "{'kind': 'suspension', 'date': '2026-03-03', 'reason': '停市'}")
                .ok();
        ACCOUNTANT.post(fund.path("/restatements"), "{'reason': '更正'}").ok();

        assertThat(fund.tasks(COLLEAGUE, "kind", "number", "due", "subject", "enteredBy"))
                .containsExactly(
                        "adjustment 1 2026-03-03T23:59:59+08:00 停市 test-accountant",
                        "terms 2 2026-03-10T23:59:59+08:00 - test-accountant",
                        "restatement 1 - 更正 test-accountant");
        assertThat(fund.tasks(ADMIN, "kind")).hasSize(3);
        assertThat(row(SUPERVISOR.get("tasks?limit=1&q=" + fund.code()).ok(), "total"))
                .isEqualTo("3");
        assertThat(rows(SUPERVISOR.all("tasks?kind=terms&q=" + fund.code()), "kind"))
                .containsExactly("terms");
        for (Api other : List.of(ACCOUNTANT, CLERK, AUDITOR, fund.manager())) {
            assertThat(fund.tasks(other, "kind")).isEmpty();
        }

        SUPERVISOR.put(fund.path("/terms/2/approval"), "").ok();
        fund.close("2026-03-03");

        assertThat(fund.tasks(SUPERVISOR, "kind")).containsExactly("restatement");
    }

    @Test
    void aNavGoesFromItsOwnManagerToTheAccountantAndThenLeaves() {
        TestFund other = TestFund.opened();
        other.close("2026-03-03");
        fund.close("2026-03-03");
        assertThat(rows(fund.manager().all("tasks"), "fund", "kind", "date"))
                .containsExactly(fund.code() + " nav_to_send 2026-03-03");
        assertThat(rows(Users.ofParty("m", "manager", "管理人" + other.code()).all("tasks"), "fund"))
                .containsExactly(other.code());

        fund.manager()
                .upload(fund.path("/manager-navs"), "date,class,nav\n2026-03-03,A,1.0001")
                .ok();
        assertThat(fund.manager().all("tasks")).isEmpty();
        assertThat(fund.tasks(ACCOUNTANT, "kind", "category")).containsExactly("nav_difference error");

        fund.manager()
                .upload(fund.path("/manager-navs"), "date,class,nav\n2026-03-03,A,1")
                .ok();
        // A fund of funds publishes within three working days.
        assertThat(fund.tasks(ACCOUNTANT, "kind", "number", "due"))
                .containsExactly("nav_sign_off 2 2026-03-06T23:59:59+08:00");
        assertThat(fund.tasks(SUPERVISOR, "kind")).isEmpty();

        ACCOUNTANT
                .put(fund.path("/days/2026-03-03/publication"), "{'review': 2, 'decision': 'signed_off'}")
                .ok();
        assertThat(fund.tasks(ACCOUNTANT, "kind")).isEmpty();
    }

    @Test
    void aFailedCloseABreakAndARefusedFileWaitForThoseWhoMayDealWithThem() {
        ACCOUNTANT
                .upload(fund.path("/days/2026-03-02/reconciliations/depository/holdings"), "security,quantity\nS.SH,99")
                .ok();
        String report = "{'items': [{'path': '%s.csv', 'fund': '%<s', 'status': 'refused', 'cause': 'x'}]}";
        ACCOUNTANT.post("inbox", report.formatted(fund.code())).ok();
        fund.await(ACCOUNTANT
                .post(fund.path("/closes"), "{'through': '2026-03-03', 'requirePrices': true}")
                .ok());

        assertThat(fund.tasks(ACCOUNTANT, "kind", "subject"))
                .containsExactly("failed_close -", "break S.SH", "file " + fund.code() + ".csv");
        assertThat(fund.tasks(SUPERVISOR, "kind")).containsExactly("break");
        assertThat(fund.tasks(CLERK, "kind")).containsExactly("file");
        CLERK.delete("inbox/" + fund.tasks(CLERK, "number").get(0)).ok();
        assertThat(fund.tasks(CLERK, "kind")).isEmpty();
    }

    @Test
    void aKindOrACursorThatIsNoneIsRefused() {
        ACCOUNTANT.get("tasks?kind=picnic").refused(400, "bad-request");
        ACCOUNTANT.get("tasks?cursor=x").refused(400, "bad-cursor");
    }
}
