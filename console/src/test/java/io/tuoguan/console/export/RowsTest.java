package io.tuoguan.console.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;

/** What the two kinds of file hold. */
class RowsTest {

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    @Test
    void csvHasTheMarkThatExcelNeedsAndKeepsTextAsText() throws IOException {
        RowWriter rows = new CsvRows(out, List.of("名称", "金额"));
        rows.write(List.of("=1+1", new BigDecimal("-1E+3")));
        rows.write(List.of("甲,\"乙\"\n丙", new BigDecimal("0.10")));
        rows.write(List.of("000001", "6222020200112233445"));
        rows.write(List.of("990001", ""));
        rows.finish();

        assertThat(out.toString(UTF_8))
                .isEqualTo("\uFEFF名称,金额\r\n'=1+1,-1000\r\n\"甲,\"\"乙\"\"\n丙\",0.10\r\n"
                        + "000001\t,6222020200112233445\t\r\n990001,\r\n");
    }

    @Test
    void rowsThatASheetCannotHoldGoOnInTheNextUnderTheSameHeader() throws IOException {
        RowWriter rows = new WorkbookRows(out, "名册", List.of("账号"), 2001);
        for (int i = 0; i < 4001; i++) {
            rows.write(List.of("H" + i));
        }
        rows.finish();

        List<String> read = new ArrayList<>();
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
            assertThat(workbook.getSheets().map(Sheet::getName)).containsExactly("名册", "名册 2", "名册 3");
            for (Sheet sheet : workbook.getSheets().toList()) {
                List<String> texts =
                        sheet.read().stream().map(row -> row.getCellText(0)).toList();
                assertThat(texts).startsWith("账号").hasSizeLessThanOrEqualTo(2001);
                read.addAll(texts.subList(1, texts.size()));
            }
        }
        assertThat(read)
                .isEqualTo(IntStream.range(0, 4001).mapToObj(i -> "H" + i).toList());
    }

    @Test
    void aWorkbookHoldsNothingThatExcelWouldRunRoundOrRefuse() throws IOException {
        RowWriter rows = new WorkbookRows(out, "a/b: [c]", List.of("甲", "乙", "丙", "丁"));
        rows.write(List.of(
                "=cmd()<b>\u0000", new BigDecimal("1234.50"), new BigDecimal("12345678901234.56"), "长".repeat(40_000)));
        rows.finish();

        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
            var row = workbook.getFirstSheet().read().get(1);
            assertThat(workbook.getFirstSheet().getName()).doesNotContain("/", ":", "[");
            assertThat(row.getCell(0).asString()).isEqualTo("=cmd()<b>");
            assertThat(row.getCell(1).asNumber()).isEqualByComparingTo("1234.5");
            assertThat(row.getCell(2).asString()).isEqualTo("12345678901234.56");
            assertThat(row.getCell(3).asString()).hasSize(32_767).contains("全文见 CSV");
        }
    }
}
