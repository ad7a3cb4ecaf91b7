package io.tuoguan.instruction.iso20022;

import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.core.Fault;
import io.tuoguan.core.Money;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.bank.CamtReport;
import io.tuoguan.core.bank.CamtReport.Balance;
import io.tuoguan.core.bank.CamtValues;
import io.tuoguan.core.bank.CamtValues.Moment;
import io.tuoguan.core.bank.XmlElement;
import io.tuoguan.core.sheet.Ceilings;
import io.tuoguan.instruction.domain.cash.Account;
import io.tuoguan.instruction.domain.cash.BankEntry;
import io.tuoguan.instruction.domain.cash.Origin;
import io.tuoguan.instruction.domain.statement.Booking;
import io.tuoguan.instruction.domain.statement.Statement;
import io.tuoguan.instruction.domain.statement.StatementPage;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads what an ISO 20022 statement (camt.053), intraday report (camt.052) or notification (camt.054) says of one
 * account. Only booked entries count, and only a statement's last page closes a day.
 */
public record CamtReader(String file, Account account) {

    public static boolean fits(byte[] bytes) {
        return CamtReport.fits(bytes);
    }

    public Statement read(byte[] bytes) {
        List<CamtReport> reports =
                CamtReport.read(file, bytes).stream().filter(this::isOurs).toList();
        if (reports.isEmpty()) {
            String message = say(
                    "instruction.camt.other-account",
                    account.currency(),
                    account.opening().number());
            throw Refusal.invalid(Fault.inFile("wrong-account", message, file));
        }

        List<Booking> bookings = new ArrayList<>();
        Set<List<Object>> earlier = new HashSet<>();
        List<Balance> closings = new ArrayList<>();
        for (CamtReport each : reports) {
            Page page = new Page(each);
            List<Booking> read = page.bookings();
            // Two reports in one file may overlap.
            read.stream()
                    .filter(booking -> booking.origin().bankRef().isEmpty() || !earlier.contains(identity(booking)))
                    .forEach(bookings::add);
            read.forEach(booking -> earlier.add(identity(booking)));
            closings.addAll(each.closings());
            Ceilings.check(file, bookings.size(), Statement.MOST_ENTRIES, "entries");
        }
        Map<LocalDate, Money> balances = new TreeMap<>();
        closings.forEach(closing -> putClosing(balances, closing, bookings));
        return new Statement(
                bookings,
                balances,
                List.of(),
                null,
                List.of(),
                reports.stream().flatMap(CamtReader::page).toList());
    }

    private static Stream<StatementPage> page(CamtReport report) {
        Optional<LocalDate> day =
                report.balances().stream().map(balance -> balance.at().date()).max(Comparator.naturalOrder());
        String id = String.format("%.200s", report.report().text("Id"));
        return report
                .pageNumber()
                .flatMap(number -> day.map(date -> new StatementPage(id, date, number, report.isLast())))
                .stream();
    }

    private static List<Object> identity(Booking booking) {
        return List.of(booking.origin().bankRef(), booking.origin().number(), booking.lines());
    }

    /**
     * A bank to the west closes its day with entries in it that are the next day's in China. Ours ends without them.
     */
    private static void putClosing(Map<LocalDate, Money> balances, Balance closing, List<Booking> bookings) {
        LocalDate day = closing.at().date();
        List<BankEntry> later = bookings.stream()
                .filter(booking -> !booking.writtenDate().isAfter(closing.at().written()))
                .flatMap(booking -> booking.lines().stream())
                .filter(line -> line.date().isAfter(day))
                .toList();
        balances.put(day, closing.amount().minus(Money.sum(later, BankEntry::amount)));
    }

    private boolean isOurs(CamtReport report) {
        return account.hasNumber(report.account())
                && (!report.report().has("Acct/Ccy") || report.currency().equals(account.currency()));
    }

    /** Reads the entries of one report. */
    private final class Page {
        private final CamtReport page;
        private final XmlElement report;
        private final CamtValues values;
        private final List<Balance> balances;
        private final @Nullable Balance closing;

        Page(CamtReport page) {
            this.page = page;
            this.report = page.report();
            this.values = page.values();
            if (!page.currency().isEmpty() && !page.currency().equals(account.currency()) && report.has("Bal")) {
                throw values.refusal("wrong-account", say("instruction.camt.other-currency", account.currency()));
            }
            this.balances = page.balances();
            this.closing = page.closing();
        }

        List<Booking> bookings() {
            Balance opening = page.opening();
            Origin.Report source = new Origin.Report(
                    balances.stream().anyMatch(balance -> balance.code().equals("CLBD"))
                            ? Origin.Kind.END_OF_DAY
                            : Origin.Kind.INTRADAY,
                    opening == null ? null : opening.amount(),
                    closing == null ? null : closing.amount());
            List<Booking> bookings = new ArrayList<>();
            List<XmlElement> entries = report.all("Ntry");
            for (int i = 0; i < entries.size(); i++) {
                booking(entries.get(i), i + 1, source).ifPresent(bookings::add);
            }
            page.check();
            return bookings;
        }

        private Optional<Booking> booking(XmlElement entry, int place, Origin.Report source) {
            String bankRef = reference(entry.text("AcctSvcrRef"));
            String number = reference(entry.text("NtryRef"));
            String ref = bankRef.isEmpty() ? number : bankRef;
            CamtValues own = new CamtValues(
                    file,
                    account.currency(),
                    say("instruction.camt.entry", place, ref.isEmpty() ? "" : " (%.40s)".formatted(ref)));
            if (!entry.has("Sts")) {
                throw own.refusal("missing-value", say("instruction.camt.no-status"));
            }
            if (!entry.text("Sts").equals("BOOK")) {
                return Optional.empty();
            }
            if (ref.length() > Statement.LONGEST_REF) {
                throw own.refusal("bad-value", say("instruction.camt.long-reference", Statement.LONGEST_REF));
            }
            Optional<Moment> booked = own.moment(entry, "BookgDt/Dt", "BookgDt/DtTm");
            Moment at = booked.orElseGet(() -> assumed(entry, own));
            String party = entry.text("CdtDbtInd").equals("CRDT") ? "Dbtr" : "Cdtr";
            Origin origin = new Origin(
                    "",
                    bankRef,
                    number,
                    at.time(),
                    null,
                    entry.text(
                            "NtryDtls/TxDtls/RltdPties/" + party + "/Nm",
                            "NtryDtls/TxDtls/RltdPties/" + party + "/Pty/Nm"),
                    booked.isEmpty(),
                    source);
            List<BankEntry> lines = new CamtEntry(own, entry, ref, at.date()).lines();
            return lines.isEmpty() ? Optional.empty() : Optional.of(new Booking(origin, at.written(), lines));
        }

        /**
         * The value date, kept within the days that the statement covers; else its last day; else the day it was made.
         */
        private Moment assumed(XmlElement entry, CamtValues own) {
            Optional<LocalDate> from = values.moment(report, "FrToDt/FrDtTm")
                    .or(() -> balances.stream()
                            .filter(each -> each.code().equals("OPBD") && !each.interim())
                            .findFirst()
                            .map(Balance::at))
                    .map(Moment::date);
            Optional<LocalDate> to = Optional.ofNullable(closing)
                    .map(balance -> balance.at().date())
                    .or(() -> values.moment(report, "FrToDt/ToDtTm").map(Moment::written));
            Optional<LocalDate> made = values.moment(report, "CreDtTm")
                    .or(() -> values.moment(page.header(), "CreDtTm"))
                    .map(Moment::date);
            Optional<LocalDate> latest = to.or(() -> made);
            LocalDate day = own.moment(entry, "ValDt/Dt", "ValDt/DtTm")
                    .map(Moment::date)
                    .map(value -> from.filter(value::isBefore).orElse(value))
                    .map(value -> latest.filter(value::isAfter).orElse(value))
                    .or(() -> latest)
                    .orElseThrow(() -> own.refusal("missing-value", say("instruction.camt.no-date")));
            return new Moment(day, null, day);
        }
    }

    /** Empty for the words that a bank writes where it has none. */
    private static String reference(String text) {
        return text.matches("NOTPROVIDED|NONREF") ? "" : text;
    }
}
