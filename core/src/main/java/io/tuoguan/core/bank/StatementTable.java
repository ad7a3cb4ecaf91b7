package io.tuoguan.core.bank;

import static io.tuoguan.core.bank.StatementCells.date;
import static io.tuoguan.core.bank.StatementCells.halfWidth;
import static io.tuoguan.core.bank.StatementCells.instant;
import static io.tuoguan.core.bank.StatementCells.money;
import static io.tuoguan.core.bank.StatementCells.peek;
import static io.tuoguan.core.bank.StatementCells.time;
import static io.tuoguan.core.bank.StatementCells.transactionDate;
import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.core.Fault;
import io.tuoguan.core.Money;
import io.tuoguan.core.Names;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.bank.RunningBalance.Step;
import io.tuoguan.core.bank.StatementMargins.Figure;
import io.tuoguan.core.sheet.Ceilings;
import io.tuoguan.core.sheet.Cells;
import io.tuoguan.core.sheet.Row;
import io.tuoguan.core.sheet.Sheet;
import io.tuoguan.core.sheet.Table;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a statement that is a table: in our own columns, or as a bank exports it. */
public final class StatementTable {

    private static final Pattern DEBIT = Pattern.compile("借|借方|借记|支|支出|出|出账|转出|付|付款|D|DR|DBIT|DEBIT");
    private static final Pattern CREDIT = Pattern.compile("贷|贷方|贷记|收|收入|入|入账|转入|存入|收款|C|CR|CRDT|CREDIT");
    private static final Pattern OPENING = Pattern.compile("(?i)((期初|上期|上日|昨日|承前|上页)余额|承前页?|承上页|openingbalance):?");
    private static final Pattern CARRIED = Pattern.compile("(承前|承上|上页).*");
    private static final Pattern CLOSING = Pattern.compile("(?i)((期末|本期)余额|closingbalance):?");
    private static final Pattern SUBTOTAL = Pattern.compile("(本日|当日|本页|本月|本期|本年)?(合计|小计|累计):?");
    private static final Pattern FOOTER = Pattern.compile("(?i).*(合计|总计|小计|累计|汇总|笔数|总金额|总额|total).*|\\D+:.*");
    private static final Pattern ROUNDED_REF = Pattern.compile("\\d\\.\\d+E\\+\\d\\d");

    /** @param negativeDebit whether it is marked as a debit and also has a minus sign */
    private record Line(Step step, TableStatement.Entry entry, Money debit, Money credit, boolean negativeDebit) {

        Line negated() {
            return new Line(step.negated(), entry.negated(), debit, credit, true);
        }
    }

    /** An account as a file names it. Either part is empty where the file does not say. */
    public record Named(String number, String currency) {}

    private static final Pattern GRAND_TOTAL = Pattern.compile("(?i)(本期)?(合计|总计|total):?");

    private final Table table;
    private final StatementColumns columns;
    private final Sheet sheet;
    private final StatementMargins margins;
    private final List<Line> lines = new ArrayList<>();
    private @Nullable Money opening;
    private @Nullable Money closing;

    private StatementTable(List<Sheet> sheets) {
        List<String> required = StatementColumns.requiredIn(sheets).orElse(List.of("date", "amount"));
        this.table = Table.find(sheets, required).inAnyCurrency().knowing(StatementColumns.all());
        this.columns = StatementColumns.of(table);
        this.sheet = table.sheet();
        this.margins = new StatementMargins(table.file());
        table.titles().forEach(margins::title);
    }

    /** Whether the columns are those of a bank's statement, and of no other input. */
    public static boolean fits(List<Sheet> sheets) {
        return StatementColumns.requiredIn(sheets)
                .flatMap(required -> sheets.stream()
                        .flatMap(sheet -> Table.search(List.of(sheet), required).stream())
                        .findFirst())
                .filter(table -> StatementColumns.of(table).areABanks(table))
                .isPresent();
    }

    /** The accounts that the titles or the rows name; at least one. */
    public static List<Named> accounts(List<Sheet> sheets) {
        StatementTable it = new StatementTable(sheets);
        Map<String, String> currencies = new LinkedHashMap<>();
        it.table
                .rows()
                .filter(it::isDated)
                .forEach(row -> currencies.putIfAbsent(it.accountOf(row), it.currencyOf(row)));
        return currencies.isEmpty()
                ? List.of(new Named(it.margins.account, it.margins.currency))
                : currencies.entrySet().stream()
                        .map(each -> new Named(each.getKey(), each.getValue()))
                        .toList();
    }

    /** Reads this account's rows. A table that names only other accounts is refused. */
    public static TableStatement read(List<Sheet> sheets, Named account) {
        List<Named> named = accounts(sheets);
        Predicate<String> ours = number -> account.number.isEmpty()
                || number.equals(account.number)
                || AccountNumbers.fits(number, account.number);
        StatementTable it = new StatementTable(sheets);
        if (named.stream().map(Named::number).noneMatch(ours)) {
            String message = say("core.statement.other-account", named.get(0).number, account.number);
            throw Refusal.invalid(Fault.inFile("wrong-account", message, it.table.file()));
        }
        return it.read(ours, account.currency, named.size() == 1);
    }

    /** @param alone whether the table has no other account, so that its totals and outer balances are this one's */
    private TableStatement read(Predicate<String> ours, String currency, boolean alone) {
        // It keeps each line's place, since the lines themselves take ten times the room when they are unpacked.
        Map<Integer, Integer> byNumber = new TreeMap<>();
        for (int at = 0; at < sheet.lines().size(); at++) {
            byNumber.putIfAbsent(sheet.lines().get(at).number(), at);
        }
        table.titles().forEach(title -> byNumber.remove(title.number()));
        List<Fault> faults = new ArrayList<>();
        table.rows()
                .filter(row -> isDated(row) ? ours.test(accountOf(row)) : alone)
                .forEach(row -> {
                    Integer at = byNumber.get(row.number());
                    if (take(row, at == null ? List.of() : words(sheet.lines().get(at)), currency, faults)) {
                        byNumber.remove(row.number());
                    }
                    Ceilings.check(table.file(), lines.size(), TableStatement.MOST_ENTRIES, "entries");
                });
        Refusal.ifAny(faults);
        table.withMixedFigures().account();
        if (!alone) {
            return statement(List.of());
        }
        byNumber.values().forEach(at -> footer(sheet.lines().get(at)));
        opening = opening == null ? margins.opening : opening;
        closing = closing == null ? margins.closing : closing;
        return statement(margins.contradictions(this::readings));
    }

    private static List<String> words(Sheet.Line line) {
        return line.cells().stream()
                .filter(cell -> !Cells.isBlank(cell))
                .map(Names::squeeze)
                .toList();
    }

    /** Returns whether the row is an entry or a balance, and not a footer. */
    private boolean take(Row row, List<String> words, String currency, List<Fault> faults) {
        boolean moves = columns.amounts().stream().anyMatch(row::has);
        boolean dated = isDated(row);
        boolean opens = words.stream().anyMatch(OPENING.asMatchPredicate());
        boolean closes = words.stream().anyMatch(CLOSING.asMatchPredicate());
        if (opens && row.has(columns.balance()) && (!dated || !row.has(columns.ref()))) {
            // A later one only carries the balance over to the next page or day.
            Money balance = money(row, columns.balance());
            boolean carried = !lines.isEmpty() && words.stream().anyMatch(CARRIED.asMatchPredicate());
            opening = opening == null && !carried ? balance : opening;
        } else if (closes && row.has(columns.balance()) && !dated) {
            closing = money(row, columns.balance());
        } else if (dated ? isSubtotal(row) : isNote(row, words, moves)) {
            return dated;
        } else {
            checkCurrency(row, currency);
            lines.add(line(row, moves));
        }
        faults.addAll(row.faults());
        return true;
    }

    /** A line of totals has them under their columns, and any other footer names them. */
    private void footer(Sheet.Line line) {
        List<String> words = words(line);
        if (!columns.hasSides()
                || words.isEmpty()
                || !GRAND_TOTAL.matcher(words.get(0)).matches()) {
            margins.footer(line);
            return;
        }
        Sheet.Line header = sheet.lines().get(table.titles().size());
        List<String> cells = line.cells().stream()
                .map(cell -> GRAND_TOTAL.matcher(Names.squeeze(cell)).matches() ? "0" : cell)
                .toList();
        List<Sheet.Line> alone = Stream.concat(
                        table.titles().stream(), Stream.of(header, new Sheet.Line(line.number(), cells)))
                .toList();
        Table.find(List.of(new Sheet(sheet.file(), alone)), columns.amounts())
                .rows()
                .forEach(row -> Map.of(Figure.DEBITS, columns.debit(), Figure.CREDITS, columns.credit())
                        .forEach((figure, column) -> {
                            BigDecimal total = row.optional(column, row::decimal);
                            if (total != null
                                    && total.signum() != 0
                                    && row.faults().isEmpty()) {
                                margins.state(figure, line.number(), total);
                            }
                        }));
    }

    /** What the rows come to: by their columns, and by their signs. */
    private List<BigDecimal> readings(Figure figure) {
        boolean debits = figure == Figure.DEBITS || figure == Figure.DEBIT_COUNT;
        List<Money> bySign = lines.stream()
                .map(line -> line.step().amount())
                .filter(amount -> figure == Figure.COUNT ? !amount.isZero() : amount.signum() == (debits ? -1 : 1))
                .toList();
        List<Money> byColumn = lines.stream()
                .map(line -> debits ? line.debit : line.credit)
                .filter(amount -> figure == Figure.COUNT || !amount.isZero())
                .toList();
        boolean sided = columns.hasSides() || table.has(columns.flag());
        return (sided ? Stream.of(byColumn, bySign) : Stream.of(bySign))
                .map(amounts -> figure == Figure.DEBITS || figure == Figure.CREDITS
                        ? Money.sum(amounts, Function.identity()).abs().yuan()
                        : BigDecimal.valueOf(amounts.size()))
                .toList();
    }

    private boolean isDated(Row row) {
        return StatementCells.isDate(halfWidth(row, columns.date()));
    }

    private String accountOf(Row row) {
        String own = Names.squeeze(peek(row, columns.account()));
        // A number that a spreadsheet has rounded names no account.
        return own.length() < 8 || ROUNDED_REF.matcher(own).matches() ? margins.account : own;
    }

    private String currencyOf(Row row) {
        String own = StatementMargins.currency(peek(row, columns.currency()));
        return own.isEmpty() ? margins.currency : own;
    }

    private boolean isSubtotal(Row row) {
        return !row.has(columns.ref())
                && SUBTOTAL.matcher(Names.squeeze(peek(row, columns.text()))).matches();
    }

    /** A row without a date is passed over only if it has no figure of an entry, or says that it is a footer. */
    private boolean isNote(Row row, List<String> words, boolean moves) {
        return (!moves && !row.has(columns.balance()))
                || (!words.isEmpty() && FOOTER.matcher(words.get(0)).matches());
    }

    private Line line(Row row, boolean moves) {
        String ref = row.has(columns.ref()) ? row.text(columns.ref()) : "";
        row.check(!ROUNDED_REF.matcher(ref).matches(), columns.ref(), say("core.statement.lost-digits"));
        String written = halfWidth(row, columns.date());
        OffsetDateTime instant = instant(written);
        LocalDate date = instant == null ? date(row, columns.date()) : instant.toLocalDate();
        LocalTime time = instant == null
                ? time(row.has(columns.time()) ? halfWidth(row, columns.time()) : written)
                : instant.toLocalTime();
        Money balance = row.optional(columns.balance(), column -> money(row, column));

        Money debit = Money.ZERO;
        Money credit = Money.ZERO;
        if (moves || !ref.isEmpty() || balance == null) {
            if (columns.hasSides()) {
                row.check(moves, columns.debit(), say("core.statement.both-empty", columns.credit()));
                debit = row.has(columns.debit()) ? money(row, columns.debit()) : Money.ZERO;
                credit = row.has(columns.credit()) ? money(row, columns.credit()) : Money.ZERO;
                row.check(debit.isZero() || credit.isZero(), columns.debit(), say("core.statement.debit-and-credit"));
            } else if (table.has(columns.flag()) && isDebit(row)) {
                debit = money(row, columns.amount());
            } else {
                credit = money(row, columns.amount());
            }
        }
        Money amount = credit.minus(debit);
        String id = Names.squeeze(peek(row, columns.endToEndId())).toUpperCase(Locale.ROOT);
        TableStatement.Entry entry = new TableStatement.Entry(
                date,
                transactionDate(row, date),
                time,
                ref,
                amount,
                balance,
                peek(row, columns.text()),
                peek(row, columns.party()),
                id.equals("NOTPROVIDED") ? "" : id);
        return new Line(
                new Step(row.number(), date, time, ref, amount, balance), entry, debit, credit, debit.signum() < 0);
    }

    /**
     * A minus sign on a debit is either the bank's way to write every debit, or red ink that takes a debit back. It is
     * the former if all debits have one, unless the balances show otherwise.
     */
    private TableStatement statement(List<Fault> ofTotals) {
        List<Line> signed = lines.stream()
                .map(line -> line.negativeDebit() ? line.negated() : line)
                .toList();
        boolean allSigned =
                lines.stream().noneMatch(line -> line.step().amount().signum() < 0);
        TableStatement likely = statement(allSigned ? signed : lines, ofTotals);
        if (likely.faults().isEmpty() || lines.stream().noneMatch(Line::negativeDebit)) {
            return likely;
        }
        TableStatement other = statement(allSigned ? lines : signed, ofTotals);
        return other.faults().isEmpty() ? other : likely;
    }

    private TableStatement statement(List<Line> read, List<Fault> ofTotals) {
        List<Step> steps = read.stream().map(Line::step).toList();
        RunningBalance running = new RunningBalance(table.file(), columns.balance(), steps, opening, closing);
        // Our own columns are signed by definition, so they need only agree with the balances.
        TableStatement.Unsigned unsigned = columns.hasSides() || table.has(columns.flag())
                ? null
                : running.checkCredits(columns.amount(), table.has("end_to_end_id"));
        List<TableStatement.Entry> entries = running.oldestFirst(read).stream()
                .filter(line -> !line.step().amount().isZero())
                .map(Line::entry)
                .toList();
        List<Fault> faults =
                Stream.concat(running.faults().stream(), ofTotals.stream()).toList();
        return new TableStatement(entries, running.closings(), faults, running.gaps(), unsigned);
    }

    private boolean isDebit(Row row) {
        String flag = Names.squeeze(peek(row, columns.flag())).toUpperCase(Locale.ROOT);
        boolean debit = DEBIT.matcher(flag).matches();
        if (flag.isEmpty() && money(row, columns.amount()).isZero()) {
            return false;
        }
        row.check(debit || CREDIT.matcher(flag).matches(), columns.flag(), say("core.statement.no-direction"));
        return debit;
    }

    private void checkCurrency(Row row, String currency) {
        String stated = currencyOf(row);
        if (!stated.isEmpty() && !currency.isEmpty() && !stated.equals(currency.replace("CNH", "CNY"))) {
            row.fault("wrong-account", columns.currency(), say("core.statement.row-currency", stated, currency));
        }
    }
}
