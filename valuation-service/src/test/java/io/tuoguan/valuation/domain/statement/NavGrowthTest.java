package io.tuoguan.valuation.domain.statement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.tuoguan.core.Note;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.terms.Benchmark;
import io.tuoguan.valuation.domain.Ledger;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Growth over a period that began before the books did. */
class NavGrowthTest {

    private final Ledger fund =
            new Ledger().open("2026-03-02", "cash,,,1210000", "class,A,1000000,1210000", "distributed,A,,0.1");

    @Test
    void itRunsFromTheLastNavBeforeThePeriodWithDividendsReinvested() {
        List<PastNav> past = read("2025-12-30,A类,0.9,0.9", "2025-12-31,A,1.0,1.0", "2026-01-20,A,1.1,1.2");
        List<Note> notes = new ArrayList<>();

        Section growth = NavGrowth.of(
                NavGrowth.from(LocalDate.parse("2026-01-01"), past),
                new TreeMap<>(Map.of(fund.last().date(), fund.last().classes())),
                null,
                Map.of(),
                notes);

        // 1.2 ÷ 1.0 through the dividend, and then 1.21 ÷ 1.1.
        assertThat(growth.lines())
                .extracting(line -> line.amount().toPlainString())
                .containsExactly("32.0000");
        assertThat(notes).extracting(Note::message).singleElement().asString().contains("2025-12-31");
    }

    /** Half in each index: 1.05 on the 20th, and then 1.05 × (0.5 × 99 ÷ 110 + 0.5 × 204 ÷ 200) = 1.008. */
    @Test
    void eachDayRunsFromTheStartAndADayWithoutALevelIsAGap() {
        List<PastNav> past = read("2025-12-31,A,1.0,1.0", "2026-01-20,A,1.1,1.2", "2026-02-10,A,1.1,1.2");
        BigDecimal half = new BigDecimal(50);

        Growth growth = NavGrowth.daily(
                past,
                new TreeMap<>(Map.of(fund.last().date(), fund.last().classes())),
                new Benchmark(Map.of("X", half, "Y", half), "基金合同"),
                Map.of("X", levels(100, 110, 99), "Y", levels(200, 200, 204)));

        assertThat(growth.days())
                .extracting(day -> day.date() + " " + day.classes().get(0).growthPct() + " " + day.benchmarkPct())
                .containsExactly(
                        "2025-12-31 0.0000 0.0000",
                        "2026-01-20 20.0000 5.0000",
                        "2026-02-10 20.0000 null",
                        "2026-03-02 32.0000 0.8000");
        assertThat(growth.notes()).extracting(Note::code).containsExactly("past-navs", "missing-index");
    }

    private static NavigableMap<LocalDate, BigDecimal> levels(int atTheStart, int inJanuary, int atTheOpening) {
        return new TreeMap<>(Map.of(
                LocalDate.parse("2025-12-31"), new BigDecimal(atTheStart),
                LocalDate.parse("2026-01-20"), new BigDecimal(inJanuary),
                LocalDate.parse("2026-03-02"), new BigDecimal(atTheOpening)));
    }

    @Test
    void aNavFromLongBeforeThePeriodDoesNotStandForItsStart() {
        assertThat(NavGrowth.from(LocalDate.parse("2026-01-01"), read("2025-06-30,A,0.8,", "2026-01-20,A,1.1,")))
                .extracting(PastNav::date)
                .containsExactly(LocalDate.parse("2026-01-20"));
    }

    @Test
    void everyRowThatDoesNotFitIsNamed() {
        Refusal refusal = catchThrowableOfType(
                Refusal.class,
                () -> read(
                        "2026-03-03,A,1,",
                        "2026-03-02,A,1.2,",
                        "2019-01-02,A,1,",
                        "2026-01-05,Z,1,",
                        "2026-01-06,A,1,",
                        "2026-01-06,A,1.01,"));

        assertThat(refusal.faults())
                .extracting(fault -> fault.row() + " " + fault.code())
                .containsExactly("2 bad-value", "3 bad-value", "4 bad-value", "5 unknown-class", "7 conflicting-row");
    }

    private List<PastNav> read(String... rows) {
        return PastNav.read(
                Ledger.FILE,
                Ledger.csv("净值日期,份额类别,单位净值,累计净值", rows),
                Ledger.FUND.effectiveDate(),
                fund.last(),
                fund.lastTerms());
    }
}
