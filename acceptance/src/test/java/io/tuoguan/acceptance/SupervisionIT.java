package io.tuoguan.acceptance;

import static io.tuoguan.acceptance.Stack.ACCOUNTANT;
import static io.tuoguan.acceptance.Stack.SUPERVISOR;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.cli.local.Service;
import io.tuoguan.core.sheet.Sheet;
import io.tuoguan.core.sheet.Sheets;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** From valuation's close to a breach and its letters, across both services. */
class SupervisionIT {

    @Test
    void aBreachGoesFromTheCloseThroughNoticeToOverdueWithComplianceKilledMidway() throws IOException {
        Supervising one = Supervising.openedOn("2026-03-02");
        // 9,000 × 12 of 1,018,000.
        one.fund()
                .send("prices", TestFund.PRICES + "2026-03-03,S1.SH,close,12\n2026-03-18,S1.SH,close,10")
                .ok();
        one.fund()
                .send("trades", TestFund.TRADES + "2026-03-05,T1,S1.SH,buy,100,1200,0,2026-03-06")
                .ok();
        one.close("2026-03-03");
        assertThat(one.breaches("number", "limit", "subject", "clause", "ratio", "cause", "cureBy", "status"))
                .containsExactly("1 single-issuer I1 三(二)3 10.6090 passive 2026-03-17 open");

        one.manager().post(one.path("/breaches/1/replies"), "{'text': '无'}").refused(409, "no-notice");
        String notice = "{'date': '2026-03-04', 'text': '请尽快减持 <script>'}";
        assertThat(Answer.row(
                        SUPERVISOR.post(one.path("/breaches/1/notices"), notice).ok(), "reply/by", "reply/status"))
                .isEqualTo("2026-03-05 overdue");
        SUPERVISOR.post(one.path("/breaches/1/notices"), notice).ok();
        assertThat(one.manager().get(one.path("/breaches/1/notice")).text())
                .contains("提示函", "三(二)3", "10.6090%", "2026-03-17", "2026-03-05", "&lt;script&gt;")
                .doesNotContain("<script>");
        JsonNode replied = one.manager()
                .post(one.path("/breaches/1/replies"), "{'date': '2026-03-05', 'text': '将于期限内调整'}")
                .ok();
        assertThat(replied.at("/reply/status").asText())
                .as("a manager cannot date its reply back")
                .isEqualTo("late");

        one.fund().close("2026-03-10");
        restartComplianceAround(() -> {
            one.fund().close("2026-03-16");
            Eventually.get(
                    () -> one.fund().get("/deliveries").at("/items/0/attempts").asInt(), attempts -> attempts > 0);
        });
        assertThat(one.delivered().breaches("status", "cause", "aggravations/0/trade", "aggravations/1/trade"))
                .containsExactly("open passive T1 -");

        one.close("2026-03-17");
        JsonNode overdue = SUPERVISOR
                .post(one.path("/breaches/1/reports"), "{'date': '2026-03-18', 'text': '已报告'}")
                .ok();
        assertThat(overdue.get("status").asText()).isEqualTo("overdue");
        assertThat(Answer.rows(overdue.get("letters"), "kind")).containsExactly("notice", "reply", "report");
        one.close("2026-03-18");
        assertThat(one.breaches("status", "cured")).containsExactly("cured 2026-03-18");

        assertThat(Answer.rows(SUPERVISOR.all(one.path("/judgements")), "number"))
                .as("each day once")
                .hasSize(12)
                .containsOnly("1");
        assertThat(Answer.rows(SUPERVISOR.all(one.path("/audit")), "action"))
                .containsOnlyOnce("breach.opened", "breach.notice", "breach.cured");
        assertThat(one.get("/audit/verification").get("intact").asBoolean()).isTrue();
        List<Sheet> report = Sheets.read(
                "report.xlsx", SUPERVISOR.get(one.path("/report?to=2026-03-17")).bytes());
        assertThat(report.get(1).lines().get(2).cells())
                .contains("single-issuer", "I1", "被动", "已逾期", "2026-03-05 T1", "2026-03-04");
    }

    @Test
    void twoFundsBreachTogetherWhatNeitherDoesAlone() throws IOException {
        Supervising first = Supervising.openedOn("2026-03-02", "共同管理人");
        Supervising second = Supervising.openedOn("2026-03-02", "共同 管理人");
        // 9,000 of 200,000 shares is 4.5% each. The second fund's purchase takes I1 to 10.05%.
        List.of(first, second).forEach(fund -> fund.knowIssuers(200_000, "2026-03-03", "2026-03-04"));
        second.fund()
                .send("prices", TestFund.PRICES + "2026-03-03,S1.SH,close,8")
                .ok();
        second.fund()
                .send("trades", TestFund.TRADES + "2026-03-03,T1,S1.SH,buy,2100,16800,0,2026-03-04")
                .ok();

        first.close("2026-03-04");
        assertThat(Answer.row(first.result("2026-03-03", "manager-shares", "I1"), "status", "missing/0"))
                .isEqualTo("unknown the close of fund " + second.fund().code());
        assertThat(first.breaches("limit")).isEmpty();

        restartComplianceAround(() -> second.fund().close("2026-03-04"));
        second.delivered();

        assertThat(first.breaches("opened", "limit", "subject", "ratio", "cause"))
                .containsExactly("2026-03-03 manager-shares I1 10.0500 passive");
        assertThat(second.breaches("opened", "limit", "subject", "ratio", "cause"))
                .containsExactly("2026-03-03 manager-shares I1 10.0500 active");
        assertThat(Answer.rows(
                        first.result("2026-03-04", "manager-shares", "I1").get("positions"), "security", "amount"))
                .containsExactly("S1.SH 9000.00", " 11100.00");
        assertThat(first.get("/judgements/2026-03-03?number=1").toString())
                .as("the earlier judgement stays readable")
                .contains("the close of fund");

        String elsewhere =
                "date,portfolio,traits,security,kind,issuer,quantity,value\n2026-03-04,别处基金,open_ended,H2.HK,stock,I2,2001,20010";
        first.manager().upload(first.path("/outside-holdings"), elsewhere).refused(409, "conflicting-row");
        first.manager()
                .upload(first.path("/outside-holdings?correct=true"), elsewhere)
                .ok();
        assertThat(second.breaches("opened", "subject", "ratio")).contains("2026-03-04 I2 10.0005");
    }

    @Test
    void aRestatedDayIsJudgedAgainAndARepeatIsIgnored() {
        Supervising one = Supervising.openedOn("2026-03-02");
        one.fund().send("prices", TestFund.PRICES + "2026-03-03,S1.SH,close,12").ok();
        one.close("2026-03-04");
        SUPERVISOR.post(one.path("/breaches/1/notices"), "{'text': '请说明'}").ok();
        Api valuation = Stack.as("service");
        String positions = Supervising.eachStock(
                "{'security': 'S#.SH', 'kind': 'stock', 'market': 'SH', 'issuer': 'I#', 'value': '90000'},");
        String restated =
                "{'version': 2, 'previousDate': '2026-03-02', 'netAssets': '1000000', 'trades': [], 'positions': [%s{'security': 'cash', 'kind': 'cash', 'value': '370000'}]}"
                        .formatted(positions);

        assertThat(valuation
                        .put(one.path("/days/2026-03-03"), restated)
                        .ok()
                        .get("changed")
                        .asBoolean())
                .isTrue();
        assertThat(valuation
                        .put(one.path("/days/2026-03-03"), restated)
                        .ok()
                        .get("changed")
                        .asBoolean())
                .isFalse();
        valuation
                .put(one.path("/days/2026-03-03"), restated.replace("'I7'", "'I8'"))
                .refused(409, "snapshot-differs");
        valuation.put(one.path("/days/2026-03-06"), restated).refused(409, "out-of-order");
        valuation
                .put(one.path("/days/2026-03-03"), restated.replace("'370000'", "'1'"))
                .refused(422, "bad-snapshot");

        assertThat(one.breaches("opened", "status", "letters/0/kind"))
                .containsExactly("2026-03-03 withdrawn notice", "2026-03-04 open -");
        assertThat(Answer.row(one.get("/judgements/2026-03-03"), "number", "snapshotVersion"))
                .isEqualTo("2 2");
    }

    @Test
    void aListCountsOnlyOnceConfirmedAndATradeStruckBeforeARemovalStillSettles() {
        Supervising one = Supervising.openedOn("2026-03-02");
        JsonNode sent = SUPERVISOR
                .upload(one.path("/lists"), "list,effective_from,member\ncounterparties,2026-03-01,")
                .ok()
                .at("/items/0");
        SUPERVISOR
                .put(one.path("/lists/" + sent.get("number") + "/confirmation"), "{}")
                .refused(403, "own-proposal");
        one.confirmList("counterparties,2026-03-01,丙银行,DVP\ncounterparties,2026-03-01,丁证券", "2026-03-02");
        one.confirmList("counterparties,2026-03-03,丁证券", "2026-03-04");
        one.fund()
                .send("prices", TestFund.PRICES + "2026-03-03,G.IB,full_price,100")
                .ok();
        one.fund().send("trades", TestFund.TRADES.strip() + """
                ,counterparty,settlement_method
                2026-03-03,T1,G.IB,buy,10,1000,0,2026-03-04,丙银行,DVP
                2026-03-05,T2,G.IB,buy,10,1000,0,2026-03-06,丙银行,DVP
                """).ok();
        one.close("2026-03-05");

        assertThat(one.breaches("opened", "limit", "cause", "regime"))
                .containsExactly("2026-03-05 counterparties active at_once");
        assertThat(Answer.rows(SUPERVISOR.all(one.path("/lists")), "inForceFrom"))
                .containsExactly("-", "2026-03-02", "2026-03-04");
    }

    @Test
    void factsThatComeLateAreJudgedAndCalendarsFollowValuation() {
        Supervising one = Supervising.openedOn("2021-07-05");
        one.close("2021-07-06");
        assertThat(one.result("2021-07-06", "manager-shares", "I1")
                        .get("missing")
                        .toString())
                .contains("issuerShares", "other custodians");

        String facts = "date,security,illiquid\n2021-07-06,S1.SH,是\n2021-07-06,S2.SH,是";
        assertThat(Answer.row(
                        ACCOUNTANT.upload(one.path("/facts/securities"), facts).ok(), "added", "unchanged"))
                .isEqualTo("2 0");
        assertThat(Answer.row(
                        ACCOUNTANT.upload(one.path("/facts/securities"), facts).ok(), "added", "unchanged"))
                .isEqualTo("0 2");
        assertThat(ACCOUNTANT
                        .upload(one.path("/facts/securities"), "date,security,Illiquid,restriced\n2021-07-06,S1.SH,是,是")
                        .ok()
                        .get("ignoredColumns")
                        .toString())
                .isEqualTo("[\"restriced\"]");
        assertThat(one.breaches("limit", "regime", "status")).containsExactly("illiquid no_new_purchases open");
        ACCOUNTANT
                .upload(one.path("/facts/securities"), facts.replace("是", "否"))
                .refused(409, "conflicting-row");
        ACCOUNTANT
                .upload(one.path("/facts/securities?correct=true"), facts.replace("是", "否"))
                .ok();

        one.fund()
                .send("securities", "security,name,kind,market,currency,issuer\nS1.SH,股票1,stock,SH,CNY,小盘股份")
                .ok();
        one.close("2021-07-07");
        ACCOUNTANT
                .upload("/compliance/v1/facts/parties", "date,party,shares\n2021-01-01,小盘股份,80000")
                .ok();
        assertThat(SUPERVISOR.post(one.path("/judgements"), "").ok().get("days").toString())
                .isEqualTo("[\"2021-07-07\"]");
        assertThat(one.breaches("limit", "status", "cureBy"))
                .containsExactly("illiquid withdrawn -", "manager-shares open 2021-07-21");

        ACCOUNTANT
                .put("calendars/exchange/days/2021-07-20", "{'open': false, 'reason': '演练'}")
                .ok();
        Eventually.get(() -> one.get("/breaches/2").get("cureBy").asText(), "2021-07-22"::equals);
        assertThat(Stack.AUDITOR
                        .get("/compliance/v1/audit/verification")
                        .ok()
                        .get("entries")
                        .asInt())
                .isPositive();
    }

    @Test
    void otherTermsAreTriedWithoutATraceAndBindOnceApproved() {
        Supervising one = Supervising.openedOn("2026-03-02");
        one.close("2026-03-04");
        String stricter = Supervising.TERMS + "supervision: {limits: {stock-range: {minPct: 65}}}";
        JsonNode head = one.get("/audit/verification");

        JsonNode trial = one.manager().upload(one.path("/trials"), stricter).ok();
        assertThat(Answer.rows(trial.get("changes"), "date", "limit", "was", "wouldBe"))
                .containsExactly("2026-03-03 stock-range pass breach", "2026-03-04 stock-range pass breach");
        assertThat(Answer.rows(trial.get("breaches"), "opened", "ratio")).containsExactly("2026-03-03 63.0000");
        one.manager().upload(one.path("/trials"), stricter.replace("65", "96")).refused(422, "bad-terms");
        assertThat(one.get("/audit/verification")).isEqualTo(head);

        ACCOUNTANT
                .upload(one.fund().path("/terms?effectiveFrom=2026-03-05"), stricter)
                .ok();
        SUPERVISOR.put(one.fund().path("/terms/2/approval"), "").ok();
        one.close("2026-03-05");
        assertThat(one.breaches("opened", "limit")).containsExactly("2026-03-05 stock-range");
        assertThat(one.get("/limits?language=en").toString()).contains("from 65% to 95% of total assets");
    }

    @Test
    void coverageShowsEachItemAndItsAttestation() {
        Supervising one = Supervising.openedOn("2026-03-02");
        String attestation = "{'date': '2026-04-01', 'complied': true, 'note': '已查阅交易记录'}";
        SUPERVISOR
                .post(one.path("/manual-checks/market-abuse/attestations"), attestation)
                .ok();
        SUPERVISOR
                .post(one.path("/manual-checks/luck/attestations"), attestation)
                .refused(404, "unknown-check");

        JsonNode coverage = one.get("/coverage");
        assertThat(Answer.row(coverage, "withFigures", "automaticWithFigures")).isEqualTo("19 19");
        assertThat(Answer.rows(coverage.get("items"), "item", "limits/0", "manualChecks/0"))
                .contains("三(二)3 single-issuer -", "三(三)6 - market-abuse");
        assertThat(Answer.rows(coverage.get("manualChecks"), "id", "latest/by", "nextDue"))
                .contains("market-abuse test-supervisor 2026-07-01", "conduct - 2026-09-02");
    }

    private static void restartComplianceAround(Runnable meanwhile) throws IOException {
        ProcessHandle compliance = Stack.RUNNING.process(Service.COMPLIANCE).handle();
        compliance.destroyForcibly();
        compliance.onExit().join();
        try {
            meanwhile.run();
        } finally {
            Stack.RUNNING.launch(Service.COMPLIANCE).awaitReady();
        }
    }
}
