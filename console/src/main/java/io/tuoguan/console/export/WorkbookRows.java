package io.tuoguan.console.export;

import io.tuoguan.core.Workbooks;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes an .xlsx. When a sheet is full, the rows go on in another that has the same header. */
public final class WorkbookRows implements RowWriter {

    private static final int ROWS_HELD = 1000;
    private static final int LONGEST_TITLE = 24;

    /** Excel calls a workbook damaged if a cell has more characters. */
    private static final int LONGEST_CELL = 32_767;

    private static final String CUT = "…（全文见 CSV / see the CSV）";

    /** Excel rounds a number that has more. */
    private static final int MOST_DIGITS = 15;

    /** Excel reads {@code _x0041_} as the letter A, unless its first underscore is escaped likewise. */
    private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final Workbook workbook;
    private final String title;
    private final List<String> header;
    private final int rowsInASheet;
    private Worksheet sheet;
    private int sheets;
    private int next;

    public WorkbookRows(OutputStream out, String title, List<String> header) {
        this(out, title, header, Worksheet.MAX_ROWS);
    }

    WorkbookRows(OutputStream out, String title, List<String> header, int rowsInASheet) {
        this.workbook = new Workbook(out, "Tuoguan", "1.0");
        this.title = title.substring(0, Math.min(title.length(), LONGEST_TITLE));
        this.header = header;
        this.rowsInASheet = rowsInASheet;
        workbook.setGlobalDefaultFont("宋体", 10);
        sheet = newSheet();
    }

    @Override
    public void write(List<Object> row) throws IOException {
        if (next == rowsInASheet) {
            sheet.finish();
            sheet = newSheet();
        }
        for (int column = 0; column < row.size(); column++) {
            put(column, row.get(column));
        }
        if (++next % ROWS_HELD == 0) {
            sheet.flush();
        }
    }

    @Override
    public void finish() throws IOException {
        sheet.finish();
        workbook.finish();
    }

    /** The archive's directory comes last, and no spreadsheet opens one that lacks it. */
    @Override
    public void abandon(String why) {}

    private Worksheet newSheet() {
        Worksheet fresh = workbook.newWorksheet(++sheets == 1 ? title : title + " " + sheets);
        for (int column = 0; column < header.size(); column++) {
            Workbooks.put(fresh, 0, column, header.get(column)).bold().set();
            fresh.width(column, 20);
        }
        fresh.freezePane(0, 1);
        Workbooks.printOnePageWide(fresh, 0);
        next = 1;
        return fresh;
    }

    /** Text is written in its row. In the workbook's shared table, all of it would be held until the end. */
    private void put(int column, Object cell) {
        if (cell instanceof BigDecimal number && number.stripTrailingZeros().precision() <= MOST_DIGITS) {
            Workbooks.put(sheet, next, column, number).set();
            return;
        }
        String text = cell instanceof BigDecimal number ? number.toPlainString() : cell.toString();
        if (text.length() > LONGEST_CELL) {
            text = text.substring(0, LONGEST_CELL - CUT.length()) + CUT;
        }
        if (!text.isEmpty()) {
            sheet.inlineString(next, column, LIKE_AN_ESCAPE.matcher(text).replaceAll("_x005F_"));
        }
    }
}
