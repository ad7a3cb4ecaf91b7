package io.tuoguan.instruction.account;

import static io.tuoguan.instruction.PayingFund.expense;
import static io.tuoguan.testkit.Answer.row;
import static io.tuoguan.testkit.Answer.rows;
import static io.tuoguan.testkit.Users.CLERK;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.instruction.PayingFund;
import io.tuoguan.testkit.Answer;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A clerk says once what an unidentified entry is, and the ledger hears of it once. */
@QuarkusTest
class EntryClassifierTest {

    private final PayingFund one = PayingFund.opened().ready("1000", false);

    @Test
    void anEntryOfACoveredDayWaitsInSuspenseUntilItIsClassified() {
        one.statement("2026-04-01,R1,-15,,985");
        assertThat(one.breaks()).containsExactly("unidentified R1 -15.00");

        JsonNode entry = classify("R1", "{'kind': 'expense'}").ok();
        assertThat(row(entry, "ref", "date", "amount", "match")).isEqualTo("R1 2026-04-01 -15.00 expense");
        assertThat(classify("R1", "{'kind': 'expense'}").ok()).isEqualTo(entry);
        classify("R1", "{'kind': 'tax'}").refused(409, "already-identified");
        assertThat(one.breaks()).isEmpty();
        assertThat(one.movements("kind", "amount")).containsExactly("other -15.00", "other 15.00", "expense -15.00");
    }

    @Test
    void aReceiptThatIsShortOfAChargeSettlesItsItemInFull() {
        one.books("{'kind': 'registrar', 'date': '2026-04-01', 'amount': '500'}")
                .ok();
        one.statement("2026-04-01,R1,490,,");

        assertThat(row(
                        classify("R1", "{'kind': 'in_books', 'settles': 'registrar:2026-04-01', 'charge': '10'}")
                                .ok(),
                        "match"))
                .isEqualTo("split");
        assertThat(one.movements("kind", "settles", "amount"))
                .containsExactly("in_books registrar:2026-04-01 500.00", "expense - -10.00");
        assertThat(one.cash()).isEqualTo("1490.00 0.00");
    }

    @Test
    void aCreditMayBeTheReturnOfAnExecutedPayment() {
        JsonNode paid = one.pay(one.send(expense("A", "600", "")));
        one.statement("2026-04-01,R1,600,,\n2026-04-01,R2,601,,");

        classify("R2", "{'kind': 'in_books', 'returns': 1}").refused(422, "bad-value");
        classify("R1", "{'kind': 'in_books', 'returns': 1}").ok();
        assertThat(row(CLERK.get(one.path(paid, "")).ok(), "state", "returnedOn"))
                .isEqualTo("returned 2026-04-01");
        assertThat(one.cash()).isEqualTo("1601.00 0.00");
    }

    @Test
    void aDebitMayBeAMonthsFee() {
        one.statement("2026-04-01,R1,-20,,");
        classify("R1", "{'kind': 'in_books', 'settles': 'fee:custody:2026-03'}").ok();

        assertThat(one.movements("kind", "fee", "amount")).containsExactly("fee custody -20.00");
    }

    @Test
    void aClassificationThatDoesNotFitIsRefused() {
        one.statement("2026-04-01,R1,20,,");

        classify("R2", "{'kind': 'expense'}").refused(404, "unknown-entry");
        classify("R1", "{'kind': 'advance'}").refused(422, "no-advance");
        classify("R1", "{'kind': 'expense', 'settles': 'x'}").refused(422, "bad-value");
        classify("R1", "{'kind': 'in_books', 'charge': '1'}").refused(422, "bad-value");
        classify("R1", "{'kind': 'in_books', 'settles': 'fee:custody:2026-03'}").refused(422, "bad-value");
        classify("R1", "{'kind': 'interest', 'account': 'SH'}").refused(422, "bad-value");
        assertThat(one.breaks()).contains("unidentified R1 20.00");
    }

    @Test
    void theCandidatesOfAnEntryRunItsWayAndTheNearestComesFirst() {
        one.books("{'kind': 'registrar', 'date': '2026-04-01', 'amount': '500'},"
                        + "{'kind': 'exchange', 'date': '2026-04-01', 'amount': '-70'}")
                .ok();
        one.pay(one.send(expense("A", "600", "")));
        one.statement("2026-04-01,R1,490,,\n2026-04-01,R2,-25,,");

        assertThat(candidates("R1")).containsExactly("registrar:2026-04-01 - 500.00", "- 1 600.00");
        assertThat(candidates("R2"))
                .containsExactly(
                        "fee:custody:2026-03 - -20.00",
                        "exchange:2026-04-01 - -70.00",
                        "fee:management:2026-03 - -100.00");

        classify("R1", "{'kind': 'in_books', 'settles': 'registrar:2026-04-01'}")
                .ok();
        one.statement("2026-04-01,R3,7,,");
        assertThat(candidates("R1")).isEmpty();
        assertThat(candidates("R3")).startsWith("registrar:2026-04-01 - 10.00");
        assertThat(rows(CLERK.all(one.path("/accounts/CNY/entries?unidentified=true")), "ref"))
                .containsExactly("R2", "R3");
        assertThat(rows(one.get("/accounts/CNY/entries?limit=1").get("items"), "ref", "match"))
                .containsExactly("R1 registrar:2026-04-01");
    }

    private List<String> candidates(String ref) {
        return rows(
                one.get("/accounts/CNY/entries/" + ref + "/candidates").get("items"), "settles", "returns", "amount");
    }

    private Answer classify(String ref, String json) {
        return CLERK.put(one.path("/accounts/CNY/entries/" + ref + "/classification"), json);
    }
}
