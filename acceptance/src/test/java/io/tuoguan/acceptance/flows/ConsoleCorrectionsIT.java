package io.tuoguan.acceptance.flows;

import static org.assertj.core.api.Assertions.assertThat;

import io.tuoguan.acceptance.support.Browsing;
import io.tuoguan.acceptance.support.Paying;
import io.tuoguan.acceptance.support.Tab;
import io.tuoguan.acceptance.support.TestFund;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Inputs are corrected, adjustments approved and the bank's entries matched, with nothing but the console. */
@ExtendWith(Browsing.class)
class ConsoleCorrectionsIT {

    /** 100,000 shares at 10.05 and 6,300,000.00 in cash, less 120.00 of fees and a voucher of 500.00. */
    @Test
    void aPriceIsCorrectedAndAVoucherIsApprovedOnItsEffect() throws IOException {
        TestFund fund = TestFund.opened();
        Tab accountant = Browsing.as("accountant");
        accountant
                .at(fund, "inputs?kind=prices")
                .send("add", "date", "2026-03-03", "security", "S.SH", "type", "close", "value", "10.5")
                .follow("S.SH")
                .send("correct", "value", "10.05", "reason", "录入有误")
                .shows("#rows", "10.05");

        accountant
                .at(fund, "new-adjustment")
                .send(
                        "propose",
                        "reason",
                        "补提税款",
                        "lines.0.account",
                        "6605.01",
                        "lines.0.debit",
                        "500",
                        "lines.1.account",
                        "2221.01",
                        "lines.1.credit",
                        "500")
                .shows("#effect-on-the-nav", "7,304,880.00", "7,304,380.00")
                .press("propose", "propose")
                .shows("main", "等待另一人复核");
        Browsing.as("supervisor")
                .at(fund, "corrections")
                .follow("手工凭证")
                .shows("#effect-on-the-accounts", "应交税费", "-500.00")
                .send("approve");

        accountant.at(fund, "close").send("close").shows("#latest-closes", "7,304,380.00");
        accountant.at(fund, "audit").shows("#audit-trail", "单行数据：更正", "理由 录入有误");
    }

    @Test
    void anEntryIsMatchedToAFeeThatTheClerkChooses() throws IOException {
        Paying one = Paying.opened().ready("6300000", false);
        one.statement(Paying.TODAY + ",R1,-15,,");

        Browsing.as("settlement-clerk")
                .at(one.fund(), "bank?date=" + Paying.TODAY)
                .follow("R1")
                .shows("#candidates", "托管费 2026-03")
                .send("match", "item", "fee:custody:2026-03")
                .shows("main", "认领为", "托管费 2026-03");

        assertThat(one.get("/accounts/CNY/entries").at("/items/0/match").asText())
                .isEqualTo("fee:custody:2026-03");
    }
}
