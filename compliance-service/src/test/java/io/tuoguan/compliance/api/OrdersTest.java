package io.tuoguan.compliance.api;

import static io.tuoguan.testkit.Answer.row;
import static io.tuoguan.testkit.Answer.rows;
import static io.tuoguan.testkit.Users.SERVICE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.testkit.Answer;
import io.tuoguan.testkit.Feeds;
import io.tuoguan.testkit.Racing;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Checks before a trade. S1.SH has room for 1,000 more shares at 10.00. */
@QuarkusTest
class OrdersTest {
    private final WatchedFund one = WatchedFund.opened();

    @Test
    void anOrderIsUnknownUntilTheDataIsThereAndMayThenBeTriedAgain() {
        assertThat(row(SERVICE.put(one.path("/orders/A"), buy("S1.SH", 100)).ok(), "verdict", "accepted", "headroom"))
                .isEqualTo("unknown false 1000");

        knowEverything();

        assertThat(row(SERVICE.put(one.path("/orders/A"), buy("S1.SH", 100)).ok(), "verdict", "accepted"))
                .isEqualTo("pass true");
    }

    @Test
    void acceptedOrdersAreListedWithThoseThatWereCancelled() {
        knowEverything();
        SERVICE.put(one.path("/orders/A"), buy("S1.SH", 100)).ok();
        SERVICE.put(one.path("/orders/B"), buy("S1.SH", 200)).ok();
        SERVICE.put(one.path("/orders/C"), buy("S1.SH", 5000)).ok();
        SERVICE.put(one.path("/orders/A/cancellation"), "").ok();

        assertThat(rows(one.manager().all(one.path("/orders")), "ref", "side", "quantity", "cancelled"))
                .containsExactly("A buy 100 true", "B buy 200 false");
    }

    @Test
    void aRefusalGivesItsClauseAndTheHeadroom() {
        knowEverything();

        JsonNode refused = one.manager()
                .post(one.path("/order-checks?language=en"), buy("S1.SH", 1001))
                .ok();

        assertThat(row(refused, "verdict", "headroom", "headroomSetBy/0")).isEqualTo("refuse 1000 single-issuer");
        assertThat(row(refused.at("/findings/0"), "effect", "ratioBefore", "after/ratio", "after/clause"))
                .isEqualTo("breaches 9.0000 10.0010 三(二)3");
        assertThat(refused.at("/findings/0/sentence").asText()).contains("may not exceed 10% of net assets");
    }

    @Test
    void whatIsKnownOfASecurityGoesBeforeWhatTheOrderSays() {
        knowEverything();
        String disguised = buy("s1.sh", 1001).replace("'side'", "'issuer': '别家', 'side'");

        assertThat(row(one.manager().post(one.path("/order-checks"), disguised).ok(), "verdict"))
                .isEqualTo("refuse");
    }

    @Test
    void aSecurityThatIsNotHeldIsKnownFromTheMaster() {
        knowEverything();
        check(buy("G.IB", 10)).refused(422, "unknown-security");
        String master = """
                {'revision': %d, 'scope': '%s', 'securities': [
                  {'security': 'G.IB', 'kind': 'government_bond', 'market': 'IB', 'issuer': '财政部'}]}
                """.formatted(Feeds.nextRevision(), one.code());

        assertThat(row(SERVICE.put("securities", master).ok(), "changed")).isEqualTo("true");
        assertThat(row(SERVICE.put("securities", master).ok(), "changed")).isEqualTo("false");

        assertThat(row(check(buy("G.IB", 10)).ok(), "verdict", "findings/0/after/missing/0"))
                .isEqualTo("unknown the maturity of G.IB");
    }

    @Test
    void anOrderNeedsASideAndADayThatIsNotClosed() {
        assertThat(check(buy("S1.SH", 1).replace("buy", "hold"))
                        .refused(400, "bad-request")
                        .toString())
                .contains("one of [buy, sell]");
        check(buy("S1.SH", 1).replace("03-03", "03-02")).refused(422, "day-closed");
    }

    @Test
    void aFundWithoutItsOpeningTakesNoOrder() {
        WatchedFund early = new WatchedFund(Feeds.profile("2026-03-02", WatchedFund.TERMS));

        SERVICE.post(early.path("/order-checks"), buy("S1.SH", 1)).refused(409, "fund-not-open");
    }

    @Test
    void aTerminatedFundMayOnlySell() {
        one.profile().with("terminatedOn", "2026-03-02").send();

        check(buy("S1.SH", 1)).refused(422, "dealing-stopped");
        assertThat(row(check(buy("S1.SH", 1).replace("buy", "sell")).ok(), "basedOn"))
                .isEqualTo("2026-03-02");
    }

    @Test
    void ordersThatComeAtOnceShareOneHeadroom() {
        knowEverything();

        List<JsonNode> answers = Racing.all(6, i -> SERVICE.put(one.path("/orders/R" + i), buy("S1.SH", 300))
                .ok());

        assertThat(rows(answers, "accepted")).filteredOn("true"::equals).hasSize(3);
        assertThat(headroom("2026-03-03")).isEqualTo("100");
    }

    @Test
    void anAcceptedOrderIsAnsweredTheSameAgainAndHoldsItsRoomUntilCancelled() {
        knowEverything();
        String order = one.path("/orders/A");
        SERVICE.put(order + "/cancellation", "").refused(404, "unknown-order");
        JsonNode accepted = SERVICE.put(order, buy("S1.SH", 300)).ok();

        assertThat(SERVICE.put(order, buy("S1.SH", 300)).ok()).isEqualTo(accepted);
        SERVICE.put(order, buy("S1.SH", 301)).refused(409, "order-differs");
        assertThat(headroom("2026-03-03")).isEqualTo("700");

        assertThat(row(SERVICE.put(order + "/cancellation", "").ok(), "changed"))
                .isEqualTo("true");
        assertThat(row(SERVICE.put(order + "/cancellation", "").ok(), "changed"))
                .isEqualTo("false");
        assertThat(headroom("2026-03-03")).isEqualTo("1000");
        SERVICE.put(order, buy("S1.SH", 300)).refused(409, "order-differs");
    }

    @Test
    void onceItsDayIsClosedOnlyWhatWasReallyTradedCounts() {
        knowEverything();
        SERVICE.put(one.path("/orders/A"), buy("S1.SH", 600)).ok();
        assertThat(headroom("2026-03-03")).isEqualTo("400");

        one.buy("T1", 250).close("2026-03-03");

        assertThat(headroom("2026-03-04")).isEqualTo("750");
    }

    @Test
    void aSaleOpensARepoIfItsSideFollowsTheCash() {
        knowEverything();
        String repo = """
                {'date': '2026-03-03', 'cashSide': %s, 'trade': {'security': 'R.SH', 'kind': 'repo', 'market': 'SH',
                'side': 'sell', 'quantity': '900000', 'value': '900000'}}""";

        check(repo.formatted(false)).refused(422, "oversale");
        assertThat(rows(check(repo.formatted(true)).ok().get("findings"), "effect", "after/limit"))
                .contains("breaches leverage");
    }

    @Test
    void aReverseRepoWithAPrivateProductNeedsCollateralWithinTheScope() {
        knowEverything();
        String order = """
                {'date': '2026-03-03', 'trade': {'security': 'R.IB', 'kind': 'reverse_repo', 'market': 'IB',
                'side': 'buy', 'quantity': '10', 'value': '10', 'maturity': '2026-03-04', 'counterparty': '丙私募',
                'counterpartyType': 'private_product', 'collateralKind': '%s'}}""";

        assertThat(row(check(order.formatted("国债")).ok(), "verdict")).isEqualTo("pass");
        assertThat(row(check(order.formatted("")).ok(), "verdict")).isEqualTo("unknown");
        assertThat(row(check(order.formatted("信用证")).ok(), "verdict", "findings/0/after/limit"))
                .isEqualTo("refuse repo-collateral");
    }

    @Test
    void anAcceptedOrderAndItsOwnInstructionCountOnce() {
        knowEverything();
        SERVICE.put(one.path("/orders/A"), buy("S1.SH", 900)).ok();

        assertThat(row(
                        SERVICE.put(one.path("/orders/I1"), instruction("T1", 600))
                                .ok(),
                        "verdict"))
                .isEqualTo("pass");
        assertThat(headroom("2026-03-03")).isEqualTo("100");
        assertThat(row(
                        SERVICE.put(one.path("/orders/I2"), instruction("T2", 600))
                                .ok(),
                        "verdict"))
                .as("only 300 of the order are left")
                .isEqualTo("refuse");
        assertThat(row(
                        SERVICE.put(one.path("/orders/I3"), instruction("A", 400))
                                .ok(),
                        "verdict"))
                .as("it names the order, and adds 100")
                .isEqualTo("pass");
        assertThat(headroom("2026-03-03")).isEqualTo("0");
        SERVICE.put(one.path("/orders/I3/cancellation"), "").ok();
        assertThat(headroom("2026-03-03")).as("the order has its 300 back").isEqualTo("100");
    }

    @Test
    void anInstructionForAnotherTradeThanTheOrderNamesCountsBesideIt() {
        knowEverything();
        SERVICE.put(one.path("/orders/A"), buy("S1.SH", 600).replace("{'date'", "{'tradeRef': 'T1', 'date'"))
                .ok();

        assertThat(row(check(instruction("T2", 600)).ok(), "verdict")).isEqualTo("refuse");
        assertThat(row(check(instruction("T1", 600)).ok(), "verdict")).isEqualTo("pass");
    }

    @Test
    void aTradeThatIsBookedBeforeItsInstructionsDayReleasesTheRoom() {
        knowEverything();
        SERVICE.put(one.path("/orders/I1"), instruction("T1", 400).replace("03-03", "03-06"))
                .ok();
        one.buy("T1", 400).close("2026-03-03");
        assertThat(headroom("2026-03-04")).isEqualTo("600");
        one.close("2026-03-04");
        assertThat(headroom("2026-03-05")).isEqualTo("600");
    }

    /** Fees of 100.00 leave net assets of 999,900.00, and a tenth of that is 9,999 shares. */
    @Test
    void feesComeOutOfNetAssetsAndAnOrderCannotSettleBeforeItsDay() {
        knowEverything();
        UnaryOperator<String> with = field -> buy("S1.SH", 1000).replace("{'date'", "{" + field + ", 'date'");

        assertThat(row(check(with.apply("'fees': '100'")).ok(), "verdict", "headroom", "findings/0/date"))
                .isEqualTo("refuse 999 2026-03-03");
        check(with.apply("'fees': '-1'")).refused(422, "bad-order");
        check(with.apply("'settleDate': '2026-03-02'")).refused(422, "bad-order");
    }

    /** A share is paid for on the next trading day. Cash of 370,000.00 may fall to 50,000.00. */
    @Test
    void anOrderIsAlsoJudgedOnTheDayThatItSettles() {
        knowEverything();

        assertThat(rows(
                        check(buy("S1.SH", 32_001)).ok().get("findings"),
                        "effect",
                        "after/limit",
                        "date",
                        "after/ratio"))
                .contains("breaches single-issuer 2026-03-03 41.0010", "breaches cash-floor 2026-03-04 4.9990")
                .noneMatch(finding -> finding.contains("cash-floor 2026-03-03"));
    }

    private static String instruction(String trade, int quantity) {
        return buy("S1.SH", quantity).replace("{'date'", "{'instructed': true, 'tradeRef': '" + trade + "', 'date'");
    }

    private void knowEverything() {
        one.knowIssuers(100_000_000, "2026-03-02");
        one.confirmList("related_parties,2026-01-01,", "2026-01-01");
    }

    private Answer check(String order) {
        return SERVICE.post(one.path("/order-checks"), order);
    }

    private String headroom(String date) {
        return row(check(buy("S1.SH", 1).replace("2026-03-03", date)).ok(), "headroom");
    }

    private static String buy(String security, int quantity) {
        return "{'date': '2026-03-03', 'trade': {'security': '%s', 'side': 'buy', 'quantity': '%d', 'value': '%2$d0'}}"
                .formatted(security, quantity);
    }
}
