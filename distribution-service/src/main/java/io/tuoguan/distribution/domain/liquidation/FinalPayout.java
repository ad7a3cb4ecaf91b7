package io.tuoguan.distribution.domain.liquidation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.tuoguan.core.Money;
import io.tuoguan.core.calendar.BusinessCalendar;
import io.tuoguan.core.calendar.CalendarId;
import io.tuoguan.core.calendar.Calendars;
import io.tuoguan.core.register.LedgerDay;
import io.tuoguan.core.register.RegisterDay;
import io.tuoguan.core.terms.Terms;
import io.tuoguan.distribution.domain.Navs;
import io.tuoguan.distribution.domain.holder.HoldingKey;
import io.tuoguan.distribution.domain.lot.Lot;
import io.tuoguan.distribution.domain.lotfee.LotFeeCalculator;
import io.tuoguan.distribution.domain.lotfee.LotStatement;
import io.tuoguan.distribution.domain.order.Order;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.Stream;

/**
 * What one holder gets for one class in a liquidation. It is stored as JSON, so its components' names are a stored
 * format.
 *
 * @param share of what the class has left, by units
 */
public record FinalPayout(
        String holder,
        String shareClass,
        BigDecimal units,
        Money share,
        Money refunded,
        Money excessFee,
        Money paid,
        List<String> working,
        List<RegisterDay.LotFee> fees) {
    /** A money fund's {@code unpaid} income counts like units, and it has no lots. */
    public record Holding(HoldingKey key, BigDecimal units, BigDecimal unpaid, List<Lot> lots) {

        /** What its share goes by. */
        public Money weight() {
            return Money.of(units.add(unpaid)).atLeastZero();
        }
    }
    /**
     * The end of the fund contract, as far as one class's lots turn on it.
     *
     * @param confirmed the next working day, to which the days held are counted
     * @param navs the class's on the day of the termination, before the liquidation's sales and costs
     */
    public record Termination(LocalDate date, LocalDate confirmed, Navs navs) {
        /**
         * Takes the NAVs of the last close by that day. A class that had no units then takes its first NAVs after it.
         * Refuses if the next working day is in a year that is not loaded.
         */
        public static Termination of(
                LocalDate date, String shareClass, NavigableMap<LocalDate, LedgerDay> closes, Calendars calendars) {
            BusinessCalendar working = calendars.get(CalendarId.WORKING);
            LocalDate next = date.plusDays(1);
            while (!working.isOpen(next)) {
                next = next.plusDays(1);
            }
            LedgerDay.ClassDay figures =
                    closes.tailMap(requireNonNullElse(closes.floorKey(date), date)).values().stream()
                            .flatMap(day -> day.shareClass(shareClass).stream())
                            .filter(each -> each.nav() != null)
                            .findFirst()
                            .orElseThrow();
            return new Termination(
                    date,
                    next,
                    new Navs(
                            requireNonNull(figures.nav()),
                            requireNonNull(figures.cumulativeNav()),
                            figures.splitRatio()));
        }
    }

    /**
     * Pays the next holding of a class. Its lots leave as if redeemed on the day of the termination, with no redemption
     * fee.
     */
    public static FinalPayout of(
            Terms terms, Holding held, ClassSharing sharing, Termination termination, LotFeeCalculator fees) {
        Money share = sharing.next(held.weight());
        List<LotStatement> lots = held.lots.stream()
                .map(lot -> settle(terms, lot, termination, fees))
                .toList();
        return of(held, share, sharing.working(held.weight(), share), lots);
    }

    private static FinalPayout of(Holding held, Money share, String sharing, List<LotStatement> lots) {
        Money refunded = Money.sum(lots, LotStatement::refunded);
        Money excess = Money.sum(lots, LotStatement::taken);
        return new FinalPayout(
                held.key.holder(),
                held.key.shareClass(),
                held.units,
                share,
                refunded,
                excess,
                share.plus(refunded).minus(excess),
                Stream.concat(Stream.of(sharing), lots.stream().flatMap(lot -> lot.working().stream()))
                        .toList(),
                lots.stream().flatMap(lot -> lot.fees().stream()).toList());
    }

    /** A lot that was confirmed later still has been held for no days. */
    private static LotStatement settle(Terms terms, Lot lot, Termination end, LotFeeCalculator fees) {
        LocalDate confirmed = Collections.max(List.of(end.confirmed, lot.confirmed()));
        return fees.settle(terms, Order.terminating(lot.key(), lot.units(), end.date, confirmed), lot, end.navs);
    }
}
