package io.tuoguan.distribution.api;

import static io.tuoguan.testkit.Answer.row;
import static io.tuoguan.testkit.Answer.rows;
import static io.tuoguan.testkit.Users.ACCOUNTANT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.core.intake.RehearsalStep;
import io.tuoguan.testkit.Answer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Orders are placed on Friday 27 March, at a NAV of 1.2000, and confirmed on Monday. */
@QuarkusTest
class ConfirmationsTest {

    private static final String SUBSCRIPTION = "H3,A,subscribe,10000,12000";
    private static final String REDEMPTION = "H2,A,redeem,50000,60000";

    private TestFund fund;

    @BeforeEach
    void openTheRegister() {
        fund = TestFund.navFund();
    }

    @Test
    void ordersReachTheRegisterAtTheCloseAndValuationIsToldWhatTheyComeTo() {
        assertThat(row(send("", SUBSCRIPTION, REDEMPTION).ok(), "rows", "added"))
                .isEqualTo("2 2");

        JsonNode answer = fund.ask("2026-03-30");
        fund.closed("2026-03-30", "960000", "1.2000");

        assertThat(rows(answer.get("flows"), "business", "shareClass", "settleDate", "units", "amounts/0"))
                .containsExactly("subscribe A 2026-03-31 10000.00 12000.00", "redeem A 2026-03-31 50000.00 60000.00");
        assertThat(rows(answer.get("classes"), "shareClass", "units")).containsExactly("A 960000.00");
        assertThat(fund.list("/holdings", "holder", "units"))
                .containsExactly("H1 600000.00", "H2 350000.00", "H3 10000.00");
        assertThat(fund.list("/holdings?date=2026-03-27", "holder", "units"))
                .containsExactly("H1 600000.00", "H2 400000.00");
        assertThat(row(fund.get("/holders/H3"), "lots/0/nav", "lots/0/lockedUntil"))
                .isEqualTo("1.2000 2026-09-30");
        assertThat(row(fund.get("/reconciliations/2026-03-30"), "agreed")).isEqualTo("true");
        assertThat(fund.list("/findings", "code")).isEmpty();
    }

    @Test
    void valuationIsToldTheDistributorsPartOfAStatedRedemptionFee() {
        fund.send("/confirmations", orders(",fee,fee_to_fund", SUBSCRIPTION + ",120,0", REDEMPTION + ",300,75"))
                .ok();

        assertThat(rows(fund.ask("2026-03-30").get("flows"), "business", "feeToDistributor"))
                .containsExactly("subscribe -", "redeem 225.00");
    }

    @Test
    void aDayThatIsAskedForTwiceIsBookedOnce() {
        send("", REDEMPTION).ok();

        JsonNode first = fund.ask("2026-03-30");
        JsonNode second = fund.ask("2026-03-30");

        assertThat(second.get("flows")).isEqualTo(first.get("flows"));
        assertThat(row(second, "classes/0/units")).isEqualTo("950000.00");
        assertThat(fund.list("/audit", "action")).containsOnlyOnce("day.dealt");
    }

    @Test
    void ordersThatSettleLaterThanTheTermsAllowAreOneFinding() {
        fund.send("/confirmations", """
                        ref,apply_date,confirm_date,settle_date,holder,class,business,units,amount
                        L1,2026-03-27,2026-03-30,2026-04-30,H3,A,subscribe,10,12
                        L2,2026-03-27,2026-03-30,2026-04-30,H4,A,subscribe,10,12
                        """).ok();
        fund.ask("2026-03-30");

        assertThat(fund.list("/findings", "code", "message"))
                .singleElement()
                .asString()
                .contains("late-settlement", "settles on 2026-04-30", "2 orders have these dates");
    }

    @Test
    void aWrongFigureIsBookedAsConfirmedAndShownAsAFinding() {
        send("", "H3,A,subscribe,10001,12000", "H2,A,redeem,150000,180000").ok();

        assertThat(row(fund.ask("2026-03-30"), "classes/0/units")).isEqualTo("860001.00");

        assertThat(fund.list("/findings", "code", "holder", "registrar", "ours"))
                .containsExactly("units H3 10001.00 10000.00", "large-redemption  139999.00 -");
        assertThat(fund.list("/findings?from=2026-03-31", "code")).isEmpty();
    }

    @Test
    void aLockThatIsShorterThanTheTermsIsLengthenedAndALongerOneStands() {
        fund.send(
                        "/confirmations",
                        orders(",locked_until", "H3,A,subscribe,10,12,2026-09-29", "H4,A,subscribe,10,12,2026-10-01"))
                .ok();

        fund.ask("2026-03-30");
        fund.closed("2026-03-30", "1000020", "1.2000");

        assertThat(fund.list("/findings", "holder", "message"))
                .containsExactly("H3 the units are locked until 2026-09-30, not 2026-09-29");
        assertThat(row(fund.get("/holders/H3"), "lots/0/lockedUntil")).isEqualTo("2026-09-30");
        assertThat(row(fund.get("/holders/H4"), "lots/0/lockedUntil")).isEqualTo("2026-10-01");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            H2,A,redeem,400000.01 | over-redemption
            H2,A,redeem,300000.01 | locked-units
            H1,A,redeem,100000.01 | frozen-units
            H9,A,redeem,1         | over-redemption
            H1,Z,subscribe,1      | unknown-class
            """)
    void whatTheRegisterCannotTakeIsRefusedByItsRowWithNothingChanged(String order, String code) {
        String before = fund.auditHead();

        JsonNode problem =
                send("?name=r.csv", "H3,A,subscribe,1,1.2", order + ",1").refused(422, code);

        assertThat(problem.get("detail").asText()).startsWith("r.csv row 3");
        assertThat(fund.auditHead()).isEqualTo(before);
        assertThat(row(fund.ask("2026-03-30"), "classes/0/units")).isEqualTo("1000000.00");
    }

    @Test
    void ordersThatWaitCountAgainstTheHoldersUnits() {
        send("", "H2,A,redeem,200000,240000").ok();

        fund.send("/confirmations", orders(",ref", "H2,A,redeem,100000.01,120000.01,R2"))
                .refused(422, "locked-units");
    }

    @Test
    void aRowMayComeAgainButNotWithOtherFiguresOrAfterItsDay() {
        fund.send("/confirmations", orders(",ref", SUBSCRIPTION + ",R1")).ok();

        assertThat(row(
                        fund.send("/confirmations", orders(",ref", SUBSCRIPTION + ",R1"))
                                .ok(),
                        "added",
                        "unchanged"))
                .isEqualTo("0 1");
        fund.send("/confirmations", orders(",ref", REDEMPTION + ",R1")).refused(409, "conflicting-row");
        fund.ask("2026-03-30");
        fund.send("/confirmations", orders(",ref", REDEMPTION + ",R2")).refused(422, "day-closed");
    }

    @Test
    void neitherADryRunNorAWithdrawnImportReachesTheClose() {
        assertThat(row(send("?dryRun=true", SUBSCRIPTION).ok(), "added", "number"))
                .isEqualTo("1 -");
        String withdrawal = fund.path("/imports/" + send("", REDEMPTION).ok().get("number") + "/withdrawal");
        assertThat(rows(ACCOUNTANT.all(fund.path("/pending-imports")), "rows", "firstDate", "lastDate"))
                .containsExactly("1 2026-03-30 2026-03-30");

        assertThat(row(ACCOUNTANT.put(withdrawal, "{'reason': '份额有误'}").ok(), "rows"))
                .isEqualTo("1");
        assertThat(row(ACCOUNTANT.put(withdrawal, "{'reason': '份额有误'}").ok(), "rows"))
                .isEqualTo("0");

        assertThat(ACCOUNTANT.all(fund.path("/pending-imports"))).isEmpty();
        assertThat(fund.ask("2026-03-30").get("flows")).isEmpty();
    }

    @Test
    void anOrderFromBeforeTheBooksMustBringItsNav() {
        fund.send("/confirmations?name=r.csv", TestFund.ORDERS + "\n2026-03-26,2026-03-30,2026-03-31," + SUBSCRIPTION)
                .ok();

        assertThat(rows(fund.ask("2026-03-30").get("faults"), "code", "file", "row", "field"))
                .containsExactly("missing-value r.csv 2 nav");
        assertThat(row(fund.get("/register"), "appliedThrough")).isEqualTo("2026-03-27");
    }

    @Test
    void aCloseWithOtherUnitsShowsInTheReconciliation() {
        fund.ask("2026-03-30");
        fund.closed("2026-03-30", "1000000.01", "1.2000");

        assertThat(row(fund.get("/reconciliations/2026-03-30"), "agreed", "lines/0/ledger", "lines/0/register"))
                .isEqualTo("false 1000000.01 1000000.00");
    }

    @Test
    void theRegistrarsBalancesAreComparedHoldingByHolding() {
        String balances =
                "date,holder,class,units\n2026-03-27,H1,A,599999\n2026-03-27,H2,A,300000\n2026-03-27,H2,A,100000";

        JsonNode receipt = fund.send("/registrar-checks/balances", balances).ok();

        assertThat(rows(receipt.get("notes"), "code", "message"))
                .containsExactly(
                        "differs 1 of 2 holdings agree",
                        "units-differ H1, class A, 2026-03-27: the registrar has 599999.00, and we 600000.00");
        assertThat(fund.list("/audit", "action")).endsWith("balances.checked");
        fund.send("/registrar-checks/fees", balances).refused(404, "unknown-input");
    }

    /** The NAV should have been 0.01 lower, so the subscriber paid 100.00 too much and the redeemer got 500.00. */
    @Test
    void aRestatedNavShowsWhatEachOrderLostOrGained() {
        fund.send("/confirmations", orders(",ref", SUBSCRIPTION + ",R1", REDEMPTION + ",R2"))
                .ok();
        assertThat(fund.list("/nav-errors", "ref")).isEmpty();

        fund.closedWith("2026-03-27", TestFund.shareClass("A", "1000000", "1.1900"), "{'version': 2}");

        assertThat(fund.list("/nav-errors", "ref", "holder", "wrongNav", "nav", "holderLoss"))
                .containsExactly("R1 H3 1.2000 1.1900 100.00", "R2 H2 1.2000 1.1900 -500.00");
    }

    @Test
    void aSidePocketPaysTheHoldersOfTheDayThatItWasFrozen() {
        String pocket = "{'sidePocket': {'frozenOn': '2026-03-30', 'paidOut': '%s'}}";
        fund.ask("2026-03-30");
        fund.closedWith("2026-03-30", TestFund.shareClass("A", "1000000", "1.2000"), pocket.formatted("0"));
        fund.send("/confirmations", TestFund.ORDERS + "\n2026-03-30,2026-03-31,2026-04-01," + SUBSCRIPTION)
                .ok();
        fund.ask("2026-03-31");
        fund.closedWith("2026-03-31", TestFund.shareClass("A", "1010000", "1.2000"), pocket.formatted("100.01"));

        assertThat(fund.list("/side-payouts/2026-03-31", "holder", "amount")).containsExactly("H1 60.01", "H2 40.00");
        assertThat(fund.list("/snapshots", "date", "occasion")).containsExactly("2026-03-30 side_pocket");
        ACCOUNTANT.get(fund.path("/side-payouts/2026-03-30")).refused(404, "no-payout");
    }

    @Test
    void unitsThatDoNotFitAClosedNavAreRefusedUnlessTheSenderVouchesForThem() {
        send("", "H3,A,subscribe,10100,12000").refused(422, "units-mismatch");
        assertThat(send("?confirm=true", "H3,A,subscribe,1,12000")
                        .refused(422, "units-mismatch")
                        .toString())
                .contains("10,000 times too few");
        assertThat(rows(send("?confirm=true", "H3,A,subscribe,10100,12000").ok().get("notes"), "code"))
                .containsExactly("units-mismatch");
    }

    @Test
    void unitsInAnotherUnitStopTheCloseThatFirstKnowsTheirNav() {
        fund.send("/confirmations", TestFund.ORDERS + "\n2026-03-30,2026-03-31,2026-04-01,H3,A,subscribe,1000000,12000")
                .ok();
        fund.ask("2026-03-30");
        fund.closed("2026-03-30", "1000000", "1.2000");

        assertThat(rows(fund.ask("2026-03-31").get("faults"), "code")).containsExactly("units-mismatch");
    }

    @Test
    void transferredUnitsKeepTheirDatesAndNeverReachTheLedger() {
        fund.send(
                        "/confirmations",
                        orders(",other_holder", "H2,A,transfer_out,350000,,H7", "H7,A,transfer_in,350000,,"))
                .ok();
        String oldest = row(fund.get("/holders/H2"), "lots/0/confirmed", "lots/0/nav");

        assertThat(fund.ask("2026-03-30").get("flows")).isEmpty();
        fund.closed("2026-03-30", "1000000", "1.2000");

        assertThat(fund.list("/holdings", "holder", "units"))
                .containsExactly("H1 600000.00", "H2 50000.00", "H7 350000.00");
        assertThat(fund.list("/holdings?date=2026-03-27", "holder", "units"))
                .containsExactly("H1 600000.00", "H2 400000.00");
        assertThat(row(fund.get("/holders/H7"), "lots/0/confirmed", "lots/0/nav"))
                .isEqualTo(oldest)
                .startsWith("202");
        assertThat(row(fund.get("/reconciliations/2026-03-30"), "agreed")).isEqualTo("true");
    }

    @Test
    void aTransferWithOnlyOneSideStopsTheClose() {
        send("", "H2,A,transfer_out,100,", "H7,A,transfer_in,60,").ok();

        assertThat(rows(fund.ask("2026-03-30").get("faults"), "code")).containsExactly("unpaired-transfer");
    }

    @Test
    void freezesAddUpAndHoldUntilTheyAreReleased() {
        send("", "H2,A,freeze,300000,", "H2,A,份额冻结,90000,").ok();

        send("", "H2,A,redeem,20000,24000").refused(422, "frozen-units");
        send("", "H2,A,unfreeze,10000,", "H2,A,redeem,20000,24000").ok();
        assertThat(row(fund.ask("2026-03-30"), "classes/0/units")).isEqualTo("980000.00");
    }

    @Test
    void forcedChangesReachTheLedgerAsUnitsWithoutMoney() {
        send("", "H3,A,increase,500,", "H2,A,decrease,350000,0", "H4,A,subscribe,10,12")
                .ok();

        JsonNode answer = fund.ask("2026-03-30");

        assertThat(rows(answer.get("flows"), "business", "units", "amounts/0"))
                .containsExactly("subscribe 10.00 12.00", "subscribe 500.00 0.00", "redeem 350000.00 0.00");
        assertThat(row(answer, "classes/0/units")).isEqualTo("650510.00");
        assertThat(fund.list("/findings", "code")).isEmpty();
    }

    @Test
    void aDryRunSeesItsEarlierFilesAndStoresNone() {
        String target = "/distribution/v1/" + fund.path("/confirmations?name=r.csv");
        String second = orders("", "H7,A,transfer_out,10000,");
        byte[] steps = RehearsalStep.write(List.of(
                new RehearsalStep(
                        target, orders("", "H7,A,subscribe,10000,12000").getBytes(UTF_8)),
                new RehearsalStep(target, second.getBytes(UTF_8))));

        assertThat(row(
                        ACCOUNTANT
                                .upload("/distribution/v1/dry-runs", new String(steps, UTF_8))
                                .ok(),
                        "added"))
                .isEqualTo("1");
        fund.send("/confirmations", second).refused(422, "over-redemption");
    }

    private Answer send(String query, String... rows) {
        return fund.send("/confirmations" + query, orders("", rows));
    }

    private static String orders(String moreColumns, String... rows) {
        return TestFund.ORDERS
                + moreColumns
                + Stream.of(rows)
                        .map(row -> "\n2026-03-27,2026-03-30,2026-03-31," + row)
                        .collect(Collectors.joining());
    }
}
