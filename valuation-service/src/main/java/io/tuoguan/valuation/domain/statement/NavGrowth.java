package io.tuoguan.valuation.domain.statement;

import static io.tuoguan.core.message.Messages.say;
import static java.math.RoundingMode.HALF_UP;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.tuoguan.core.Note;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.terms.Benchmark;
import io.tuoguan.valuation.domain.books.ClassFigures;
import io.tuoguan.valuation.domain.books.DailyIncome;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Works out each class's NAV growth over a period, with dividends reinvested, and sets it against the benchmark's
 * return.
 */
public final class NavGrowth {

    /** A NAV that is older than this at a period's start does not stand for it. No holiday is as long. */
    public static final int LONGEST_GAP_DAYS = 15;

    /**
     * A class at the end of a day.
     *
     * @param nav of a unit as it was before any split
     * @param distributed all that one unit has been paid; absent where a past NAV came without its cumulative one
     */
    private record Point(BigDecimal nav, @Nullable BigDecimal distributed, BigDecimal incomePer10k) {

        static Point of(ClassFigures day) {
            return new Point(
                    requireNonNull(day.nav()).multiply(day.splitRatio()),
                    day.distributedPerUnit(),
                    Optional.ofNullable(day.income()).map(DailyIncome::per10k).orElse(BigDecimal.ZERO));
        }

        /** Past NAVs are taken to be of the units that the books opened with. */
        static Point of(PastNav day, BigDecimal splitRatio) {
            BigDecimal nav = day.nav().multiply(splitRatio);
            return new Point(
                    nav,
                    day.cumulativeNav() == null ? null : day.cumulativeNav().subtract(nav),
                    requireNonNullElse(day.incomePer10k(), BigDecimal.ZERO));
        }
    }

    private NavGrowth() {}

    /**
     * Of past NAVs in order of date, those from the one that stands for the eve of {@code first}, or else from the
     * earliest after it.
     */
    public static List<PastNav> from(LocalDate first, List<PastNav> past) {
        LocalDate start = past.stream()
                .map(PastNav::date)
                .filter(date -> date.isBefore(first) && !date.isBefore(first.minusDays(LONGEST_GAP_DAYS)))
                .max(Comparator.naturalOrder())
                .orElse(first);
        return past.stream().filter(each -> !each.date().isBefore(start)).toList();
    }

    /**
     * In percent, to 4 places. What is not known is left out, with a note.
     *
     * @param past the NAVs from the period's start to the opening, if it began before the books did
     * @param closes those from the period's start, or from the opening, through its end
     */
    public static Section of(
            List<PastNav> past,
            NavigableMap<LocalDate, List<ClassFigures>> closes,
            @Nullable Benchmark benchmark,
            Map<String, NavigableMap<LocalDate, BigDecimal>> levels,
            List<Note> notes) {
        LocalDate start = start(past, closes, notes);
        Optional<BigDecimal> ofBenchmark = Optional.empty();
        try {
            ofBenchmark = Optional.ofNullable(benchmark).map(terms -> terms.growth(levels, start, closes.lastKey()));
        } catch (Refusal missing) {
            notes.add(new Note(
                    missing.code(), "benchmark", missing.faults().get(0).message()));
        }
        List<Section.Line> lines = new ArrayList<>();
        ofBenchmark.ifPresent(figure -> lines.add(line("benchmark", "业绩比较基准收益率", figure)));
        for (var series : ofClasses(past, closes, start, notes).entrySet()) {
            String code = series.getKey();
            BigDecimal growth = series.getValue().isEmpty()
                    ? BigDecimal.ZERO
                    : series.getValue().lastEntry().getValue();
            lines.add(line("growth:" + code, code + "类净值增长率", growth));
            ofBenchmark.ifPresent(
                    figure -> lines.add(line("excess:" + code, code + "类超额收益率", growth.subtract(figure))));
        }
        return new Section("growth", "净值表现 (%)", lines);
    }

    /** Gives for every day of the period what {@link #of} gives for its last. */
    public static Growth daily(
            List<PastNav> past,
            NavigableMap<LocalDate, List<ClassFigures>> closes,
            @Nullable Benchmark benchmark,
            Map<String, NavigableMap<LocalDate, BigDecimal>> levels) {
        List<Note> notes = new ArrayList<>();
        LocalDate start = start(past, closes, notes);
        Map<String, NavigableMap<LocalDate, BigDecimal>> classes = ofClasses(past, closes, start, notes);
        SortedSet<LocalDate> dates = new TreeSet<>(closes.keySet());
        past.forEach(each -> dates.add(each.date()));
        Map<LocalDate, BigDecimal> returns =
                benchmark == null ? Map.of() : ofBenchmark(benchmark, levels, dates, notes);
        List<Growth.Day> days = new ArrayList<>();
        for (LocalDate date : dates) {
            List<Growth.OfClass> figures = new ArrayList<>();
            classes.forEach((code, series) -> Optional.ofNullable(series.get(date))
                    .ifPresent(growth -> figures.add(new Growth.OfClass(code, percent(growth)))));
            BigDecimal ofIndices = returns.get(date);
            days.add(new Growth.Day(date, ofIndices == null ? null : percent(ofIndices), figures));
        }
        return new Growth(benchmark != null, days, notes);
    }

    private static LocalDate start(
            List<PastNav> past, NavigableMap<LocalDate, List<ClassFigures>> closes, List<Note> notes) {
        LocalDate start = past.isEmpty() ? closes.firstKey() : past.get(0).date();
        if (start.isBefore(closes.firstKey())) {
            notes.add(new Note("past-navs", "growth", say("valuation.growth.from-history", start)));
        }
        return start;
    }

    /** It is rebalanced daily, so its returns chain. A day without a level is left out, and the first is noted. */
    private static Map<LocalDate, BigDecimal> ofBenchmark(
            Benchmark benchmark,
            Map<String, NavigableMap<LocalDate, BigDecimal>> levels,
            SortedSet<LocalDate> dates,
            List<Note> notes) {
        Map<LocalDate, BigDecimal> returns = new HashMap<>();
        List<Note> gaps = new ArrayList<>();
        BigDecimal value = BigDecimal.ONE;
        LocalDate known = dates.first();
        for (LocalDate date : dates) {
            try {
                value = value.multiply(
                        BigDecimal.ONE.add(benchmark.growth(levels, known, date)), MathContext.DECIMAL128);
                known = date;
                returns.put(date, value.subtract(BigDecimal.ONE));
            } catch (Refusal missing) {
                gaps.add(new Note(
                        missing.code(), "benchmark", missing.faults().get(0).message()));
            }
        }
        gaps.stream().findFirst().ifPresent(notes::add);
        return returns;
    }

    /** Each class's growth through each of its days, as a fraction. */
    private static Map<String, NavigableMap<LocalDate, BigDecimal>> ofClasses(
            List<PastNav> past, NavigableMap<LocalDate, List<ClassFigures>> closes, LocalDate start, List<Note> notes) {
        Map<String, NavigableMap<LocalDate, BigDecimal>> classes = new LinkedHashMap<>();
        for (ClassFigures figures : closes.lastEntry().getValue()) {
            String code = figures.shareClass();
            List<PastNav> own =
                    past.stream().filter(each -> each.shareClass().equals(code)).toList();
            if (lacksIncomes(own, closes.firstKey())) {
                notes.add(new Note("missing-income", code, say("valuation.growth.income-missing")));
                continue;
            }
            if (!past.isEmpty() && (own.isEmpty() || own.get(0).date().isAfter(start))) {
                notes.add(new Note("past-navs", code, say("valuation.growth.from-first", start)));
            }
            classes.put(code, growth(points(code, own, closes)));
        }
        return classes;
    }

    /** A money fund grows by each calendar day's income, so one day cannot stand in for another. */
    private static boolean lacksIncomes(List<PastNav> past, LocalDate opened) {
        return !past.isEmpty()
                && past.get(0).incomePer10k() != null
                && past.size() <= ChronoUnit.DAYS.between(past.get(0).date(), opened);
    }

    private static SortedMap<LocalDate, Point> points(
            String code, List<PastNav> past, NavigableMap<LocalDate, List<ClassFigures>> closes) {
        SortedMap<LocalDate, Point> points = new TreeMap<>();
        closes.forEach((date, classes) -> classes.stream()
                .filter(each -> each.shareClass().equals(code) && each.nav() != null)
                .forEach(each -> points.put(date, Point.of(each))));
        // On the opening day itself a past NAV knows the day's income, and the books know what later dividends add to.
        BigDecimal ratio = closes.firstEntry().getValue().stream()
                .filter(each -> each.shareClass().equals(code))
                .map(ClassFigures::splitRatio)
                .findFirst()
                .orElse(BigDecimal.ONE);
        past.forEach(each -> points.merge(
                each.date(),
                Point.of(each, ratio),
                (ours, theirs) -> new Point(ours.nav, ours.distributed, theirs.incomePer10k)));
        return points;
    }

    private static NavigableMap<LocalDate, BigDecimal> growth(SortedMap<LocalDate, Point> points) {
        List<LocalDate> dates = List.copyOf(points.keySet());
        List<Point> days = List.copyOf(points.values());
        NavigableMap<LocalDate, BigDecimal> growth = new TreeMap<>();
        dates.stream().findFirst().ifPresent(first -> growth.put(first, BigDecimal.ZERO));
        BigDecimal value = BigDecimal.ONE;
        for (int i = 1; i < days.size(); i++) {
            Point day = days.get(i);
            Point before = days.get(i - 1);
            // An opening that did not state its earlier dividends starts again from none, which is no payment.
            BigDecimal paid = day.distributed == null || before.distributed == null
                    ? BigDecimal.ZERO
                    : day.distributed.subtract(before.distributed).max(BigDecimal.ZERO);
            value = before.nav.signum() == 0
                    ? value
                    : value.multiply(day.nav.add(paid).add(day.incomePer10k.movePointLeft(4)))
                            .divide(before.nav, MathContext.DECIMAL128);
            growth.put(dates.get(i), value.subtract(BigDecimal.ONE));
        }
        return growth;
    }

    private static BigDecimal percent(BigDecimal fraction) {
        return fraction.movePointRight(2).setScale(4, HALF_UP);
    }

    private static Section.Line line(String code, String name, BigDecimal fraction) {
        return new Section.Line(code, name, false, percent(fraction), null, null, null);
    }
}
