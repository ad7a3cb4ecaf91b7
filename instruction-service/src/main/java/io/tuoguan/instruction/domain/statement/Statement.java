package io.tuoguan.instruction.domain.statement;

import static io.tuoguan.core.message.Messages.say;
import static java.time.format.DateTimeFormatter.BASIC_ISO_DATE;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import io.tuoguan.core.Fault;
import io.tuoguan.core.Money;
import io.tuoguan.core.Note;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.bank.StatementTable;
import io.tuoguan.core.bank.TableStatement;
import io.tuoguan.core.sheet.Ceilings;
import io.tuoguan.core.sheet.Sheets;
import io.tuoguan.instruction.domain.cash.Account;
import io.tuoguan.instruction.domain.cash.BankEntry;
import io.tuoguan.instruction.domain.cash.Origin;
import io.tuoguan.instruction.domain.statement.StoredBooking.Likeness;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a bank's file says of one account: its entries, and its balance at the end of some days.
 *
 * @param faults where the file's balances contradict its entries. {@link #newAmong} refuses it for them, unless it can
 *     name the entry that was changed
 * @param pages empty unless the bank has divided the statement
 */
public record Statement(
        List<Booking> bookings,
        Map<LocalDate, Money> balances,
        List<Fault> faults,
        TableStatement.@Nullable Unsigned unsigned,
        List<Note> notes,
        List<StatementPage> pages) {

    public static final int MOST_ENTRIES = TableStatement.MOST_ENTRIES;
    public static final int LONGEST_REF = 200;
    private static final int MOST_PAIRS = 1_000_000;

    public static Statement readTable(String file, byte[] bytes, Account account) {
        String currency = account.currency();
        TableStatement table = StatementTable.read(
                Sheets.read(file, bytes),
                new StatementTable.Named(account.opening().number(), currency));
        List<Booking> bookings =
                table.entries().stream().map(entry -> booking(entry, currency)).toList();
        return new Statement(bookings, table.balances(), table.faults(), table.unsigned(), table.notes(), List.of());
    }

    /** Release 1 knew no column of booking dates, and stored the transaction's date. */
    private static Booking booking(TableStatement.Entry entry, String currency) {
        return new Booking(
                new Origin(
                        "", entry.ref(), "", entry.time(), entry.balance(), entry.party(), false, Origin.Report.TABLE),
                entry.transacted(),
                List.of(BankEntry.line(
                        currency, entry.ref(), entry.date(), entry.amount(), entry.text(), entry.endToEndId())));
    }

    /** Every line, under the ref by which it may be stored already. Only {@link #newAmong} gives refs to store. */
    public List<BankEntry> entries() {
        return bookings.stream().flatMap(booking -> booking.lines().stream()).toList();
    }

    /**
     * The lines that are neither stored nor in the opening balance, each under a ref that is free. An entry that
     * contradicts another, or is yet to happen, is refused.
     *
     * @param stored those that have the ref of one of {@link #entries}, or are of one of their days
     */
    public List<BankEntry> newAmong(List<BankEntry> stored, LocalDate openedOn, LocalDate today, String file) {
        List<Booking> fresh = new ArrayList<>(bookings);
        List<StoredBooking> others = pairOff(
                fresh,
                StoredBooking.of(stored, bookings.stream().map(Booking::ref).collect(toSet())),
                file);
        Refusal.ifAny(Refusal.Kind.CONFLICT, conflicts(fresh, others, today, file));
        Refusal.ifAny(faults);
        Set<String> taken = stored.stream().map(BankEntry::ref).collect(toCollection(HashSet::new));
        return fresh.stream()
                .filter(booking -> booking.date().isAfter(openedOn))
                .flatMap(booking -> named(booking, taken).stream())
                .toList();
    }

    /**
     * Refuses a table whose first amount has no sign, if our own balance shows that it is no credit: we had the row's
     * balance and its amount, or have paid it already.
     *
     * @param fresh what {@link #newAmong} gave
     * @param ours the account's balance before them
     */
    public void checkFollows(Money ours, List<BankEntry> fresh) {
        Origin first = fresh.isEmpty() ? null : fresh.get(0).origin();
        if (unsigned != null
                && first != null
                && unsigned.balance().equals(first.balance())
                && (ours.equals(unsigned.balance())
                        || ours.equals(unsigned.balance().plus(unsigned.amount())))) {
            throw Refusal.invalid(unsigned.fault());
        }
    }

    /**
     * Removes from {@code given} each booking that is known, and returns the known ones that are left. One known
     * booking answers for one given, so two equal payments in a file are two. The surest pairs are made first.
     */
    private static List<StoredBooking> pairOff(List<Booking> given, List<StoredBooking> known, String file) {
        // Most repeats are exact, and are found by their marks. Only the rest are compared with all of their amount.
        Map<List<Object>, Collection<StoredBooking>> byMarks = known.stream()
                .collect(groupingBy(each -> marks(each.booking()), LinkedHashMap::new, toCollection(ArrayDeque::new)));
        given.removeIf(
                booking -> removeOne(byMarks.getOrDefault(marks(booking), List.of()), booking, Likeness.IN_EVERYTHING));
        Map<Money, Collection<StoredBooking>> byAmount = byMarks.values().stream()
                .flatMap(Collection::stream)
                .collect(groupingBy(each -> each.booking().amount(), toCollection(ArrayDeque::new)));
        long pairs = given.stream()
                .mapToLong(booking ->
                        byAmount.getOrDefault(booking.amount(), List.of()).size())
                .sum();
        Ceilings.check(file, pairs, MOST_PAIRS, say("instruction.statement.pairs"));
        for (Likeness wanted : Likeness.values()) {
            if (wanted != Likeness.NONE) {
                given.removeIf(
                        booking -> removeOne(byAmount.getOrDefault(booking.amount(), List.of()), booking, wanted));
            }
        }
        return byAmount.values().stream().flatMap(Collection::stream).toList();
    }

    private static List<Object> marks(Booking booking) {
        return List.of(
                booking.date(),
                booking.amount(),
                booking.text(),
                booking.endToEndIds(),
                booking.ref().isEmpty() ? booking.origin().storedUnder("") : booking.ref());
    }

    private static boolean removeOne(Collection<StoredBooking> known, Booking given, Likeness wanted) {
        for (Iterator<StoredBooking> each = known.iterator(); each.hasNext(); ) {
            if (each.next().likeness(given) == wanted) {
                each.remove();
                return true;
            }
        }
        return false;
    }

    private List<Fault> conflicts(List<Booking> fresh, List<StoredBooking> others, LocalDate today, String file) {
        List<Fault> conflicts = new ArrayList<>();
        Set<List<Object>> seen = new HashSet<>();
        for (Booking booking : bookings) {
            Origin.Report report = booking.origin().report();
            boolean addsUp = report.opening() != null && report.closing() != null;
            if (!booking.origin().bankRef().isEmpty()
                    && !addsUp
                    && !seen.add(List.of(booking.origin(), booking.lines()))) {

                conflicts.add(Fault.inFile("conflicting-row", say("instruction.statement.twins", booking.ref()), file));
            }
        }
        Map<String, List<StoredBooking>> byRef =
                others.stream().collect(groupingBy(each -> each.booking().ref()));
        for (Booking booking : fresh) {
            byRef.getOrDefault(booking.ref(), List.of()).stream()
                    .filter(other -> other.isContradictedBy(booking))
                    .map(StoredBooking::booking)
                    .findFirst()
                    .ifPresent(earlier -> conflicts.add(Fault.inFile(
                            "conflicting-row",
                            say("instruction.statement.conflict", booking.name(), earlier.amount(), earlier.date()),
                            file)));
            if (booking.date().isAfter(today)) {
                conflicts.add(Fault.inFile("bad-date", say("instruction.statement.future", booking.name()), file));
            }
        }
        return conflicts;
    }

    /**
     * A ref that we make up has the date in it, so only an entry of that day, and so one in {@code taken}, can have it.
     */
    private static List<BankEntry> named(Booking booking, Set<String> taken) {
        String stem = (booking.ref().replaceAll("[^A-Za-z0-9_-]", "") + "-" + BASIC_ISO_DATE.format(booking.date()))
                .replaceFirst("^-", "");
        List<String> refs = new ArrayList<>();
        for (BankEntry line : booking.lines()) {
            boolean plain = !booking.ref().isEmpty() && line.ref().equals(booking.ref()) && taken.add(line.ref());
            refs.add(plain ? line.ref() : madeUp(stem, taken));
        }
        Origin origin = booking.origin().storedUnder(refs.get(0));
        return IntStream.range(0, refs.size())
                .mapToObj(i -> booking.lines().get(i).under(refs.get(i)).from(origin))
                .toList();
    }

    private static String madeUp(String stem, Set<String> taken) {
        // The numbers in use run from 1 without a gap, so doubling and halving finds their end in a few steps.
        int free = 1;
        while (taken.contains(stem + "-" + free)) {
            free *= 2;
        }
        for (int step = free / 4; step > 0; step /= 2) {
            free -= taken.contains(stem + "-" + (free - step)) ? 0 : step;
        }
        taken.add(stem + "-" + free);
        return stem + "-" + free;
    }
}
