package io.tuoguan.compliance.api;

import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.testkit.Strangers;
import org.junit.jupiter.api.Test;

/** Walks every operation of the contract, so that a new one cannot be left unguarded. */
@QuarkusTest
class AccessTest {

    private final String fund = WatchedFund.opened().code();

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
