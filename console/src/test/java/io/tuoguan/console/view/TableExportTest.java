package io.tuoguan.console.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tuoguan.client.Slice;
import io.tuoguan.console.client.Failure;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Exports a list of four parts of 5,000 rows, from a page that shows the second. */
class TableExportTest {

    private static final RenderContext VIEW = new RenderContext(false, Link.to("/holders"), "");
    private static final int PART = 5000;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final List<Integer> bytesSentAtEachRead = new ArrayList<>();
    private int failingPart = -1;

    @Test
    void itStartsAtTheFirstRowAndKeepsAColumnThatOnlyTheLastFills() throws IOException {
        export("register.csv").writeTo(out);

        assertThat(out.toString(UTF_8).lines())
                .hasSize(20_001)
                .startsWith("\uFEFF账号,冻结", "H0,")
                .endsWith("H19999,7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"register", "register.csv"})
    void eachPartIsSentBeforeTheNextIsRead(String name) throws IOException {
        TableExport<?> export = export(name);
        bytesSentAtEachRead.clear();
        export.writeTo(out);

        assertThat(bytesSentAtEachRead).hasSize(3).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void aCsvFileThatBreaksOffSaysSo() {
        failingPart = 2;

        assertThatThrownBy(() -> export("register.csv").writeTo(out)).isInstanceOf(Failure.class);
        assertThat(out.toString(UTF_8).lines()).endsWith("H9999,", "导出在第 10000 行之后中断。此文件不完整，请重新导出。");
    }

    @Test
    void aWorkbookThatBreaksOffDoesNotOpen() {
        failingPart = 3;

        assertThatThrownBy(() -> export("register").writeTo(out)).isInstanceOf(Failure.class);
        assertThatThrownBy(() -> new ReadableWorkbook(new ByteArrayInputStream(out.toByteArray())).close())
                .isInstanceOf(IOException.class);
    }

    @Test
    void twoTablesWithOneTitleAreExportedApart() throws IOException {
        Page page = new Page();
        page.add(Table.of("明细", "Lines", List.of("甲")).column("名称", "Name", name -> name));
        page.add(Table.of("明细", "Lines", List.of("乙")).column("名称", "Name", name -> name));

        page.export("lines-2.csv", VIEW).orElseThrow().writeTo(out);

        assertThat(out.toString(UTF_8)).isEqualTo("\uFEFF名称\r\n乙\r\n");
    }

    private TableExport<?> export(String name) {
        FormValues query = new FormValues(Map.of("cursor-r", List.of("1")), Map.of());
        Page page = new Page();
        page.add(Table.of("名册", "Register", LongList.at(query, "r", this::part))
                .column("账号", "Holder", number -> "H" + number)
                .column("冻结", "Frozen", number -> number == 19_999 ? 7 : null));
        return page.export(name, VIEW).orElseThrow();
    }

    private Slice<Integer> part(String cursor) {
        int number = cursor.isEmpty() ? 0 : Integer.parseInt(cursor);
        if (number == failingPart) {
            throw new Failure(503, "no-answer", List.of());
        }
        bytesSentAtEachRead.add(out.size());
        return new Slice<>(
                IntStream.range(number * PART, (number + 1) * PART).boxed().toList(),
                number == 3 ? "" : String.valueOf(number + 1));
    }
}
