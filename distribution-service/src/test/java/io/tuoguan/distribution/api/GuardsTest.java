package io.tuoguan.distribution.api;

import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.testkit.Guards;
import org.junit.jupiter.api.Test;

@QuarkusTest
class GuardsTest {

    @Test
    void everyTableIsGuardedAndTheServiceCannotLiftAGuard() {
        Guards.assertOnEveryTable();
    }

    @Test
    void anOpenRegisterAndItsAppliedOrdersStay() {
        TestFund fund = TestFund.navFund();

        Guards.assertRefused(
                fund.code(),
                "update register set open = false where fund = ?",
                "update register set applied_through = '2026-03-26' where fund = ?",
                "delete from register where fund = ?",
                "delete from holder where fund = ?",
                "create temporary table register (fund text, open boolean); delete from lot where fund = ?",
                "insert into confirmation values (?, 'R', 1, '2026-03-27', 'H1', '{}');"
                        + " delete from confirmation where fund = ?",
                "update confirmation set holder = 'H2' where fund = ?");
    }
}
