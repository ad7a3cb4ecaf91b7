package io.tuoguan.core.takeover;

import static io.tuoguan.core.message.Messages.say;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Names;
import io.tuoguan.core.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows and changes a details file line by line, for those who correct it in a form. */
public final class DetailLines {
    /** A row of the file, with the cells that are not empty by their columns' names. */
    public record Line(String line, @Nullable String name, Map<String, String> cells) {}

    private DetailLines() {}

    /** The rows of a file that a takeover filled in. */
    public static List<Line> ofFilled(String filled) {
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(filled.replace("\uFEFF", ""))) {
            return csv.stream().map(DetailLines::line).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<Line> of(OpeningDetails details) {
        return details.rows().stream()
                .map(row -> new Line(row.line(), null, named(row)))
                .toList();
    }

    /** Whether two spellings name the same line. */
    public static boolean same(String line, String other) {
        return OpeningDetails.key(line).equals(OpeningDetails.key(other));
    }

    /** The text of a file with these rows for the line, and the other lines' as they were. */
    public static String replacing(OpeningDetails details, String line, List<Map<String, String>> parts) {
        List<String> columns = DetailsWriter.COLUMNS;
        Refusal.ifAny(parts.stream()
                .flatMap(part -> part.keySet().stream())
                .filter(column -> !columns.contains(column))
                .map(column -> new Fault(
                        "bad-value",
                        say("core.takeover.only-columns", Names.choices(DetailColumn.class)),
                        null,
                        null,
                        column))
                .toList());
        Stream<Line> others = of(details).stream().filter(row -> !same(row.line, line));
        Stream<Line> own = parts.stream().filter(part -> !part.isEmpty()).map(part -> new Line(line, null, part));
        return DetailsWriter.csv(Stream.concat(others, own)
                .map(row -> columns.stream()
                        .map(column ->
                                column.equals(OpeningDetails.LINE) ? row.line : row.cells.getOrDefault(column, ""))
                        .toList())
                .toList());
    }

    private static Line line(NamedCsvRecord row) {
        Map<String, String> cells = new LinkedHashMap<>();
        Stream.of(DetailColumn.values())
                .map(DetailColumn::column)
                .filter(column -> !row.getField(column).isEmpty())
                .forEach(column -> cells.put(column, row.getField(column)));
        return new Line(row.getField(OpeningDetails.LINE), row.getField(OpeningDetails.NAME), cells);
    }

    private static Map<String, String> named(OpeningDetails.Detail row) {
        Map<String, String> cells = new LinkedHashMap<>();
        row.cells().forEach((column, value) -> cells.put(column.column(), value));
        if (!row.unconfirmed().isEmpty()) {
            cells.put(
                    OpeningDetails.ASSUMED,
                    row.unconfirmed().stream().map(DetailColumn::column).collect(Collectors.joining(" ")));
        }
        return cells;
    }
}
