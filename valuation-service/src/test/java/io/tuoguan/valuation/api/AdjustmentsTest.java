package io.tuoguan.valuation.api;

import static io.tuoguan.testkit.Answer.row;
import static io.tuoguan.testkit.Answer.rows;
import static io.tuoguan.testkit.Users.ACCOUNTANT;
import static io.tuoguan.testkit.Users.AUDITOR;
import static io.tuoguan.testkit.Users.SUPERVISOR;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.testkit.Answer;
import org.junit.jupiter.api.Test;

/** What one person proposes for a day that is not closed, and another approves. */
@QuarkusTest
class AdjustmentsTest {

    @Test
    void aSuspendedDayHasNoCloseAndTheNextAccruesForIt() {
        TestFund fund = TestFund.opened();
        ACCOUNTANT
                .post(fund.path("/adjustments"), "{'kind': 'suspension', 'date': '2026-03-03', 'reason': '交易所停市'}")
                .ok();
        SUPERVISOR.put(fund.path("/adjustments/1/approval"), "").ok();
        assertThat(fund.close("2026-03-04").get("netAssets").asText()).isEqualTo("7299760.00");
        assertThat(rows(ACCOUNTANT.all(fund.path("/days")), "date")).containsExactly("2026-03-02", "2026-03-04");
    }

    @Test
    void aVoucherIsBookedOnlyOnceAnotherPersonHasApprovedIt() {
        TestFund fund = TestFund.opened();
        propose(fund, voucher("2026-03-03", "500", "-500")).ok();
        propose(fund, voucher("2026-03-03", "70", "-70")).ok();

        ACCOUNTANT.put(fund.path("/adjustments/1/approval"), "").refused(403, "own-proposal");
        SUPERVISOR.put(fund.path("/adjustments/1/approval"), "").ok();

        assertThat(fund.balances("2026-03-03", "6605.01", "2221.01")).isEqualTo("500.00 -500.00");
        assertThat(rows(AUDITOR.all(fund.path("/adjustments")), "number", "approvedBy"))
                .containsExactly("1 test-supervisor", "2 -");
        assertThat(SUPERVISOR.put(fund.path("/adjustments/2/approval"), "").text())
                .contains("day-closed");
    }

    /** Each of the shares is 9% of the fund. */
    @Test
    void aSidePocketOfHalfTheFundIsRefusedBecauseValuationMustStop() {
        TestFund fund = TestFund.hybrid();
        String pocket =
                "{'kind': 'side_pocket', 'date': '2026-03-03', 'reason': '长期停牌', 'securities': ['S1.SH', 'S2.SH', "
                        + "'S3.SH', 'S4.SH', 'S5.SH'%s]}";

        ACCOUNTANT
                .post(fund.path("/adjustments"), pocket.formatted(", 'S6.SH'"))
                .refused(422, "suspension-required");
        ACCOUNTANT.post(fund.path("/adjustments"), pocket.formatted("")).ok();
    }

    /** The deposit earns 50.00 a day, and is due on a Saturday. */
    @Test
    void aFeedersDepositThatIsDueOnADayOffIsExpectedOnMondayWithItsInterest() {
        TestFund fund = TestFund.withTerms(
                        "extends: qdii-feeder\ntargetEtf: {security: X.DE}\nvaluation: {cashInterest: {ratePct: 0}}")
                .open("2026-03-02");
        fund.send("securities", """
                security,name,kind,market,currency,rate_pct,day_basis,interest_start,maturity
                F.OTC,定存,time_deposit,OTC,CNY,1.8,360,2026-03-03,2026-03-07""").ok();
        fund.send("trades", TestFund.TRADES + "2026-03-03,1,F.OTC,buy,1000000,1000000,0,2026-03-03")
                .ok();
        fund.close("2026-03-03");

        assertThat(rows(fund.get("/open-items").get("items"), "key", "amount"))
                .contains("income:F.OTC@2026-03-09 1000300.00");
    }

    @Test
    void aVoucherThatDoesNotBalanceIsNotKept() {
        TestFund fund = TestFund.opened();
        assertThat(propose(fund, voucher("2026-03-03", "500", "-499.99")).status())
                .isEqualTo(422);
        assertThat(AUDITOR.all(fund.path("/adjustments"))).isEmpty();
    }

    @Test
    void anAgreedPriceTakesThePlaceOfTheMarkets() {
        TestFund fund = TestFund.opened();
        fund.send("prices", TestFund.PRICES + "2026-03-03,S.SH,close,10").ok();
        propose(fund, "{'kind': 'price', 'date': '2026-03-03', 'reason': '停牌', 'security': 'S.SH', 'price': '9'}")
                .ok();
        SUPERVISOR.put(fund.path("/adjustments/1/approval"), "").ok();

        assertThat(row(fund.close("2026-03-03"), "holdings/0/value", "netAssets"))
                .isEqualTo("900000.00 7199880.00");
    }

    @Test
    void theAccountsOfferedForAVoucherAreThoseThatItMayTouch() {
        assertThat(rows(TestFund.opened().get("/voucher-accounts").get("items"), "account", "amount"))
                .contains("1002.01 6300000.00", "6901.01 0.00")
                .noneMatch(line -> line.startsWith("1102") || line.startsWith("4"));
    }

    @Test
    void aWithdrawnVoucherIsNeverApprovedAndFreesItsReference() {
        TestFund fund = TestFund.opened();
        String path = fund.path("/adjustments/vouchers");
        String file = "date,ref,account,debit,credit,reason\n2026-03-03,V1,6605.01,9,,税\n2026-03-03,V1,2221.01,,9,\n";
        ACCOUNTANT.upload(path, file).ok();

        JsonNode withdrawn = SUPERVISOR
                .put(fund.path("/adjustments/1/withdrawal"), "{'reason': '金额有误'}")
                .ok();
        assertThat(row(withdrawn, "withdrawnBy", "withdrawnFor")).isEqualTo("test-supervisor 金额有误");
        SUPERVISOR.put(fund.path("/adjustments/1/approval"), "").refused(409, "withdrawn");

        ACCOUNTANT.upload(path, file.replace("9,", "7,")).ok();
        SUPERVISOR.put(fund.path("/adjustments/2/approval"), "").ok();
        ACCOUNTANT
                .put(fund.path("/adjustments/2/withdrawal"), "{'reason': '反悔'}")
                .refused(409, "already-approved");
        assertThat(fund.balances("2026-03-03", "6605.01")).isEqualTo("7.00");
    }

    private static String voucher(String date, String debit, String credit) {
        return """
                {'kind': 'voucher', 'date': '%s', 'reason': '补提税款',
                 'lines': [{'account': '6605.01', 'amount': '%s'}, {'account': '2221.01', 'amount': '%s'}]}
                """.formatted(date, debit, credit);
    }

    private static Answer propose(TestFund fund, String adjustment) {
        return ACCOUNTANT.post(fund.path("/adjustments"), adjustment);
    }

    @Test
    void aPriorYearsErrorComesByFileOnceAndStillNeedsItsApproval() {
        TestFund fund = TestFund.opened();
        String path = fund.path("/adjustments/vouchers?name=v.csv");
        String file =
                "date,ref,account,debit,credit,reason\n2026-03-03,V1,1002.01,100,,上年利息\n2026-03-03,V1,6901.01,,100,\n";

        JsonNode problem = ACCOUNTANT
                .upload(path, file + "2026-03-03,V2,1102.01,5,,甲\n2026-03-03,V2,1002.01,,5,")
                .refused(422, "bad-value");
        assertThat(rows(problem.get("faults"), "file", "row")).containsExactly("v.csv 4");
        assertThat(AUDITOR.all(fund.path("/adjustments"))).isEmpty();

        ACCOUNTANT.upload(path, file).ok();
        assertThat(rows(ACCOUNTANT.upload(path, file).ok().get("items"), "number", "approvedBy"))
                .containsExactly("1 -");
        ACCOUNTANT.upload(path, file.replace("100,", "200,")).refused(409, "conflicting-row");
        SUPERVISOR.put(fund.path("/adjustments/1/approval"), "").ok();
        assertThat(fund.balances("2026-03-03", "1002.01")).isEqualTo("6300100.00");
        assertThat(rows(fund.get("/statements/2026-03").at("/sections/2/lines"), "code", "amount"))
                .contains("prior-years 100.00");
    }
}
