package io.tuoguan.core;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.function.Consumer;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Makes an .xlsx in memory. */
public final class Workbooks {

    private Workbooks() {}

    public static byte[] write(Consumer<Workbook> content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "Tuoguan", "1.0")) {
            workbook.setGlobalDefaultFont("宋体", 10);
            content.accept(workbook);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** Puts a number with its places, or else text that is never taken for a formula. The style is left to be set. */
    public static StyleSetter put(Worksheet sheet, int row, int column, Object cell) {
        StyleSetter style = sheet.style(row, column);
        if (cell instanceof BigDecimal number) {
            sheet.value(row, column, number);
            return style.format(number.scale() > 0 ? "#,##0." + "0".repeat(number.scale()) : "#,##0");
        }
        if (!cell.equals("")) {
            sheet.value(row, column, cell.toString());
            style.format("@");
        }
        return style;
    }

    /** On A4 landscape, with the header row at the top of every page. */
    public static void printOnePageWide(Worksheet sheet, int headerRow) {
        sheet.repeatRows(headerRow);
        sheet.paperSize(PaperSize.A4_PAPER);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
    }
}
