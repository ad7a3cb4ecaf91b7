package io.tuoguan.instruction.restore;

import static io.tuoguan.instruction.PayingFund.expense;
import static io.tuoguan.testkit.Answer.row;
import static io.tuoguan.testkit.Answer.rows;
import static io.tuoguan.testkit.Users.CLERK;
import static io.tuoguan.testkit.Users.SERVICE;
import static io.tuoguan.testkit.Users.SUPERVISOR;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.instruction.PayingFund;
import io.tuoguan.testkit.Answer;
import io.tuoguan.testkit.Eventually;
import io.tuoguan.testkit.Guards;
import io.tuoguan.testkit.ServiceUnderTest;
import io.tuoguan.testkit.Users;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A restore holds every fund's payments, so each test ends its hold. RestoreIT restores a real server. */
@QuarkusTest
class RestoresResourceTest {

    private static final String HEADER = "date,fund,payer_account,end_to_end_id,amount\n";

    private final PayingFund one = PayingFund.opened().ready("1000", false);
    private final String lostId = "LOST" + one.code();

    @AfterEach
    void endTheHold() {
        ServiceUnderTest.sql("update restore set listed_by = 'a', approved_by = 'b' where approved_by is null");
    }

    @Test
    void aDatabaseThatIsNotWhereItWasHoldsPaymentsButNotTheSandbox() {
        JsonNode released = one.release(one.send(expense("A", "10", "")));
        JsonNode approved = approved("B", "20");
        PayingFund sandbox = PayingFund.opened().ready("1000", true);
        assertThat(row(CLERK.get("restores").ok(), "held")).isEqualTo("false");

        ServiceUnderTest.sql("""
                insert into database_origin select number + 1, server, timeline - 1, cluster_name
                from database_origin order by number desc limit 1""");

        SERVICE.post(one.path(released, "/dispatch"), "").refused(409, "payments-held");
        CLERK.put(one.path(approved, "/release"), "").refused(409, "payments-held");
        assertThat(SERVICE.get("bank/payments").ok().get("items")).isEmpty();
        assertThat(row(CLERK.get("restores").ok(), "held", "items/0/noticedBy", "items/0/since"))
                .isEqualTo("true system 2026-04-01");
        Eventually.get(() -> ServiceUnderTest.metric("tuoguan_payments_held"), held -> held == 1);
        sandbox.await(sandbox.release(sandbox.send(expense("A", "10", ""))), "executed");
    }

    @Test
    void theHoldEndsWhenASecondPersonApprovesTheListThatWasSent() {
        JsonNode released = one.release(one.send(expense("A", "10", "")));
        String restore = declare();
        SUPERVISOR.put(restore + "/approval", "{'sha256': ''}").refused(409, "other-list");
        String first = approval(send(restore, "", 0, 0).ok());
        String second = approval(send(restore, line(lostId, 7), 1, 7).ok());

        SUPERVISOR.put(restore + "/approval", first).refused(409, "other-list");
        CLERK.put(restore + "/approval", second).refused(403, "own-proposal");
        SERVICE.post(one.path(released, "/dispatch"), "").refused(409, "payments-held");
        SUPERVISOR.put(restore + "/approval", second).ok();

        assertThat(SERVICE.post(one.path(released, "/dispatch"), "").status()).isEqualTo(200);
        send(restore, "", 0, 0).refused(409, "already-approved");
        Guards.assertRefused(
                one.code(), "delete from listed_payment where fund = ?", "update restore set since = since");
    }

    @Test
    void aListThatIsIncompleteOrOfAnUnknownAccountIsRefused() {
        JsonNode paid = one.release(one.send(expense("A", "10", "")));
        SERVICE.post(one.path(paid, "/dispatch"), "");
        SERVICE.put(one.path(paid, "/result"), "{'outcome': 'executed'}").ok();
        String known = line(row(paid, "endToEndId"), 10);
        String other = PayingFund.opened().ready("1", false).code();
        String restore = declare();

        CLERK.upload(restore + "/payments?count=0&total=0", HEADER).refused(422, "list-differs");
        send(restore, known.replace(one.code(), other), 1, 10).refused(422, "list-differs");
        send(restore, known + line(lostId, 7), 1, 17).refused(422, "totals-differ");
        send(restore, known + line(lostId, 7), 2, 10).refused(422, "totals-differ");
        send(restore, known + known, 2, 20).refused(422, "bad-value");
        send(restore, known.replace(",8800,", ",8801,"), 1, 10).refused(422, "unknown-account");
        send(restore, known.replace(one.code(), ""), 1, 10).refused(422, "unknown-account");

        send(restore, known, 1, 10).ok();
        assertThat(forgotten()).isEmpty();
    }

    @Test
    void anInstructionThatTheBankHasIsNeverDispatchedAgain() {
        JsonNode released = one.release(one.send(expense("A", "10", "")));
        String id = row(released, "endToEndId");
        reconcile(line(id, 10), 1, 10);

        assertThat(forgotten()).containsExactly(id + " 10.00 A true");
        assertThat(rows(SERVICE.get("bank/payments?limit=1000").ok().get("items"), "fund"))
                .doesNotContain(one.code());
        SERVICE.post(one.path(released, "/dispatch"), "").refused(409, "may-be-paid");
        other(released, id).refused(409, "same-id");

        same(released, id).ok();
        SERVICE.post(one.path(released, "/dispatch"), "").refused(409, "already-dispatched");
        SERVICE.put(one.path(released, "/result"), "{'outcome': 'not_received'}")
                .ok();
        SERVICE.post(one.path(released, "/dispatch"), "").refused(409, "may-be-paid");
    }

    @Test
    void aForgottenInstructionThatIsSentAgainTakesThePlaceOfItsPayment() {
        reconcile(line(lostId, 30), 1, 30);
        one.statement("2026-04-01,E1,-30," + lostId + ",970");
        JsonNode again = one.send(expense("A", "30", ""));
        same(again, lostId).refused(409, "wrong-state");
        CLERK.put(one.path(again, "/approval"), "").ok();

        CLERK.put(one.path(again, "/release"), "").refused(409, "may-be-paid");
        same(approved("B", "31"), lostId).refused(409, "not-a-candidate");
        JsonNode linked = same(again, lostId).ok();

        assertThat(row(linked, "state", "endToEndId")).isEqualTo("executed " + lostId);
        assertThat(same(again, lostId).ok()).isEqualTo(linked);
        assertThat(one.cash()).isEqualTo("970.00 31.00");
        assertThat(forgotten()).isEmpty();
        assertThat(ServiceUnderTest.count("dispatch where fund = '" + one.code() + "'"))
                .isZero();
    }

    @Test
    void anotherPaymentOfTheSameAmountGoesOnASupervisorsWord() {
        reconcile(line(lostId, 30), 1, 30);
        one.statement("2026-04-01,E1,-30," + lostId + ",970");
        CLERK.put(one.path("/accounts/CNY/entries/E1/classification"), "{'kind': 'expense'}")
                .ok();
        JsonNode fresh = approved("A", "30");

        same(fresh, lostId).refused(409, "payment-taken");
        Users.as("test-settlement-clerk", "supervisor")
                .put(one.path(fresh, "/other-payment"), "{'endToEndId': '" + lostId + "', 'reason': '另一笔'}")
                .refused(403, "own-entry");
        other(fresh, lostId).ok();
        other(fresh, lostId).ok();

        assertThat(row(CLERK.put(one.path(fresh, "/release"), "").ok(), "state"))
                .isEqualTo("released");
        assertThat(forgotten()).containsExactly(lostId + " 30.00 - -");
    }

    private JsonNode approved(String ref, String amount) {
        return CLERK.put(one.path(one.send(expense(ref, amount, "")), "/approval"), "")
                .ok();
    }

    private static String declare() {
        return "restores/"
                + row(
                        CLERK.post("restores", "{'since': '2026-04-01', 'reason': '虚拟机快照'}")
                                .ok(),
                        "number");
    }

    private String line(String id, int amount) {
        return "2026-04-01,%s,8800,%s,%d\n".formatted(one.code(), id, amount);
    }

    /** The bank's list has the other tests' payments too. */
    private Answer send(String restore, String lines, int count, int total) {
        StringBuilder file = new StringBuilder(HEADER + lines);
        List<String> others = ServiceUnderTest.texts("""
                select concat_ws(',', pay_date, fund, stored_json(a.document) ->> 'number', end_to_end_id, 1)
                from instruction join account a using (fund, currency)
                where state = 'executed' and not sandbox and currency = 'CNY' and fund <> '%s'
                """.formatted(one.code()));
        others.forEach(each -> file.append(each).append('\n'));
        return CLERK.upload(
                restore + "/payments?count=%d&total=%d".formatted(count + others.size(), total + others.size()),
                file.toString());
    }

    private void reconcile(String lines, int count, int total) {
        String restore = declare();
        SUPERVISOR
                .put(
                        restore + "/approval",
                        approval(send(restore, lines, count, total).ok()))
                .ok();
    }

    private static String approval(JsonNode restore) {
        return "{'sha256': '" + row(restore, "sha256") + "'}";
    }

    private Answer same(JsonNode instruction, String id) {
        return CLERK.put(one.path(instruction, "/same-payment"), "{'endToEndId': '" + id + "'}");
    }

    private Answer other(JsonNode instruction, String id) {
        return SUPERVISOR.put(one.path(instruction, "/other-payment"), "{'endToEndId': '" + id + "', 'reason': '另一笔'}");
    }

    private List<String> forgotten() {
        return rows(
                CLERK.all("forgotten-payments").stream()
                        .filter(each -> row(each, "fund").equals(one.code()))
                        .toList(),
                "endToEndId",
                "amount",
                "instructions/0/ref",
                "instructions/0/certain");
    }
}
