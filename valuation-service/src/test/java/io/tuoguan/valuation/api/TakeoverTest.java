package io.tuoguan.valuation.api;

import static io.tuoguan.testkit.Answer.row;
import static io.tuoguan.testkit.Answer.rows;
import static io.tuoguan.testkit.Users.ACCOUNTANT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.core.Money;
import io.tuoguan.core.sheet.Sheets;
import io.tuoguan.core.table.TableCheck;
import io.tuoguan.core.table.TableContents;
import io.tuoguan.core.table.TablePosition;
import io.tuoguan.core.table.TableReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From a manager's 估值表 to the next day's review. */
@QuarkusTest
class TakeoverTest {

    private static final Path ROOT =
            Path.of(System.getProperty("tuoguan.root")).toAbsolutePath().normalize();
    private static final int QUANTITY = 4;
    private static final int PRICE = 8;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dotted.xls",
                "flat-classes.csv",
                "flat-classes.xls",
                "flat-signed.xlsx",
                "flat-small.xlsx",
                "flat-three-classes.xls",
                "flat-zeros.xls"
            })
    void aRealTableOpensAFundThatClosesAndIsReviewed(String name) throws IOException {
        byte[] table = Files.readAllBytes(shared("public/valuation-tables/" + name));
        String[] expected = Files.readAllLines(shared("public/valuation-tables/expected.csv")).stream()
                .filter(row -> row.startsWith(name + ","))
                .findFirst()
                .orElseThrow()
                .split(",", -1);

        takeOverCloseAndReview(table, expected[1], expected[2], "2025-03-28");
    }

    @Test
    void soDoesTheExample() throws IOException {
        takeOverCloseAndReview(
                example().replace("示例价值精选混合___", "接管测试___").getBytes(UTF_8), "2026-11-12", "96913473.09", "2026-11-13");
    }

    @Test
    void aTableOfAnotherDayOrFundOrOneThatDoesNotAddUpOpensNothing() throws IOException {
        TestFund fund = TestFund.withTerms();
        TestFund other = TestFund.registered();
        String before = fund.auditHead();
        String own = example().replace("示例价值精选混合___", "测试基金" + fund.code() + "___");
        String path = fund.path("/opening?name=t.csv");

        JsonNode day = ACCOUNTANT.upload(path + "&date=2026-11-11", own).refused(422, "wrong-day");
        assertThat(rows(day.get("faults"), "file", "row")).containsExactly("t.csv 3");
        JsonNode whose = ACCOUNTANT
                .upload(path, own.replace("测试基金" + fund.code(), "测试基金" + other.code()))
                .refused(422, "wrong-fund");
        assertThat(rows(whose.get("faults"), "file", "row")).containsExactly("t.csv 2");
        JsonNode sum =
                ACCOUNTANT.upload(path, own.replace(",11.82,", ",11.83,")).refused(422, "wrong-value");
        assertThat(rows(sum.get("faults"), "file", "row")).containsExactly("t.csv 17");

        assertThat(fund.auditHead()).isEqualTo(before);
        assertThat(ACCOUNTANT.all(fund.path("/imports"))).isEmpty();
        assertThat(ACCOUNTANT.upload(path, own).ok().get("carried")).isEmpty();
        assertThat(rows(ACCOUNTANT.all(fund.path("/securities")), "security", "currency"))
                .contains("09911.HK HKD", "699101.SH CNY");
    }

    @Test
    void detailsGoBeforeTheTableAndWhatIsLeftIsAssumedAndConfirmed() throws IOException {
        TestFund fund = TestFund.withTerms();
        byte[] table =
                example().replace("示例价值精选混合___", "测试基金" + fund.code() + "___").getBytes(UTF_8);
        String details = fund.path("/opening/details?name=d.csv");

        ACCOUNTANT.upload(details, "line,rate_pct\n102199,0.36").ok();
        JsonNode unknown = ACCOUNTANT.upload(fund.path("/opening"), table).refused(422, "unknown-line");
        assertThat(rows(unknown.get("faults"), "file", "row")).containsExactly("d.csv 2");
        ACCOUNTANT.upload(details, "科目代码,利率\n102101,0.36").ok();
        String draft = ACCOUNTANT
                .send("POST", fund.path("/opening/details/draft"), "application/octet-stream", table)
                .text();
        assertThat(draft).contains("1021_01,上交所备付金,412385.60,reserve,,,,0.36,");
        ACCOUNTANT.upload(fund.path("/opening"), table).ok();

        assertThat(ACCOUNTANT.get(fund.path("/opening/details")).text()).isEqualTo(draft);
        assertThat(rows(ACCOUNTANT.all(fund.path("/imports")), "kind")).containsExactly("opening", "opening-details");
        ACCOUNTANT.upload(details, "line,rate_pct\n102101,0.72").refused(409, "already-open");
        assertThat(rows(ACCOUNTANT.all(fund.path("/opening/assumptions")), "number", "line", "field", "reason"))
                .containsExactly("1 1031_01 rate_pct custody_rate", "2 2206_02 due_date awaits_payment");
        JsonNode confirmed = ACCOUNTANT
                .put(fund.path("/opening/assumptions/1/confirmation"), "{}")
                .ok();
        assertThat(confirmed.hasNonNull("confirmedBy")).isTrue();
        assertThat(fund.tasks(ACCOUNTANT, "kind", "count")).containsExactly("assumptions 1");
        assertThat(ACCOUNTANT
                        .put(fund.path("/opening/assumptions/1/confirmation"), "{}")
                        .ok())
                .isEqualTo(confirmed);
        ACCOUNTANT.put(fund.path("/opening/assumptions/3/confirmation"), "{}").refused(404, "unknown-assumption");

        String navs = """
            date,class,nav,cumulative_nav
            2026-10-29,A,0.9,0.98
            2026-10-30,A,1.0000,1.08
            2026-10-30,C,1.0000,1.08""";
        assertThat(ACCOUNTANT
                        .upload(fund.path("/past-navs"), navs)
                        .ok()
                        .get("added")
                        .asInt())
                .isEqualTo(3);
        assertThat(ACCOUNTANT
                        .upload(fund.path("/past-navs"), navs)
                        .ok()
                        .get("added")
                        .asInt())
                .isZero();
        assertThat(rows(ACCOUNTANT.all(fund.path("/past-navs")), "date", "shareClass"))
                .containsExactly("2026-10-29 A", "2026-10-30 A", "2026-10-30 C");
        JsonNode sections = fund.get("/statements/2026-11").get("sections");
        assertThat(rows(sections.get(sections.size() - 1).get("lines"), "code", "amount"))
                .as("from 1.0000 to the table's NAVs")
                .contains("growth:A 16.0600", "growth:C 14.8900");
        assertThat(rows(fund.get("/statements/2026-11/growth").get("days"), "classes/0/growthPct"))
                .containsExactly("0.0000", "16.0600");
    }

    private static void takeOverCloseAndReview(byte[] table, String date, String netAssets, String nextDay) {
        TestFund fund = TestFund.withTerms();
        assertThat(row(ACCOUNTANT.upload(fund.path("/opening"), table).ok(), "date", "netAssets"))
                .isEqualTo(date + " " + netAssets);
        assertThat(rows(fund.get("/opening").get("carried"), "name"))
                .as("only futures, which these terms have no method for")
                .allMatch(name -> name.contains("股指期货"));

        JsonNode itself = ACCOUNTANT
                .upload(fund.path("/days/" + date + "/manager-table"), table)
                .ok();
        assertThat(itself.get("differences")).isEmpty();
        assertThat(itself.get("verdict").asText()).isEqualTo("agreed");

        JsonNode next = fund.close(nextDay);
        assertThat(next.get("date").asText()).isEqualTo(nextDay);
        assertThat(new BigDecimal(next.get("netAssets").asText()))
                .as("less a day's fees")
                .isLessThan(new BigDecimal(netAssets));

        byte[] ours = ACCOUNTANT.get(fund.path("/days/" + nextDay + "/table")).bytes();
        assertThat(TableCheck.problems(TableReader.read("ours.xlsx", ours))).isEmpty();
        EditedTable copy = new EditedTable(ours);
        List<TablePosition> positions =
                TableContents.of(TableReader.read("ours.xlsx", ours)).positions();
        TablePosition repriced = positions.get(0);
        TablePosition recounted = positions.stream()
                .filter(each -> each.line().account().equals("1102"))
                .reduce((a, b) -> b)
                .orElseThrow();
        Money byPrice = copy.add(repriced, PRICE, "0.10");
        Money byQuantity = copy.add(recounted, QUANTITY, "100");

        JsonNode review = ACCOUNTANT
                .upload(fund.path("/days/" + nextDay + "/manager-table"), copy.csv())
                .ok();
        assertThat(rows(review.get("differences"), "line", "cause", "effect"))
                .containsExactlyInAnyOrder(
                        repriced.security() + " price " + byPrice, recounted.security() + " quantity " + byQuantity);
        assertThat(review.get("netAssetsDifference").asText())
                .isEqualTo(byPrice.plus(byQuantity).toString());
    }

    /** Skips the test, visibly, where the folder is absent. */
    private static Path shared(String name) {
        Path file = ROOT.resolveSibling("shared").resolve(name);
        assumeTrue(Files.exists(file), "../shared/" + name + " is not here");
        return file;
    }

    private static String example() throws IOException {
        return Files.readString(ROOT.resolve("examples/takeover/opening.csv"));
    }

    /** Our table, as a manager with another price or quantity would have written it. */
    private static final class EditedTable {

        private static final int RATE = 3;
        private static final int VALUE = 9;

        private final SortedMap<Integer, List<String>> rows = new TreeMap<>();

        EditedTable(byte[] workbook) {
            Sheets.read("ours.xlsx", workbook)
                    .get(0)
                    .lines()
                    .forEach(line -> rows.put(line.number(), new ArrayList<>(line.cells())));
        }

        /** Returns the change in value, which also goes into the accounts above it and into net assets. */
        Money add(TablePosition position, int column, String more) {
            List<String> row = rows.get(position.line().row());
            row.set(
                    column,
                    new BigDecimal(row.get(column)).add(new BigDecimal(more)).toPlainString());
            BigDecimal value = Stream.of(QUANTITY, PRICE, RATE)
                    .map(each -> new BigDecimal(row.get(each)))
                    .reduce(BigDecimal::multiply)
                    .orElseThrow();
            Money change = Money.round(value).minus(Money.of(row.get(VALUE)));
            rows.values().stream()
                    .filter(each -> each.get(0).equals("基金资产净值:")
                            || (!each.get(0).isEmpty() && row.get(0).startsWith(each.get(0))))
                    .forEach(each -> each.set(
                            VALUE, Money.of(each.get(VALUE)).plus(change).toString()));
            return change;
        }

        String csv() {
            return rows.values().stream().map(row -> String.join("\t", row)).collect(Collectors.joining("\n"));
        }
    }
}
