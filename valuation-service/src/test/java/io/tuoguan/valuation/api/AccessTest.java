package io.tuoguan.valuation.api;

import static io.tuoguan.testkit.Answer.rows;
import static io.tuoguan.testkit.Users.ACCOUNTANT;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.testkit.Api;
import io.tuoguan.testkit.Operation;
import io.tuoguan.testkit.Strangers;
import io.tuoguan.testkit.Users;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Walks every operation of the contract, so that a new one cannot be left unguarded. */
@QuarkusTest
class AccessTest {

    @Test
    void aPortalReadsOnlyPublishedNavs() {
        assertThat(Operation.all().stream()
                        .filter(operation -> operation.roles().contains("portal"))
                        .map(Operation::path))
                .containsExactly("/valuation/v1/funds/{fund}/published-navs");
    }

    @Test
    void aFirmSeesTheFundsThatNameItAndARegistrarSendsOnlyConfirmations() {
        TestFund fund = TestFund.registered();
        ACCOUNTANT
                .put(fund.path("/particulars"), fund.particulars(", 'registrar': '登记机构'"))
                .ok();
        Api registrar = Users.ofParty("r", "registrar", "登记机构");

        assertThat(rows(Users.ofParty("m", "manager", "管理人" + fund.code()).all("funds"), "code"))
                .containsExactly(fund.code());
        assertThat(rows(registrar.all("funds"), "code")).containsExactly(fund.code());
        assertThat(Users.as("manager").all("funds")).isEmpty();
        registrar.upload(fund.path("/inputs/prices"), TestFund.PRICES).refused(403, "forbidden");
    }

    @Test
    void noOperationAnswersWithoutAToken() {
        new Strangers(TestFund.opened().code()).areRefusedWithoutAToken();
    }

    @Test
    void eachOperationAdmitsExactlyTheRolesThatTheContractLists() {
        new Strangers(TestFund.opened().code()).areAdmittedOnlyInTheListedRoles();
    }

    @Test
    void anotherFirmSeesNothingOfTheFund() {
        new Strangers(TestFund.opened().code()).ofOtherFirmsSeeNothing();
    }

    @Test
    void aFirmListsTheFundsThatItsTokenNames() {
        String own = TestFund.registered().code();
        TestFund.registered();

        for (String role : List.of("manager", "registrar")) {
            assertThat(rows(Users.as("someone", role, own).all("funds"), "code"))
                    .containsExactly(own);
        }
    }
}
