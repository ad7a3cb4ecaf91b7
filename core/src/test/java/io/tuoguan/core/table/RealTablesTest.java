package io.tuoguan.core.table;

import static org.assertj.core.api.Assertions.assertThat;

import io.tuoguan.core.Project;
import io.tuoguan.core.sheet.Sheet;
import io.tuoguan.core.sheet.Sheets;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The seven tables that brokers produced, against their own totals. */
class RealTablesTest {

    static Stream<String> files() {
        return Stream.of(
                "dotted.xls",
                "flat-classes.csv",
                "flat-classes.xls",
                "flat-signed.xlsx",
                "flat-small.xlsx",
                "flat-three-classes.xls",
                "flat-zeros.xls");
    }

    @ParameterizedTest
    @MethodSource("files")
    void addsUpToItsOwnTotalsWithNoProblems(String file) throws IOException {
        ValuationTable table = TableReader.read(sheets(file));

        String found = "%s,%s,%s,%s,%s"
                .formatted(
                        file,
                        table.date(),
                        table.netAssets(),
                        table.fund().units(),
                        table.fund().nav());
        assertThat(Files.readAllLines(Project.shared("public/valuation-tables/expected.csv")))
                .contains(found);
        assertThat(TableCheck.problems(table)).isEmpty();
        assertThat(TableContents.of(table).netAssets()).isEqualTo(table.netAssets());
    }

    @ParameterizedTest
    @MethodSource("files")
    void everyAlteredFigureIsFound(String file) throws IOException {
        assertThat(Alterations.unnoticed(sheets(file).get(0))).isEmpty();
    }

    @Test
    void bothLayoutsGiveTheSameCodes() throws IOException {
        for (String file : List.of("dotted.xls", "flat-small.xlsx")) {
            assertThat(TableContents.of(TableReader.read(sheets(file))).positions())
                    .extracting(TablePosition::security)
                    .contains("600309.SH", "000333.SZ", "00700.HK");
        }
    }

    private static List<Sheet> sheets(String file) throws IOException {
        return Sheets.read(file, Files.readAllBytes(Project.shared("public/valuation-tables/" + file)));
    }
}
