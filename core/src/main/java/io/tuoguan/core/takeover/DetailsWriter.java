package io.tuoguan.core.takeover;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.tuoguan.core.Formulas;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the details file filled in, so that an accountant corrects it and does not start from nothing. */
final class DetailsWriter {

    static final List<String> COLUMNS = Stream.of(
                    Stream.of(OpeningDetails.LINE, OpeningDetails.NAME),
                    Arrays.stream(DetailColumn.values()).map(DetailColumn::column),
                    Stream.of(OpeningDetails.ASSUMED, OpeningDetails.NOTE))
            .flatMap(columns -> columns)
            .toList();

    private DetailsWriter() {}

    static String write(List<LineParticulars> rows) {
        return csv(rows.stream().map(DetailsWriter::cells).toList());
    }

    /** It starts with a byte-order mark, without which Excel does not read UTF-8. */
    static String csv(List<List<String>> rows) {
        StringWriter text = new StringWriter().append('\uFEFF');
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            csv.writeRecord(COLUMNS);
            rows.forEach(
                    row -> csv.writeRecord(row.stream().map(Formulas::asText).toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static List<String> cells(LineParticulars row) {
        List<String> cells = new ArrayList<>(List.of(row.line, row.name));
        for (DetailColumn field : DetailColumn.values()) {
            cells.add(row.cells.getOrDefault(field, ""));
        }
        cells.add(row.assumptions.stream().map(each -> each.field().column()).collect(Collectors.joining(" ")));
        cells.add(Stream.concat(
                        row.assumptions.stream()
                                .map(each -> each.field().column() + ": "
                                        + each.reason().words()),
                        Stream.of(row.remark).filter(remark -> !remark.isEmpty()))
                .collect(Collectors.joining("; ")));
        return cells;
    }
}
