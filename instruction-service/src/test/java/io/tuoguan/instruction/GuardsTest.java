package io.tuoguan.instruction;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.testkit.Guards;
import io.tuoguan.testkit.ServiceUnderTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class GuardsTest {

    @Test
    void everyTableIsGuardedAndTheServiceCannotLiftAGuard() {
        Guards.assertOnEveryTable();
    }

    @ParameterizedTest
    @ValueSource(strings = {"mandate", "instruction", "account", "bank_entry", "audit_entry"})
    void aTableWithFinalRowsCannotBeEmptied(String table) {
        assertThatThrownBy(() -> ServiceUnderTest.sql("begin; truncate " + table + " cascade; rollback"))
                .hasMessageContaining(table + " is append-only: TRUNCATE is refused");
    }

    @Test
    void whatWasApprovedIsWhatIsPaid() {
        PayingFund one = PayingFund.opened().ready("100", false);
        one.release(one.send(PayingFund.expense("A", "30", "")));
        one.statement("2026-04-01,E1,5,,105");

        Guards.assertRefused(
                one.code(),
                "update instruction set document = replace(document, '\"6601\"', '\"6602\"') where fund = ?",
                "update instruction set amount = 31 where fund = ?",
                "update instruction set state = 'approved' where fund = ?",
                "update instruction set end_to_end_id = 'other' where fund = ?",
                "delete from instruction where fund = ?",
                "update account set balance = 1000 where fund = ?",
                "delete from account where fund = ?",
                "update bank_entry set document = replace(document, '5.00', '6.00') where fund = ?",
                "delete from bank_entry where fund = ?");
    }
}
