package io.tuoguan.instruction.instruction;

import static io.tuoguan.instruction.PayingFund.expense;
import static io.tuoguan.instruction.PayingFund.outcome;
import static io.tuoguan.instruction.PayingFund.request;
import static io.tuoguan.testkit.Answer.row;
import static io.tuoguan.testkit.Answer.rows;
import static io.tuoguan.testkit.Users.CLERK;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.core.Json;
import io.tuoguan.instruction.PayingFund;
import io.tuoguan.testkit.Answer;
import io.tuoguan.testkit.Api;
import io.tuoguan.testkit.PeerStub;
import io.tuoguan.testkit.ServiceUnderTest;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Instructions are received once, vetted at once, and shown as they were sent. */
@QuarkusTest
class InstructionsResourceTest {

    @Test
    void eachKindOfRefusalIsReportedAtOnceWithItsClause() {
        PayingFund one = PayingFund.opened().ready("6300000", false);
        one.payee("custody", "6601");
        one.send(expense("GOOD", "50", ""));
        PeerStub.answer(one.orders(), 422, "{'code': 'oversale', 'detail': 'more is sold than is held'}");
        Map<String, String> cases = new LinkedHashMap<>();
        cases.put("{'ref': 'A', 'kind': 'other'}", "rejected, elements 六(三)3, payer 六(三)3");
        cases.put(
                expense(
                        "B",
                        "325.04",
                        "'amountInWords': '叁佰贰拾伍元肆分', 'payerAccount': '8801', 'payeeBankCode': '123', "
                                + "'expense': 'offering', 'attachments': ['x']"),
                "rejected, amount-in-words 六(三)3, payer 六(三)3, bank-code 六(三)3, attachments 六(三)3, expense 十一(五)");
        cases.put(expense("C", "7000000.01", ""), "rejected, authority 六(一), cash 六(五)");
        cases.put(expense("D", "1", "'incurredOn': '2019-12-31'"), "rejected, expense 十一(五)");
        cases.put(expense("E", "50", ""), "rejected, duplicate 六(三)3");
        cases.put(expense("F", "50", "'repeatIntended': true"), "accepted");
        cases.put(expense("G", "2", "'payDate': '2026-03-31'"), "rejected, elements 六(三)3");
        cases.put(expense("H", "3", "'signature': 'e30..AAAA'"), "rejected, signature 六(一)");
        cases.put(request("I", "fee", "20.01", "'fee': 'custody'"), "rejected, fee 十一(二)");
        cases.put(request("J", "fee", "20", "'fee': 'custody', 'payeeAccount': '6602'"), "rejected, payee 六(三)3");
        cases.put(
                request("K", "sale", "9", "'tradeRef': 'S', 'security': 'S.SH', 'quantity': '100001'"),
                "rejected, securities 六(五), limits 六(五)");
        cases.put(expense("L", "6300000", ""), "held, cash 六(五)");
        cases.forEach((request, expected) ->
                assertThat(outcome(one.send(request))).as(request).isEqualTo(expected));

        assertThat(outcome(one.manager()
                        .post(one.path("/instruction-checks"), expense("M", "50", ""))
                        .ok()))
                .isEqualTo("rejected, duplicate 六(三)3");
        one.manager()
                .post(one.path("/instructions"), expense("N", "1e999999999", ""))
                .refused(400, "bad-request");
        one.manager().post(one.path("/mandates"), "{'senders': [null]}").refused(400, "bad-request");
        assertThat(one.get("/instructions").get("items")).hasSize(cases.size() + 1);
        assertThat(one.cash()).isEqualTo("6300000.00 100.00");
    }

    @Test
    void aBatchIsTheSameAsJsonOrCsvIsTakenWholeOrNotAtAllAndCanBeFollowed() {
        PayingFund one = PayingFund.opened().ready("6300000", false);
        String csv = """
                ref,kind,purpose,amount,pay_date,payer_name,payer_account,payee_name,payee_account,\
                payee_bank,payee_bank_code,expense,incurred_on
                A,expense,付款,"1,000.00",2026/4/1,测试基金,8800,收款人,6601,收款银行,102100099996,Audit,20260301
                B,expense,付款,2,2026/4/1,测试基金,8800,收款人,6601,收款银行,102100099996,audit,20260301
                """;
        String path = one.path("/instruction-batches?name=b.csv");
        assertThat(row(
                        one.manager().upload(path, csv.replace(",2,", ",two,")).refused(422, "bad-value"),
                        "faults/0/row",
                        "faults/0/field"))
                .isEqualTo("3 amount");
        assertThat(row(
                        one.manager().upload(path, csv.replace("\nB,", "\nA,")).refused(409, "ref-reused"),
                        "faults/0/row"))
                .isEqualTo("3");
        assertThat(one.get("/instructions").get("items")).isEmpty();

        CompletableFuture<Answer> waiting =
                CompletableFuture.supplyAsync(() -> one.manager().get(one.path("/event-stream")));
        JsonNode batch =
                one.manager().upload(path, csv.getBytes(Charset.forName("GBK"))).ok();
        assertThat(waiting.join().text()).contains("id: 1\ndata: {", "\"state\":\"received\"");
        one.await(batch.at("/items/1"), "accepted");
        assertThat(rows(
                        one.manager()
                                .upload(
                                        path,
                                        "[" + expense("A", "1000", "'attachments': []") + "," + expense("B", "2", "")
                                                + "]")
                                .ok()
                                .get("items"),
                        "number",
                        "state"))
                .containsExactly("1 accepted", "2 accepted");
        assertThat(rows(one.manager().get(one.path("/events?after=2")).ok().get("items"), "id", "ref", "state"))
                .containsExactly("3 A accepted", "4 B accepted");
        assertThat(one.manager()
                        .with("Last-Event-ID", "3")
                        .get(one.path("/event-stream"))
                        .text())
                .startsWith("retry: 100\n\nid: 4\n");
    }

    @Test
    void anInstructionIsShownWithTheFieldsThatWereGivenInTheirPlainForm() {
        PayingFund one = PayingFund.opened().ready("1000", false);
        JsonNode sent = one.send(expense("A", "12.5", "'payeeAccount': '66 01', 'arriveBy': '16:30'"));

        assertThat(sent.get("request")).isEqualTo(Json.read("""
                {"ref": "A", "kind": "expense", "purpose": "付款", "currency": "CNY", "amount": "12.50",
                 "payDate": "2026-04-01", "arriveBy": "16:30", "payerName": "测试基金", "payerAccount": "8800",
                 "payeeName": "收款人", "payeeAccount": "6601", "payeeBank": "收款银行",
                 "payeeBankCode": "102100099996", "expense": "audit", "incurredOn": "2026-03-01",
                 "depositTerms": [], "attachments": [], "repeatIntended": false, "sealMatches": false}
                """, JsonNode.class));
        assertThat(row(sent, "number", "state", "origin", "enteredBy", "withBank", "bestEffort"))
                .isEqualTo("1 accepted electronic m false false");
        assertThat(rows(sent.get("history"), "state", "by", "note"))
                .containsExactly("received m -", "accepted system -");
        assertThat(one.get("/instructions/1")).isEqualTo(sent);
        assertThat(one.cash()).isEqualTo("1000.00 12.50");
    }

    @Test
    void everyFieldOfARequestIsShownAgain() {
        PayingFund one = PayingFund.opened();
        String everything = request("A", "t0_settlement", "12.50", """
                'currency': 'USD', 'amountInWords': '壹元', 'arriveBy': '16:30', 'fee': 'custody', 'claim': 'C1',
                'expense': 'holders_meeting', 'incurredOn': '2026-03-01', 'settlesOn': '2026-03-02', 'item': 'x:1',
                'tradeRef': 'T1', 'tradeDate': '2026-03-03', 'security': 'S.SH', 'quantity': '100', 'tradeFees': '1.00',
                'counterparty': '甲', 'settlementMethod': 'dvp', 'maturity': '2026-05-04', 'toCurrency': 'HKD',
                'collateralKind': 'cash', 'collateralValue': '2.00',
                'depositTerms': ['no_pledge', 'repay_to_custody_account'], 'toAmount': '3.00', 'attachments': ['a'],
                'repeatIntended': true, 'signature': 'e30..AAAA', 'sender': 'm', 'scan': 'b', 'sealMatches': true,
                'faxedAt': '2026-03-31T01:00:00Z'
                """);

        assertThat(CLERK.post(one.path("/instructions"), everything).ok().get("request"))
                .isEqualTo(Json.read(everything, JsonNode.class));
    }

    @Test
    void aRepeatGetsTheFirstAnswerAndOtherContentUnderItsRefOrKeyIsRefused() {
        PayingFund one = PayingFund.opened().ready("1000", false);
        Api keyed = one.manager().withKey("k");
        JsonNode sent =
                keyed.post(one.path("/instructions"), expense("A", "100", "")).ok();

        assertThat(keyed.post(one.path("/instructions"), expense("A", "100", ""))
                        .ok())
                .isEqualTo(sent);
        assertThat(one.send(expense("A", "1E2", ""))).isEqualTo(sent);
        keyed.post(one.path("/instructions"), expense("B", "100", "")).refused(409, "idempotency-key-reused");
        one.manager().post(one.path("/instructions"), expense("A", "101", "")).refused(409, "ref-reused");
        assertThat(one.cash()).isEqualTo("1000.00 100.00");
    }

    @Test
    void aDryRunStoresNothingAndGivesTheTextToSignWithNoExponent() {
        PayingFund one = PayingFund.opened().ready("1000", false);
        JsonNode checked = one.manager()
                .post(one.path("/instruction-checks"), expense("A", "5", "'quantity': '1E-8'"))
                .ok();

        assertThat(outcome(checked)).isEqualTo("accepted");
        assertThat(checked.get("signedText").asText())
                .startsWith("{\"amount\":\"5.00\",")
                .contains("\"quantity\":\"0.00000001\"");
        assertThat(one.get("/instructions").get("items")).isEmpty();
        assertThat(one.cash()).isEqualTo("1000.00 0.00");
    }

    @Test
    void theListIsPagedAndFilteredByState() {
        PayingFund one = PayingFund.opened().ready("1000", false);
        List.of("1", "2000", "3", "4").forEach(amount -> one.send(expense("R" + amount, amount, "")));

        assertThat(rows(one.manager().all(one.path("/instructions?state=accepted")), "number"))
                .containsExactly("1", "3", "4");
        assertThat(rows(one.manager().all(one.path("/instructions?state=held")), "number"))
                .containsExactly("2");
        CLERK.get(one.path("/instructions?state=paid")).refused(400, "bad-request");
        CLERK.get(one.path("/instructions/5")).refused(404, "unknown-instruction");
    }

    @Test
    void aBatchOfMoreThanAThousandIsRefused() {
        PayingFund one = PayingFund.opened();
        String rows = IntStream.rangeClosed(1, 1001)
                .mapToObj(i -> "R" + i + ",other\n")
                .collect(Collectors.joining());

        one.manager()
                .upload(one.path("/instruction-batches?name=b.csv"), "ref,kind\n" + rows)
                .refused(422, "too-many-rows");
    }

    @Test
    void aFaxMustHaveComeWithinTheLastFourteenDays() {
        PayingFund one = PayingFund.opened();
        CLERK.post(
                        one.path("/instructions"),
                        expense("A", "1", "'sender': 'm', 'faxedAt': '2026-03-17T09:00:00+08:00'"))
                .refused(422, "bad-date");
    }

    @Test
    void theQueueHasWhatHasNotEndedWithItsCutOffAndAManagerSeesOnlyItsOwn() {
        PayingFund one = PayingFund.opened().ready("1000", false);
        PayingFund.opened().ready("1000", false).send(expense("OTHER", "1", ""));
        one.send(expense("A", "1", ""));
        one.pay(one.send(expense("B", "2", "")));
        one.send(expense("C", "2000", ""));
        one.send(expense("D", "4", "'arriveBy': '14:00'"));

        // Two working hours before 14:00 are 10:30, as the office is shut from 11:30 to 13:00.
        assertThat(rows(one.manager().all("queue"), "instruction/request/ref", "instruction/state", "cutOff"))
                .containsExactly(
                        "A accepted 2026-04-01T15:00:00+08:00",
                        "C held 2026-04-01T15:00:00+08:00",
                        "D accepted 2026-04-01T10:30:00+08:00");
    }

    @Test
    void aPaymentThatIsSentAgainAfterItsKeyHasExpiredIsStillTheSameOne() {
        PayingFund fund = PayingFund.opened().ready("1000", false);
        Api keyed = fund.manager().withKey("k");
        fund.pay(keyed.post(fund.path("/instructions"), expense("A", "100", "")).ok());
        ServiceUnderTest.sql("delete from idempotent_request where scope = '" + fund.code() + "'");

        JsonNode again =
                keyed.post(fund.path("/instructions"), expense("A", "100", "")).ok();

        assertThat(row(again, "number", "state")).isEqualTo("1 executed");
        assertThat(fund.cash()).isEqualTo("900.00 0.00");
    }
}
