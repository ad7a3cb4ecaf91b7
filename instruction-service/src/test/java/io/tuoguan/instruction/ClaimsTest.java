package io.tuoguan.instruction;

import static io.tuoguan.testkit.Users.AUDITOR;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.testkit.Answer;
import io.tuoguan.testkit.Api;
import io.tuoguan.testkit.ServiceUnderTest;
import io.tuoguan.testkit.Users;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** What the platform makes of the claims of a real provider's tokens, in each shape that they come in. */
@QuarkusTest
class ClaimsTest {

    private final PayingFund fund = PayingFund.opened();
    private final String code = fund.code();
    private final String id = UUID.randomUUID().toString();

    @Test
    void fundsMayBeOneCodeAnArrayOrAListInOneText() {
        for (Object funds : List.of(code, List.of("X", code), "X, " + code, "X " + code)) {
            assertThat(status("manager", "funds", funds)).as("%s", funds).isEqualTo(200);
        }
        for (Object funds : List.of("", code + "0", List.of(), Map.of(code, code), true)) {
            assertThat(status("manager", "funds", funds)).as("%s", funds).isEqualTo(404);
        }
    }

    @Test
    void aPartyMayBeATextOrAnArrayOfOne() {
        String firm = "管理人" + code;

        assertThat(status("manager", "party", firm)).isEqualTo(200);
        assertThat(status("manager", "party", List.of(firm))).isEqualTo(200);
        assertThat(status("manager", "party", List.of(firm, "别家"))).isEqualTo(404);
    }

    @Test
    void aGroupAtTheTopGivesItsRoleAndOneBelowGivesNone() {
        assertThat(status("none", "groups", List.of("/auditor"))).isEqualTo(200);
        assertThat(status("none", "groups", "/auditor")).isEqualTo(200);
        assertThat(status("none", "groups", List.of("/firm/auditor", "/auditor/guests")))
                .isEqualTo(403);
    }

    @Test
    void theTrailKeepsTheIdAndShowsTheNameOfTheTime() {
        write(Users.withClaims(id, "settlement-clerk", Map.of("name", "王芳", "preferred_username", "wf")));
        write(Users.withClaims(id, "settlement-clerk", Map.of("name", "王芳", "preferred_username", "wf", "iat", 1)));
        write(Users.withClaims(id, "settlement-clerk", Map.of("preferred_username", "wang")));
        write(Users.CLERK);

        assertThat(Answer.rows(AUDITOR.all(fund.path("/audit")), "actor", "actorName"))
                .endsWith(id + " 王芳 (wf)", id + " 王芳 (wf)", id + " wang", "test-settlement-clerk -");
        assertThat(ServiceUnderTest.count("person_name where id = '" + id + "'"))
                .isEqualTo(2);
        assertThat(Answer.row(AUDITOR.get(fund.path("/audit/verification")).ok(), "intact"))
                .isEqualTo("true");
        assertThat(Answer.row(fund.manager().get("people/" + id).ok(), "name")).isEqualTo("wang");
    }

    @Test
    void aManagersPeopleAreHiddenFromOtherManagers() {
        write(Users.withClaims(id, "manager", Map.of("funds", code, "party", "甲", "name", "张三")));

        for (Api reader : List.of(Users.CLERK, fund.manager(), Users.ofParty("m", "manager", "甲"))) {
            assertThat(Answer.row(reader.get("people/" + id).ok(), "name")).isEqualTo("张三");
        }
        Users.as("m", "manager", "OTHER").get("people/" + id).refused(404, "unknown-person");
        Users.ofParty("m", "manager", "乙").get("people/" + id).refused(404, "unknown-person");
    }

    private int status(String role, String claim, Object value) {
        return Users.withClaims(id, role, Map.of(claim, value))
                .get(fund.path("/instructions"))
                .status();
    }

    private void write(Api user) {
        user.upload(fund.path("/attachments"), UUID.randomUUID().toString()).ok();
    }
}
