package io.tuoguan.acceptance.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tuoguan.acceptance.support.Build;
import io.tuoguan.acceptance.support.RegistrarSamples;
import io.tuoguan.core.Workbooks;
import io.tuoguan.testkit.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Sound inputs for the fuzzer to start from. */
public final class Seeds {
    private static final String STATEMENTS = "instruction-service/src/test/resources/statements";
    private static final String PRICES = "date,security,type,value\n2026-03-03,600001.SH,close,12.5\n";
    private static final String BANK = """
            账号：880075000101,币种：人民币
            日期,时间,流水号,摘要,支出,收入,余额
            2026-04-01,,,期初余额,,,1000
            2026-04-01,09:00:00,B1,手续费,30,,970
            总笔数：1 总支出：30.00
            """;

    private Seeds() {}

    public static List<byte[]> of(Parsers group) throws IOException {
        List<byte[]> seeds = new ArrayList<>(
                group != Parsers.INBOX
                        ? List.of()
                        : List.of(
                                RegistrarSamples.confirmations(20, "990001"),
                                RegistrarSamples.confirmations(22, "990001"),
                                Samples.shanghai("15:00:05.000"),
                                Samples.hongKong(),
                                Samples.shenzhen("150005"),
                                Samples.zip("a/prices.csv", PRICES.getBytes(UTF_8)),
                                Workbooks.write(book -> book.newWorksheet("a").value(0, 0, 1.5))));
        texts(group).forEach(text -> seeds.add(text.getBytes(UTF_8)));
        for (String folder : folders(group)) {
            try (Stream<Path> files = Files.walk(Build.ROOT.resolve(folder))) {
                for (Path file : files.filter(Files::isRegularFile)
                        .filter(each -> !each.toString().contains("/expected/"))
                        .toList()) {
                    seeds.add(Files.readAllBytes(file));
                }
            }
        }
        return seeds;
    }

    private static List<String> folders(Parsers group) {
        return switch (group) {
            case INBOX -> List.of("examples", STATEMENTS);
            case LEDGER_TABLES, OTHER_TABLES -> List.of("examples");
            case STATEMENTS -> List.of(STATEMENTS);
            case TERMS -> List.of("core/src/main/resources/templates");
            case MAPPINGS, TYPED_TEXT -> List.of();
        };
    }

    private static List<String> texts(Parsers group) {
        return switch (group) {
            case INBOX ->
                List.of(
                        Samples.BONDS,
                        Samples.html(PRICES),
                        BANK,
                        "[{\"date\": \"2026-03-03\", \"currency\": \"USD\", \"rate\": 7.1}]",
                        "单位：万元\n成交日期,证券代码,买卖方向,成交数量,成交价格,成交金额,佣金,发生金额,资金余额\n"
                                + "20260930,600001,卖出,1000,12.5,1.25,0.0005,1.2495,9\n合计,,,1000,,1.25\n",
                        "日期,股票代码,开盘,收盘,涨跌幅\n2026-03-02,600001,10,10.5,5\n2026-03-03,600001,10,10.5,0\n",
                        "代码,除权除息日,每10股派息,送股(每10股),派息日\n600001,2026-03-03,2.5,1,2026-03-04\n");
            case LEDGER_TABLES ->
                List.of(
                        "date,ref,kind,security,quantity,amount,cash,currency\n2026-03-03,E1,exchange,,100,,-710,USD\n"
                                + "2026-03-03,E2,order,600001.SH,100,1000,,\n",
                        "date,ref,account,debit,credit,reason\n2026-03-03,V1,6605,1,,a\n2026-03-03,V1,1002,,1,a\n");
            case OTHER_TABLES ->
                List.of(
                        "date,holder,class,frozen,dividend,id_number\n2026-03-03,H1,A,10,cash,1\n",
                        "date,holder,class,income\n2026-03-03,H1,A,0.01\n");
            case STATEMENTS -> List.of(BANK);
            case TERMS -> List.of("extends: money-market\nvaluation: {cashInterest: {ratePct: 2.1}}");
            case MAPPINGS ->
                List.of(
                        """
                    kind: trades
                    columns: {date: 发生日, security: 代码, side: 摘要, quantity: 股数, amount: 成交额, fees: [净佣金, 印花税]}
                    values: {side: {买进: buy, 沽出: sell}}
                    constants: {market: SH}
                    skip: {摘要: [利息归本]}
                    settlesIn: 2
                    """,
                        "{kind: prices, columns: {date: 发生日, security: 代码, close: 成交额}, scale: {close: 0.01}}",
                        "{kind: bank-statement, columns: {date: 发生日, amount: 成交额}, dismiss: [股数, 净佣金, 印花税]}");
            case TYPED_TEXT ->
                List.of(
                        "ignore=返点,#5; column=成交额:amount; scale=数量:100; skip=2,15; dates=dmy; encoding=big5",
                        "2026-Q1",
                        "2026-01-01_2026-03-31",
                        "示例银行股份有限公司(上海分行)",
                        "zh-CN,zh;q=0.9,en;q=0.8",
                        "trades.csv row 2, amount: it has more than 5 rows, which is the limit",
                        "人民币壹亿零贰拾万零叁佰元肆角伍分");
        };
    }
}
