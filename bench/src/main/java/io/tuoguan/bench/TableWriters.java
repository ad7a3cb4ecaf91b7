package io.tuoguan.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.tuoguan.core.Workbooks;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * Saves a table in each format that we read. Its lines are CSV in ASCII without quotes, and the first is the header.
 */
final class TableWriters {
    private TableWriters() {}

    static byte[] csv(List<String> lines) {
        return String.join("\n", lines).getBytes(UTF_8);
    }

    static byte[] json(List<String> lines) {
        String[] names = cells(lines.get(0));
        return lines.stream()
                .skip(1)
                .map(TableWriters::cells)
                .map(row -> IntStream.range(0, names.length)
                        .mapToObj(column -> '"' + names[column] + "\":\"" + row[column] + '"')
                        .collect(Collectors.joining(",", "{", "}")))
                .collect(Collectors.joining(",", "[", "]"))
                .getBytes(UTF_8);
    }

    static byte[] html(List<String> lines) {
        return lines.stream()
                .map(line -> "<tr><td>" + line.replace(",", "</td><td>") + "</td></tr>")
                .collect(Collectors.joining("\n", "<table>", "</table>"))
                .getBytes(UTF_8);
    }

    static byte[] xlsx(List<String> lines) {
        return Workbooks.write(workbook -> {
            Worksheet sheet = workbook.newWorksheet("Sheet1");
            for (int row = 0; row < lines.size(); row++) {
                String[] cells = cells(lines.get(row));
                for (int column = 0; column < cells.length; column++) {
                    sheet.value(row, column, cells[column]);
                }
            }
        });
    }

    /** An Excel 97 workbook, whose sheets have at most 65,536 rows each. */
    static byte[] xls(List<String> lines) {
        int rowsOnASheet = 60_000;
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            for (int from = 1; from < lines.size(); from += rowsOnASheet) {
                HSSFSheet sheet = workbook.createSheet();
                for (int at = 0; at <= Math.min(rowsOnASheet, lines.size() - from); at++) {
                    HSSFRow row = sheet.createRow(at);
                    String[] cells = cells(lines.get(at == 0 ? 0 : from + at - 1));
                    for (int column = 0; column < cells.length; column++) {
                        row.createCell(column).setCellValue(cells[column]);
                    }
                }
            }
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            workbook.write(file);
            return file.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A dBASE III table, whose fields are all text of one width. */
    static byte[] dbf(List<String> lines) {
        int width = 12;
        int descriptor = 32;
        String[] names = cells(lines.get(0));
        int start = descriptor * (names.length + 1) + 1;
        int length = 1 + width * names.length;
        ByteBuffer file =
                ByteBuffer.allocate(start + length * (lines.size() - 1)).order(ByteOrder.LITTLE_ENDIAN);
        file.put(new byte[] {3, 126, 1, 1})
                .putInt(lines.size() - 1)
                .putShort((short) start)
                .putShort((short) length);
        for (int field = 0; field < names.length; field++) {
            int at = descriptor * (field + 1);
            file.put(at, names[field].getBytes(US_ASCII))
                    .put(at + 11, (byte) 'C')
                    .put(at + 16, (byte) width);
        }
        file.position(start - 1).put((byte) 0x0D);
        for (String line : lines.subList(1, lines.size())) {
            file.put((byte) ' ');
            for (String cell : cells(line)) {
                file.put((cell + " ".repeat(width - cell.length())).getBytes(US_ASCII));
            }
        }
        return file.array();
    }

    private static String[] cells(String line) {
        return line.split(",", -1);
    }
}
