package io.tuoguan.core.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.tuoguan.core.Money;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Layouts of other producers, in small made-up tables. */
class TableLayoutsTest {

    @Test
    void anOldChartWithGainsThatAddAndInterestUnder1204() {
        ValuationTable table = read("""
                示例债券基金估值表
                打印日期：2026-03-05,业务日期：,2026年3月2日
                序号,科目编码,科目名称,证券数量,证券成本（元）,行情价格,证券市值（元）
                1,1002,银行存款,,500.00,,500.00
                2,1103,债券投资,,1000.00,,1020.00
                3,110301,银行间债券,,1000.00,,1020.00
                4,11030101,成本,,1000.00,,1000.00
                5,110301012400011,示例债,10,1000.00,,1000.00
                6,11030102,估值增值,,,,20.00
                7,110301022400011,示例债,,,,20.00
                8,1204,应收利息,,12.00,,12.00
                9,120401,应收银行存款利息,,2.00,,2.00
                10,120410,应收债券利息,,10.00,,10.00
                11,120410012400011,示例债,,10.00,,10.00
                12,4001,实收基金,,1500.00,,1500.00
                ,基金资产净值（元）,,,,,1532.00
                ,实收基金,,1500.00
                ,A类基金资产净值,,,,,1032.00
                ,C类基金资产净值,,,,,500.00
                ,A类实收基金,,1000.00
                ,C类实收基金,,500.00
                ,A类基金份额净值,1.032
                ,C类基金份额净值,1
                ,资产净值增长率,3.2%
                """);

        assertThat(TableCheck.problems(table)).isEmpty();
        assertThat(table.date()).isEqualTo("2026-03-02");
        assertThat(table.classes())
                .extracting(each -> each.shareClass() + " " + each.nav())
                .containsExactly("A 1.032", "C 1.000");
        TableContents contents = TableContents.of(table);
        assertThat(contents.positions())
                .extracting(TablePosition::security, TablePosition::cost, TablePosition::value, TablePosition::interest)
                .containsExactly(tuple("2400011.IB", Money.of("1000"), Money.of("1020"), Money.of("10")));
        assertThat(contents.balances())
                .extracting(TableBalance::role)
                .containsExactly(TableBalance.Role.CASH, TableBalance.Role.CASH_INTEREST);
    }

    @Test
    void aMergedHeaderWithForeignColumnsAndALockedUpLine() {
        ValuationTable table = read("""
                示例基金_资产估值表_20260302
                科目代码,科目名称,币种,汇率,数量,成本,,行情,市值,,市值占比
                ,,,,,原币,本币,,原币,本币,
                1102,股票投资,***,,,,1800.00,,,1925.00,1
                1102.65.01.09901 HS,示例H,港币,0.9,100,1000.00,900.00,11,1100.00,990.00,0.514286
                1102.07,上交所_非公开发行_股票,,,,,900.00,,,935.00,0.485714
                1102.07.01.699001 SH,示例A,CNY,1,100,900.00,900.00,9.35,935.00,935.00,0.485714
                实收资本,,,,1000
                资产净值,,,,,,,,,1925.00
                今日单位净值,1.9250
                """);

        assertThat(TableCheck.problems(table)).isEmpty();
        TableContents contents = TableContents.of(table);
        assertThat(contents.positions())
                .extracting(
                        TablePosition::security,
                        position -> position.line().figures().currency())
                .containsExactly(tuple("09901.HK", "HKD"));
        assertThat(contents.balances()).extracting(TableBalance::amount).containsExactly(Money.of("935"));
    }

    @ParameterizedTest
    @CsvSource({
        "[XY123B][示例B类], B",
        "XY123A示例一号A, A",
        "XY123C示例(C类份额), C",
        "012345示例FOFY, Y",
        "012345示例FOF, 012345",
        "A级, A"
    })
    void aClassIsKnownByItsLetter(String tag, String shareClass) {
        assertThat(Total.shareClass(tag)).isEqualTo(shareClass);
    }

    @ParameterizedTest
    @CsvSource({"示例一号, true", "示例, false", "示例一号2, false"})
    void aHeadingNamesAFundOnlyInFull(String name, boolean named) {
        assertThat(new Heading(new TreeMap<>(Map.of(2, "某券商___示例一号___专用表"))).mentions(name))
                .isEqualTo(named);
    }

    @Test
    void aTableWithOnlyAPrintDateHasNoDate() {
        assertThatThrownBy(() -> read("打印日期：2026-03-05\n科目代码,科目名称,成本,市值\n1002,银行存款,1,1"))
                .hasMessageContaining("missing-date");
    }

    private static ValuationTable read(String csv) {
        return TableReader.read("table.csv", csv.getBytes(UTF_8));
    }
}
