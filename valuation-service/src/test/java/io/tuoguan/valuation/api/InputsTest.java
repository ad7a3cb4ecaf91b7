package io.tuoguan.valuation.api;

import static io.tuoguan.testkit.Answer.row;
import static io.tuoguan.testkit.Answer.rows;
import static io.tuoguan.testkit.Users.ACCOUNTANT;
import static io.tuoguan.testkit.Users.SERVICE;
import static io.tuoguan.valuation.api.TestFund.PRICES;
import static io.tuoguan.valuation.api.TestFund.TRADES;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.core.Json;
import io.tuoguan.testkit.Answer;
import io.tuoguan.testkit.Api;
import io.tuoguan.testkit.Users;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad files are refused by name and store nothing; good ones are safe to repeat and can be taken back. */
@QuarkusTest
class InputsTest {

    private static final String BUY = "2026-03-03,T1,S.SH,buy,100,1000,0,2026-03-04\n";
    private static final String REGISTRAR = "apply_date,confirm_date,settle_date,class,business,units,amount\n";
    private static final Map<String, String> GOOD_START = Map.of(
            "trades",
            TRADES + BUY,
            "prices",
            PRICES + "2026-03-03,S.SH,close,10\n",
            "registrar",
            REGISTRAR + "2026-03-02,2026-03-03,2026-03-04,A,subscribe,1,1\n",
            "payments",
            "date,fee,amount\n2026-03-03,custody,1\n",
            "actions",
            "ex_date,security,cash_per_unit,pay_date\n2026-03-04,S.SH,1,2026-03-05\n",
            "securities",
            "security,name,kind,market,currency\nU.SH,丙股份,stock,SH,CNY\n");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            trades     | 2026-03-03,T2,S.SH,sell,100101,1,0,2026-03-04     | 422 | oversale         | quantity
            trades     | 2026-03-03,T1,S.SH,buy,100,1001,0,2026-03-04      | 409 | conflicting-row  | amount
            trades     | 2026-03-03,T2,X.SH,buy,1,1,0,2026-03-04           | 422 | unknown-security | security
            trades     | 2026-03-02,T2,S.SH,buy,1,1,0,2026-03-04           | 422 | day-closed       | date
            trades     | 2026-03-03,T2,S.SH,lend,1,1,0,2026-03-04          | 422 | bad-value        | side
            trades     | 2026-03-03,T2,S.SH,buy,1,1,0,2026-03-02           | 422 | bad-value        | settle_date
            prices     | 2026-03-04,S.SH,close,0                           | 422 | bad-value        | value
            prices     | 2026-03-02,S.SH,close,10.01                       | 409 | conflicting-row  | value
            prices     | 2026-03-03,X.SH,close,1                           | 422 | unknown-security | security
            registrar  | 2026-03-02,2026-03-03,2026-03-04,Z,subscribe,1,1  | 422 | unknown-class    | class
            registrar  | 2026-03-02,2026-03-03,2026-03-04,C,redeem,1,1     | 422 | over-redemption  | units
            payments   | 2026-03-03,audit,1                                | 422 | unknown-fee      | fee
            actions    | 2026-03-04,X.SH,1,2026-03-05                      | 422 | unknown-security | security
            securities | S.SH,甲股份,fund,OF,CNY                            | 409 | security-in-use  | kind
            """)
    void aBadRowIsNamedAndTheGoodOneBeforeItIsNotStored(
            String kind, String badRow, int status, String code, String field) {
        TestFund fund = TestFund.opened();
        String before = fund.auditHead();

        JsonNode problem = fund.send(kind, GOOD_START.get(kind) + badRow).refused(status, code);

        assertThat(rows(problem.get("faults"), "file", "row", "field")).containsExactly(kind + ".csv 3 " + field);
        assertThat(fund.auditHead()).isEqualTo(before);
        assertThat(fund.send(kind, GOOD_START.get(kind)).ok().get("added").asInt())
                .isEqualTo(1);
    }

    @Test
    void aConfirmationThatDoesNotFitItsNavNeedsTheSendersWordAndOneInAnotherUnitIsNeverTaken() {
        TestFund fund = TestFund.opened();
        String order = REGISTRAR + "2026-03-02,2026-03-03,2026-03-04,A,subscribe,%s,100000";
        String confirmed = fund.path("/inputs/registrar?confirm=true");

        assertThat(fund.send("registrar", order.formatted(101000))
                        .refused(422, "units-mismatch")
                        .toString())
                .contains("differ by 1.00%");
        ACCOUNTANT.upload(confirmed, order.formatted(10000000)).refused(422, "units-mismatch");
        assertThat(rows(
                        ACCOUNTANT
                                .upload(confirmed, order.formatted(101000))
                                .ok()
                                .get("notes"),
                        "code"))
                .containsExactly("units-mismatch");
    }

    @Test
    void theSameRowsAgainChangeNothingAndOtherContentIsAConflict() {
        TestFund fund = TestFund.opened();
        String twoEqualOrders = REGISTRAR + "2026-03-02,2026-03-03,2026-03-04,A,subscribe,50,50\n".repeat(2);
        fund.send("trades", TRADES + BUY).ok();
        fund.send("registrar", twoEqualOrders).ok();
        String before = fund.auditHead();

        assertThat(row(
                        fund.send("trades", "\uFEFF" + TRADES + BUY.replace("1000", "\"1,000.00\""))
                                .ok(),
                        "added",
                        "unchanged"))
                .isEqualTo("0 1");
        assertThat(row(fund.send("registrar", twoEqualOrders).ok(), "added", "unchanged"))
                .isEqualTo("0 2");
        ACCOUNTANT
                .upload(fund.path("/opening?date=2026-03-02"), TestFund.OPENING.replace("\n", "\r\n"))
                .ok();
        assertThat(fund.send("trades", TRADES + BUY.replace(",100,", ",200,"))
                        .refused(409, "conflicting-row")
                        .get("detail")
                        .asText())
                .contains("trade T1", "quantity", "trades.csv row 2");
        fund.send("registrar", twoEqualOrders.replace(",50\n", ",51\n")).refused(409, "conflicting-row");
        ACCOUNTANT
                .upload(fund.path("/opening?date=2026-03-02"), TestFund.OPENING.replace(",900000", ",900001"))
                .refused(409, "already-open");

        assertThat(fund.auditHead()).isEqualTo(before);
        assertThat(row(fund.close("2026-03-03"), "holdings/0/quantity", "classes/0/units"))
                .isEqualTo("100100 7300100.00");
    }

    @Test
    void aTradeThatAFileGivesTwiceIsBookedOnceAndTheSenderIsTold() {
        assertThat(row(
                        TestFund.opened().send("trades", TRADES + BUY + BUY).ok(),
                        "added",
                        "notes/0/code",
                        "notes/0/subject"))
                .isEqualTo("1 repeated-row row 3");
    }

    @Test
    void anIdempotencyKeyGivesTheFirstAnswerOrAConflict() {
        TestFund fund = TestFund.opened();
        Api keyed = ACCOUNTANT.withKey("k1");
        JsonNode first = keyed.upload(fund.path("/inputs/trades"), TRADES + BUY).ok();

        assertThat(keyed.upload(fund.path("/inputs/trades"), TRADES + BUY).ok()).isEqualTo(first);
        keyed.upload(fund.path("/inputs/trades"), TRADES + BUY.replace("T1", "T2"))
                .refused(409, "idempotency-key-reused");
        keyed.post(fund.path("/closes"), "{'through': '2026-03-02'}").refused(409, "idempotency-key-reused");
    }

    @Test
    void anOpeningThatDoesNotBalanceOrLacksAPriceOpensNothing() {
        TestFund fund = TestFund.withTerms();
        String path = fund.path("/opening?date=2026-03-02&name=opening.csv");
        fund.send("securities", "security,name,kind,market,currency\nS.SH,甲股份,stock,SH,CNY")
                .ok();
        assertThat(rows(
                        ACCOUNTANT
                                .upload(path, TestFund.OPENING)
                                .refused(422, "missing-price")
                                .get("faults"),
                        "file",
                        "row"))
                .containsExactly("opening.csv 2");
        fund.send("prices", PRICES + "2026-03-02,S.SH,close,10.01").ok();
        assertThat(ACCOUNTANT
                        .upload(path, TestFund.OPENING)
                        .refused(422, "opening-unbalanced")
                        .get("detail")
                        .asText())
                .contains("opening.csv row 4", "difference of 1000.00");
        ACCOUNTANT.get(fund.path("/opening")).refused(409, "fund-not-open");
    }

    @Test
    void aMissingPriceStopsItsDayAndTheCloseThenCatchesUp() {
        TestFund fund = TestFund.opened();
        fund.send("trades", TRADES + "2026-03-04,T1,T.SZ,buy,100,1000,0,2026-03-05")
                .ok();

        JsonNode failed = fund.tryClose("2026-03-06");
        assertThat(row(
                        failed,
                        "status",
                        "closedThrough",
                        "problem/code",
                        "problem/faults/0/file",
                        "problem/faults/0/row"))
                .isEqualTo("failed 2026-03-03 missing-price trades.csv 2");
        assertThat(fund.get("/vouchers?from=2026-03-04").get("items")).isEmpty();

        fund.send(
                        "prices",
                        "[{\"date\": \"2026-03-04\", \"security\": \"T.SZ\", \"type\": \"close\", \"value\": \"10\"}]")
                .ok();
        assertThat(row(fund.tryClose("2026-03-08"), "status", "daysClosed", "closedThrough"))
                .isEqualTo("done 3 2026-03-06");
    }

    @Test
    void aWithdrawalTakesBackOnlyWhatNoCloseHasUsed() {
        TestFund fund = TestFund.opened();
        String file = PRICES + "2026-03-03,S.SH,close,11\n2026-03-04,S.SH,close,120";
        int number = fund.send("prices", file).ok().get("number").asInt();
        fund.close("2026-03-03");

        String withdrawal = fund.path("/imports/" + number + "/withdrawal");
        assertThat(ACCOUNTANT
                        .put(withdrawal, "{'reason': '小数点错位'}")
                        .ok()
                        .get("withdrawnRows")
                        .asInt())
                .isEqualTo(1);
        assertThat(ACCOUNTANT
                        .put(withdrawal, "{'reason': '小数点错位'}")
                        .ok()
                        .get("withdrawnRows")
                        .asInt())
                .isEqualTo(1);
        assertThat(row(fund.send("prices", file.replace("120", "12")).ok(), "added", "unchanged"))
                .isEqualTo("1 1");
        assertThat(fund.close("2026-03-04").at("/holdings/0/value").asText()).isEqualTo("1200000.00");

        assertThat(ACCOUNTANT.get(fund.path("/imports/" + number + "/file")).text())
                .isEqualTo(file);
        ACCOUNTANT.put(fund.path("/imports/2/withdrawal"), "{'reason': 'x'}").refused(409, "day-closed");
        fund.send("actions", GOOD_START.get("actions")).refused(422, "day-closed");
    }

    @Test
    void sharedMarketDataServesEveryFundAndNoFundMayContradictIt() {
        Api feed = SERVICE;
        feed.upload("market/inputs/securities", "security,name,kind,market,currency\nALL.HK,共用港股,stock,HK,HKD")
                .ok();
        int prices = feed.upload(
                        "market/inputs/prices", PRICES + "2026-03-03,ALL.HK,close,20\n2099-01-05,ALL.HK,close,1")
                .ok()
                .get("number")
                .asInt();
        feed.upload("market/inputs/fx", "date,currency,rate\n2026-03-03,HKD,0.9")
                .ok();
        TestFund fund = TestFund.opened();
        fund.send("prices", PRICES + "2026-03-03,ALL.HK,close,21").refused(409, "conflicting-row");
        fund.send("trades", TRADES + "2026-03-03,T1,ALL.HK,buy,100,1800,0,2026-03-05")
                .ok();

        assertThat(rows(fund.close("2026-03-03").get("holdings"), "security", "value", "stale"))
                .contains("ALL.HK 1800.00 false");
        assertThat(rows(fund.get("/days/2026-03-03/figures/holding:ALL.HK").get("inputs"), "shared", "number", "row"))
                .contains("true " + prices + " 2");
        assertThat(ACCOUNTANT
                        .put("market/imports/" + prices + "/withdrawal", "{'reason': '日期有误'}")
                        .ok()
                        .get("withdrawnRows")
                        .asInt())
                .isEqualTo(1);
        assertThat(rows(ACCOUNTANT.all("market/imports"), "number", "kind")).contains(prices + " prices");
        assertThat(ACCOUNTANT.get("market/imports/" + prices + "/file").text()).contains("ALL.HK,close,20");
        checkTheSharedDataInTheRecord(fund);

        fund.close("2026-03-04");
        JsonNode late = feed.upload("market/inputs/actions", "ex_date,security,bonus_per_unit\n2026-03-04,ALL.HK,1")
                .ok();
        assertThat(late.at("/notes/0/message").asText())
                .contains("fund " + fund.code() + " has closed 2026-03-04 without");
    }

    @Test
    void aMalformedRequestIsAProblemToo() {
        TestFund fund = TestFund.registered();
        ACCOUNTANT.put("funds/NEW", "{'name': 'x'}").refused(400, "bad-request");
        ACCOUNTANT.put("funds/NEW", "{").refused(400, "bad-request");
        ACCOUNTANT.put("funds/NEW", fund.particulars(", 'colour': 'red'")).refused(400, "bad-request");
        ACCOUNTANT
                .put("funds/NEW", fund.particulars(", 'registrar': 'a\\u0000'"))
                .refused(400, "bad-request");
        ACCOUNTANT.get(fund.path("/days/2026-02-30")).refused(400, "bad-request");
        ACCOUNTANT.get(fund.path("/days?cursor=x")).refused(400, "bad-cursor");
        ACCOUNTANT.upload(fund.path("/inputs/orders"), "x").refused(404, "unknown-input");
        ACCOUNTANT
                .upload(fund.path("/inputs/prices"), new byte[] {'P', 'K', 3, 4, 0})
                .refused(422, "unreadable-workbook");
        ACCOUNTANT
                .send("POST", fund.path("/inputs/prices"), "multipart/form-data; boundary=b", "--b--".getBytes(UTF_8))
                .refused(415, "unsupported-media-type");
    }

    private static void checkTheSharedDataInTheRecord(TestFund holder) {
        Users.AUDITOR
                .get(holder.path("/record"))
                .ok()
                .get("shared")
                .forEach(table -> Users.AUDITOR.all(holder.path("/record/" + table.asText())));
        assertThat(recordOf(holder, "price", "security", "date", "value")).containsExactly("ALL.HK 2026-03-03 20");
        assertThat(recordOf(holder, "security", "security")).containsExactly("ALL.HK");
        assertThat(recordOf(holder, "fx_rate", "currency", "rate")).contains("HKD 0.9");
        assertThat(recordOf(holder, "import", "kind", "content")).contains("prices -");
        assertThat(recordOf(TestFund.opened(), "security", "security")).isEmpty();
        Users.AUDITOR.get(holder.path("/record/shared.trade")).refused(404, "unknown-table");
    }

    private static List<String> recordOf(TestFund fund, String table, String... fields) {
        return Users.AUDITOR.all(fund.path("/record/shared." + table)).stream()
                .map(line -> Answer.row(Json.read(line.asText(), JsonNode.class), fields))
                .toList();
    }
}
