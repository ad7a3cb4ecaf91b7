package io.tuoguan.instruction.mandate;

import static io.tuoguan.instruction.PayingFund.expense;
import static io.tuoguan.instruction.PayingFund.outcome;
import static io.tuoguan.testkit.Users.CLERK;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.instruction.PayingFund;
import io.tuoguan.testkit.Answer;
import io.tuoguan.testkit.Api;
import io.tuoguan.testkit.Users;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A mandate lists people by name, while their provider knows them by an id. */
@QuarkusTest
class NamedSendersTest {

    private final PayingFund fund = PayingFund.opened().ready("1000", false);

    @BeforeEach
    void authorise() {
        fund.mandate("{'senders': [{'sender': '张三', 'maxAmount': '100'}, {'sender': 'lisi'}, {'sender': 'id-3'}]}");
    }

    @Test
    void aMandateMayGiveTheSignatorysNameTheLoginOrTheId() {
        JsonNode byName = send(manager("id-1", "signatory", "张三"), "100");

        assertThat(Answer.row(byName, "state", "sender", "enteredBy")).isEqualTo("accepted id-1 id-1");
        assertThat(outcome(send(manager("id-2", "login", "lisi"), "1"))).isEqualTo("accepted");
        assertThat(outcome(send(manager("id-3", "login", "wangwu"), "2"))).isEqualTo("accepted");
        assertThat(send(manager("id-1", "signatory", "张三"), "100.01").toString())
                .contains("rejected", "张三 / id-1");
    }

    @Test
    void aNameThatAUserMightHaveChosenGivesNoAuthority() {
        assertThat(outcome(send(manager("id-4", "name", "张三"), "1"))).startsWith("rejected, authority");
        assertThat(outcome(send(manager("id-4", "preferred_username", "lisi"), "2")))
                .startsWith("rejected, authority");
    }

    @Test
    void theIdDecidesWhoMayApproveWhateverTheNames() {
        String fax = "'sender': 'lisi', 'sealMatches': true, 'scan': '" + fund.attach("scan") + "'";
        JsonNode entered = clerk("id-5", "name", "王芳")
                .post(fund.path("/instructions"), expense("F", "1", fax))
                .ok();
        String approval = fund.path(entered, "/approval");

        clerk("id-5", "name", "王芳芳").put(approval, "").refused(403, "own-entry");
        clerk("id-2", "login", "lisi").put(approval, "").refused(403, "own-entry");
        clerk("id-6", "name", "王芳").put(approval, "").ok();

        assertThat(Answer.rows(CLERK.get(fund.path(entered, "")).ok().get("history"), "state", "by"))
                .contains("received id-5", "approved id-6");
    }

    private Api manager(String id, String claim, String value) {
        return Users.withClaims(id, "manager", Map.of("funds", fund.code(), claim, value));
    }

    private static Api clerk(String id, String claim, String value) {
        return Users.withClaims(id, "settlement-clerk", Map.of(claim, value));
    }

    private JsonNode send(Api sender, String amount) {
        return sender.post(fund.path("/instructions"), expense(UUID.randomUUID().toString(), amount, ""))
                .ok();
    }
}
