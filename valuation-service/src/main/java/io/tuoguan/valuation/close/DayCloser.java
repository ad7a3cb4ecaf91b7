package io.tuoguan.valuation.close;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.calendar.Calendars;
import io.tuoguan.core.register.RegisterDay;
import io.tuoguan.core.terms.TermsHistory;
import io.tuoguan.platform.Workers;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.valuation.calendar.CalendarStore;
import io.tuoguan.valuation.day.DayStore;
import io.tuoguan.valuation.day.StoredDay;
import io.tuoguan.valuation.domain.close.ClosedDay;
import io.tuoguan.valuation.domain.close.DayClose;
import io.tuoguan.valuation.domain.close.DayInputs;
import io.tuoguan.valuation.domain.close.Holding;
import io.tuoguan.valuation.domain.close.Valuation;
import io.tuoguan.valuation.domain.fund.Fund;
import io.tuoguan.valuation.domain.input.Confirmation;
import io.tuoguan.valuation.domain.input.Dealings;
import io.tuoguan.valuation.domain.input.Registered;
import io.tuoguan.valuation.domain.input.Trade;
import io.tuoguan.valuation.feed.BooksFeed;
import io.tuoguan.valuation.feed.ComplianceFeed;
import io.tuoguan.valuation.feed.DistributionFeed;
import io.tuoguan.valuation.fund.FundStore;
import io.tuoguan.valuation.input.InputStore;
import io.tuoguan.valuation.register.RegisterExchange;
import io.tuoguan.valuation.terms.TermsStore;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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
    private final DistributionFeed distribution;
    private final RegisterExchange register;

    DayCloser(
            FundStore funds,
            TermsStore terms,
            CalendarStore calendars,
            InputStore inputs,
            DayStore days,
            Workers workers,
            ComplianceFeed feed,
            BooksFeed books,
            DistributionFeed distribution,
            RegisterExchange register) {
        this.distribution = distribution;
        this.register = register;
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

    /** Whether it closed a day. If not, the close has finished, or says what it waits for. */
    Uni<Boolean> closeNext(Fund fund, CloseRow close) {
        return terms.history(fund.code()).flatMap(history -> calendars.load().flatMap(known -> {
            Optional<LocalDate> next = history.nextValuationDay(fund.lastDay(), close.through, known);
            if (next.isEmpty()) {
                close.finish(fund.lastDay());
                return Uni.createFrom().item(false);
            }
            return days.valuation(fund, fund.lastDay())
                    .flatMap(previous -> close(fund, close, history, known, previous, next.get()));
        }));
    }

    private Uni<Boolean> close(
            Fund fund, CloseRow close, TermsHistory history, Calendars known, Valuation previous, LocalDate date) {
        String code = fund.code();
        DateRange span = DateRange.of(previous.date().plusDays(1), date);
        return inputs.dealings(code, span).flatMap(dealings -> inputs.market(code, securities(previous, dealings), span)
                .flatMap(market -> {
                    Function<Optional<Registered>, Uni<ClosedDay>> compute = answer -> days.classesSince(
                                    code, oldestOrder(dealings, answer).orElse(date))
                            .flatMap(earlier -> workers.compute(() -> DayClose.close(
                                    fund,
                                    history,
                                    previous,
                                    date,
                                    new DayInputs(market, dealings, earlier, known, answer.orElse(null)))));
                    Uni<Optional<ClosedDay>> result = history.on(date).keepsRegister()
                            ? register.close(code, close.number, previous.date(), date, compute)
                            : compute.apply(Optional.empty()).map(Optional::of);
                    return result.flatMap(ready -> {
                        if (ready.isEmpty()) {
                            close.waitingFor = "the distribution service's register for " + date;
                            return Uni.createFrom().item(false);
                        }
                        ClosedDay day = ready.get();
                        StoredDay stored = new StoredDay(day.valuation(), history);
                        return days.add(code, day, close.startedBy, "day.closed")
                                .chain(() -> feed.day(code, stored, previous, dealings.trades(), market))
                                .chain(() -> books.send(code, day.valuation(), history, day.feesDue()))
                                .chain(() -> distribution.day(code, stored, market, known))
                                .chain(() -> funds.markClosed(code, date))
                                .invoke(() -> close.closed(date))
                                .replaceWith(true);
                    });
                }));
    }

    private static Set<String> securities(Valuation previous, Dealings dealings) {
        return Stream.concat(
                        previous.holdings().stream().map(Holding::security),
                        dealings.trades().stream().map(Trade::security))
                .collect(Collectors.toSet());
    }

    private static Optional<LocalDate> oldestOrder(Dealings dealings, Optional<Registered> answer) {
        return Stream.concat(
                        dealings.confirmations().stream().map(Confirmation::applyDate),
                        answer.stream()
                                .flatMap(each -> each.day().flows().stream())
                                .map(RegisterDay.Flow::applyDate))
                .min(Comparator.naturalOrder());
    }
}
