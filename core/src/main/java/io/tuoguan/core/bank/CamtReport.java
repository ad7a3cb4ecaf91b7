package io.tuoguan.core.bank;

import static io.tuoguan.core.message.Messages.say;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.tuoguan.core.Decimals;
import io.tuoguan.core.Money;
import io.tuoguan.core.bank.CamtValues.Moment;
import io.tuoguan.core.sheet.Ceilings;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One {@code Stmt}, {@code Rpt} or {@code Ntfctn} of a camt message: the whole of it, or one of its pages. */
public record CamtReport(String file, XmlElement report, XmlElement header) {

    private static final int MOST_BYTES = 24 * Ceilings.MIB;

    /** An opening or a closing balance. An {@code interim} one stands between two pages. */
    public record Balance(String code, boolean interim, Moment at, Money amount) {}

    public static boolean fits(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 2000), UTF_8).replace("\0", "");
        return start.contains("<") && (start.contains("camt.0") || start.contains("BkToCstmr"));
    }

    public static List<CamtReport> read(String file, byte[] bytes) {
        Ceilings.check(file, bytes.length, MOST_BYTES, say("core.limit.xml-bytes"));
        XmlElement document = XmlElement.parse(file, bytes);
        XmlElement header =
                document.all("BkToCstmrStmt/GrpHdr", "BkToCstmrAcctRpt/GrpHdr", "BkToCstmrDbtCdtNtfctn/GrpHdr").stream()
                        .findFirst()
                        .orElse(document);
        return document.all("BkToCstmrStmt/Stmt", "BkToCstmrAcctRpt/Rpt", "BkToCstmrDbtCdtNtfctn/Ntfctn").stream()
                .map(report -> new CamtReport(file, report, header))
                .toList();
    }

    public String account() {
        return report.text("Acct/Id/IBAN", "Acct/Id/Othr/Id");
    }

    /** The account's, or else that of its first amount. Empty if it has neither. */
    public String currency() {
        return report.has("Acct/Ccy")
                ? report.text("Acct/Ccy")
                : report.all("Bal/Amt", "Ntry/Amt").stream()
                        .findFirst()
                        .map(amount -> amount.element().getAttribute("Ccy"))
                        .orElse("");
    }

    public CamtValues values() {
        return new CamtValues(
                file, currency(), say("core.camt.statement", report.text("Id")).strip());
    }

    public List<XmlElement> bookedEntries() {
        return report.all("Ntry").stream()
                .filter(entry -> entry.text("Sts").equals("BOOK"))
                .toList();
    }

    /** The opening and closing balances. Only a statement's count. */
    public List<Balance> balances() {
        return report.all("Bal").stream()
                .filter(balance -> report.name().equals("Stmt")
                        && balance.text("Tp/CdOrPrtry/Cd").matches("OPBD|PRCD|CLBD"))
                .map(this::balance)
                .toList();
    }

    /** Those that end a day, which only a last page has. */
    public List<Balance> closings() {
        return isLast() ? closings(false) : List.of();
    }

    /** The balance before this page's entries. A later page may repeat the first page's, which is not that. */
    public @Nullable Balance opening() {
        return balances().stream()
                .filter(balance -> !balance.code().equals("CLBD") && (balance.interim() || isFirst()))
                .min(Comparator.comparing((Balance balance) -> !balance.interim())
                        .thenComparing(Balance::code)
                        .thenComparing(balance -> balance.at().date()))
                .orElse(null);
    }

    /** The balance after this page's entries. */
    public @Nullable Balance closing() {
        return (closings(true).isEmpty() ? closings() : closings(true))
                .stream()
                        .max(Comparator.comparing(balance -> balance.at().date()))
                        .orElse(null);
    }

    /** Refuses it if its entries do not lead from its opening to its closing balance, or to its own summary. */
    public void check() {
        CamtValues values = values();
        Balance opening = opening();
        Balance closing = closing();
        List<Money> booked = bookedEntries().stream().map(values::amount).toList();
        Money moved = Money.sum(booked, Function.identity());
        if (opening != null && closing != null && !opening.amount().plus(moved).equals(closing.amount())) {
            throw values.refusal(
                    "bad-value",
                    say(
                            "core.camt.does-not-close",
                            opening.amount(),
                            moved,
                            opening.amount().plus(moved),
                            closing.amount()));
        }
        // A page may repeat the whole statement's summary, and a report's may count entries that are still pending.
        if (isFirst() && isLast() && booked.size() == report.all("Ntry").size()) {
            checkSummary("TtlNtries", "entries", booked.stream());
            checkSummary("TtlCdtNtries", "credits", booked.stream().filter(amount -> amount.signum() > 0));
            checkSummary("TtlDbtNtries", "debits", booked.stream().filter(amount -> amount.signum() < 0));
        }
    }

    private void checkSummary(String element, String what, Stream<Money> entries) {
        List<Money> amounts = entries.toList();
        String count = report.text("TxsSummry/" + element + "/NbOfNtries");
        String sum = report.text("TxsSummry/" + element + "/Sum");
        Money gross = Money.sum(amounts, Money::abs);
        // Some banks give the net of all entries as their sum.
        Money net = Money.sum(amounts, Function.identity()).abs();
        if (sum.matches("\\d{1,18}(\\.\\d{1,17})?")
                && Stream.of(gross, net).noneMatch(ours -> Decimals.same(ours.yuan(), new BigDecimal(sum)))) {
            throw values().refusal("total-mismatch", say("core.camt.wrong-sum", what, sum, gross));
        }
        CamtValues values = values();
        boolean hasZeros = bookedEntries().stream().map(values::amount).anyMatch(Money::isZero);
        if (count.matches("\\d{1,15}") && Long.parseLong(count) != amounts.size() && !hasZeros) {
            throw values().refusal("count-mismatch", say("core.camt.wrong-count", count, what, amounts.size()));
        }
    }

    private boolean isFirst() {
        return paging().map(page -> page.text("PgNb").matches("0*1?")).orElse(true);
    }

    /** Empty if it is the whole of a statement. */
    public Optional<Integer> pageNumber() {
        return paging().map(page -> page.text("PgNb"))
                .filter(number -> number.matches("\\d{1,5}") && !(isFirst() && isLast()))
                .map(Integer::valueOf);
    }

    public boolean isLast() {
        return paging().map(page -> page.isTrue("LastPgInd")).orElse(true);
    }

    private Optional<XmlElement> paging() {
        return Stream.concat(
                        report.all("StmtPgntn", "RptPgntn", "NtfctnPgntn").stream(), header.all("MsgPgntn").stream())
                .findFirst();
    }

    private List<Balance> closings(boolean interim) {
        return balances().stream()
                .filter(balance -> balance.code().equals("CLBD") && balance.interim() == interim)
                .toList();
    }

    private Balance balance(XmlElement balance) {
        CamtValues values = values();
        Moment at = values.moment(balance, "Dt/Dt", "Dt/DtTm")
                .orElseThrow(() -> values.refusal("bad-value", say("core.camt.undated-balance")));
        // The last second of a day, in any zone, stands for the end of that day.
        boolean endOfDay = balance.text("Dt/DtTm").contains("T23:59:59");
        return new Balance(
                balance.text("Tp/CdOrPrtry/Cd"),
                balance.text("Tp/SubTp/Cd").equals("INTM"),
                endOfDay ? new Moment(at.written(), null, at.written()) : at,
                values.amount(balance));
    }
}
