package io.tuoguan.valuation.statement;

import static java.util.Objects.requireNonNull;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Note;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.calendar.Calendars;
import io.tuoguan.core.calendar.ReportingPeriod;
import io.tuoguan.core.terms.Benchmark;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.valuation.domain.books.ClassFigures;
import io.tuoguan.valuation.domain.books.Valuation;
import io.tuoguan.valuation.domain.model.Fund;
import io.tuoguan.valuation.domain.model.IndexLevel;
import io.tuoguan.valuation.domain.statement.Growth;
import io.tuoguan.valuation.domain.statement.NavGrowth;
import io.tuoguan.valuation.domain.statement.PastNav;
import io.tuoguan.valuation.domain.statement.Section;
import io.tuoguan.valuation.domain.statement.Statements;
import io.tuoguan.valuation.store.calendar.CalendarStore;
import io.tuoguan.valuation.store.input.InputStore;
import io.tuoguan.valuation.store.ledger.DayStore;
import io.tuoguan.valuation.store.ledger.LedgerStore;
import io.tuoguan.valuation.store.ledger.StoredDay;
import io.tuoguan.valuation.store.opening.PastNavStore;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** Works out a period's statements, as the books now have them. */
@ApplicationScoped
class PeriodReports {
    /** {@code complete} needs books from before the period, and {@code closed} only that they reach its end. */
    record Report(
            LocalDate from, LocalDate to, boolean complete, boolean closed, List<Section> sections, List<Note> notes) {}

    /** What the stores hold of a period, from the close before it to its last one. */
    private record Books(
            StoredDay start,
            StoredDay end,
            NavigableMap<LocalDate, List<ClassFigures>> closes,
            List<PastNav> past,
            Calendars calendars,
            List<IndexLevel> levels) {

        NavigableMap<LocalDate, List<ClassFigures>> closesInPeriod() {
            return closes.headMap(end.valuation().date(), true);
        }

        Map<String, NavigableMap<LocalDate, BigDecimal>> levelsByIndex() {
            Map<String, NavigableMap<LocalDate, BigDecimal>> series = new HashMap<>();
            levels.forEach(level -> series.computeIfAbsent(level.code(), absent -> new TreeMap<>())
                    .put(level.date(), level.value()));
            return series;
        }
    }

    private final DayStore days;
    private final LedgerStore ledger;
    private final InputStore inputs;
    private final CalendarStore calendars;
    private final PastNavStore pastNavs;

    PeriodReports(
            DayStore days, LedgerStore ledger, InputStore inputs, CalendarStore calendars, PastNavStore pastNavs) {
        this.days = days;
        this.ledger = ledger;
        this.inputs = inputs;
        this.calendars = calendars;
        this.pastNavs = pastNavs;
    }

    Uni<Report> of(Fund fund, String text) {
        ReportingPeriod period = ReportingPeriod.parse(text);
        return books(fund, period).flatMap(books -> ledger.turnoverByKind(
                        fund.code(),
                        books.start.valuation().date(),
                        books.end.valuation().date())
                .map(turnover -> report(fund, period, books, turnover)));
    }

    Uni<Growth> growth(Fund fund, String text) {
        ReportingPeriod period = ReportingPeriod.parse(text);
        return books(fund, period)
                .map(books -> NavGrowth.daily(
                        NavGrowth.from(period.first(), books.past),
                        books.closesInPeriod(),
                        books.end.terms().benchmark(),
                        books.levelsByIndex()));
    }

    private Uni<Books> books(Fund fund, ReportingPeriod period) {
        if (fund.lastDay().isBefore(period.first())) {
            throw Refusal.notFound("day-not-closed", DayStore.whyNotClosed(fund, period.first()));
        }
        LocalDate eve = Collections.max(
                List.of(requireNonNull(fund.openingDate()), period.first().minusDays(1)));
        return Uni.combine()
                .all()
                .unis(days.latest(fund, period.last()), days.latest(fund, eve))
                .usingConcurrencyOf(1)
                .withUni((end, start) -> load(fund, period, start, end));
    }

    private Uni<Books> load(Fund fund, ReportingPeriod period, StoredDay start, StoredDay end) {
        String code = fund.code();
        LocalDate opened = requireNonNull(fund.openingDate());
        LocalDate from = start.valuation().date();
        LocalDate to = end.valuation().date();
        boolean openedBefore = opened.isBefore(period.first());
        LocalDate earliest = openedBefore ? from : period.first().minusDays(NavGrowth.LONGEST_GAP_DAYS);
        Benchmark benchmark = end.terms().benchmark();
        Set<String> indices =
                benchmark == null ? Set.of() : benchmark.weightsPct().keySet();
        DateRange around =
                DateRange.of(earliest.minusDays(Benchmark.LONGEST_GAP_DAYS), to.plusDays(Benchmark.LONGEST_GAP_DAYS));
        Uni<List<PastNav>> published = openedBefore
                ? Uni.createFrom().item(List.of())
                : pastNavs.between(code, DateRange.of(earliest, opened));
        return Uni.combine()
                .all()
                .unis(days.classesSince(code, from), published, calendars.load(), inputs.levels(code, indices, around))
                .usingConcurrencyOf(1)
                .with((closes, past, known, levels) -> new Books(start, end, closes, past, known, levels));
    }

    private static Report report(Fund fund, ReportingPeriod period, Books books, List<Statements.Turnover> turnover) {
        Valuation start = books.start.valuation();
        Valuation end = books.end.valuation();
        List<Note> notes = new ArrayList<>();
        List<Section> sections = new ArrayList<>(new Statements(start, end, turnover).sections());
        sections.add(NavGrowth.of(
                NavGrowth.from(period.first(), books.past),
                books.closesInPeriod(),
                books.end.terms().benchmark(),
                books.levelsByIndex(),
                notes));
        boolean closed = books.end
                .history()
                .nextValuationDay(fund.lastDay(), period.last(), books.calendars)
                .isEmpty();
        boolean complete = closed && requireNonNull(fund.openingDate()).isBefore(period.first());
        return new Report(start.date(), end.date(), complete, closed, sections, notes);
    }
}
