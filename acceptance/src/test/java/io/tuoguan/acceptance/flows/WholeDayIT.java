package io.tuoguan.acceptance.flows;

import static io.tuoguan.acceptance.support.Browsing.as;
import static org.assertj.core.api.Assertions.assertThat;

import io.tuoguan.acceptance.support.Browsing;
import io.tuoguan.acceptance.support.Eventually;
import io.tuoguan.acceptance.support.PageChecks;
import io.tuoguan.acceptance.support.Paying;
import io.tuoguan.acceptance.support.Tab;
import io.tuoguan.acceptance.support.TestFund;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Takes a new fund from its 估值表 to a published NAV, in Chinese and through pages alone. The supervisor works on a
 * phone.
 *
 * <p>The fund comes with 6,700,000.00 in cash and 60,000 shares at 10.00. It buys 40,000 more for 400,000.00, they
 * close at 10.7312, and the day's fees are 120.00. That leaves 7,373,000.00 on 7,300,000 units, which is a NAV of
 * 1.0100, with 14.55% in one issuer.
 */
@ExtendWith(Browsing.class)
class WholeDayIT {

    private static final String TABLE_AT_TAKEOVER = """
            估值日期：2026-03-30
            科目代码,科目名称,数量,单位成本,成本,市价,市值,估值增值
            1002,银行存款,,,6700000,,6700000,
            1102,股票投资,,,540000,,600000,60000
            1102.01.01.609901 SH,甲股份,60000,9,540000,10,600000,60000
            实收资本,,7300000,,7300000,,7300000,
            基金资产净值,,,,,,7300000,
            基金单位净值,1.0000
            """;

    private static final String TABLE_OF_THE_DAY = """
            估值日期：2026-03-31
            科目代码,科目名称,数量,单位成本,成本,市价,市值,估值增值
            1002,银行存款,,,6700000,,6700000,
            1102,股票投资,,,940000,,1073120,133120
            1102.01.01.609901 SH,甲股份,100000,9.4,940000,10.7312,1073120,133120
            2206,应付管理人报酬,,,100,,100,
            2207,应付托管费,,,20,,20,
            3003,证券清算款,,,-400000,,-400000,
            实收资本,,7300000,,7300000,,7300000,
            基金资产净值,,,,,,7373000,
            基金单位净值,1.0100
            """;

    private final TestFund fund = new TestFund("880001");
    private final String today = "/today?date=2026-03-31&q=" + fund.code();
    private Tab accountant;
    private Tab supervisor;
    private Tab clerk;
    private Tab manager;

    @Test
    void aNewFundGoesFromItsTableToAPublishedNav() throws IOException {
        accountant = as("会计", "accountant").inChineseOnly();
        supervisor = as("监督员", "supervisor").inChineseOnly();
        clerk = as("清算员", "settlement-clerk").inChineseOnly();
        manager = as("m", "manager", fund).inChineseOnly();
        supervisor.page().setViewportSize(390, 800);

        open();
        close();
        review();
        giveNotice();
        pay();
        reconcile();
        publish();

        assertThat(Stream.of(accountant, supervisor, clerk, manager).flatMap(tab -> tab.faults().stream()))
                .isEmpty();
    }

    private void open() {
        accountant.open("/new-fund");
        accountant
                .fill("register", "code", fund.code(), "name", "全天演练基金", "manager", "演练基金管理公司")
                .send("register", "custodian", "托管银行", "effectiveDate", "2020-01-01")
                .send("first", "template", "bond-fof", "rate", "0");
        supervisor.at(fund, "opening").follow("查看并复核第 1 版").send("approve-1");

        accountant
                .at(fund, "opening")
                .drop("table", "估值表.csv", TABLE_AT_TAKEOVER)
                .send("table")
                .shows(".headline", "2026-03-30", "7,300,000.00");
        assertThat(PageChecks.all(accountant.page())).isEmpty();
        accountant.page().check("#submit [name=checked]");
        assertThat(accountant.send("submit").has("#approve")).isFalse();
        supervisor.at(fund, "opening").send("approve").shows("main", "接下来", "7,300,000.00");
    }

    private void close() {
        String code = fund.code();
        accountant.open(today);
        accountant
                .drop(
                        "files",
                        code + "-证券.csv",
                        "security,name,kind,market,currency,issuer\n609901.SH,甲股份,stock,SH,CNY,甲公司",
                        code + "-行情.csv",
                        TestFund.PRICES + "2026-03-31,609901.SH,close,10.7312",
                        code + "-成交.csv",
                        TestFund.TRADES + "2026-03-31,1,609901.SH,buy,40000,400000,0,2026-04-01")
                .send("files");
        assertThat(accountant.page().locator("#files-received .status").allInnerTexts())
                .hasSize(3)
                .allMatch(result -> result.contains("已导入"));
        accountant.send("close").shows("#progress", "已结账");
        accountant.at(fund, "valuation").shows(".headline", "7,373,000.00", "1.0100");
    }

    private void review() {
        manager.at(fund, "review")
                .drop("table", "估值表.csv", TABLE_OF_THE_DAY)
                .send("table")
                .shows(".headline", "一致");
    }

    private void giveNotice() {
        once(supervisor, "breaches", "#breaches tr:has-text('甲公司')")
                .shows("#breaches tr:has-text('甲公司')", "主动")
                .follow("#breaches tr:has-text('甲公司')", "10%")
                .send("notices", "text", "请立即纠正")
                .shows("#letters", "提示函", "请立即纠正");
        assertThat(PageChecks.all(supervisor.page())).isEmpty();
        manager.at(fund, "breaches")
                .follow("#breaches tr:has-text('甲公司')", "10%")
                .send("replies", "text", "明日卖出")
                .shows("#letters", "回函", "明日卖出");
    }

    private void pay() {
        once(clerk, "cash", "#account")
                .fill("account", "name", "全天演练基金", "number", "8800", "bank", "托管银行")
                .send("account", "on", "2026-03-31", "balance", "6,700,000.00")
                .shows(".headline", "6,700,000.00");
        manager.at(fund, "mandates").send("senders", "senders.0.sender", "m");
        clerk.at(fund, "mandates").send("confirm");

        ConsoleInputs.fillIn(manager.at(fund, "send"), "P1", "30,000.00").shows(".headline", "待复核");
        clerk.open("/queue?q=" + fund.code());
        clerk.follow("P1").send("approval").send("release").shows(".headline", "已发银行");
    }

    /** The bank's statement quotes the id of the payment message that it was given. */
    private void reconcile() {
        String id = clerk.page()
                .waitForDownload(() -> clerk.page().click("#dispatch button"))
                .suggestedFilename()
                .replace(".xml", "");
        clerk.at(fund, "bank?date=" + Paying.TODAY)
                .drop("statement", "对账单.csv", Paying.STATEMENT + Paying.TODAY + ",B1,-30000.00," + id + ",6670000.00")
                .send("statement")
                .shows("main", "6,670,000.00", "与银行一致");
        manager.at(fund, "instructions").follow("P1").shows(".headline", "已执行");
    }

    private void publish() {
        accountant.at(fund, "review").send("publish-1").shows("main", "已签发");
        accountant.open(today);
        accountant.shows("#progress", "已签发");
    }

    /** The services tell each other of a fund and its closes a moment later, so a user may have to reload. */
    private Tab once(Tab tab, String screen, String awaited) {
        Eventually.get(() -> tab.open("/funds/" + fund.code() + "/" + screen) == 200 && tab.has(awaited), is -> is);
        return tab;
    }
}
