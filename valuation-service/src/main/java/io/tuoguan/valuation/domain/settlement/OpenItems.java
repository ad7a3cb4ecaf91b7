package io.tuoguan.valuation.domain.settlement;

import io.tuoguan.core.Money;
import io.tuoguan.core.Names;
import io.tuoguan.valuation.domain.ledger.Account;
import io.tuoguan.valuation.domain.ledger.Journal;
import io.tuoguan.valuation.domain.model.Source;
import io.tuoguan.valuation.domain.model.Transfer;
import io.tuoguan.valuation.domain.settlement.OpenItem.State;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Holds a fund's open items while a day is worked out. It decides when an item's cash enters the ledger or is taken
 * back, and tells the {@link CashBook}. {@link BankMatching} sets what the bank reported against them.
 */
public final class OpenItems {

    /** How far apart two reports of one payment may be dated. */
    static final int NEAR_DAYS = 10;

    /** Where cash is posted. */
    public interface CashBook {
        /** For an outlook, which posts nothing. */
        CashBook NOWHERE = (part, how, source) -> {};

        /** Moves all of {@code part} between the account that it settles in and the account that it clears. */
        void post(OpenItem part, How how, Source source);
    }

    /** Why cash is posted. */
    public enum How {
        ASSUMED,
        PAID,
        TAKEN_BACK,
        RETURNED,
        UNASSIGNED,
        ASSIGNED
    }

    private final List<OpenItem> items = new ArrayList<>();
    /** By their ids, the lines that {@link #addUp} made last, while nothing else with that id has been added since. */
    private final Map<String, OpenItem> addedUp = new HashMap<>();

    /** The amounts that have been booked at any time, so that an event of another amount need search no items. */
    private final Set<Money> bookedAmounts = new HashSet<>();

    private final SettlementNews news;
    private final CashBook book;
    private final LocalDate previous;

    /** {@code open} and {@code settled} are as the close of {@code previous} left them. */
    public OpenItems(
            LocalDate previous,
            List<OpenItem> open,
            SettledItems settled,
            SettlementNews news,
            OpenItemFactory dues,
            CashBook book) {
        this.previous = previous;
        this.news = news;
        this.book = book;
        news.recalled().forEach(item -> keepIf(item, true));
        settled.items().forEach(item -> keepIf(item, true));
        open.forEach(item -> keepIf(news.dated(dues.adopt(item)), true));
    }

    public void add(OpenItem item) {
        if (!item.due().isZero()) {
            keepIf(news.dated(item), true);
        }
    }

    /** Puts cash that is yet to move into a voucher, and leaves it to settle on its date. */
    public void leave(Journal.Draft draft, OpenItem cash) {
        draft.debit(
                cash.account(),
                cash.amount(),
                cash.foreign() == null ? null : cash.foreign().yuan());
        add(cash);
    }

    /**
     * Leaves an item due on that day for what was really paid, and debits the difference in a voucher, which the caller
     * balances. Cash that was assumed for the item is taken back first.
     */
    public void repriceAt(Journal.Draft draft, OpenItem item, Money paid, LocalDate day) {
        Money assumed = item.isOpen() ? Money.ZERO : item.due();
        take(item::equals);
        add(item.forOnly(paid).counted(null, null).dueOn(day).as(State.DUE));
        draft.debit(item.account(), paid.minus(item.due()).plus(assumed)).credit(item.settlesIn(), assumed);
    }

    /** Adds to the line that is already awaited under the same id and account, as a quarter's commissions add up. */
    public void addUp(OpenItem item) {
        if (!item.due().isZero()) {
            Predicate<OpenItem> fits = each -> each.state() == item.state()
                    && each.id().equals(item.id())
                    && each.account().equals(item.account());
            // Every trade adds its commission, and must not search all the other trades' items for the line.
            OpenItem line = addedUp.get(item.id());
            int at = line != null && fits.test(line) ? items.lastIndexOf(line) : -1;
            List<OpenItem> same = at < 0 ? take(fits) : List.of(items.remove(at));
            int end = items.size();
            add((same.isEmpty() ? item : same.get(0)).forOnly(total(same).plus(item.due())));
            if (items.size() > end) {
                addedUp.put(item.id(), items.get(end));
            }
        }
    }

    /**
     * Whether the bank has already reported this cash, in which case the event that reports it again must book nothing.
     */
    public boolean wasReported(OpenItem item) {
        return forgetReport(item.purpose(), item.currency(), item.due(), item.date());
    }

    /**
     * Whether the bank has already reported an order's payment or refund as an IPO's. The cash is then on the account
     * for IPO payments, and must not move again.
     */
    public boolean wasReportedAsIpo(OpenItem item) {
        return OpenItemFactory.mayBeOfIpo(item) && forgetIpoReport(item.currency(), item.due(), item.date());
    }

    /** Whether there was such a report to forget. */
    boolean forgetIpoReport(String currency, Money amount, LocalDate day) {
        return forgetReport(Names.of(Transfer.Kind.IPO), currency, amount, day);
    }

    private boolean forgetReport(String purpose, String currency, Money amount, LocalDate day) {
        return bookedAmounts.contains(amount)
                && takeFirst(each -> each.state() == State.BOOKED
                                && each.purpose().equals(purpose)
                                && isAlike(each, currency, amount, day))
                        .isPresent();
    }

    /**
     * Takes an event's word that so much of these open items was paid on a day. It is then assumed like anything else
     * that is due. Returns what is left of the amount when the items do not reach.
     */
    public Money promise(Predicate<OpenItem> named, Money amount, LocalDate day) {
        Money left = amount;
        for (OpenItem item : take(each -> each.isOpen() && each.state() != State.UNASSIGNED && named.test(each))) {
            Money part = left.min(item.due().abs());
            OpenItem paid = item.forOnly(item.due().signum() < 0 ? part.negate() : part);
            keep(paid.counted(null, null).dueOn(day).as(State.DUE));
            keep(item.forOnly(item.due().minus(paid.due())));
            left = left.minus(part);
        }
        return left;
    }

    /**
     * Shrinks the items of an account, oldest first, after something other than their cash has cleared so much of it.
     */
    public void writeOff(Account account, Money credited) {
        Money left = credited;
        for (OpenItem item : take(each -> each.isOpen()
                && each.foreign() == null
                && each.account().equals(account)
                && each.due().signum() == credited.signum())) {
            Money part = lesser(left, item.due());
            keep(item.forOnly(item.due().minus(part)));
            left = left.minus(part);
        }
    }

    /**
     * Ends a day. What a statement has failed to show is taken back and awaited, and what is due on a day that no
     * statement covers is assumed to have settled.
     */
    public void settleThrough(LocalDate day, SettlementVenues venues) {
        for (OpenItem was : take(each -> true)) {
            OpenItem item = was;
            if (item.state() == State.ASSUMED && news.covers(item)) {
                book.post(item.forOnly(item.due().negate()), How.TAKEN_BACK, item.source());
                item = item.as(State.DUE);
            }
            if (item.state() == State.DUE) {
                item = venues.current(item);
            }
            if (item.state() != State.DUE || item.date().isAfter(day)) {
                keepIf(item, !isForgotten(item));
            } else if (news.covers(item)) {
                keep(item.awaited());
            } else {
                book.post(item, How.ASSUMED, item.source());
                keep(item.as(State.ASSUMED));
            }
        }
    }

    public List<OpenItem> open() {
        return items.stream().filter(OpenItem::isOpen).toList();
    }

    /** Those that are open, and those that are assumed and that the bank may yet confirm or not. */
    public List<OpenItem> unconfirmed() {
        return items.stream()
                .filter(item -> item.isOpen() || (item.state() == State.ASSUMED && !isInOpeningBalance(item)))
                .toList();
    }

    public SettledItems settled(boolean brokerInUse) {
        return new SettledItems(
                items.stream().filter(item -> !item.isOpen()).toList(),
                news.accounts().stream().map(BankAccount::currency).sorted().toList(),
                brokerInUse);
    }

    /** Removes those that fit, and returns them oldest first. */
    public List<OpenItem> take(Predicate<OpenItem> fits) {
        List<OpenItem> found = find(fits);
        items.removeIf(fits);
        return found;
    }

    public List<OpenItem> find(Predicate<OpenItem> fits) {
        return items.stream()
                .filter(fits)
                .sorted(Comparator.comparing(OpenItem::date))
                .toList();
    }

    public static Money total(List<OpenItem> some) {
        return Money.sum(some, OpenItem::due);
    }

    Optional<OpenItem> takeFirst(Predicate<OpenItem> fits) {
        Optional<OpenItem> first = find(fits).stream().findFirst();
        first.ifPresent(items::remove);
        return first;
    }

    void keep(OpenItem item) {
        keepIf(item, !item.due().isZero());
    }

    CashBook book() {
        return book;
    }

    static boolean isAlike(OpenItem item, String currency, Money amount, LocalDate day) {
        return item.currency().equals(currency)
                && item.due().equals(amount)
                && Math.abs(ChronoUnit.DAYS.between(item.date(), day)) <= NEAR_DAYS;
    }

    /** Of two amounts with one sign, the one nearer to 0. */
    static Money lesser(Money one, Money other) {
        return one.abs().compareTo(other.abs()) <= 0 ? one : other;
    }

    private void keepIf(OpenItem item, boolean wanted) {
        if (wanted) {
            addedUp.remove(item.id());
            items.add(item);
            if (item.state() == State.BOOKED) {
                bookedAmounts.add(item.due());
            }
        }
    }

    private boolean isForgotten(OpenItem item) {
        return switch (item.state()) {
            case BOOKED -> item.date().plusDays(NEAR_DAYS).isBefore(previous);
            case ASSUMED -> !item.isInCustody() || news.account(item.currency()).isEmpty() || isInOpeningBalance(item);
            default -> false;
        };
    }

    private boolean isInOpeningBalance(OpenItem item) {
        return news.account(item.currency())
                .filter(bank -> !item.date().isAfter(bank.openedOn()))
                .isPresent();
    }
}
