package io.tuoguan.distribution.api;

import static io.tuoguan.testkit.Answer.row;
import static io.tuoguan.testkit.Answer.rows;
import static io.tuoguan.testkit.Users.ACCOUNTANT;
import static io.tuoguan.testkit.Users.SERVICE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.config.HttpClientConfig;
import io.restassured.config.RestAssuredConfig;
import io.restassured.specification.RequestSpecification;
import io.tuoguan.core.Json;
import io.tuoguan.testkit.Eventually;
import io.tuoguan.testkit.PeerStub;
import io.tuoguan.testkit.ServiceUnderTest;
import java.net.SocketTimeoutException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WindingUpTest {

    private static final String VOTES = "/meetings/2026-03-27/votes?heldOn=2026-03-30&matter=";
    private static final String FINAL_SHARE =
            "{'date': '%1$s', 'terminatedOn': '%1$s', 'classes': [{'shareClass': 'A', 'amount': '%2$s'}]}";

    /** H1 has 60% of the units, which is half but not two thirds. */
    @Test
    void votesAreWeighedByTheRegisterAndOnlyAResolutionThatPassedGoesToValuation() {
        TestFund fund = TestFund.navFund();
        String votes = "holder,vote\nH1,for\nH2,against";

        JsonNode failed = fund.send(VOTES + "termination", votes).ok();
        fund.send(VOTES + "fee_rise", votes).ok();
        fund.send(VOTES + "manager_change", "holder,vote\nH2,for").ok();

        assertThat(row(failed, "matter", "totalUnits", "forUnits", "againstUnits"))
                .isEqualTo("termination 1000000.00 600000.00 400000.00");
        assertThat(fund.list("/resolutions", "ref", "matter", "quorate", "passed"))
                .containsExactly(
                        "fee_rise-2026-03-30 fee_rise true true",
                        "manager_change-2026-03-30 manager_change false false",
                        "termination-2026-03-30 termination true false");
        assertThat(row(PeerStub.await(fund.toValuation("/resolutions")), "ref", "matter", "heldOn"))
                .isEqualTo("fee_rise-2026-03-30 fee_rise 2026-03-30");
        Eventually.get(() -> fund.list("/deliveries", "path"), List::isEmpty);
        assertThat(PeerStub.received(fund.toValuation("/resolutions"))).hasSize(1);
    }

    @Test
    void aResolutionGoesToValuationWithTheActThatItNames() {
        TestFund fund = TestFund.navFund();
        String votes = "holder,vote\nH1,for";
        fund.send(VOTES + "termination&newParty=Successor", votes).refused(422, "bad-motion");
        fund.send(VOTES + "manager_change&termsVersion=2", votes).refused(422, "bad-motion");

        fund.send(VOTES + "manager_change&newParty=Successor", votes).ok();

        assertThat(row(PeerStub.await(fund.toValuation("/resolutions")), "matter", "newParty"))
                .isEqualTo("manager_change Successor");
        fund.send(VOTES + "manager_change&newParty=Another", votes).refused(409, "count-differs");
    }

    @Test
    void aMeetingMayBeCountedAgainOnlyWithTheSameResult() {
        TestFund fund = TestFund.navFund();
        JsonNode counted = fund.send(VOTES + "other", "holder,vote\nH1,for").ok();
        String before = fund.auditHead();

        assertThat(fund.send(VOTES + "other", "holder,vote\nH1,for").ok()).isEqualTo(counted);
        fund.send(VOTES + "other", "holder,vote\nH1,against").refused(409, "count-differs");

        assertThat(fund.auditHead()).isEqualTo(before);
    }

    @Test
    void withoutARegisterTheBallotsGiveTheUnits() {
        TestFund fund = TestFund.withTerms("extends: bond-fof\n" + TestFund.NO_INTEREST, "2026-03-27")
                .closed("2026-03-27", "1000000", "1.2000");

        fund.send(VOTES + "other", "holder,vote,units\nH1,for,1000000.01").refused(422, "register-mismatch");

        assertThat(row(
                        fund.send(VOTES + "other", "holder,vote,units\nH1,for,500000")
                                .ok(),
                        "presentUnits",
                        "passed"))
                .isEqualTo("500000.00 true");
    }

    @Test
    void aCountNeedsKnownHoldersAMatterAndADayFromTheRecordDateOn() {
        TestFund fund = TestFund.navFund();

        fund.send(VOTES + "other", "holder,vote\nH9,for").refused(422, "unknown-holder");
        fund.send(VOTES + "lunch", "holder,vote\nH1,for").refused(400, "bad-request");
        fund.send(VOTES.replace("03-30", "03-26") + "other", "holder,vote\nH1,for")
                .refused(422, "bad-date");
    }

    @Test
    void theHandoverHasARowForEachLotAndNoIdNumber() {
        List<JsonNode> lots = handover(TestFund.navFund());

        assertThat(rows(lots, "holder", "name", "units", "confirm_date", "locked_until", "frozen", "dividend"))
                .containsExactly(
                        "H1 持有人甲 600000.00 2025-01-02 2025-07-02 500000.00 cash",
                        "H2 持有人乙 300000.00 2025-01-02 2025-07-02 - cash",
                        "H2 持有人乙 100000.00 2026-03-03 2026-06-01 - cash");
        assertThat(lots.toString()).doesNotContain("id_number", "199001011234");
    }

    @Test
    void aMoneyFundsHandoverHasUnpaidIncomeAndTheModeOfCarryOver() {
        TestFund fund = TestFund.moneyFund("H1,A,600000,0,daily\nH2,A,400000,0,monthly");
        fund.earn("2026-03-03", "1000000", "100", "1000060", "40");

        assertThat(rows(handover(fund), "holder", "class", "units", "unpaid", "carry"))
                .containsExactly("H1 A 600060.00 0.00 daily", "H2 A 400000.00 40.00 monthly");
    }

    /** H2 holds 400,040.00 of 1,000,100.00 with its unpaid income. H1's 600,030.006 has the larger remainder. */
    @Test
    void aLiquidationIsSharedOnceByUnitsAndUnpaidIncome() {
        TestFund fund = TestFund.moneyFund("H1,A,600000,0,daily\nH2,A,400000,0,monthly");
        fund.earn("2026-03-03", "1000000", "100", "1000060", "40");

        JsonNode first = SERVICE.put(fund.path("/final-share"), FINAL_SHARE.formatted("2026-03-03", "1000050.01"))
                .ok();
        JsonNode repeat = SERVICE.put(fund.path("/final-share"), FINAL_SHARE.formatted("2026-03-03", "5"))
                .ok();

        assertThat(rows(List.of(first, repeat), "changed")).containsExactly("true", "false");
        assertThat(fund.list("/payouts", "holder", "paid")).containsExactly("H1 600030.01", "H2 400020.00");
        assertThat(fund.list("/snapshots", "date", "occasion", "keepUntil"))
                .endsWith("2026-03-03 termination 2046-03-03");
        assertThat(PeerStub.await(fund.toValuation("/liquidation/lot-fees")).path("fees"))
                .isEmpty();
    }

    /** Cutting leaves 50 fen. The last holder loses half a fen by it, and each of the others 0.00495 of one. */
    @Test
    void aRegisterOfMoreThanOnePageIsSharedAsAWhole() {
        TestFund fund = TestFund.moneyFund(IntStream.range(0, 10_000)
                .mapToObj("H%04d,A,99,0,daily\n"::formatted)
                .collect(Collectors.joining("", "", "Z,A,10000,0,daily")));

        SERVICE.put(fund.path("/final-share"), FINAL_SHARE.formatted("2026-03-02", "1000000.50"))
                .ok();

        assertThat(ServiceUnderTest.texts("""
                select concat_ws(' ', stored_json(document) ->> 'paid', count(*), min(holder), max(holder))
                from payout where fund = '%s' group by stored_json(document) ->> 'paid'
                """.formatted(fund.code())))
                .containsExactlyInAnyOrder("99.01 49 H0000 H0048", "99.00 9951 H0049 H9999", "10000.01 1 Z Z");
    }

    @Test
    void theSharingGoesOnWhenValuationStopsWaitingForIt() throws SQLException {
        TestFund fund = TestFund.navFund();
        RequestSpecification impatient = SERVICE.given()
                .config(RestAssuredConfig.config()
                        .httpClient(HttpClientConfig.httpClientConfig().setParam("http.socket.timeout", 1500)))
                .contentType("application/json")
                .body(FINAL_SHARE.formatted("2026-03-27", "1100000").replace('\'', '"'));

        try (Connection holder = ServiceUnderTest.database().connect();
                Statement lock = holder.createStatement()) {
            holder.setAutoCommit(false);
            lock.execute("lock table payout in share mode");
            assertThatThrownBy(() -> impatient.put("/distribution/v1/" + fund.path("/final-share")))
                    .isInstanceOf(SocketTimeoutException.class);
            lock.execute("select pg_sleep(0.3)");
        }

        assertThat(Eventually.get(() -> fund.list("/payouts", "holder", "paid"), paid -> !paid.isEmpty()))
                .containsExactly("H1 660000.00", "H2 440000.00");
    }

    @Test
    void lockedAndFrozenUnitsShareALiquidationButOnlyOfAClosedDay() {
        TestFund fund = TestFund.navFund();
        SERVICE.put(fund.path("/final-share"), FINAL_SHARE.formatted("2026-03-30", "1100000"))
                .refused(404, "day-not-closed");
        assertThat(fund.list("/payouts", "holder")).isEmpty();

        SERVICE.put(fund.path("/final-share"), FINAL_SHARE.formatted("2026-03-27", "1100000"))
                .ok();

        assertThat(fund.list("/payouts", "holder", "units", "paid"))
                .containsExactly("H1 600000.00 660000.00", "H2 400000.00 440000.00");
    }

    @Test
    void aTerminatedFundTakesNoLaterOrderAndNoDividend() {
        TestFund fund = TestFund.navFund();
        fund.profile().with("terminatedOn", "2026-03-27").send();
        String order = TestFund.ORDERS + "\n%s,2026-03-31,2026-03-31,H3,A,subscribe,10,12";

        fund.send("/confirmations", order.formatted("2026-03-27")).ok();
        fund.send("/confirmations", order.formatted("2026-03-30")).refused(422, "dealing-stopped");
        ACCOUNTANT.post(fund.path("/dividends"), """
                {'ref': 'D1', 'baseDate': '2026-03-27', 'recordDate': '2026-03-30', 'payDate': '2026-04-01',
                 'classes': [{'shareClass': 'A', 'perUnit': '0.05'}]}
                """).refused(409, "dealing-stopped");
    }

    private static List<JsonNode> handover(TestFund fund) {
        return ACCOUNTANT.all(fund.path("/register/rows")).stream()
                .map(row -> Json.read(row.asText(), JsonNode.class))
                .toList();
    }
}
