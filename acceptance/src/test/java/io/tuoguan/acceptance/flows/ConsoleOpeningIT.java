package io.tuoguan.acceptance.flows;

import static org.assertj.core.api.Assertions.assertThat;

import io.tuoguan.acceptance.support.Browsing;
import io.tuoguan.acceptance.support.Eventually;
import io.tuoguan.acceptance.support.Tab;
import io.tuoguan.acceptance.support.TestFund;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A new fund's terms, its opening and its register, through the pages alone. */
@ExtendWith(Browsing.class)
class ConsoleOpeningIT {
    private static final TestFund FUND = new TestFund("OPEN01");

    @Test
    void aFundIsOpenedWithCashUnderEditedTermsAndGetsItsRegister() throws IOException {
        Tab maker = Browsing.as("accountant");
        Tab checker = Browsing.as("supervisor");
        maker.open("/new-fund");
        maker.send(
                "register",
                "code",
                FUND.code(),
                "name",
                "<i>新基金</i>",
                "manager",
                "新基金管理人",
                "custodian",
                "托管银行",
                "effectiveDate",
                "2026-03-02");
        maker.page().locator("#first [name=template]").selectOption("bond-fof");
        maker.page().locator("#first [name=rate]").fill("0.35");
        maker.press("first", "edit");

        maker.at(FUND, "edit-terms?part=fees/management")
                .send("edit", "ratePct", "120", "clause", "补充协议")
                .shows("#edit .error", "不得大于 99")
                .send("edit", "ratePct", "0.30")
                .shows("#changes-from-the-template", "费用 › 管理费 › 费率 %", "0.30", "补充协议");
        maker.at(FUND, "edit-terms?part=holders/register")
                .send("edit", "daily", "true")
                .send("propose");
        checker.at(FUND, "terms").shows("#main-terms-of-version-1", "年费率 0.30%").send("approve-1");

        maker.at(FUND, "opening")
                .send("cash", "date", "2026-03-02", "cash", "1100000", "units-A", "1000000", "assets-A", "1100000")
                .shows("#classes", "1.1000")
                .send("submit");
        assertThat(maker.has("#approve")).isFalse();
        checker.at(FUND, "opening").send("approve").shows("h1", "<i>新基金</i>");
        assertThat(FUND.get("/opening").get("netAssets").asText()).isEqualTo("1100000.00");

        // Distribution hears of the opening a moment later.
        Eventually.get(
                () -> maker.open("/funds/OPEN01/register") == 200
                        && maker.drop("open", "名册.csv", "基金账号,份额类别,份额,确认日期\nH1,A,1000000,2026-03-02")
                                .send("open")
                                .has("#change"),
                loaded -> loaded);
        maker.shows("#totals-at-the-opening", "1,000,000.00");
    }
}
