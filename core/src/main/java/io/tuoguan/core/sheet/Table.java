package io.tuoguan.core.sheet;

import io.tuoguan.core.Fault;
import io.tuoguan.core.Names;
import io.tuoguan.core.Refusal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A sheet with named columns. Title rows above the header, blank rows and unknown columns are passed over. */
public final class Table {

    private static final int HEADER_WITHIN = 30;
    private static final Pattern TOTAL = Pattern.compile("(?i)(合计|总计|小计|汇总|(sub|grand)?total):?(\\(.*\\))?");

    private final Sheet sheet;
    private final Sheet.Line header;
    private final List<String> columns;
    private final Map<String, Integer> found = new HashMap<>();

    private Table(Sheet sheet, Sheet.Line header) {
        this.sheet = sheet;
        this.header = header;
        this.columns = header.cells().stream().map(Headings::key).toList();
    }

    public static Table read(String file, byte[] bytes, List<String> required) {
        return find(Sheets.read(file, bytes), required);
    }

    /** Empty if no sheet has all these columns. */
    public static Optional<Table> search(List<Sheet> sheets, List<String> required) {
        return sheets.stream().anyMatch(sheet -> sheet.lines().stream()
                        .limit(HEADER_WITHIN)
                        .anyMatch(
                                line -> new Table(sheet, line).missing(required).isEmpty()))
                ? Optional.of(find(sheets, required))
                : Optional.empty();
    }

    /** The one sheet that has all the required columns. */
    public static Table find(List<Sheet> sheets, List<String> required) {
        List<Table> closest = sheets.stream()
                .map(sheet -> sheet.lines().stream()
                        .limit(HEADER_WITHIN)
                        .map(line -> new Table(sheet, line))
                        .min(Comparator.comparingInt(
                                table -> table.missing(required).size()))
                        .orElseThrow())
                .sorted(Comparator.comparingInt(table -> table.missing(required).size()))
                .toList();
        Table table = closest.get(0);
        Refusal.ifAny(table.missing(required).stream()
                .map(name -> table.headerFault(
                        "missing-column", name, "no such column; the file needs " + String.join(", ", required)))
                .toList());
        if (closest.size() > 1 && closest.get(1).missing(required).isEmpty()) {
            String message = "more than one sheet has these columns; send them one at a time";
            throw Refusal.invalid(Fault.inFile("several-sheets", message, table.sheet.file()));
        }
        return table;
    }

    /** Reads every row, or refuses the file with all the faults of all its rows. */
    public <T> List<T> map(Function<Row, T> reader) {
        List<Fault> faults = new ArrayList<>();
        List<T> values = new ArrayList<>();
        rows().forEach(row -> {
            values.add(reader.apply(row));
            faults.addAll(row.faults());
        });
        Refusal.ifAny(faults);
        return values;
    }

    /** For a caller that looks at each row's faults itself. */
    public Stream<Row> rows() {
        return sheet.lines().stream()
                .filter(line ->
                        line.number() > header.number() && !line.cells().equals(header.cells()) && !isTotal(line))
                .map(line -> {
                    Row row = new Row(this, line);
                    checkWidth(row, line);
                    return row;
                });
    }

    public boolean has(String column) {
        return Headings.keys(column).anyMatch(columns::contains);
    }

    /** The other columns' headings, as the file has them. */
    public List<String> columnsOtherThan(List<String> known) {
        List<String> keys = Stream.concat(known.stream(), Stream.of(CleanTable.SOURCE_ROW))
                .flatMap(Headings::keys)
                .toList();
        return header.cells().stream()
                .filter(cell -> !cell.isEmpty() && !keys.contains(Headings.key(cell)))
                .toList();
    }

    public String file() {
        return sheet.file();
    }

    /** One that names the source row loses its name, so that a table that is made from this one has only its own. */
    List<String> headings() {
        return header.cells().stream()
                .map(cell -> cell.equals(CleanTable.SOURCE_ROW) ? "" : cell)
                .toList();
    }

    /** -1 if there is none. */
    int column(String name) {
        return found.computeIfAbsent(name, this::locate);
    }

    private int locate(String name) {
        String key = Headings.keys(name).filter(columns::contains).findFirst().orElse(Headings.key(name));
        int column = columns.indexOf(key);
        if (column != columns.lastIndexOf(key)) {
            throw Refusal.invalid(headerFault("repeated-column", name, "two columns have this name"));
        }
        return column;
    }

    /** An unquoted 1,234.50 pushes every later cell one column to the right, where it may still look valid. */
    private void checkWidth(Row row, Sheet.Line line) {
        if (IntStream.range(columns.size(), line.cells().size())
                .anyMatch(column -> !line.cell(column).isEmpty())) {
            row.fault(
                    "extra-cells", null, "the row has more cells than the header; quote any value with a comma in it");
        }
    }

    private static boolean isTotal(Sheet.Line line) {
        String first = line.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse("");
        return first.length() < 20 && TOTAL.matcher(Names.squeeze(first)).matches();
    }

    private List<String> missing(List<String> required) {
        return required.stream().filter(name -> !has(name)).toList();
    }

    private Fault headerFault(String code, String column, String message) {
        return new Fault(code, message, sheet.file(), Math.max(1, header.number()), column);
    }
}
