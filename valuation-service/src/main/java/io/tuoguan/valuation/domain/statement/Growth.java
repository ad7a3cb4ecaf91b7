package io.tuoguan.valuation.domain.statement;

import static java.math.RoundingMode.HALF_UP;
import static java.util.Objects.requireNonNull;

import io.tuoguan.core.Note;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.terms.Benchmark;
import io.tuoguan.valuation.domain.close.ClassFigures;
import io.tuoguan.valuation.domain.close.DailyIncome;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Each class's NAV growth over a period, with dividends reinvested, against the benchmark's return. */
public final class Growth {

    private Growth() {}

    /** In percent, to 4 places. What is not known is left out, with a note. {@code closes} run from the period's start through its end. */
    public static Section of(
            NavigableMap<LocalDate, List<ClassFigures>> closes,
            @Nullable Benchmark benchmark,
            Map<String, NavigableMap<LocalDate, BigDecimal>> levels,
            List<Note> notes) {
        Optional<BigDecimal> ofBenchmark = Optional.empty();
        try {
            ofBenchmark = Optional.ofNullable(benchmark)
                    .map(terms -> terms.growth(levels, closes.firstKey(), closes.lastKey()));
        } catch (Refusal missing) {
            notes.add(new Note(
                    missing.code(), "benchmark", missing.faults().get(0).message()));
        }
        List<Section.Line> lines = new ArrayList<>();
        ofBenchmark.ifPresent(figure -> lines.add(line("benchmark", "业绩比较基准收益率", figure)));
        for (ClassFigures figures : closes.lastEntry().getValue()) {
            String code = figures.shareClass();
            BigDecimal growth = growth(closes.values().stream()
                    .flatMap(List::stream)
                    .filter(each -> each.shareClass().equals(code) && each.nav() != null)
                    .toList());
            lines.add(line("growth:" + code, code + "类净值增长率", growth));
            ofBenchmark.ifPresent(
                    figure -> lines.add(line("excess:" + code, code + "类超额收益率", growth.subtract(figure))));
        }
        return new Section("growth", "净值表现 (%)", lines);
    }

    private static BigDecimal growth(List<ClassFigures> days) {
        BigDecimal value = BigDecimal.ONE;
        for (int i = 1; i < days.size(); i++) {
            ClassFigures day = days.get(i);
            BigDecimal before = requireNonNull(days.get(i - 1).nav());
            BigDecimal income = Optional.ofNullable(day.income())
                    .map(DailyIncome::per10k)
                    .orElse(BigDecimal.ZERO)
                    .movePointLeft(4);
            BigDecimal paid = day.distributedPerUnit().subtract(days.get(i - 1).distributedPerUnit());
            value = before.signum() == 0
                    ? value
                    : value.multiply(requireNonNull(day.nav()).add(paid).add(income))
                            .divide(before, MathContext.DECIMAL128);
        }
        return value.subtract(BigDecimal.ONE);
    }

    private static Section.Line line(String code, String name, BigDecimal fraction) {
        return new Section.Line(code, name, false, fraction.movePointRight(2).setScale(4, HALF_UP), null, null, null);
    }
}
