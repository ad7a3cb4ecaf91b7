package io.tuoguan.valuation.domain.review;

import static java.math.RoundingMode.HALF_UP;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import io.tuoguan.core.Fault;
import io.tuoguan.core.Money;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.table.TableReader;
import io.tuoguan.valuation.domain.Ledger;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableReviewTest {

    private static final String STOCK = "11020101S.SH,股票,1000,9000,10,10000";
    private static final String OTHER_STOCK = "11023101T.SZ,股票乙,500,5000,20,10000";
    private static final String HONG_KONG = "11028101H.HK,港股,100,9000,90.45,9045";
    private static final String OTHER_HONG_KONG = "11028101K.HK,港股乙,200,9000,45,9000";
    private static final String BOND = "11035101B.IB,债券,100,10000,100,10000";
    private static final String INTEREST = "12041001B.IB,债券利息,,364,,364";
    private static final String CASH = "100201,活期存款,,1691,,1691";
    private static final String FEE = "220701,应付托管费,,100,,100";

    /** The same books as the lines above, in which Hong Kong prices are in yuan. */
    private final Ledger fund = new Ledger()
            .terms("2020-01-01", "valuation: {cashInterest: {ratePct: 0}}")
            .prices(
                    "2026-03-02,S.SH,close,10",
                    "2026-03-02,T.SZ,close,20",
                    "2026-03-02,H.HK,close,100.5",
                    "2026-03-02,K.HK,close,50",
                    "2026-03-02,B.IB,full_price,103.64")
            .rates("2026-03-02,HKD,0.9")
            .open(
                    "2026-03-02",
                    "position,S.SH,1000,9000",
                    "position,T.SZ,500,5000",
                    "position,H.HK,100,9000",
                    "position,K.HK,200,9000",
                    "position,B.IB,100,10000",
                    "cash,,,1691",
                    "fee_payable,custody,,100",
                    "class,A,50000,50000");

    @Test
    void theSameBooksOnAnotherChartDoNotDiffer() {
        Review review = review(Map.of());
        assertThat(review.differences()).isEmpty();
        assertThat(review.tableProblems()).isEmpty();
        assertThat(review).extracting(Review::verdict, Review::offsetting).containsExactly(Verdict.AGREED, false);
    }

    @Test
    void priceAndQuantityOnOneLineAreSplit() {
        assertThat(parts(Map.of(STOCK, "11020101S.SH,股票,1100,9000,10.5,11550")))
                .containsExactly("S.SH QUANTITY 1000.00", "S.SH PRICE 550.00");
    }

    @Test
    void costAloneHasNoEffectButIsReported() {
        assertThat(parts(Map.of(STOCK, "11020101S.SH,股票,1000,9100,10,10000"))).containsExactly("S.SH COST 0.00");
    }

    @Test
    void oneForeignLineOffIsItsPriceAndAllOfThemTheRate() {
        assertThat(parts(Map.of(HONG_KONG, "11028101H.HK,港股,100,9000,91.46,9145.50")))
                .containsExactly("H.HK PRICE 100.50");
        assertThat(parts(Map.of(
                        HONG_KONG,
                        "11028101H.HK,港股,100,9000,91.46,9145.50",
                        OTHER_HONG_KONG,
                        "11028101K.HK,港股乙,200,9000,45.5,9100")))
                .containsExactly("H.HK RATE 100.50", "K.HK RATE 100.00");
    }

    @Test
    void accrualsAndBalancesAreToldApart() {
        assertThat(parts(Map.of(
                        INTEREST,
                        "12041001B.IB,债券利息,,363,,363",
                        FEE,
                        "220701,应付托管费,,90,,90",
                        CASH,
                        "100201,活期存款,,1690,,1690")))
                .containsExactly("1002.01 BALANCE -1.00", "B.IB ACCRUAL -1.00", "2207.01.custody ACCRUAL 10.00");
    }

    @Test
    void aLineMayBeMissingOnEitherSide() {
        assertThat(parts(Map.of(OTHER_STOCK, "11023101300001,别的股票,10,50,5,50", FEE, "250101,预提审计费,,7,,7")))
                .containsExactly(
                        "300001.SZ MISSING_IN_OURS 50.00",
                        "T.SZ MISSING_IN_MANAGER -10000.00",
                        "2207.01.custody MISSING_IN_MANAGER 100.00",
                        "250101 MISSING_IN_OURS -7.00");
    }

    @Test
    void errorsThatCancelAreReportedThoughTheNavsAgree() {
        Review review = review(
                Map.of(STOCK, "11020101S.SH,股票,1000,9000,11,11000", OTHER_STOCK, "11023101T.SZ,股票乙,450,5000,20,9000"));
        assertThat(review)
                .extracting(Review::verdict, Review::offsetting, Review::netAssetsDifference)
                .containsExactly(Verdict.AGREED, true, Money.ZERO);
        assertThat(review.differences())
                .extracting(each -> each.cause() + " " + each.effect())
                .containsExactly("PRICE 1000.00", "QUANTITY -1000.00");
    }

    @Test
    void aValueThatDoesNotFollowFromItsPriceIsArithmetic() {
        assertThat(parts(Map.of(STOCK, "11020101S.SH,股票,1000,9000,10,10001"))).containsExactly("S.SH ARITHMETIC 1.00");

        Review priceOnly = review(Map.of(STOCK, "11020101S.SH,股票,1000,9000,10.01,10000"));
        assertThat(priceOnly.differences())
                .extracting(each -> each.cause() + " " + each.effect())
                .containsExactly("PRICE 0.00");
        assertThat(priceOnly.tableProblems()).extracting(Fault::code).containsExactly("wrong-value");
    }

    @Test
    void aTotalThatDoesNotFollowFromItsLinesIsALineOfItsOwn() {
        Review review = review(table(Map.of()).replace(",50000\n基金单位", ",50003\n基金单位"));
        assertThat(review.differences())
                .extracting(each -> each.line() + " " + each.effect())
                .containsExactly("net-assets 3.00");
    }

    @ParameterizedTest
    @CsvSource({"20260302, 20260303, wrong-day, 2", "示例基金, 示例基金2号, wrong-fund, 1", "基金单位净值, 昨日单位净值, missing-class,"})
    void aTableThatIsNotThisOneIsRefused(String right, String wrong, String code, Integer row) {
        Refusal refusal =
                catchThrowableOfType(Refusal.class, () -> review(table(Map.of()).replace(right, wrong)));
        assertThat(refusal.faults())
                .extracting(Fault::code, Fault::file, Fault::row)
                .containsExactly(tuple(code, "theirs.csv", row));
    }

    @Property(tries = 200, seed = "20260302")
    void theEffectsAddUpWhateverTheManagerWrote(@ForAll Random random) {
        Map<String, String> changes = new HashMap<>();
        for (String line : List.of(STOCK, OTHER_STOCK, HONG_KONG, OTHER_HONG_KONG, BOND, INTEREST, CASH, FEE)) {
            String[] cells = line.split(",");
            int place = 2 + random.nextInt(4);
            cells[place] = cells[place].isEmpty() || random.nextBoolean()
                    ? cells[place]
                    : BigDecimal.valueOf(1 + random.nextInt(1_000_000), 2).toString();
            changes.put(line, random.nextInt(10) == 0 ? "" : String.join(",", cells));
        }
        Review review = review(changes);
        assertThat(Money.sum(review.differences(), Difference::effect)).isEqualTo(review.netAssetsDifference());
        assertThat(review.differences()).as("no remainder hides in the total").noneMatch(each -> each.line()
                .equals("net-assets"));
    }

    private List<String> parts(Map<String, String> changes) {
        return review(changes).differences().stream()
                .flatMap(line ->
                        line.parts().stream().map(part -> line.line() + " " + part.cause() + " " + part.effect()))
                .toList();
    }

    private Review review(Map<String, String> changes) {
        return review(table(changes));
    }

    private Review review(String table) {
        return Review.ofTable(
                TableReader.read("theirs.csv", table.getBytes(UTF_8)), Ledger.FUND, fund.last(), fund.lastTerms());
    }

    /** The manager's table with some lines replaced, and its totals added up again. */
    private static String table(Map<String, String> changes) {
        List<String> lines = Stream.of(CASH, STOCK, OTHER_STOCK, HONG_KONG, OTHER_HONG_KONG, BOND, INTEREST, FEE)
                .map(line -> changes.getOrDefault(line, line))
                .filter(line -> !line.isEmpty())
                .toList();
        BigDecimal net = lines.stream()
                .map(line ->
                        new BigDecimal((line.startsWith("2") ? "-" : "") + line.substring(line.lastIndexOf(',') + 1)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return "甲基金___示例基金___专用表\n估值日期：20260302\n科目代码,科目名称,数量,成本,市价,市值\n%s\n实收资本,,50000\n基金资产净值,,,,,%s\n基金单位净值,%s"
                .formatted(String.join("\n", lines), net, net.divide(new BigDecimal("50000"), 4, HALF_UP));
    }
}
