package io.tuoguan.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Checks before a trade. S1.SH has room for 1,000 more shares at 10.00. */
class OrdersIT {

    private static final Api SERVICE = Stack.as("service");

    private final Supervising one = Supervising.openedOn("2026-03-02");

    @Test
    void anOrderIsUnknownUntilTheDataIsThereAndThenGetsItsClauseAndHeadroom() {
        assertThat(Answer.row(
                        SERVICE.put(one.path("/orders/A"), buy("S1.SH", 100)).ok(), "verdict", "accepted", "headroom"))
                .isEqualTo("unknown false 1000");
        knowEverything();

        JsonNode refused = one.manager()
                .post(one.path("/order-checks?language=en"), buy("S1.SH", 1001))
                .ok();
        assertThat(Answer.row(
                        refused,
                        "verdict",
                        "headroom",
                        "headroomSetBy/0",
                        "findings/0/effect",
                        "findings/0/ratioBefore",
                        "findings/0/after/ratio",
                        "findings/0/after/clause"))
                .isEqualTo("refuse 1000 single-issuer breaches 9.0000 10.0010 三(二)3");
        assertThat(refused.at("/findings/0/sentence").asText()).contains("may not exceed 10% of net assets");

        assertThat(SERVICE.post(one.path("/order-checks"), buy("S1.SH", 1).replace("buy", "hold"))
                        .refused(400, "bad-request")
                        .toString())
                .contains("one of [buy, sell]");
        String disguised = buy("s1.sh", 1001).replace("'side'", "'issuer': '别家', 'side'");
        assertThat(one.manager()
                        .post(one.path("/order-checks"), disguised)
                        .ok()
                        .get("verdict")
                        .asText())
                .isEqualTo("refuse");
        assertThat(Answer.row(
                        SERVICE.post(one.path("/order-checks"), buy("G.IB", 10)).ok(),
                        "verdict",
                        "findings/0/after/missing/0"))
                .as("it is not held, and is known from the master")
                .isEqualTo("unknown the maturity of G.IB");
        SERVICE.post(one.path("/order-checks"), buy("X.SH", 1)).refused(422, "unknown-security");
        SERVICE.post(one.path("/order-checks"), buy("S1.SH", 1).replace("03-03", "03-02"))
                .refused(422, "day-closed");
    }

    @Test
    void acceptedOrdersShareOneHeadroomUntilCancelledOrClosed() {
        knowEverything();
        ExecutorService threads = Executors.newFixedThreadPool(6);
        List<CompletableFuture<JsonNode>> answers = IntStream.range(0, 6)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> SERVICE.put(one.path("/orders/R" + i), buy("S1.SH", 300))
                                .ok(),
                        threads))
                .toList();
        List<Integer> accepted = IntStream.range(0, 6)
                .filter(i -> answers.get(i).join().get("accepted").asBoolean())
                .boxed()
                .toList();
        threads.shutdown();
        assertThat(accepted).hasSize(3);
        assertThat(headroom("2026-03-03")).isEqualTo("100");

        String order = one.path("/orders/R" + accepted.get(0));
        assertThat(SERVICE.put(order, buy("S1.SH", 300)).ok())
                .isEqualTo(answers.get(accepted.get(0)).join());
        SERVICE.put(order, buy("S1.SH", 301)).refused(409, "order-differs");
        assertThat(SERVICE.put(order + "/cancellation", "").ok().get("changed").asBoolean())
                .isTrue();
        assertThat(headroom("2026-03-03")).isEqualTo("400");

        one.fund()
                .send("trades", TestFund.TRADES + "2026-03-03,T1,S1.SH,buy,250,2500,0,2026-03-04")
                .ok();
        one.close("2026-03-03");
        assertThat(headroom("2026-03-04")).as("only what was really traded").isEqualTo("750");
    }

    private void knowEverything() {
        one.knowIssuers(100_000_000, "2026-03-02");
        one.confirmList("related_parties,2026-01-01,", "2026-01-01");
    }

    private String headroom(String date) {
        return SERVICE.post(one.path("/order-checks"), buy("S1.SH", 1).replace("2026-03-03", date))
                .ok()
                .get("headroom")
                .asText();
    }

    private static String buy(String security, int quantity) {
        return "{'date': '2026-03-03', 'trade': {'security': '%s', 'side': 'buy', 'quantity': '%d', 'value': '%2$d0'}}"
                .formatted(security, quantity);
    }
}
