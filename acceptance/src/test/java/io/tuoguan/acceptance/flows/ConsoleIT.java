package io.tuoguan.acceptance.flows;

import static io.tuoguan.acceptance.flows.ConsoleInputs.fillIn;
import static io.tuoguan.acceptance.flows.ConsoleInputs.managersTable;
import static io.tuoguan.acceptance.support.Browsing.as;
import static io.tuoguan.acceptance.support.Stack.PORTAL;
import static org.assertj.core.api.Assertions.assertThat;

import io.tuoguan.acceptance.support.Answer;
import io.tuoguan.acceptance.support.Browsing;
import io.tuoguan.acceptance.support.Eventually;
import io.tuoguan.acceptance.support.Paying;
import io.tuoguan.acceptance.support.Stack;
import io.tuoguan.acceptance.support.Supervising;
import io.tuoguan.acceptance.support.Tab;
import io.tuoguan.acceptance.support.TestFund;
import io.tuoguan.cli.local.Service;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The console in Chromium, as its users work it. */
@ExtendWith(Browsing.class)
class ConsoleIT {

    private static final String HOSTILE = "=cmd()<script>alert(1)</script><img src=x onerror=alert(2)>";

    @Test
    void anAccountantSendsTheDaysFilesClosesReviewsAndSignsOff() throws IOException {
        TestFund fund = TestFund.opened();
        String code = fund.code();
        Tab tab = as("accountant");
        tab.open("/today?date=2026-03-03&q=测试基金" + code);
        tab.drop(
                        "files",
                        code + "-prices.csv",
                        TestFund.PRICES + "2026-03-03,S.SH,close,10.7312",
                        code + "-trades.csv",
                        TestFund.TRADES + "2026-03-03,1,X.SH,buy,1,1,0,2026-03-04",
                        "杂项.csv",
                        "a")
                .send("files")
                .shows("#files-received", "已导入", "第 2 行，security：X.SH 不在证券主档中", "杂项.csv");
        tab.send("close").shows("#progress", "已结账", "待管理人", "管理人的净值");

        tab.at(fund, "valuation").page().locator("summary:has-text('1102')").press("Enter");
        tab.follow("S.SH").shows("main", "100000 × 10.7312", code + "-prices.csv", "八(一)2");

        tab.at(fund, "review")
                .drop("table", "估值表.csv", managersTable("10", "1000000", "7299880", "1.0000"))
                .send("table")
                .shows("main", "达公告线", "-73,120.00", "提出异议");
        assertThat(tab.has("#differences .bar.down")).isTrue();
        tab.drop("table", "估值表.csv", managersTable("10.7312", "1073120", "7373000", "1.0100"))
                .send("table")
                .send("publish-2")
                .shows("main", "已签发");
        assertThat(Answer.rows(PORTAL.all(fund.path("/published-navs")), "date", "navs/0/nav"))
                .containsExactly("2026-03-03 1.0100");
        tab.open("/today?date=2026-03-03&lang=en&q=测试基金" + code);
        tab.shows("#progress", "Agreed", "Signed off");
    }

    @Test
    void anAccountantMapsANewBrokersColumnsAndItsNextFileNeedsNothing() throws IOException {
        TestFund fund = TestFund.opened();
        String header = "RQ,DM,FX,SL,JE,佣金,JF\n";
        Tab tab = as("accountant");
        tab.open("/mappings");
        tab.drop("sample", "样例.csv", header + "20260303,S.SH,进,100,1000,5,7\n20260303,,息,,3,,")
                .send("sample", "source", "丙券商", "kind", "trades")
                .shows(".notice.wait", "missing-column");
        List<String> roles = List.of("date", "security", "side", "quantity", "amount", "", "-");
        for (int i = 0; i < roles.size(); i++) {
            tab.page().selectOption("[name=column-" + i + "]", roles.get(i));
        }
        tab.send("columns").shows(".notice.wait", "unknown-business");
        tab.page().getByLabel("FX：进").selectOption("buy");
        tab.page().getByLabel("FX：息").selectOption("-");
        tab.send("columns").shows("#preview-the-first-rows-as-they-are-read", "买入", "2026-03-04");
        tab.send("save").shows("#saved-mappings", "丙券商", "JF");

        tab.open("/today");
        tab.drop("files", fund.code() + "-成交.csv", header + "20260303,S.SH,进,200,2000,5,9")
                .send("files")
                .shows("#files-received", "已导入", "成交");
    }

    @Test
    void anAccountantConfirmsAProvisionalYearAndLoadsAMissingOne() throws IOException {
        Tab tab = as("accountant");
        tab.open("/calendars?calendar=xetra&year=2027");
        tab.shows("#holidays-and-open-weekends", "2027-03-26").send("confirm");
        assertThat(tab.has("#confirm")).isFalse();

        tab.open("/calendars?calendar=xetra&year=2096");
        tab.send("load", "closed", "2096-01-02 2096-13-01").shows(".notice.bad:visible", "2096-13-01");
        tab.send("load", "closed", "2096-01-02, 2096-12-24~2096-12-26")
                .shows("#holidays-and-open-weekends", "2096-01-02", "2096-12-25");
    }

    @Test
    void aClerkSendsAStatementSeesTheLedgerDifferAndSaysWhatAnEntryIs() throws IOException {
        BankTour.walk(as("settlement-clerk"));
    }

    @Test
    void aSupervisorSendsANoticeAndTheManagerAnswersOnAPhone() throws IOException {
        Supervising books = Supervising.openedOn("2026-03-02");
        TestFund fund = books.fund();
        fund.send("prices", TestFund.PRICES + "2026-03-03,S1.SH,close,12").ok();
        books.close("2026-03-04");

        Tab supervisor =
                as("supervisor").at(fund, "limits").follow("不得超过基金资产净值的10%").shows("#by-day", "10.6090");
        assertThat(supervisor.has(".chart canvas")).isTrue();
        supervisor
                .at(fund, "pre-trade")
                .send("filter", "security", "s2.sh", "quantity", "2,000", "value", "20000")
                .shows("main", "拒绝", "1,180");
        supervisor
                .at(fund, "breaches")
                .shows("#breaches", "剩 13 天")
                .follow("10%")
                .send("notices", "text", HOSTILE)
                .shows("#letters", HOSTILE);
        try (ReadableWorkbook export = new ReadableWorkbook(new ByteArrayInputStream(supervisor.export("letters")))) {
            var cell = export.getFirstSheet().read().get(1).getCell(3);
            assertThat(List.of(cell.getType(), cell.getText())).containsExactly(CellType.STRING, HOSTILE);
        }

        Tab manager = as("m", "manager", fund);
        manager.page().setViewportSize(390, 800);
        manager.at(fund, "breaches")
                .follow("10%")
                .send("replies", "text", "三日内卖出")
                .shows("#letters", "回函", "三日内卖出");
        assertThat(manager.has("#notices")).isFalse();
        assertThat(manager.page().evaluate("document.documentElement.scrollWidth"))
                .isEqualTo(390);
    }

    @Test
    void aPaymentTakesTwoPeople() throws IOException {
        Paying paying = Paying.opened().ready("6300000", true);
        TestFund fund = paying.fund();
        Tab manager = as("m", "manager", fund).at(fund, "send");
        fillIn(manager, "P1", "1,5").shows(".notice:visible", "没有保存任何内容", "金额：“1,5”不是数字");
        assertThat(manager.page().inputValue("#send [name=payeeName]")).isEqualTo("收款人");
        manager.send("send", "amount", "1,000.00").shows(".headline", "待复核", "1,000.00");
        assertThat(manager.has("#approval")).isFalse();

        Tab clerk = as("first-clerk", "settlement-clerk");
        clerk.at(fund, "send").page().check("#send [name=seal]");
        clerk.page().fill("#send [name=sender]", "m");
        clerk.page().setInputFiles("#send [name=scan]", Stack.ROOT.resolve("LICENSE"));
        fillIn(clerk, "P2", "2000")
                .shows(".headline", "待复核")
                .send("approval")
                .shows(".notice:visible", "无权", "own-entry");

        Tab second = as("second-clerk", "settlement-clerk");
        second.open("/queue?q=" + fund.code());
        second.follow("P2").send("approval").send("release").shows("#history", "second-clerk", "已执行");
        manager.open("/queue");
        manager.follow("P1").send("withdrawal", "reason", "金额有误").shows(".headline", "已撤回");
        assertThat(paying.cash()).isEqualTo("6298000.00 0.00");
    }

    @Test
    void termsShowTheirChangeToWhoeverApprovesThem() throws IOException {
        TestFund fund = Paying.opened().ready("6300000", false).fund();
        Tab proposer = as("accountant").at(fund, "terms");
        proposer.drop("propose", "terms.yaml", TestFund.TERMS + "fees: {management: {ratePct: 0.30}}")
                .send("propose", "from", "2026-05-01")
                .shows("#changes-from-version-1", "费用 › 管理费 › 费率 %", "0.30");
        as("admin").at(fund, "terms").send("approve-2").shows("#main-terms-of-version-2", "年费率 0.30%");
    }

    @Test
    void dutiesAndTheLifeCycleGoThroughTheirForms() throws IOException {
        TestFund fund = Paying.opened().fund();
        LifeTour tour = new LifeTour(fund, as("accountant"), as("supervisor"), as("m", "manager", fund));
        new LifeTour(TestFund.withTerms(), tour.accountant(), tour.supervisor(), tour.manager()).raise();
        tour.keepPapers();
        tour.disclose();
        tour.terminate();
    }

    @Test
    void theQueueComesByCutOffAndAStuckDeliveryCanBeRetried() throws Exception {
        Paying paying = Paying.opened().ready("6300000", false);
        TestFund fund = paying.fund();
        paying.send(Paying.expense("PLAIN", "10", ""));
        paying.send(Paying.expense("TIMED", "20", "'arriveBy': '14:00'"));
        Tab tab = as("admin");

        // Two working hours before 14:00, across the lunch break; any other is due by 15:00.
        tab.open("/queue?q=" + fund.code());
        tab.shows("tbody tr:nth-child(1)", "TIMED", "10:30").shows("tbody tr:nth-child(2)", "PLAIN", "15:00");

        try (AutoCloseable broken = Stack.failWrites(Service.COMPLIANCE, fund, "broken")) {
            fund.close("2026-04-01");
            Eventually.get(
                    () -> fund.get("/deliveries?receiver=compliance").toString(),
                    waiting -> waiting.contains("lastError"));
            tab.open("/today?q=测试基金" + fund.code());
            tab.shows("#progress", "投递受阻")
                    .at(fund, "deliveries")
                    .shows("#waiting-in-valuation", "internal-error")
                    .send("retry-valuation");
        }
        tab.shows("#waiting-in-valuation", "全部已送达");
    }
}
