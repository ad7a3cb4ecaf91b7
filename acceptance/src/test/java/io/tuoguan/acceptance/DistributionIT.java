package io.tuoguan.acceptance;

import static io.tuoguan.acceptance.Stack.ACCOUNTANT;
import static io.tuoguan.acceptance.Stack.SUPERVISOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.cli.local.Service;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Dividends and fees by lot, through valuation, distribution and instruction. The figures are worked by hand. */
class DistributionIT {

    private static final String DAILY =
            "holders: {register: {daily: true}}\nvaluation: {cashInterest: {ratePct: 0}}\ninstructions: {elements: {amountInWords: false}, authority: {signature: false}}\n";
    private static final String NO_FEES =
            "extends: bond-fof\nfees: {management: null, custody: null, sales_service: null}\n" + DAILY;
    private static final String LOTS = """
            holder,name,id_number,class,units,confirm_date,locked_until,frozen,dividend
            H1,持有人甲,990101199001011234,A,600000,2025-01-02,,500000,
            H2,持有人乙,,A,300000,2025-01-02,,,cash
            H2,,,A,100000,2026-03-03,2026-06-01,,
            """;
    private static final String PLAN =
            "{'ref': '%s', 'baseDate': '2026-03-27', 'recordDate': '2026-03-30', 'payDate': '2026-04-01', 'classes': [{'shareClass': 'A', 'perUnit': '%s'}]}";

    @Test
    void aDividendGoesFromPlanToPayment() {
        Registering fund = ledger();
        fund.send("/register", LOTS).ok();
        fund.send("/holder-changes", "date,holder,dividend\n2026-03-30,H2,reinvest\n2026-03-31,H1,reinvest")
                .ok();
        JsonNode tooMuch = fund.as("manager")
                .post(fund.path("/dividends"), PLAN.formatted("D0", "0.21"))
                .ok();
        assertThat(Answer.rows(tooMuch.get("checks"), "check", "passed", "clause"))
                .contains("distributable false 九(一)1", "par false 九(一)2", "methods true 九(二)3");
        SUPERVISOR.put(fund.path("/dividends/1/approval"), "").refused(409, "plan-fails");
        assertThat(ACCOUNTANT
                        .post(fund.path("/dividends"), PLAN.formatted("D1", "0.05"))
                        .ok()
                        .get("state")
                        .asText())
                .isEqualTo("reviewed");
        ACCOUNTANT.put(fund.path("/dividends/2/approval"), "").refused(403, "own-proposal");
        SUPERVISOR.put(fund.path("/dividends/2/approval"), "").ok();

        assertThat(Answer.rows(
                        fund.close("2026-03-30").get("classes"), "netAssets", "nav", "cumulativeNav", "distributable"))
                .containsExactly("1150000.00 1.1500 1.2000 150000.00");
        ACCOUNTANT.put(fund.path("/dividends/2/withdrawal"), "{'reason': '撤回'}").refused(409, "day-closed");
        assertThat(Answer.rows(fund.close("2026-03-31").get("classes"), "netAssets", "units"))
                .containsExactly("1170000.00 1017391.30");
        assertThat(fund.rows("/dividends/2/entitlements", "holder", "amount", "method", "reinvestedUnits"))
                .containsExactly("H1 30000.00 cash -", "H2 20000.00 reinvest 17391.30");
        assertThat(Answer.rows(fund.get("/holders/H2").get("lots"), "units", "lockedUntil"))
                .containsExactly("300000.00 2025-04-02", "100000.00 2026-06-01", "13043.48 -", "4347.82 2026-06-01");
        assertThat(fund.rows("/holdings?date=2026-03-30", "holder", "units", "frozen"))
                .containsExactly("H1 600000.00 500000.00", "H2 400000.00 0.00");

        Paying paying = new Paying(fund.fund()).ready("1200000", false);
        paying.payee("dividend", "6601");
        assertThat(Paying.outcome(paying.send(Paying.request("P1", "dividend", "50000", ""))))
                .isEqualTo("rejected, obligation 九(二)3");
        paying.pay(paying.send(Paying.request("P2", "dividend", "30000", "")));
        assertThat(paying.ledger("2026-04-01", "1002.01", "2232.01")).isEqualTo("1170000.00 0.00");
        assertThat(paying.cash()).isEqualTo("1170000.00 0.00");
        assertThat(Answer.rows(
                        fund.delivered().get("/reconciliations/2026-04-01").get("lines"), "ledger", "register"))
                .containsExactly("1017391.30 1017391.30");
    }

    /** Both NAVs are 1.25, and the benchmark made 2%. A day's contingent fee is 72.00, or 2.05 on 100,000 units. */
    @Test
    void lotsHeldOverAYearLeaveInEachTierAndLedgerRegisterAndCashAgree() {
        Registering fund = Registering.ledger(
                "extends: floating-fee-hybrid\n" + DAILY,
                "2026-03-30",
                "cash,,,4395050\nfee_payable,contingent_management,,14500\nfee_payable,sales_service,,550\nclass,A,2920000,3650000\nclass,C,584000,730000");
        assertThat(fund.send("/register", """
                holder,class,channel,units,apply_date,confirm_date,nav,contingent_accrued,excess_accrued,sales_refundable
                LOW,A,银行,100000,2025-03-28,2025-03-31,1.28,700,350,
                MID,A,银行,100000,2025-03-28,2025-03-31,1.20,700,350,
                HIGH,A,银行,100000,2025-03-28,2025-03-31,1.00,700,350,
                DIRECT,C,直销,100000,2025-03-28,2025-03-31,1.20,700,350,450
                BANK,C,银行,100000,2025-03-28,2025-03-30,1.20,700,350,
                STAYS,A,银行,2620000,2025-09-01,2025-09-02,1.20,10000,5000,
                STAYS,C,直销,184000,2025-09-01,2025-09-02,1.20,1000,500,100
                NEW,C,银行,200000,2026-03-27,2026-03-30,1.25,,,
                """).ok().get("notes")).isEmpty();
        fund.send(
                        "/confirmations",
                        Registering.ORDERS
                                + Stream.of(
                                                "LOW,A,redeem",
                                                "MID,A,switch_out",
                                                "HIGH,A,redeem",
                                                "DIRECT,C,redeem",
                                                "BANK,C,redeem")
                                        .map(order -> "\n2026-03-30,2026-03-31,2026-04-01," + order + ",100000,125000")
                                        .collect(Collectors.joining()))
                .ok();
        assertThat(fund.fund().tryClose("2026-03-31").at("/problem/code").asText())
                .isEqualTo("missing-index");
        fund.fund()
                .send(
                        "indices",
                        "date,index,value\n2025-03-28,000300.SH,4000\n2026-03-30,000300.SH,4080\n2025-03-28,H11001.CSI,250\n2026-03-30,H11001.CSI,255")
                .ok();
        assertThat(Answer.row(
                        fund.delivered().get("/holders/HIGH/redemption-quote"), "amount", "excessFee", "proceeds"))
                .isEqualTo("125000.00 351.03 124648.97");

        fund.close("2026-03-31");
        assertThat(fund.rows(
                        "/lot-statements",
                        "holder",
                        "daysHeld",
                        "floating/returnPct",
                        "floating/tierPct",
                        "fees/0/refunded",
                        "fees/0/earned",
                        "fees/0/taken",
                        "fees/1/refunded"))
                .containsExactly(
                        "LOW 365 -2.3438 0.60 702.05 0.00 0.00 -",
                        "MID 365 4.1667 1.20 0.00 702.05 0.00 -",
                        "HIGH 365 25.0000 1.50 0.00 702.05 351.03 -",
                        "DIRECT 365 4.1667 1.20 0.00 702.05 0.00 451.37",
                        "BANK 366 4.1553 1.20 0.00 702.05 0.00 1.37");
        assertThat(fund.rows("/findings", "code")).containsExactly("large-redemption");
        assertThat(Answer.rows(
                        fund.get("/reconciliations/2026-03-31").get("lines"),
                        "subject",
                        "ledger",
                        "register",
                        "agreed"))
                .containsExactly(
                        "A 2620000.00 2620000.00 true",
                        "C 384000.00 384000.00 true",
                        "contingent_management 11061.75 11061.73 true",
                        "sales_service 102.52 102.52 true");
        theLotsMoneyIsPaid(fund);
    }

    private static void theLotsMoneyIsPaid(Registering fund) {
        Paying paying = new Paying(fund.fund()).ready("4395050", false);
        assertThat(Answer.rows(paying.get("/settlements").get("items"), "key", "amount"))
                .contains(
                        "registrar:2026-04-01 -625803.76",
                        "fee:earned_management:2026-03 -3159.23",
                        "fee:sales_service:2026-03 -2.74");
        paying.payee("registrar", "6601");
        paying.pay(paying.send(Paying.request("R1", "registrar", "625803.76", "")));
        paying.payee("earned_management", "6602");
        paying.pay(Eventually.get(() -> paying.inState("accepted"), found -> !found.isEmpty())
                .get(0));
        assertThat(paying.ledger("2026-04-01", "1002.01", "2206.01:earned_management", "2203.01:A", "2203.01:C"))
                .isEqualTo("3766087.01 0.00 0.00 0.00");
        assertThat(paying.cash()).isEqualTo("3766087.01 0.00");
        assertThat(fund.delivered()
                        .get("/reconciliations/2026-04-01")
                        .get("agreed")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void whatTheRegisterCannotTakeIsRefusedByNameWithNothingChanged() {
        Registering fund = ledger();
        assertThat(fund.fund().tryClose("2026-03-30").at("/problem/code").asText())
                .isEqualTo("no-register");
        assertThat(fund.send("/register", LOTS.replace("600000", "600000.01"))
                        .refused(422, "register-mismatch")
                        .get("detail")
                        .asText())
                .contains("1000000.01", "1000000.00");
        fund.send("/register", LOTS.replace("H1,持有人甲,990101199001011234,A", "H1,,,Z"))
                .refused(422, "unknown-class");
        fund.send("/register?more=true", "holder,class,units,confirm_date\nH9,A,5,2025-01-02")
                .ok();
        assertThat(ACCOUNTANT
                        .send("DELETE", fund.path("/register"), "application/json", new byte[0])
                        .ok()
                        .get("status")
                        .asText())
                .isEqualTo("absent");
        fund.send("/register", LOTS).ok();
        String before = fund.auditHead();

        fund.send("/register", LOTS.replace("\n", "\r\n")).ok();
        fund.send("/register", LOTS.replace("H1", "H3")).refused(409, "already-open");
        Map.of(
                        "H2,A,redeem,400000.01",
                        "over-redemption",
                        "H2,A,redeem,300000.01",
                        "locked-units",
                        "H1,A,redeem,100000.01",
                        "frozen-units",
                        "H9,A,redeem,1",
                        "over-redemption",
                        "H1,Z,subscribe,1",
                        "unknown-class")
                .forEach((order, code) -> assertThat(fund.send(
                                        "/confirmations?name=r.csv",
                                        Registering.ORDERS
                                                + "\n2026-03-27,2026-03-30,2026-03-31,H3,A,subscribe,1,1.2\n2026-03-27,2026-03-30,2026-03-31,"
                                                + order + ",1")
                                .refused(422, code)
                                .get("detail")
                                .asText())
                        .startsWith("r.csv row 3"));
        fund.fund()
                .send("registrar", Registering.ORDERS + "\n2026-03-27,2026-03-30,2026-03-31,H3,A,subscribe,1,1.2")
                .refused(422, "register-kept");
        assertThat(fund.auditHead()).isEqualTo(before);
        assertThat(fund.close("2026-03-30").at("/classes/0/units").asText()).isEqualTo("1000000.00");
        assertThatThrownBy(() -> Stack.sql(
                        Service.DISTRIBUTION,
                        "delete from lot where fund = '" + fund.fund().code() + "'"))
                .hasMessageContaining("append-only");
    }

    @Test
    void anIdNumberIsEncryptedMaskedAndShownOnlyOnRecord() throws SQLException {
        Registering fund = ledger();
        fund.send("/register", LOTS).ok();
        assertThat(Answer.row(fund.get("/holders/H1"), "name", "idNumber")).isEqualTo("持有人甲 990************234");
        ACCOUNTANT.post(fund.path("/holders/H1/identity"), "").refused(403, "forbidden");
        assertThat(fund.as("registrar")
                        .post(fund.path("/holders/H1/identity"), "")
                        .ok()
                        .get("idNumber")
                        .asText())
                .isEqualTo("990101199001011234");
        assertThat(fund.rows("/audit", "actor", "action")).endsWith("their-registrar identity.read");
        try (Connection connection =
                        Stack.RUNNING.wiring().database(Service.DISTRIBUTION).connect();
                ResultSet dump = connection
                        .createStatement()
                        .executeQuery(
                                "select string_agg(query_to_xml('table ' || tablename, true, false, '')::text, '') from pg_tables where schemaname = 'public'")) {
            assertThat(dump.next()).isTrue();
            assertThat(dump.getString(1)).contains("持有人甲").doesNotContain("199001011234");
        }
    }

    /** Class A has 1,000,000 units at 1.2000, all in cash. */
    private static Registering ledger() {
        return Registering.ledger(NO_FEES, "2026-03-27", "cash,,,1200000\nclass,A,1000000,1200000\nunrealised,A,,0");
    }
}
