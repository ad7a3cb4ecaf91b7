package io.tuoguan.valuation.api;

import static io.tuoguan.testkit.Answer.rows;
import static io.tuoguan.testkit.Users.ACCOUNTANT;
import static io.tuoguan.testkit.Users.SUPERVISOR;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.testkit.Answer;
import io.tuoguan.testkit.Api;
import io.tuoguan.testkit.Eventually;
import io.tuoguan.testkit.Feeds;
import io.tuoguan.testkit.Users;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A fund with a code of its own, set up through the API. */
record TestFund(String code) {

    static final String TRADES = "date,ref,security,side,quantity,amount,fees,settle_date\n";
    static final String PRICES = "date,security,type,value\n";
    static final String OPENING = """
            kind,key,quantity,amount
            position,S.SH,100000,900000
            cash,,,6300000
            class,A,7300000,7300000
            unrealised,A,,100000""";
    static final String TERMS = "extends: bond-fof\nvaluation: {cashInterest: {ratePct: 0}}\n";
    static final String HYBRID_TERMS = """
            extends: floating-fee-hybrid
            valuation: {cashInterest: {ratePct: 0}}
            fees: {management: null, contingent_management: null, custody: null, sales_service: null}
            """;

    static TestFund registered() {
        TestFund fund = new TestFund(Feeds.newCode());
        ACCOUNTANT.put(fund.path(""), fund.particulars("")).ok();
        return fund;
    }

    /** Its fees are 100.00 and 20.00 a day on the net assets that it opens with. */
    static TestFund withTerms() {
        return withTerms(TERMS);
    }

    static TestFund withTerms(String terms) {
        TestFund fund = registered();
        ACCOUNTANT.upload(fund.path("/terms"), terms).ok();
        SUPERVISOR.put(fund.path("/terms/1/approval"), "").ok();
        return fund;
    }

    static TestFund openedOn(String date) {
        return withTerms().open(date);
    }

    static TestFund opened() {
        return openedOn("2026-03-02");
    }

    /** Opens it with 100,000 S.SH at 10.00 and 6,300,000.00 in cash, at a NAV of 1. T.SZ has no price. */
    TestFund open(String date) {
        send("securities", "security,name,kind,market,currency\nS.SH,甲股份,stock,SH,CNY\nT.SZ,乙股份,stock,SZ,CNY")
                .ok();
        send("prices", PRICES + date + ",S.SH,close,10").ok();
        ACCOUNTANT.upload(path("/opening?date=" + date), OPENING).ok();
        return this;
    }

    /** A fund without fees that opens on 2 March with 1,000,000.00: 9,000 each of S1.SH to S7.SH at 10.00, and cash. */
    static TestFund hybrid() {
        TestFund fund = withTerms(HYBRID_TERMS);
        fund.send("securities", "security,name,kind,market,currency,issuer\n" + eachStock("S#.SH,股票#,stock,SH,CNY,I#"))
                .ok();
        fund.send("prices", PRICES + eachStock("2026-03-02,S#.SH,close,10")).ok();
        String opening = "kind,key,quantity,amount\ncash,,,370000\nclass,A,1000000,1000000\n"
                + eachStock("position,S#.SH,9000,90000");
        ACCOUNTANT.upload(fund.path("/opening?date=2026-03-02"), opening).ok();
        return fund;
    }

    /** The user "m", who sees only this fund. */
    Api manager() {
        return Users.as("m", "manager", code);
    }

    String particulars(String more) {
        return "{'name': '测试基金%s', 'manager': '管理人%1$s', 'custodian': '托管银行', 'effectiveDate': '2020-01-01'%s}"
                .formatted(code, more);
    }

    String path(String rest) {
        return "funds/" + code + rest;
    }

    Answer send(String kind, String csv) {
        return ACCOUNTANT.upload(path("/inputs/" + kind + "?name=" + kind + ".csv"), csv);
    }

    JsonNode get(String rest) {
        return ACCOUNTANT.get(path(rest)).ok();
    }

    /** These fields of what waits for the user in this fund. */
    List<String> tasks(Api user, String... fields) {
        return rows(user.all("tasks?q=" + code), fields);
    }

    /** The close, once it has ended either way. */
    JsonNode tryClose(String through) {
        return await(ACCOUNTANT
                .post(path("/closes"), "{'through': '" + through + "', 'allowFuture': true}")
                .ok());
    }

    /** The valuation of that day. */
    JsonNode close(String through) {
        JsonNode close = tryClose(through);
        assertThat(close.get("status").asText()).as(close.toString()).isEqualTo("done");
        return get("/days/" + close.get("closedThrough").asText());
    }

    JsonNode await(JsonNode close) {
        return Eventually.get(
                () -> get("/closes/" + close.get("number")),
                now -> !now.get("status").asText().equals("running"));
    }

    /** Changes with every write, and with nothing else. */
    String auditHead() {
        return get("/audit/verification").get("head").asText();
    }

    /** Reports cash that moved at the bank, as the instruction service would. */
    Answer move(String ref, String fields) {
        return Users.SERVICE.put(path("/movements/" + ref), "{'currency': 'CNY', 'memo': '银行', " + fields + "}");
    }

    /** Closes through that day, and gives the balances of these accounts, with a debit as positive. */
    String balances(String through, String... accounts) {
        close(through);
        Map<String, String> closing = get("/trial-balance")
                .get("lines")
                .valueStream()
                .collect(Collectors.toMap(line -> Answer.row(line, "account"), line -> Answer.row(line, "closing")));
        return Arrays.stream(accounts)
                .map(account -> closing.getOrDefault(account, "0.00"))
                .collect(Collectors.joining(" "));
    }

    private static String eachStock(String row) {
        return IntStream.rangeClosed(1, 7)
                .mapToObj(i -> row.replace("#", "" + i) + "\n")
                .collect(Collectors.joining());
    }
}
