package io.tuoguan.core.sheet;

import io.tuoguan.core.Fault;
import io.tuoguan.core.Names;
import io.tuoguan.core.Refusal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A sheet with named columns. Title rows above the header, blank rows and unknown columns are passed over. */
public final class Table {

    private static final int HEADER_WITHIN = 30;
    private static final Pattern TOTAL = Pattern.compile("(?i)(合计|总计|total):?");

    private final Sheet sheet;
    private final Sheet.Line header;
    private final List<String> columns;

    private Table(Sheet sheet, Sheet.Line header) {
        this.sheet = sheet;
        this.header = header;
        this.columns = header.cells().stream().map(Table::key).toList();
    }

    public static Table read(String file, byte[] bytes, List<String> required) {
        return find(Sheets.read(file, bytes), required);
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
        for (Sheet.Line line : sheet.lines()) {
            if (line.number() > header.number() && !line.cells().equals(header.cells()) && !isTotal(line)) {
                Row row = new Row(this, line);
                checkWidth(row, line);
                values.add(reader.apply(row));
                faults.addAll(row.faults());
            }
        }
        Refusal.ifAny(faults);
        return values;
    }

    /** The other columns' headings, as the file has them. */
    public List<String> columnsOtherThan(List<String> known) {
        List<String> keys = known.stream().map(Table::key).toList();
        return header.cells().stream()
                .filter(cell -> !cell.isEmpty() && !keys.contains(key(cell)))
                .toList();
    }

    String file() {
        return sheet.file();
    }

    /** -1 if there is none. */
    int column(String name) {
        String key = key(name);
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
        return first.length() < 8 && TOTAL.matcher(Names.squeeze(first)).matches();
    }

    private List<String> missing(List<String> required) {
        return required.stream().filter(name -> !columns.contains(key(name))).toList();
    }

    private Fault headerFault(String code, String column, String message) {
        return new Fault(code, message, sheet.file(), Math.max(1, header.number()), column);
    }

    private static String key(String name) {
        return Names.squeeze(name).replaceAll("[-_]", "").toLowerCase(Locale.ROOT);
    }
}
