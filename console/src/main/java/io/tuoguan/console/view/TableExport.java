package io.tuoguan.console.view;

import static io.tuoguan.console.view.Text.t;

import io.tuoguan.client.Slice;
import io.tuoguan.console.export.CsvRows;
import io.tuoguan.console.export.RowWriter;
import io.tuoguan.console.export.WorkbookRows;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;

/** Writes every row of a table to a file, and holds one part of a long list at a time. */
public final class TableExport<T> {

    private final Table<T> table;
    private final RenderContext view;
    private final boolean csv;
    private final Function<String, Slice<T>> reader;
    private final Slice<T> first;

    /** Reads the first part at once, while a refusal can still be answered with a page. */
    TableExport(Table<T> table, RenderContext view, boolean csv) {
        this.table = table;
        this.view = view;
        this.csv = csv;
        this.reader = table.reader();
        this.first = reader.apply("");
    }

    public String fileName() {
        return table.id() + (csv ? ".csv" : ".xlsx");
    }

    /** If a later part cannot be read, it marks the file as incomplete and throws. */
    public void writeTo(OutputStream out) throws IOException {
        List<Table.Column<T>> columns = table.exported();
        List<String> header =
                columns.stream().map(column -> view.say(column.label())).toList();
        RowWriter rows = csv ? new CsvRows(out, header) : new WorkbookRows(out, view.say(table.title()), header);
        long written = 0;
        try {
            for (Slice<T> part = first; ; part = reader.apply(part.next())) {
                for (T item : part.items()) {
                    rows.write(columns.stream()
                            .map(column -> valueOf(Cell.of(column.value().apply(item))))
                            .toList());
                    written++;
                }
                if (part.next().isEmpty()) {
                    break;
                }
            }
        } catch (RuntimeException failure) {
            rows.abandon(view.say(
                    t("导出在第 {} 行之后中断。此文件不完整，请重新导出。", "INCOMPLETE: the export broke off after row {}. Export it again.")
                            .with(String.valueOf(written))));
            throw failure;
        }
        rows.finish();
    }

    private Object valueOf(Cell cell) {
        return cell.figure() != null ? cell.figure() : view.say(cell.text());
    }
}
