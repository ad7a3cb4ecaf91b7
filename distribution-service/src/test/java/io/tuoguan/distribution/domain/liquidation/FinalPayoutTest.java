package io.tuoguan.distribution.domain.liquidation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.tuoguan.core.Decimals;
import io.tuoguan.core.Money;
import io.tuoguan.core.calendar.Calendars;
import io.tuoguan.core.register.LedgerDay;
import io.tuoguan.core.register.RegisterDay;
import io.tuoguan.core.terms.Terms;
import io.tuoguan.distribution.domain.Funds;
import io.tuoguan.distribution.domain.holder.HoldingKey;
import io.tuoguan.distribution.domain.lot.HeldLots;
import io.tuoguan.distribution.domain.lot.Lot;
import io.tuoguan.distribution.domain.lotfee.FeeSums;
import io.tuoguan.distribution.domain.lotfee.LotFeeCalculator;
import io.tuoguan.distribution.domain.opening.OpeningHolding;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

/** The fund ends on 30 March 2026, and its benchmark made 2% in the year before. The figures are worked by hand. */
class FinalPayoutTest {

    private static final LocalDate ENDED = LocalDate.of(2026, 3, 30);
    private static final LocalDate YEAR_AGO = LocalDate.of(2025, 3, 28);
    private static final Terms MONEY = Funds.fund("money-market", "").terms(ENDED);
    private static final Terms FLOATING = Funds.fund("floating-fee-hybrid", "").terms(ENDED);
    private static final String LOTS =
            "holder,class,channel,units,apply_date,confirm_date,nav,contingent_accrued,excess_accrued,sales_refundable";

    /** Of 100.00, the exact shares are 14.2857…, 28.5714… and 57.1428…, so the odd fen goes to the smallest holder. */
    @Test
    void theLeftoverFenGoesToTheLargestRemainder() {
        List<FinalPayout> payouts =
                balances("100", balance("H1", "10", "0"), balance("H2", "20", "0"), balance("H3", "40", "0"));

        assertThat(rows(payouts))
                .containsExactly(
                        "H1 14.29 +0.00 -0.00 = 14.29", "H2 28.57 +0.00 -0.00 = 28.57", "H3 57.14 +0.00 -0.00 = 57.14");
        assertThat(payouts.get(0).working()).containsExactly("100.00 × 10.00 ÷ 70.00 = 14.29");
    }

    @Test
    void unpaidIncomeCountsLikeUnitsAndAnUnpaidLossComesOffThem() {
        List<FinalPayout> payouts = balances("500", balance("H1", "500", "100"), balance("H2", "500", "-100"));

        assertThat(payouts)
                .extracting(each -> each.units() + " " + each.paid())
                .containsExactly("500 300.00", "500 200.00");
    }

    @Test
    void aHolderWhoseLossIsMoreThanItsUnitsGetsNothingAndOwesNothing() {
        assertThat(balances("90", balance("H1", "1", "-2"), balance("H2", "100", "0")))
                .extracting(each -> each.paid().toString())
                .containsExactly("0.00", "90.00");
    }

    @Property(tries = 200)
    void theSharesAddUpToTheAmountAndNoneIsAFenOffItsExactShare(
            @ForAll @LongRange(max = 1_000_000_000_000L) long fen,
            @ForAll @Size(min = 1, max = 20) List<@LongRange(min = 1, max = 100_000_000_000L) Long> units) {
        FinalPayout.Holding[] holdings = IntStream.range(0, units.size())
                .mapToObj(i -> balance("H" + i, Money.ofFen(units.get(i)).toString(), "0"))
                .toArray(FinalPayout.Holding[]::new);
        BigDecimal all =
                BigDecimal.valueOf(units.stream().mapToLong(Long::longValue).sum());

        List<FinalPayout> payouts = balances(Money.ofFen(fen).toString(), holdings);

        assertThat(Money.sum(payouts, FinalPayout::paid)).isEqualTo(Money.ofFen(fen));
        for (int i = 0; i < units.size(); i++) {
            long cut = BigDecimal.valueOf(fen)
                    .multiply(BigDecimal.valueOf(units.get(i)))
                    .divideToIntegralValue(all)
                    .longValueExact();
            assertThat(payouts.get(i).paid().inFen()).isBetween(cut, cut + 1);
        }
    }

    /**
     * The NAV was 1.25 at the termination. At the 1.30 that a unit gets, LOW would get nothing back and MID would pay
     * the excess fee.
     */
    @Test
    void eachLotsFloatingFeeIsSettledAtTheNavOfTheTerminationAndNotAtWhatAUnitGets() {
        List<FinalPayout> payouts = lots(
                "A",
                "390000",
                "1.25",
                "1.25",
                "LOW,A,银行,100000,2025-03-28,2025-03-31,1.28,700,350,",
                "MID,A,银行,100000,2025-03-28,2025-03-31,1.20,700,350,",
                "HIGH,A,银行,100000,2025-03-28,2025-03-31,1.00,700,350,");

        assertThat(rows(payouts))
                .containsExactly(
                        "LOW 130000.00 +700.00 -0.00 = 130700.00",
                        "MID 130000.00 +0.00 -0.00 = 130000.00",
                        "HIGH 130000.00 +0.00 -350.00 = 129650.00");
        assertThat(payouts.get(1).fees())
                .containsExactly(
                        new RegisterDay.LotFee("contingent_management", Money.ZERO, Money.of("700"), Money.ZERO));
    }

    /** With 0.10 paid out on each unit, the lot made (1.35 − 1.20) ÷ 1.20 = 12.5%, which is over 2% + 6%. */
    @Test
    void earlierDividendsCountTowardALotsReturn() {
        assertThat(rows(lots("A", "125000", "1.25", "1.35", "MID,A,银行,100000,2025-03-28,2025-03-31,1.20,700,350,")))
                .containsExactly("MID 125000.00 +0.00 -350.00 = 124650.00");
    }

    /** From 30 March 2025, Saturday 28 March 2026 is 363 days, and Monday the 30th is 365. */
    @Test
    void afterAFridayALotsDaysRunToMonday() {
        LocalDate friday = LocalDate.of(2026, 3, 27);
        List<FinalPayout> payouts =
                lots(friday, "A", "125000", "1.25", "1.25", "LOW,A,银行,100000,2025-03-28,2025-03-30,1.28,700,350,");

        assertThat(rows(payouts)).containsExactly("LOW 125000.00 +700.00 -0.00 = 125700.00");
        assertThat(payouts.get(0).working()).contains("持有天数 2025-03-30 至 2026-03-30 = 365");
    }

    /** A redemption after one day would cost 1.5%. */
    @Test
    void aNewLotPaysNoRedemptionFeeAndAHoldersLotsAreAddedUp() {
        List<FinalPayout> payouts = lots(
                "C",
                "250000",
                "1.25",
                "1.25",
                "H1,C,直销,100000,2025-09-01,2025-09-02,1.20,300,150,200",
                "H1,C,直销,100000,2026-03-27,2026-03-30,1.25,,,1.37");

        assertThat(rows(payouts)).containsExactly("H1 250000.00 +201.37 -0.00 = 250201.37");
        assertThat(payouts.get(0).working())
                .contains("持有天数 2026-03-30 至 2026-03-31 = 1", "赎回费 round(125000.00 × 0%) = 0.00, 归基金 0.00");
    }

    private static FinalPayout.Holding balance(String holder, String units, String unpaid) {
        return new FinalPayout.Holding(
                new HoldingKey(holder, "A"), new BigDecimal(units), new BigDecimal(unpaid), List.of());
    }

    private static List<FinalPayout> balances(String amount, FinalPayout.Holding... holdings) {
        return share(MONEY, ENDED, "A", amount, "1", "1", List.of(holdings));
    }

    private static List<FinalPayout> lots(
            String shareClass, String amount, String nav, String cumulativeNav, String... rows) {
        return lots(ENDED, shareClass, amount, nav, cumulativeNav, rows);
    }

    private static List<FinalPayout> lots(
            LocalDate ended, String shareClass, String amount, String nav, String cumulativeNav, String... rows) {
        byte[] file = (LOTS + "\n" + String.join("\n", rows)).getBytes(UTF_8);
        List<Lot> lots = OpeningHolding.read("register.csv", file, FLOATING, List.of(shareClass), ENDED).rows().stream()
                .map(OpeningHolding::lot)
                .toList();
        List<FinalPayout.Holding> holdings = HeldLots.byHolding(lots).entrySet().stream()
                .map(each -> new FinalPayout.Holding(
                        each.getKey(),
                        each.getValue().units(),
                        BigDecimal.ZERO,
                        each.getValue().all()))
                .toList();
        return share(FLOATING, ended, shareClass, amount, nav, cumulativeNav, holdings);
    }

    private static List<FinalPayout> share(
            Terms terms,
            LocalDate ended,
            String shareClass,
            String amount,
            String nav,
            String cumulativeNav,
            List<FinalPayout.Holding> holdings) {
        BigDecimal units = Decimals.sum(holdings, FinalPayout.Holding::units);
        NavigableMap<LocalDate, LedgerDay> closes = new TreeMap<>();
        Stream.of(
                        close(ended.minusDays(1), shareClass, units, "9", "9"),
                        close(ended, shareClass, units, nav, cumulativeNav),
                        close(ended.plusDays(14), shareClass, units, "1.30", "1.30"))
                .forEach(day -> closes.put(day.date(), day));
        NavigableMap<LocalDate, BigDecimal> index =
                new TreeMap<>(Map.of(YEAR_AGO, new BigDecimal("100"), ended, new BigDecimal("102")));
        LotFeeCalculator fees =
                new LotFeeCalculator(new FeeSums(List.of()), Map.of("000300.SH", index, "H11001.CSI", index));
        ClassSharing sharing = new ClassSharing(Money.of(amount));
        while (!sharing.isReady()) {
            holdings.forEach(each -> sharing.survey(each.weight()));
            sharing.endPass();
        }
        FinalPayout.Termination end = FinalPayout.Termination.of(ended, shareClass, closes, Calendars.bundled());
        return holdings.stream()
                .map(each -> FinalPayout.of(terms, each, sharing, end, fees))
                .toList();
    }

    private static LedgerDay close(
            LocalDate date, String shareClass, BigDecimal units, String nav, String cumulativeNav) {
        Money netAssets = Money.round(units.multiply(new BigDecimal(nav)));
        LedgerDay.ClassDay figures = new LedgerDay.ClassDay(
                shareClass, units, netAssets, new BigDecimal(nav), new BigDecimal(cumulativeNav), Money.ZERO);
        return new LedgerDay(date, List.of(figures), Money.ZERO, List.of(), null, null, null);
    }

    private static List<String> rows(List<FinalPayout> payouts) {
        return payouts.stream()
                .map(each -> "%s %s +%s -%s = %s"
                        .formatted(each.holder(), each.share(), each.refunded(), each.excessFee(), each.paid()))
                .toList();
    }
}
