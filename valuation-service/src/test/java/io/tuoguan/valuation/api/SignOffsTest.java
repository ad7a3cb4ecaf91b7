package io.tuoguan.valuation.api;

import static io.tuoguan.testkit.Answer.row;
import static io.tuoguan.testkit.Answer.rows;
import static io.tuoguan.testkit.Users.ACCOUNTANT;
import static io.tuoguan.testkit.Users.AUDITOR;
import static io.tuoguan.testkit.Users.PORTAL;
import static io.tuoguan.testkit.Users.SUPERVISOR;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.testkit.Eventually;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Signing off many funds at once. Each fund's NAV on 3 March is 1.0000. */
@QuarkusTest
class SignOffsTest {

    @Test
    void onlyTheLatestReviewWithoutDifferencesIsSignedAndARepeatSignsNothingTwice() {
        TestFund plain = reviewed("1");
        TestFund differs = reviewed("1.0001");
        TestFund overtaken = reviewed("1");
        review(overtaken, "1.0002");
        TestFund disputed = reviewed("1.0001");
        dispute(disputed);
        List<TestFund> funds = List.of(plain, differs, overtaken, disputed, new TestFund("ZZ"));

        JsonNode first = signOff(1, funds);

        assertThat(row(first, "signedOff", "refused")).isEqualTo("1 4");
        assertThat(results(first))
                .containsExactly(
                        "signed_off -",
                        "refused not-agreed",
                        "refused stale-review",
                        "refused already-published",
                        "refused unknown-fund");
        assertThat(row(plain.get("/days/2026-03-03/publication"), "decision", "publishedBy", "navs/0/nav"))
                .isEqualTo("signed_off test-accountant 1.0000");
        assertThat(PORTAL.all(differs.path("/published-navs"))).isEmpty();
        assertThat(PORTAL.all(overtaken.path("/published-navs"))).isEmpty();

        String head = plain.auditHead();
        assertThat(signOff(1, funds)).isEqualTo(first);
        assertThat(results(signOff(1, List.of(plain)))).containsExactly("signed_off -");
        assertThat(plain.auditHead()).isEqualTo(head);
    }

    @Test
    void aRestatedDayIsNotSignedOnItsOldReviewNorInBulkIfItWasDisputed() {
        TestFund stale = reviewed("1");
        restate(stale);
        TestFund disputed = reviewed("1.0001");
        dispute(disputed);
        restate(disputed);
        // 100,000 shares at 10.73 add 73,000.00 to 7,299,880.00.
        review(disputed, "1.01");

        assertThat(results(signOff(1, List.of(stale)))).containsExactly("refused stale-review");
        assertThat(results(signOff(2, List.of(disputed)))).containsExactly("refused disputed");
        assertThat(rows(disputed.manager().all("unsigned-navs"), "review", "verdict", "obstacle"))
                .containsExactly(
                        "2 agreed 2026-03-03 was published as disputed before its restatement; sign it off by itself");
    }

    @Test
    void aDayThatABreakHeldBackIsSignedByTheSameRequestOnceThatIsResolved() {
        TestFund fund = reviewed("1");
        ACCOUNTANT
                .upload(
                        fund.path("/days/2026-03-03/reconciliations/manager/trades"),
                        TestFund.TRADES + "2026-03-03,T1,S.SH,sell,100,900,0,2026-03-04")
                .ok();
        assertThat(results(signOff(1, List.of(fund)))).containsExactly("refused open-break");

        ACCOUNTANT.put(fund.path("/breaks/1/resolution"), "{'reason': '管理人误报'}").ok();

        assertThat(rows(ACCOUNTANT.all("unsigned-navs?q=" + fund.code()), "classes/0/nav", "obstacle"))
                .containsExactly("1.0000 -");
        assertThat(results(signOff(1, List.of(fund)))).containsExactly("signed_off -");
        assertThat(ACCOUNTANT.all("unsigned-navs?q=" + fund.code())).isEmpty();
    }

    @Test
    void aDayWithTwoReviewsOrAnUnknownSignOffIsRefused() {
        String day = "{'fund': 'ZZ', 'date': '2026-03-03', 'review': %d}";
        ACCOUNTANT
                .post("sign-offs", "{'reviews': [" + day.formatted(1) + ", " + day.formatted(2) + "]}")
                .refused(422, "conflicting-row");
        ACCOUNTANT.get("sign-offs/abc/results").refused(404, "unknown-sign-off");
    }

    private static TestFund reviewed(String nav) {
        TestFund fund = TestFund.opened();
        fund.close("2026-03-03");
        review(fund, nav);
        return fund;
    }

    private static void review(TestFund fund, String nav) {
        fund.manager()
                .upload(fund.path("/manager-navs"), "date,class,nav\n2026-03-03,A," + nav)
                .ok();
    }

    private static void dispute(TestFund fund) {
        ACCOUNTANT
                .put(fund.path("/days/2026-03-03/publication"), "{'review': 1, 'decision': 'disputed', 'reason': 'x'}")
                .ok();
    }

    private static void restate(TestFund fund) {
        ACCOUNTANT.post(fund.path("/restatements"), "{'reason': '更正'}").ok();
        ACCOUNTANT
                .upload(fund.path("/restatements/1/inputs/prices"), TestFund.PRICES + "2026-03-03,S.SH,close,10.73")
                .ok();
        SUPERVISOR.put(fund.path("/restatements/1/approval"), "").ok();
    }

    /** Its counts, once it has ended. */
    private static JsonNode signOff(int review, List<TestFund> funds) {
        String body = funds.stream()
                .map(fund -> "{'fund': '%s', 'date': '2026-03-03', 'review': %d}".formatted(fund.code(), review))
                .collect(Collectors.joining(", ", "{'reviews': [", "]}"));
        String id = row(ACCOUNTANT.post("sign-offs", body).ok(), "id");
        return Eventually.get(
                () -> AUDITOR.get("sign-offs/" + id).ok(),
                now -> now.get("waiting").asInt() == 0);
    }

    private static List<String> results(JsonNode signOff) {
        return rows(AUDITOR.all("sign-offs/" + row(signOff, "id") + "/results"), "status", "code");
    }
}
