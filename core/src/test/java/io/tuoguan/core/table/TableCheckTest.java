package io.tuoguan.core.table;

import static org.assertj.core.api.Assertions.assertThat;

import io.tuoguan.core.Fault;
import io.tuoguan.core.Project;
import io.tuoguan.core.sheet.Sheet;
import io.tuoguan.core.sheet.Sheets;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableCheckTest {

    @Test
    void theExampleHasNoProblemsAndNoFigureCanChangeUnnoticed() throws IOException {
        assertThat(TableCheck.problems(TableReader.read(List.of(example())))).isEmpty();
        assertThat(Alterations.unnoticed(example())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            11020101699101 | 6 | 11.83        | wrong-value     | 820000 × 11.83 is 9700600.00
            11020101699101 | 2 | 820001       | wrong-value     | is 9692411.82
            11020101699101 | 3 | 11.11        | wrong-unit-cost | cost ÷ quantity is 11.10
            11020101699101 | 8 | 10.0031      | wrong-share     | is 10.0011
            11020101699101 | 9 | 589963.83    | wrong-gain      | value less cost is 589963.82
            11020101699101 | 6 | 十一          | bad-value       | is not a number
            基金单位净值：990006 | 1 | 1.1607       | wrong-nav       | 71086032.51 ÷ 61250318.40 is 1.1606
            """)
    void namesTheRowAndTheRightFigure(String label, int place, String cell, String code, String message)
            throws IOException {
        int target = rowOf(label);
        List<Fault> problems =
                TableCheck.problems(TableReader.read(List.of(Alterations.with(example(), target, place, old -> cell))));
        assertThat(problems).singleElement().satisfies(problem -> {
            assertThat(problem.code()).isEqualTo(code);
            assertThat(problem.row()).isEqualTo(target);
            assertThat(problem.message()).contains(message);
        });
    }

    @Test
    void aDeletedLineOrACutTableIsFound() throws IOException {
        Sheet withoutStock = new Sheet(
                "t",
                example().lines().stream().filter(line -> line.number() != 17).toList());
        assertThat(TableCheck.problems(TableReader.read(List.of(withoutStock))))
                .extracting(Fault::code)
                .contains("wrong-sum");

        Sheet cut = new Sheet("t", example().lines().subList(0, 30));
        assertThat(TableCheck.problems(TableReader.read(List.of(cut))))
                .extracting(Fault::code)
                .contains("missing-total");
    }

    @Test
    void aCodeThatASpreadsheetTurnedIntoAFloatIsNamed() throws IOException {
        ValuationTable table = TableReader.read(List.of(Alterations.with(example(), 17, 0, old -> "1.10201E+13")));
        assertThat(table.unreadable())
                .singleElement()
                .extracting(Fault::row, Fault::field)
                .containsExactly(17, "科目代码");
    }

    private static int rowOf(String label) throws IOException {
        return example().lines().stream()
                .filter(line -> line.cell(0).startsWith(label))
                .findFirst()
                .orElseThrow()
                .number();
    }

    private static Sheet example() throws IOException {
        return Sheets.read("opening.csv", Files.readAllBytes(Project.ROOT.resolve("examples/takeover/opening.csv")))
                .get(0);
    }
}
