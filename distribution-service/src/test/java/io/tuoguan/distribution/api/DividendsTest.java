package io.tuoguan.distribution.api;

import static io.tuoguan.testkit.Answer.row;
import static io.tuoguan.testkit.Answer.rows;
import static io.tuoguan.testkit.Users.ACCOUNTANT;
import static io.tuoguan.testkit.Users.SUPERVISOR;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.testkit.Answer;
import io.tuoguan.testkit.Eventually;
import io.tuoguan.testkit.Feeds;
import io.tuoguan.testkit.Guards;
import io.tuoguan.testkit.ServiceUnderTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The fund has 1,000,000 units at 1.2000, and 200,000.00 to distribute. */
@QuarkusTest
class DividendsTest {

    private static final String PLAN = """
            {'ref': '%s', 'baseDate': '2026-03-27', 'recordDate': '2026-03-30', 'payDate': '2026-04-01',
             'classes': [{'shareClass': 'A', 'perUnit': '%s'}]}
            """;

    private TestFund fund;

    @BeforeEach
    void openTheRegister() {
        fund = TestFund.navFund();
    }

    @Test
    void aPlanThatPaysTooMuchFailsItsReviewAndCannotBeApproved() {
        JsonNode tooMuch = fund.as("manager")
                .post(fund.path("/dividends"), PLAN.formatted("D0", "0.21"))
                .ok();

        assertThat(rows(tooMuch.get("checks"), "check", "passed", "clause"))
                .contains("distributable false 九(一)1", "par false 九(一)2", "methods true 九(二)3");
        SUPERVISOR.put(fund.path("/dividends/1/approval"), "").refused(409, "plan-fails");
        assertThat(row(send("D0", "0.21").ok(), "number", "state")).isEqualTo("1 failed");
    }

    @Test
    void aPlanIsApprovedBySomeoneElseThanItsSender() {
        assertThat(row(
                        send("D1", "0.050").ok(),
                        "state",
                        "sentBy",
                        "plan/exDate",
                        "plan/sidePocket",
                        "plan/classes/0/perUnit"))
                .isEqualTo("reviewed test-accountant 2026-03-30 false 0.05");

        ACCOUNTANT.put(fund.path("/dividends/1/approval"), "").refused(403, "own-proposal");
        String tasks = "tasks?q=" + fund.code();
        assertThat(ACCOUNTANT.all(tasks)).isEmpty();
        assertThat(rows(SUPERVISOR.all(tasks), "kind", "subject", "due"))
                .containsExactly("dividend D1 2026-03-30T23:59:59+08:00");
        JsonNode approved =
                SUPERVISOR.put(fund.path("/dividends/1/approval"), "").ok();

        assertThat(row(approved, "state", "approvedBy")).isEqualTo("approved test-supervisor");
        assertThat(SUPERVISOR.all(tasks)).isEmpty();
        assertThat(SUPERVISOR.put(fund.path("/dividends/1/approval"), "").ok()).isEqualTo(approved);
        assertThat(fund.get("/dividends/1")).isEqualTo(approved);
        ACCOUNTANT.get(fund.path("/dividends/2")).refused(404, "unknown-plan");
        Guards.assertRefused(
                fund.code(),
                "update dividend set document = replace(document, '0.05', '0.06') where fund = ?",
                "update dividend set document = replace(document, '\"approved\"', '\"reviewed\"') where fund = ?",
                "delete from dividend where fund = ?");
    }

    @Test
    void aReferenceTakesOtherContentOnlyAfterItsPlanIsWithdrawn() {
        send("D1", "0.05").ok();
        assertThat(row(send("D1", "0.05").ok(), "number")).isEqualTo("1");
        send("D1", "0.06").refused(409, "plan-differs");

        ACCOUNTANT.put(fund.path("/dividends/1/withdrawal"), "{'reason': '撤回'}").ok();
        send("D1", "0.06").ok();
        send("D2", "0.30").ok();

        SUPERVISOR.put(fund.path("/dividends/1/approval"), "").refused(409, "withdrawn");
        assertThat(fund.list("/dividends", "number", "state")).containsExactly("1 withdrawn", "2 reviewed", "3 failed");
    }

    @Test
    void aPlanIsKnownAgainHoweverItsFiguresAreWritten() {
        String plan = PLAN.replace("'}]}", "', 'distributable': '2E+5'}], 'methods': ['cash']}")
                .formatted("D1", "5E-2");

        JsonNode first = ACCOUNTANT.post(fund.path("/dividends"), plan).ok();

        assertThat(row(first, "state", "plan/methods/0", "plan/classes/0/perUnit", "plan/classes/0/distributable"))
                .isEqualTo("reviewed cash 0.05 200000");
        assertThat(ACCOUNTANT.post(fund.path("/dividends"), plan).ok()).isEqualTo(first);
    }

    @Test
    void whatAnApprovedPlanPromisesIsNotThereForTheNext() {
        send("D1", "0.15").ok();
        send("D2", "0.15").ok();
        SUPERVISOR.put(fund.path("/dividends/1/approval"), "").ok();

        SUPERVISOR.put(fund.path("/dividends/2/approval"), "").refused(409, "plan-fails");
    }

    /** H2 reinvests 20,000.00 at 1.1500, and a quarter of the new units inherit its second lot's lock. */
    @Test
    void entitlementsAreFixedOnTheRecordDateAndReinvestedAtTheNextClose() {
        JsonNode exDay = declare();
        assertThat(rows(exDay.get("dividends"), "plan", "amount", "cash", "payDate"))
                .containsExactly("D1 50000.00 30000.00 2026-04-01");
        assertThat(row(fund.get("/dividends/1"), "state", "totals/0/amount", "totals/0/cash"))
                .isEqualTo("declared 50000.00 30000.00");
        ACCOUNTANT.put(fund.path("/dividends/1/withdrawal"), "{'reason': '撤回'}").refused(409, "day-closed");

        JsonNode next = fund.ask("2026-03-31");
        fund.closed("2026-03-31", "1017391.30", "1.1500");

        assertThat(rows(next.get("flows"), "business", "units", "amounts/0"))
                .containsExactly("reinvest 17391.30 20000.00");
        assertThat(row(fund.get("/dividends/1"), "state")).isEqualTo("complete");
        assertThat(fund.list("/dividends/1/entitlements", "holder", "amount", "method", "reinvestedUnits"))
                .containsExactly("H1 30000.00 cash -", "H2 20000.00 reinvest 17391.30");
        assertThat(rows(fund.get("/holders/H2").get("lots"), "units", "lockedUntil"))
                .containsExactly("300000.00 2025-07-02", "100000.00 2026-06-01", "13043.48 -", "4347.82 2026-06-01");
        assertThat(fund.list("/holdings?date=2026-03-30", "holder", "units", "frozen"))
                .containsExactly("H1 600000.00 500000.00", "H2 400000.00 0.00");
    }

    @Test
    void aDayThatIsRefusedLeavesItsPlanAsItWas() {
        declare();
        fund.send("/confirmations", TestFund.ORDERS + "\n2026-03-26,2026-03-31,2026-04-01,H3,A,subscribe,1,1")
                .ok();

        assertThat(rows(fund.ask("2026-03-31").get("faults"), "code")).containsExactly("missing-value");

        assertThat(row(fund.get("/dividends/1"), "state")).isEqualTo("declared");
        assertThat(ServiceUnderTest.count("lot where fund = '" + fund.code() + "'"))
                .isEqualTo(3);
    }

    @Test
    void theRegistrarsDividendsAreComparedWithOurs() {
        declare();
        String paid = "date,holder,class,amount\n2026-03-30,H1,A,30000\n2026-03-30,H2,A,20000.01";

        assertThat(rows(fund.send("/registrar-checks/dividends", paid).ok().get("notes"), "code", "subject"))
                .containsExactly("differs " + fund.code(), "amount-differ H2");
        fund.send("/registrar-checks/dividends", paid.replace("03-30", "03-27")).refused(409, "unknown-plan");
    }

    @Test
    void aPlanFailsOnceItsRecordDateBecomesAHoliday() {
        send("D1", "0.05").ok();
        try {
            Feeds.calendars("{'calendar': 'exchange', 'year': 2026, 'closed': ['2026-03-30'], 'open': []}")
                    .ok();

            JsonNode plan = Eventually.get(
                    () -> fund.get("/dividends/1"), now -> row(now, "state").equals("failed"));

            assertThat(rows(plan.get("checks"), "check", "passed")).contains("dates false", "par true");
            assertThat(fund.list("/audit", "action")).endsWith("dividend.rechecked");
        } finally {
            Feeds.calendars().ok();
        }
    }

    private Answer send(String ref, String perUnit) {
        return ACCOUNTANT.post(fund.path("/dividends"), PLAN.formatted(ref, perUnit));
    }

    /** Takes a dividend of 0.05 through its record date. H1's choice to reinvest comes a day too late. */
    private JsonNode declare() {
        fund.send("/holder-changes", "date,holder,dividend\n2026-03-30,H2,reinvest\n2026-03-31,H1,reinvest")
                .ok();
        send("D1", "0.05").ok();
        SUPERVISOR.put(fund.path("/dividends/1/approval"), "").ok();
        JsonNode answer = fund.ask("2026-03-30");
        fund.closed("2026-03-30", "1000000", "1.1500");
        return answer;
    }
}
