package io.tuoguan.valuation.domain.opening;

import static org.assertj.core.api.Assertions.assertThat;

import io.tuoguan.core.calendar.Calendars;
import io.tuoguan.core.table.ValuationTable;
import io.tuoguan.core.takeover.OpeningDetails;
import io.tuoguan.valuation.domain.Ledger;
import io.tuoguan.valuation.domain.books.Valuation;
import io.tuoguan.valuation.domain.model.Market;
import io.tuoguan.valuation.domain.report.CustodianTable;
import org.junit.jupiter.api.Test;

/** A fund that is taken over from our own 估值表, with no details, holds everything under the codes that it had. */
class OwnTableTest {
    private static final String LINES = """
            1002,银行存款
            100201,活期存款,5000000
            100202,定期存款
            10020201,示例银行,36000000
            1202,买入返售金融资产
            120201,质押式回购,2000000
            2202,卖出回购金融资产款
            220203,银行间质押式,1000000
            3102,衍生工具
            310205,个股期权权利方
            31020501,成本
            3102050110009001,50ETF沽4月2700,2,900,0.05,1000
            """;
    private static final String CODES =
            "line,security\n10020201,%s\n120201,R7.SH\n220203,P1.IB\n3102050110009001,PUT1.SH";

    @Test
    void depositsReposAndOptionsKeepTheirCodes() {
        Valuation again = again(TakenFund.of(LINES, CODES.formatted("TD-1.OTC")), Market.EMPTY);

        assertThat(again.securities()).containsExactlyInAnyOrder("TD-1.OTC", "R7.SH", "P1.IB", "PUT1.SH");
    }

    @Test
    void theMasterSettlesACodeWithAnUnusualMarket() {
        TakenFund first = TakenFund.of(LINES, CODES.formatted("TD1.BANK"));

        assertThat(again(first, first.ledger().market()).securities()).contains("TD1.BANK");
    }

    @Test
    void termsThatTheDetailsGiveAreNotLostToTheMasters() {
        TakenFund first = TakenFund.of(LINES, CODES.formatted("TD1.OTC"));
        ValuationTable ours = TakenFund.table("1202,买入返售金融资产\n1202.01.R7SH,质押式回购,2000000");

        TakenFund again = TakenFund.of(first.ledger(), ours, "line,due_date\n120201R7SH,2026-03-20");

        assertThat(again.takeover().securities())
                .extracting(each -> each.maturity().toString())
                .containsExactly("2026-03-20");
    }

    @Test
    void anOptionWhoseNameTellsNothingIsKnownFromTheMasterOrWarnedOf() {
        String lines = "1002,银行存款,5000000\n3102,衍生工具\n3102.01,初始合约价值\n3102.01.21,期权买方\n"
                + "3102.01.21.PUT1 SH,认沽甲,2,900,0.05,1000";
        Ledger known = TakenFund.of(LINES, CODES.formatted("TD1.OTC")).ledger();

        Valuation held = open(TakenFund.table(lines), known, known.market());
        assertThat(held.contracts())
                .extracting(each -> each.security() + " " + each.quantity())
                .containsExactly("PUT1.SH 2");
        assertThat(open(TakenFund.table(lines), known, Market.EMPTY).notes())
                .anyMatch(note ->
                        note.code().equals("option-not-known") && note.subject().equals("PUT1.SH"));
    }

    private static Valuation again(TakenFund first, Market master) {
        ValuationTable ours =
                new CustodianTable(Ledger.FUND, first.opening(), first.ledger().lastTerms()).read();
        return open(ours, first.ledger(), master);
    }

    private static Valuation open(ValuationTable table, Ledger fund, Market master) {
        return Takeover.of(table, OpeningDetails.NONE, Ledger.FILE, fund.history(), master, Calendars.bundled())
                .day()
                .valuation();
    }
}
