package io.tuoguan.cli.record;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.core.Json;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The export has row 2 of shared import 7, which is a close of 10.10, and import 8 of securities. */
class SharedDataCheckTest {

    private static final String AS_ARRAY =
            "['%s', 'close', '2026-03-03', 'CNY', '1', '2026-03-03', '八', [[%s, %d, 'p.csv', %d]], %s]";
    private static final String WITH_NAMES = """
            {'price': '%s', 'type': 'close', 'inputs': [{'shared': %s, 'number': %d, 'file': 'p.csv', 'row': %d}],
             'working': %s}""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10.1 | true  | 7 | 2 | null  |
            10.2 | true  | 7 | 2 | null  | the price in row 2 of the shared file p.csv is not the one that a close used
            9.09 | true  | 7 | 2 | "90%" |
            10.1 | true  | 7 | 3 | null  | the export lacks row 3 of the shared file p.csv, which the books cite
            10.1 | true  | 9 | 2 | null  | the export lacks row 2 of the shared file p.csv, which the books cite
            10.1 | true  | 8 | 5 | null  |
            10.2 | false | 7 | 3 | null  |
            """)
    void aCloseMustFindTheSharedRowsThatItCites(
            String price, boolean shared, int number, int row, String working, String fault) {
        for (String quote : List.of(AS_ARRAY, WITH_NAMES)) {
            SharedDataCheck check = new SharedDataCheck();
            check.addImport(json("{'number': 7, 'kind': 'prices'}"));
            check.addImport(json("{'number': 8, 'kind': 'securities'}"));
            check.addRow(json("{'type': 'close', 'value': 10.10, 'source': {'number': 7, 'row': 2}}"));
            check.endRows();

            check.check(json("{'holdings': [['S.SH', " + quote.formatted(price, shared, number, row, working) + "]]}"));

            assertThat(check.faults()).isEqualTo(fault == null ? List.of() : List.of(fault));
        }
    }

    private static JsonNode json(String text) {
        return Json.read(text.replace('\'', '"'), JsonNode.class);
    }
}
