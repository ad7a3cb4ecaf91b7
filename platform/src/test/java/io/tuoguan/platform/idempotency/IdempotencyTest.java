package io.tuoguan.platform.idempotency;

import static io.tuoguan.platform.BareService.newFund;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.platform.BareService;
import io.tuoguan.testkit.Answer;
import io.tuoguan.testkit.Api;
import io.tuoguan.testkit.Racing;
import io.tuoguan.testkit.ServiceUnderTest;
import io.tuoguan.testkit.Users;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

@QuarkusTest
class IdempotencyTest {

    private static final Api KEYED = Users.CLERK.withKey("k1");

    private final String fund = newFund();

    @Inject
    Idempotency idempotency;

    @Test
    void repeatsGetTheFirstAnswerEvenWhenTheyComeAtOnce() {
        assertThat(Racing.all(6, i -> number(remit(KEYED, fund, "10.00")))).containsOnly(1);
        assertThat(stored()).isEqualTo(1);
    }

    @Test
    void withoutAKeyEachRequestCounts() {
        remit(Users.CLERK, fund, "10.00").ok();

        assertThat(number(remit(Users.CLERK, fund, "10.00"))).isEqualTo(2);
    }

    @Test
    void theSameKeyWithOtherContentIsRefused() {
        remit(KEYED, fund, "10.00").ok();

        remit(KEYED, fund, "10.01").refused(409, "idempotency-key-reused");
        assertThat(stored()).isEqualTo(1);
    }

    @Test
    void aKeyBelongsToOneCallerAndOneFund() {
        remit(KEYED, fund, "10.00").ok();

        assertThat(number(remit(Users.ACCOUNTANT.withKey("k1"), fund, "10.00"))).isEqualTo(2);
        assertThat(number(remit(KEYED, newFund(), "20.00"))).isEqualTo(1);
    }

    @Test
    void aRefusedRequestLeavesItsKeyFree() {
        remit(KEYED, fund, "-10.00").refused(409, "negative");

        assertThat(number(remit(KEYED, fund, "10.00"))).isEqualTo(1);
    }

    @Test
    void aKeyHoldsForThirtyDaysAndIsThenFree() {
        remit(KEYED, fund, "10.00").ok();
        age(fund, "29 days 23 hours");
        assertThat(number(remit(KEYED, fund, "10.00"))).isEqualTo(1);

        age(fund, "30 days");

        assertThat(number(remit(KEYED, fund, "20.00"))).isEqualTo(2);
        assertThat(number(remit(KEYED, fund, "20.00"))).isEqualTo(2);
    }

    @Test
    void onlyExpiredKeysAreDeleted() {
        String other = newFund();
        remit(KEYED, fund, "10.00").ok();
        remit(KEYED, other, "10.00").ok();
        age(fund, "30 days");
        age(other, "29 days");

        BareService.await(idempotency::deleteExpired);

        assertThat(ServiceUnderTest.count("idempotent_request where scope = '" + fund + "'"))
                .isZero();
        assertThat(ServiceUnderTest.count("idempotent_request where scope = '" + other + "'"))
                .isEqualTo(1);
    }

    private static void age(String code, String interval) {
        ServiceUnderTest.sql("update idempotent_request set answered_at = now() - interval '%s' where scope = '%s'"
                .formatted(interval, code));
    }

    private static Answer remit(Api caller, String code, String amount) {
        return caller.unchecked().post("/remittances/" + code + "/" + amount, "");
    }

    private static int number(Answer answer) {
        return answer.ok().path("number").asInt();
    }

    private long stored() {
        return ServiceUnderTest.count("remittance where fund = '" + fund + "'");
    }
}
