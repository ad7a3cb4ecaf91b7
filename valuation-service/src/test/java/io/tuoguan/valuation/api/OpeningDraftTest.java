package io.tuoguan.valuation.api;

import static io.tuoguan.testkit.Answer.rows;
import static io.tuoguan.testkit.Users.ACCOUNTANT;
import static io.tuoguan.testkit.Users.ADMIN;
import static io.tuoguan.testkit.Users.SUPERVISOR;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.testkit.Answer;
import io.tuoguan.testkit.Api;
import java.util.List;
import org.junit.jupiter.api.Test;

/** An opening from its draft to a second person's approval, and the draft of a fund's terms. */
@QuarkusTest
class OpeningDraftTest {
    private static final String CASH = "kind,key,quantity,amount\ncash,,,%s\nclass,A,1000000,%1$s";
    private static final String TABLE = """
            甲基金___测试基金%s___专用表
            估值日期：20260302
            科目代码,科目名称,数量,成本,市价,市值
            1002,银行存款,,1000000,,1000000
            1202,买入返售金融资产,,2000000,,2000000
            120201,质押式回购,,2000000,,2000000
            实收资本,,3000000
            基金资产净值,,,,,3000000
            基金单位净值,1.0000""";

    @Test
    void aTableIsCorrectedSubmittedAndApprovedBySomeoneElse() {
        TestFund fund = TestFund.withTerms(TestFund.HYBRID_TERMS);
        JsonNode first = draft(fund, "", TABLE.formatted(fund.code())).ok();
        assertThat(first.at("/day/netAssets").asText()).isEqualTo("3000000.00");
        assertThat(rows(first.get("assumptions"), "line", "field"))
                .containsExactly("1202_01 due_date", "1202_01 rate_pct");
        assertThat(ACCOUNTANT.get(fund.path("")).ok().has("openingDate")).isFalse();

        line(fund, "{'due_date': '2026-03-01'}").refused(422, "bad-value");
        line(fund, "{'colour': 'red'}").refused(422, "bad-value");
        JsonNode corrected =
                line(fund, "{'security': 'R7.IB', 'due_date': '2026-03-09'}").ok();
        assertThat(rows(corrected.at("/day/holdings"), "security")).containsExactly("R7.IB");
        assertThat(rows(corrected.get("assumptions"), "field")).containsExactly("rate_pct");

        act(ACCOUNTANT, fund, "submission", first).refused(409, "draft-changed");
        act(SUPERVISOR, fund, "approval", corrected).refused(409, "not-submitted");
        act(ACCOUNTANT, fund, "submission", corrected).ok();
        act(ACCOUNTANT, fund, "approval", corrected).refused(403, "own-proposal");
        JsonNode opened = act(SUPERVISOR, fund, "approval", corrected).ok();
        assertThat(opened.get("netAssets").asText()).isEqualTo("3000000.00");
        assertThat(act(SUPERVISOR, fund, "approval", corrected).ok()).isEqualTo(opened);
        assertThat(rows(ACCOUNTANT.all(fund.path("/securities")), "security")).contains("R7.IB");
        assertThat(rows(ACCOUNTANT.all(fund.path("/opening/assumptions")), "confirmedBy"))
                .containsExactly(first.get("draftedBy").asText());
        ACCOUNTANT.delete(fund.path("/opening/draft")).refused(409, "already-open");
    }

    @Test
    void whatChangesAfterTheSubmissionMustBeSubmittedAgain() {
        TestFund fund = TestFund.withTerms();
        JsonNode first =
                draft(fund, "&date=2026-03-02", CASH.formatted(1000000)).ok();
        act(ACCOUNTANT, fund, "submission", first).ok();
        draft(fund, "", CASH.formatted(1)).refused(422, "missing-date");
        assertThat(read(fund).get("status").asText())
                .as("a refused file changes nothing")
                .isEqualTo("submitted");

        assertThat(fund.tasks(SUPERVISOR, "kind")).containsExactly("opening");
        assertThat(fund.tasks(ACCOUNTANT, "kind")).isEmpty();
        SUPERVISOR.put(fund.path("/opening/draft/return"), "{'reason': '金额有误'}").ok();
        assertThat(fund.tasks(ACCOUNTANT, "kind", "subject")).containsExactly("opening_returned 金额有误");
        assertThat(read(fund).get("returnReason").asText()).isEqualTo("金额有误");
        act(SUPERVISOR, fund, "approval", first).refused(409, "not-submitted");

        act(ACCOUNTANT, fund, "submission", first).ok();
        ACCOUNTANT
                .upload(fund.path("/terms"), TestFund.TERMS.replace("ratePct: 0", "ratePct: 1"))
                .ok();
        SUPERVISOR.put(fund.path("/terms/2/approval"), "").ok();
        assertThat(read(fund).get("status").asText()).isEqualTo("draft");
        act(SUPERVISOR, fund, "approval", first).refused(409, "draft-changed");

        ACCOUNTANT
                .upload(fund.path("/opening/details"), "line,rate_pct\n1021,1")
                .ok();
        assertThat(read(fund).get("problems")).hasSize(1);
        ACCOUNTANT.delete(fund.path("/opening/draft")).ok();
        ACCOUNTANT.get(fund.path("/opening/draft")).refused(404, "no-draft");
        assertThat(draft(fund, "&date=2026-03-02", CASH.formatted(1100000))
                        .ok()
                        .at("/day/classes/0/nav")
                        .asText())
                .isEqualTo("1.1000");
    }

    @Test
    void eachPersonHasADraftOfTheTermsOfTheirOwn() {
        String path = TestFund.registered().path("/terms-draft");
        ACCOUNTANT.put(path, "{'source': 'extends: unfinished'}").ok();
        ACCOUNTANT.put(path, "{'source': 'title: 甲', 'basedOn': 2}").ok();

        assertThat(rows(List.of(ACCOUNTANT.get(path).ok()), "source", "basedOn"))
                .containsExactly("title: 甲 2");
        SUPERVISOR.get(path).refused(404, "no-draft");
        assertThat(ACCOUNTANT.delete(path).ok().get("changed").asBoolean()).isTrue();
        ACCOUNTANT.get(path).refused(404, "no-draft");
    }

    @Test
    void whoeverEnteredTheFiguresCannotApproveThemThoughAnotherSubmits() {
        TestFund fund = TestFund.withTerms(TestFund.HYBRID_TERMS);
        JsonNode seen = draft(fund, "", TABLE.formatted(fund.code())).ok();
        act(ADMIN, fund, "submission", seen).ok();

        act(ACCOUNTANT, fund, "approval", seen).refused(403, "own-proposal");
        act(SUPERVISOR, fund, "approval", seen).ok();
    }

    private static Answer draft(TestFund fund, String query, String file) {
        return ACCOUNTANT.send(
                "PUT",
                fund.path("/opening/draft?name=t.csv" + query),
                "application/octet-stream",
                file.getBytes(UTF_8));
    }

    private static JsonNode read(TestFund fund) {
        return SUPERVISOR.get(fund.path("/opening/draft")).ok();
    }

    private static Answer line(TestFund fund, String part) {
        return ACCOUNTANT.put(fund.path("/opening/draft/lines"), "{'line': '1202_01', 'parts': [%s]}".formatted(part));
    }

    private static Answer act(Api user, TestFund fund, String step, JsonNode seen) {
        String checked = step.equals("submission") ? "&assumptionsChecked=true" : "";
        return user.put(
                fund.path("/opening/draft/" + step + "?digest="
                        + seen.get("digest").asText() + checked),
                "");
    }
}
