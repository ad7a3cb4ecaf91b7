package io.tuoguan.valuation.close;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.terms.TermsHistory;
import io.tuoguan.platform.Workers;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.valuation.calendar.CalendarStore;
import io.tuoguan.valuation.day.DayStore;
import io.tuoguan.valuation.day.StoredDay;
import io.tuoguan.valuation.domain.close.DayClose;
import io.tuoguan.valuation.domain.close.DayInputs;
import io.tuoguan.valuation.domain.close.Holding;
import io.tuoguan.valuation.domain.close.Valuation;
import io.tuoguan.valuation.domain.fund.Fund;
import io.tuoguan.valuation.domain.input.Confirmation;
import io.tuoguan.valuation.domain.input.Trade;
import io.tuoguan.valuation.feed.BooksFeed;
import io.tuoguan.valuation.feed.ComplianceFeed;
import io.tuoguan.valuation.fund.FundStore;
import io.tuoguan.valuation.input.InputStore;
import io.tuoguan.valuation.terms.TermsStore;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Closes a fund's next valuation day: load, compute on a worker, write. Its caller holds the fund's lock. */
@ApplicationScoped
class DayCloser {

    private final FundStore funds;
    private final TermsStore terms;
    private final CalendarStore calendars;
    private final InputStore inputs;
    private final DayStore days;
    private final Workers workers;
    private final ComplianceFeed feed;
    private final BooksFeed books;

    DayCloser(
            FundStore funds,
            TermsStore terms,
            CalendarStore calendars,
            InputStore inputs,
            DayStore days,
            Workers workers,
            ComplianceFeed feed,
            BooksFeed books) {
        this.books = books;
        this.funds = funds;
        this.terms = terms;
        this.calendars = calendars;
        this.inputs = inputs;
        this.days = days;
        this.workers = workers;
        this.feed = feed;
    }

    /** How many days are due. Refuses if the terms or a calendar do not reach that far. */
    Uni<Integer> countDue(Fund fund, LocalDate through) {
        return terms.history(fund.code()).flatMap(history -> calendars
                .load()
                .map(known -> Math.toIntExact(
                        history.valuationDays(fund.lastDay(), through, known).count())));
    }

    /** The day that it closed; empty if none is due by {@code through}. */
    Uni<Optional<LocalDate>> closeNext(Fund fund, LocalDate through, String actor) {
        return terms.history(fund.code()).flatMap(history -> calendars
                .load()
                .map(known -> history.nextValuationDay(fund.lastDay(), through, known))
                .call(next -> next.isEmpty() ? Uni.createFrom().voidItem() : close(fund, history, next.get(), actor)));
    }

    private Uni<Void> close(Fund fund, TermsHistory history, LocalDate date, String actor) {
        return days.valuation(fund, fund.lastDay())
                .flatMap(previous -> inputsFor(fund.code(), previous, date)
                        .flatMap(loaded -> workers.compute(() -> DayClose.close(fund, history, previous, date, loaded))
                                .call(day -> days.add(fund.code(), day, actor, "day.closed"))
                                .call(day -> feed.day(
                                        fund.code(),
                                        new StoredDay(day.valuation(), history),
                                        previous,
                                        loaded.dealings().trades(),
                                        loaded.market()))
                                .call(day -> books.send(fund.code(), day.valuation(), history, day.feesDue()))))
                .chain(() -> funds.markClosed(fund.code(), date));
    }

    private Uni<DayInputs> inputsFor(String fund, Valuation previous, LocalDate date) {
        DateRange span = DateRange.of(previous.date().plusDays(1), date);
        return inputs.dealings(fund, span).flatMap(dealings -> {
            Set<String> codes = Stream.concat(
                            previous.holdings().stream().map(Holding::security),
                            dealings.trades().stream().map(Trade::security))
                    .collect(Collectors.toSet());
            LocalDate oldestOrder = dealings.confirmations().stream()
                    .map(Confirmation::applyDate)
                    .min(Comparator.naturalOrder())
                    .orElse(date);
            return inputs.market(fund, codes, span).flatMap(market -> days.classesSince(fund, oldestOrder)
                    .map(earlier -> new DayInputs(market, dealings, earlier)));
        });
    }
}
