package io.tuoguan.distribution.api;

import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.testkit.Strangers;
import org.junit.jupiter.api.Test;

/** Walks every operation of the contract, so that a new one cannot be left unguarded. */
@QuarkusTest
class AccessTest {

    private final String fund = TestFund.navLedger().code();

    @Test
    void noOperationAnswersWithoutAToken() {
        new Strangers(fund).areRefusedWithoutAToken();
    }

    @Test
    void eachOperationAdmitsExactlyTheRolesThatTheContractLists() {
        new Strangers(fund).areAdmittedOnlyInTheListedRoles();
    }

    @Test
    void anotherFirmSeesNothingOfTheFund() {
        new Strangers(fund).ofOtherFirmsSeeNothing();
    }
}
