package io.tuoguan.instruction.domain.statement;

import static io.tuoguan.instruction.domain.statement.StoredEntries.balance;
import static io.tuoguan.instruction.domain.statement.StoredEntries.sample;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tuoguan.core.Money;
import io.tuoguan.core.Note;
import io.tuoguan.core.bank.StatementTable;
import io.tuoguan.core.bank.TableStatement;
import io.tuoguan.core.sheet.Sheet;
import io.tuoguan.core.sheet.Sheets;
import io.tuoguan.instruction.domain.cash.BankEntry;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Statements as banks export them. A semicolon in a case starts a new row. */
class StatementTablesTest {

    private final StoredEntries account = new StoredEntries();

    @Test
    void aDebitFlagMakesADebit() {
        assertThat(account.send(sample("debit-flag.csv"))).containsExactly("B1 -100.00");
        Statement statement = account.read(sample("debit-flag.csv"));
        assertThat(statement.balances()).isEqualTo(Map.of(LocalDate.of(2026, 3, 4), Money.of("900")));
        assertThat(statement.entries().get(0).text()).isEqualTo("手续费");
    }

    @Test
    void aStatementMayGoOnOverSheetsThatEachHaveTheirOwnTotals() {
        String header = "日期,摘要,支出,收入,余额;";
        List<Sheet> sheets = Stream.of(
                        header + "2026-04-01,甲,30,,970;合计,,30,",
                        header + ",承前页,,,970;2026-04-02,乙,20,,950;2026-04-02,丙,,5,955;合计,,20,5")
                .map(rows -> Sheets.read("s.xlsx", rows.replace(';', '\n').getBytes(UTF_8))
                        .get(0))
                .toList();

        TableStatement read = StatementTable.read(sheets, new StatementTable.Named("", "CNY"));

        assertThat(read.faults()).isEmpty();
        assertThat(read.entries()).map(entry -> entry.amount().toString()).containsExactly("-30.00", "-20.00", "5.00");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "交易日期,借贷标志,发生额,余额;20260401,借,30,970;20260401,贷,5,975",
                "交易日期,借贷标志,发生额,余额;20260401,C,5,975;20260401,D,-30,970",
                "记账日期,货币,交易金额,联机余额;2026-04-01,CNY,-30,970;2026-04-01,CNY,5,975",
                "交易时间,借方发生额（元）,贷方发生额（元）,账户余额;20260401 11:00:00,,5,975;20260401 09:00:00,30,,970",
                "交易日期,支出,收入,余额;2026-04-01,-30,0,970;2026-04-01,0,5,975",
                "交易日期,支出,收入,余额;2026-04-01,30,,970;2026-04-01,-5,,975",
                "记账日,交易日期,支出,收入,余额;20260401,20260331,30,,970;20260401,20260401,,5,975",
                "date,amount,balance;2026-03-31T23:30:00Z,-30,970;2026-04-01T10:00:00+08:00,5,975",
                "账号：8800 7500 0101,币种：人民币;日期,支出,收入,余额;2026-04-01,30,,970;2026-04-01,,5,975;总笔数：2 总支出：30.00",
                "账号:8800****0101;期初余额：1000.00;日期,金额,摘要;2026-04-01,-30,a;2026-04-01,5,b;期末余额：975.00",
                "账号,日期,支出,收入,余额;880075000101,2026-04-01,30,,970;880075000102,2026-04-01,1,,7;"
                        + "880075000101,2026-04-01,,5,975",
                "账号,日期,支出,收入,余额;880075000101,1-Apr-2026,30,,970;880075000102,1-Apr-2026,1,,7;"
                        + "880075000101,1-Apr-2026,,5,975",
                "明细;账号：,8800;日期,摘要,支出,收入,余额;2026-04-01,期初余额,,,1000;2026-04-01,打印费合计,30,,;2026-04-01,,,5,;"
                        + "2026-04-01,本日合计,30,5,;,期末余额,,,975;借方笔数：,1,借方金额：,30;合计,,30,5;仅供参考"
            })
    void everyLayoutGivesTheSameEntriesAndBalance(String rows) {
        String file = rows.replace(';', '\n');
        assertThat(account.send(file)).containsExactly("20260401-1 -30.00", "20260401-2 5.00");
        assertThat(account.read(file).balances()).isEqualTo(Map.of(LocalDate.of(2026, 4, 1), Money.of("975")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date,time,amount,balance;2026-04-01,11:00,30,1000;2026-04-01,09:00,-30,970     | 1000
            date,ref,amount,balance;2026-04-01,12,30,1000;2026-04-01,11,-30,970            | 1000
            date,amount,balance;2026-04-01,30,1000;2026-04-01,-30,970;2026-03-31,1,1000    | 1000
            date,amount,balance;2026-04-01,-30,970;2026-04-01,30,1000                      | 1000
            date,amount,balance;2026-04-01,-1,999;2026-04-01,-4,993;2026-04-01,-2,997      | 993
            date,amount,balance;2026-03-31,,500;2026-04-01,-1,;2026-04-01,,993             | 993
            日期,金额,余额;2026-04-01,5,105;2026-04-01,7,112                                 | 112
            """)
    void theDaysBalanceIsTheOneAfterItsLastEntry(String rows, String balance) {
        String file = rows.replace(';', '\n');
        account.send(file);
        assertThat(account.read(file).balances()).containsEntry(LocalDate.of(2026, 4, 1), Money.of(balance));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            日期,金额,余额;2026-04-01,5,1005;2026-04-01,30,975                           | row 3, amount: 30.00 has no sign
            日期,金额,余额;2026-04-01,30,975;2026-04-01,5,1005                           | has no sign
            日期,金额,余额;2026-04-01,100,900;2026-04-01,100,800                         | row 3, amount: 100.00 has no sign
            日期,金额,余额;2026-04-01,100,40                                             | row 2, amount: 100.00 has no sign
            date,ref,amount,end_to_end_id,balance;2026-04-01,A,5,,95;2026-04-02,B,7,,88 \
                | row 3, amount: 7.00 has no sign
            日期,摘要,金额,余额;,期初余额,,1000;2026-04-01,,100,900                        | row 3, amount: 100.00 has no sign
            日期,借贷标志,金额;2026-04-01,1,100                                           | row 2, 借贷标志: '1' does not say
            日期,借贷标志,金额;2026-04-01,,100                                            | row 2, 借贷标志
            日期,支出,收入;2026-04-01,1,2 \
                | row 2, 支出: '1' is a debit in a row that has a credit
            日期,支出,收入;,1,                                                           | row 2, date: a value is needed
            日期,支出,收入,余额;2026-04-01,1,,99;2026-04-01,2,,90                         | row 3, balance: the balance is 90.00
            日期,支出,收入,余额;期初余额,,,100;2026-04-01,1,,;期末余额,,,90 \
                | lead to a balance of 99.00, but it closes at 90.00
            日期,币种,支出,收入;2026-04-01,美元,1,                                        | the row is in USD
            日期,流水号,支出,收入;2026-04-01,2.02604E+17,1,                               | lost digits
            日期,支出,收入;2026-04-01,1,;2026-04-01,,7;合计,31,7 | the debits come to 31, but in its rows the debits come to 1
            日期,金额,摘要;2026-04-01,-1,;2026-04-01,7,;收入合计：8.00                  | the credits come to 8
            借方笔数：2;日期,借贷标志,金额;2026-04-01,借,1;2026-04-01,贷,1               | the number of debits is 2
            期初余额：100.00;日期,支出,收入;2026-04-01,1,;期末余额：90.00                | lead to a balance of 99.00
            账号：880075000999;日期,支出,收入;2026-04-01,1,                             | it is of the account 880075000999
            账号：,8800****0999;日期,支出,收入;2026-04-01,1,                            | it is of the account 8800****0999
            币种：美元;日期,支出,收入;2026-04-01,1,                                     | the row is in USD
            日期,摘要;2026-04-01,x                                                      | amount: no such column
            """)
    void whatCannotBeRightIsRefusedWithItsRowAndCause(String rows, String cause) {
        assertThatThrownBy(() -> account.send(rows.replace(';', '\n'))).hasMessageContaining(cause);
    }

    @Test
    void aDayThatDoesNotStartWhereTheLastEndedIsNoted() {
        assertThat(account.read("日期,支出,收入,余额\n2026-03-30,30,,970\n2026-04-01,,5,900")
                        .notes())
                .singleElement()
                .extracting(Note::message)
                .asString()
                .contains("from 970.00 to 900.00", "-75.00");
    }

    @ParameterizedTest
    @CsvSource({
        "TtlNtries/NbOfNtries, 3, counts 3 entries",
        "TtlDbtNtries/Sum, 31.00, 'debits of 31.00, but they come to 30.00'"
    })
    void aMessageIsHeldToItsOwnSummary(String path, String stated, String cause) {
        String message = StoredEntries.camt(
                StoredEntries.tag("TxsSummry/" + path, stated), StoredEntries.entry("-30"), StoredEntries.entry("5"));

        assertThatThrownBy(() -> account.read(message)).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1000", "900"})
    void aLoneAmountWithoutASignIsHeldToOurOwnBalance(String ours) {
        Statement statement = account.read("日期,金额,余额\n2026-04-01,100,900");
        List<BankEntry> fresh =
                statement.newAmong(List.of(), LocalDate.of(2026, 1, 5), LocalDate.of(2026, 4, 1), "s.csv");
        statement.checkFollows(Money.of("800"), fresh);
        assertThatThrownBy(() -> statement.checkFollows(Money.of(ours), fresh))
                .hasMessageContaining("row 2, amount: 100.00 has no sign");
    }
}
