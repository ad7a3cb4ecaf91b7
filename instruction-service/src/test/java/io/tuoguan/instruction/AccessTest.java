package io.tuoguan.instruction;

import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.testkit.Strangers;
import org.junit.jupiter.api.Test;

/** Walks every operation of the contract, so that a new one cannot be left unguarded. */
@QuarkusTest
class AccessTest {

    private final PayingFund one = PayingFund.opened().ready("1000", false);

    @Test
    void noOperationAnswersWithoutAToken() {
        new Strangers(one.code()).areRefusedWithoutAToken();
    }

    @Test
    void eachOperationAdmitsExactlyTheRolesThatTheContractLists() {
        // With an event to give, the event stream answers at once.
        one.send(PayingFund.expense("A", "1", ""));
        new Strangers(one.code()).areAdmittedOnlyInTheListedRoles();
    }

    @Test
    void anotherFirmSeesNothingOfTheFund() {
        one.send(PayingFund.expense("A", "1", ""));
        new Strangers(one.code()).ofOtherFirmsSeeNothing();
    }
}
