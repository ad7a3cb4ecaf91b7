package io.tuoguan.core.sheet;

import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.core.Fault;
import io.tuoguan.core.Faults;
import io.tuoguan.core.Refusal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sheet with named columns. Its rows come without the titles, rules, totals and notes around them, and with the units
 * that those state applied. It remembers which columns its reader asked for, so that it can {@link #account} for the
 * others.
 */
public final class Table {

    private static final Pattern RUNNING = Pattern.compile(".*(余额|balance|剩余|库存|结存|累计).*");

    private final Sheet sheet;
    private final int headerAt;
    private final Header header;
    private final ReadSettings settings;
    private final Map<String, Integer> found = new HashMap<>();
    private final @Nullable ColumnForm[] forms;
    private final BitSet known = new BitSet();
    private final Map<Class<?>, Map<String, SharedValues<?>>> shared = new HashMap<>();
    private @Nullable Layout layout;
    private boolean othersStop = true;
    private boolean mixedFigures;
    private boolean anyCurrency;

    Table(Sheet sheet, int headerAt, Header header) {
        this.sheet = sheet;
        this.headerAt = headerAt;
        this.header = header;
        this.settings = header.isOfCleanTable() ? ReadSettings.NONE : sheet.settings();
        this.forms = new ColumnForm[header.width()];
    }

    public static Table read(String file, byte[] bytes, List<String> required) {
        return find(Sheets.read(file, bytes), required);
    }

    /** Empty if no sheet has all these columns. */
    public static Optional<Table> search(List<Sheet> sheets, List<String> required) {
        return TableSearch.fits(sheets, required) ? Optional.of(find(sheets, required)) : Optional.empty();
    }

    /** Whether some sheet has all these columns. */
    public static boolean isIn(List<Sheet> sheets, List<String> required) {
        return TableSearch.fits(sheets, required);
    }

    /** What a line's cells would be as {@link #headings}. */
    public static List<String> headingsIn(Sheet sheet, Sheet.Line line) {
        return new Header(line, Reading.settingsOf(sheet.file())).names();
    }

    /** The sheet that has all the required columns, with any further sheets on which it goes on. */
    public static Table find(List<Sheet> sheets, List<String> required) {
        return TableSearch.find(sheets, required).knowing(required);
    }

    /** Declares columns that the reader asks for only on some rows, or leaves out on purpose. */
    public Table knowing(List<String> columns) {
        columns.forEach(column -> header.places(column).forEach(known::set));
        return this;
    }

    public Table knowing(String... columns) {
        return knowing(List.of(columns));
    }

    /** For a file such as a vendor's quotes, whose other figures cannot change those that are read. They are noted. */
    public Table ignoringOthers() {
        othersStop = false;
        return this;
    }

    /** For a table whose rows give different kinds of figure in one column, which neither adds up nor has one unit. */
    public Table withMixedFigures() {
        mixedFigures = true;
        return this;
    }

    /** For a reader that is told the currency in some other way, so that a title may name a foreign one. */
    public Table inAnyCurrency() {
        anyCurrency = true;
        return this;
    }

    /** For a reader whose rows take so much room that a heap of 512 MiB holds only so many. It refuses more. */
    public Table holdingAtMost(int rows) {
        Ceilings.checkHeld(file(), size(), rows, say("core.limit.held-rows"));
        return this;
    }

    /** Reads every row and accounts for the rest, or refuses the file with all the faults of all its rows. */
    public <T> List<T> map(Function<Row, T> reader) {
        List<T> values = new ArrayList<>(layout().count());
        forEach(row -> values.add(reader.apply(row)));
        return values;
    }

    /** As {@link #map}, for a reader that keeps what it needs itself. */
    public void forEach(Consumer<Row> reader) {
        Faults faults = new Faults();
        rows().forEach(row -> {
            reader.accept(row);
            faults.addAll(row.faults());
        });
        // A row may lack a value just because it is in a column that is not known.
        faults.addAll(unaccounted(faults.isEmpty()));
        faults.refuseIfAny();
    }

    /** For a caller that looks at each row's faults itself, and then calls {@link #account}. */
    public Stream<Row> rows() {
        return lines().map(line -> {
            Row row = new Row(this, line);
            checkWidth(row, line);
            return row;
        });
    }

    /**
     * Once the rows of a file that has just arrived are read, refuses it for an unknown column of figures, or for a
     * total or a count that does not agree. Whatever else was left out is noted in its {@link Reading}.
     */
    public void account() {
        Refusal.ifAny(unaccounted(true));
    }

    /**
     * What {@link #account} would refuse, as far as can be told without the table's own reader: each column that some
     * input of ours has counts as read.
     */
    public List<Fault> preview() {
        IntStream.range(0, header.width())
                .filter(column -> Headings.isKnown(header.key(column))
                        || header.names().get(column).matches("\\p{ASCII}+"))
                .forEach(known::set);
        return unaccounted(true);
    }

    public boolean has(String column) {
        return header.has(column);
    }

    /** The other columns' headings, as the file has them. */
    public List<String> columnsOtherThan(List<String> known) {
        List<String> keys = known.stream().flatMap(Headings::keys).toList();
        return headings().stream()
                .filter(cell -> !cell.isEmpty() && !keys.contains(Headings.key(cell)))
                .toList();
    }

    /** How many rows it has. */
    public int size() {
        return layout().count();
    }

    public String file() {
        return sheet.file();
    }

    /** As the file has them, or as the sender renamed them. One that the sender dismissed is empty. */
    public List<String> headings() {
        return header.names().stream()
                .map(cell -> cell.equals(CleanTable.SOURCE_ROW) ? "" : cell)
                .toList();
    }

    /** The lines above the header. */
    public List<Sheet.Line> titles() {
        return sheet.lines().subList(0, headerAt);
    }

    /** All its lines. Where it goes on over several sheets, they are joined into this one. */
    public Sheet sheet() {
        return sheet;
    }

    Header header() {
        return header;
    }

    ReadSettings settings() {
        return settings;
    }

    /** What this column's cells have been read as, where they are read as this type. */
    @SuppressWarnings("unchecked")
    <T> SharedValues<T> shared(Class<T> type, String column) {
        return (SharedValues<T>) shared.computeIfAbsent(type, any -> new HashMap<>())
                .computeIfAbsent(column, any -> new SharedValues<>());
    }

    boolean hasMixedFigures() {
        return mixedFigures;
    }

    Layout layout() {
        if (layout == null) {
            layout =
                    new Layout(sheet.lines().subList(headerAt + 1, sheet.lines().size()), header, settings);
        }
        return layout;
    }

    Stream<Sheet.Line> lines() {
        return layout().rows();
    }

    /** Those of the titles and the notes. */
    List<Unit> statedUnits() {
        Stream<Sheet.Line> notes = layout().margins().stream()
                .filter(margin -> margin.kind() == Layout.Kind.NOTE)
                .map(Layout.Margin::line);
        return Stream.concat(titles().stream(), notes)
                .filter(line -> !settings.skips(line.number()))
                .flatMap(line -> Unit.statedIn(line).stream())
                .distinct()
                .toList();
    }

    /** -1 if there is none. Asking for a column counts as reading it. */
    int column(String name) {
        return found.computeIfAbsent(name, this::locate);
    }

    /** The cell as we would have written it. */
    String cell(Sheet.Line line, int column) {
        String cell = line.cell(column);
        return cell.isEmpty() ? cell : form(column).read(cell);
    }

    /** The cell's figure in the file's own unit. Empty for a column that was not read. */
    Optional<BigDecimal> figure(Sheet.Line line, int column) {
        return known.get(column) ? Cells.figure(form(column).respelt(line.cell(column))) : Optional.empty();
    }

    Optional<Unit.Figure> figureOf(int column) {
        // Beside a quantity it is what a holding is worth, and elsewhere it is a price.
        return header.key(column).equals("value")
                ? Optional.of(has("quantity") ? Unit.Figure.MONEY : Unit.Figure.PLAIN)
                : Headings.figure(header.key(column));
    }

    boolean isScaled(int column) {
        return form(column).isScaled();
    }

    /** A balance adds up over holdings, but not over the movements that lead to it. */
    boolean addsUp(int column) {
        boolean running = RUNNING.matcher(header.key(column)).matches()
                && (has("side") || has("amount") || !header.places("quantity").contains(column));
        return known.get(column)
                && !mixedFigures
                && !running
                && figureOf(column)
                        .filter(figure -> figure == Unit.Figure.MONEY || figure == Unit.Figure.QUANTITY)
                        .isPresent();
    }

    private ColumnForm form(int column) {
        ColumnForm form = forms[column];
        if (form == null) {
            form = new ColumnForm(this, column);
            forms[column] = form;
        }
        return form;
    }

    private List<Fault> unaccounted(boolean rowsAreSound) {
        if (Reading.of(file()).isEmpty() || header.isOfCleanTable()) {
            return List.of();
        }
        List<Fault> faults = new ArrayList<>(ColumnCheck.faults(this, known::get, othersStop));
        if (rowsAreSound) {
            faults.addAll(FooterCheck.faults(this));
        }
        boolean inYuan = !anyCurrency
                && !has("currency")
                && known.stream().anyMatch(column -> figureOf(column).equals(Optional.of(Unit.Figure.MONEY)));
        statedUnits().stream()
                .filter(unit -> inYuan && unit.foreign())
                .findFirst()
                .ifPresent(unit -> faults.add(
                        headerFault("unclear-unit", "currency", say("core.file.other-currency", unit.written()))));
        return faults;
    }

    private int locate(String name) {
        List<Integer> places = header.places(name);
        if (places.size() > 1) {
            throw Refusal.invalid(headerFault(
                    "repeated-column", name, say("core.column.twice", places.get(0) + 1, places.get(1) + 1)));
        }
        places.forEach(known::set);
        return places.isEmpty() ? -1 : places.get(0);
    }

    /** An unquoted 1,234.50 pushes every later cell one column to the right, where it may still look valid. */
    private void checkWidth(Row row, Sheet.Line line) {
        for (int column = header.width(); column < line.cells().size(); column++) {
            if (!line.cell(column).isEmpty()) {
                row.fault("extra-cells", null, say("core.row.too-many-cells"));
                return;
            }
        }
    }

    private Fault headerFault(String code, String column, String message) {
        return new Fault(code, message, sheet.file(), Math.max(1, header.line().number()), column);
    }
}
