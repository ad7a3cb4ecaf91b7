package io.tuoguan.console.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.tuoguan.core.Formulas;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;

/** Writes CSV in UTF-8, after the byte-order mark without which Excel garbles Chinese. */
public final class CsvRows implements RowWriter {

    /** Codes and account numbers that Excel would turn into other numbers: 000001, 6222020200112233445 or 12E3. */
    private static final Pattern MISREAD = Pattern.compile("0\\d+|\\d{12,}|\\d+[Ee]\\d+");

    private final CsvWriter csv;

    public CsvRows(OutputStream out, List<String> header) throws IOException {
        Writer text = new OutputStreamWriter(out, UTF_8);
        text.write('\uFEFF');
        csv = CsvWriter.builder().build(text);
        csv.writeRecord(header.stream().map(CsvRows::text).toList());
    }

    @Override
    public void write(List<Object> row) {
        csv.writeRecord(row.stream().map(CsvRows::text).toList());
    }

    @Override
    public void finish() throws IOException {
        csv.flush();
    }

    /** The first rows of a CSV file are a good file themselves, so its last line has to say that it is not. */
    @Override
    public void abandon(String why) throws IOException {
        csv.writeRecord(text(why));
        csv.flush();
    }

    /** A tab after such a code makes Excel keep it as text, and cannot be seen. */
    private static String text(Object cell) {
        if (cell instanceof BigDecimal number) {
            return number.toPlainString();
        }
        String text = cell.toString();
        return MISREAD.matcher(text).matches() ? text + "\t" : Formulas.asText(text);
    }
}
