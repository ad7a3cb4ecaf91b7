package io.tuoguan.valuation.api;

import static io.tuoguan.testkit.Answer.row;
import static io.tuoguan.testkit.Answer.rows;
import static io.tuoguan.testkit.Users.ACCOUNTANT;
import static io.tuoguan.testkit.Users.SUPERVISOR;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

/** An adjustment's effect is known before it is approved, and is what the close then gives. */
@QuarkusTest
class AdjustmentPreviewTest {

    private static final String PRICE =
            "{'kind': 'price', 'date': '2026-03-04', 'reason': '停牌', 'security': '%s', 'price': '9'}";

    /** Each day's fees are 120.00 on 7,300,000.00, and as much again on 7,299,880.00. */
    @Test
    void anAgreedPriceTwoDaysAheadIsWorkedOutThroughBothDays() {
        TestFund fund = TestFund.opened();
        JsonNode effect = previewedThenClosed(fund, PRICE.formatted("S.SH"));

        assertThat(row(
                        effect,
                        "date",
                        "basedOn",
                        "unadjusted/netAssets",
                        "adjusted/netAssets",
                        "adjusted/classes/0/nav"))
                .isEqualTo("2026-03-04 2026-03-02 7299760.00 7199760.00 0.9863");
        assertThat(rows(effect.get("accounts"), "account", "unadjusted", "adjusted"))
                .contains("1102.99:S.SH 100000.00 0.00");
    }

    @Test
    void aVoucherOfASaturdayShowsInMondaysClose() {
        JsonNode effect = previewedThenClosed(TestFund.opened(), """
                {'kind': 'voucher', 'date': '2026-03-07', 'reason': '补提税款',
                 'lines': [{'account': '6605.01', 'amount': '500'}, {'account': '2221.01', 'amount': '-500'}]}""");

        assertThat(row(effect, "date")).isEqualTo("2026-03-09");
        assertThat(rows(effect.get("accounts"), "account", "adjusted"))
                .containsExactly("2221.01 -500.00", "6605.01 500.00");
    }

    @Test
    void aSuspensionShowsInTheFirstCloseAfterIt() {
        JsonNode effect = previewedThenClosed(
                TestFund.opened(),
                "{'kind': 'suspension', 'date': '2026-03-03', 'through': '2026-03-04', 'reason': '停市'}");

        assertThat(row(effect, "date", "suspendedDays/0", "suspendedDays/1", "adjusted/netAssets"))
                .isEqualTo("2026-03-05 2026-03-03 2026-03-04 7299640.00");
    }

    @Test
    void aSidePocketLeavesNetAssetsAndASwingMovesOnlyTheNav() {
        JsonNode pocket = previewedThenClosed(
                TestFund.hybrid(),
                "{'kind': 'side_pocket', 'date': '2026-03-03', 'reason': '停牌', 'securities': ['S1.SH']}");
        JsonNode swing = previewedThenClosed(
                TestFund.hybrid(), "{'kind': 'nav', 'date': '2026-03-03', 'reason': '大额赎回', 'swingPct': '-1'}");

        assertThat(row(pocket, "unadjusted/netAssets", "adjusted/netAssets")).isEqualTo("1000000.00 910000.00");
        assertThat(row(swing, "adjusted/netAssets", "unadjusted/classes/0/nav", "adjusted/classes/0/nav"))
                .isEqualTo("1000000.00 1.0000 0.9900");
    }

    @Test
    void aCloseThatWouldBeRefusedWithoutTheAdjustmentSaysWhy() {
        TestFund fund = TestFund.opened();
        fund.send("trades", TestFund.TRADES + "2026-03-04,1,T.SZ,buy,100,1000,0,2026-03-05")
                .ok();
        JsonNode effect = previewedThenClosed(fund, PRICE.formatted("T.SZ"));

        assertThat(row(effect, "unadjusted/faults/0/code", "unadjusted/netAssets", "adjusted/netAssets"))
                .isEqualTo("missing-price - 7299660.00");
        ACCOUNTANT.get(fund.path("/adjustments/1/preview")).refused(409, "already-approved");
        ACCOUNTANT
                .post(fund.path("/adjustment-previews"), PRICE.formatted("T.SZ"))
                .refused(409, "day-closed");
    }

    /** Checks that the proposer and the approver see the same, that nothing is stored, and that the close agrees. */
    private static JsonNode previewedThenClosed(TestFund fund, String adjustment) {
        JsonNode effect =
                ACCOUNTANT.post(fund.path("/adjustment-previews"), adjustment).ok();
        assertThat(fund.get("/adjustments").get("items")).isEmpty();
        ACCOUNTANT.post(fund.path("/adjustments"), adjustment).ok();
        assertThat(SUPERVISOR.get(fund.path("/adjustments/1/preview")).ok()).isEqualTo(effect);
        assertThat(row(fund.get("/adjustments"), "items/0/approvedBy")).isEqualTo("-");

        SUPERVISOR.put(fund.path("/adjustments/1/approval"), "").ok();
        JsonNode day = fund.close(effect.get("date").asText());
        for (String figure : List.of("assets", "liabilities", "netAssets", "classes", "notes")) {
            assertThat(effect.get("adjusted").get(figure)).as(figure).isEqualTo(day.get(figure));
        }
        assertThat(rows(day.get("balances"), "account", "amount"))
                .containsAll(rows(effect.get("accounts"), "account", "adjusted").stream()
                        .filter(line -> !line.endsWith(" 0.00"))
                        .toList());
        return effect;
    }
}
