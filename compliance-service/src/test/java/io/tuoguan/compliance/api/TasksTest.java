package io.tuoguan.compliance.api;

import static io.tuoguan.testkit.Answer.rows;
import static io.tuoguan.testkit.Users.ACCOUNTANT;
import static io.tuoguan.testkit.Users.CLERK;
import static io.tuoguan.testkit.Users.SUPERVISOR;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.testkit.Api;
import io.tuoguan.testkit.Eventually;
import io.tuoguan.testkit.Users;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What waits for whom in compliance, and the search of its lists. Today is Tuesday 1 September 2026. */
@QuarkusTest
class TasksTest {

    @Test
    void aBreachWaitsForItsNoticeThenForTheReplyAndOnceOverdueForAReport() {
        WatchedFund fund = WatchedFund.inBreach();
        assertThat(letters(fund, SUPERVISOR)).containsExactly("breach_notice 2026-03-03");
        assertThat(letters(fund, ACCOUNTANT)).isEmpty();
        assertThat(letters(fund, fund.manager())).isEmpty();

        SUPERVISOR
                .post(fund.path("/breaches/1/notices"), "{'date': '2026-03-04', 'text': '请减持'}")
                .ok();
        assertThat(letters(fund, SUPERVISOR)).as("overdue").containsExactly("breach_reply 2026-03-05");
        SUPERVISOR.post(fund.path("/breaches/1/notices"), "{'text': '再次提示'}").ok();
        assertThat(letters(fund, SUPERVISOR)).isEmpty();
        assertThat(letters(fund, fund.manager())).containsExactly("breach_reply 2026-09-02");
        assertThat(letters(fund, WatchedFund.opened().manager())).isEmpty();

        fund.manager().post(fund.path("/breaches/1/replies"), "{'text': '将减持'}").ok();
        fund.close("2026-03-17");
        assertThat(letters(fund, fund.manager())).isEmpty();
        assertThat(letters(fund, SUPERVISOR)).containsExactly("breach_report 2026-03-17");

        SUPERVISOR.post(fund.path("/breaches/1/reports"), "{'text': '报告'}").ok();
        assertThat(letters(fund, SUPERVISOR)).isEmpty();
    }

    @Test
    void aListWaitsForASupervisorWhoDidNotSendItAndIsSearchedOnceInForce() {
        WatchedFund fund = WatchedFund.opened();
        SUPERVISOR
                .upload(fund.path("/lists"), "list,effective_from,member\ncounterparties,2026-03-05,甲银行")
                .ok();
        Api colleague = Users.as("colleague", "supervisor");
        String tasks = "tasks?kind=list&q=" + fund.code();

        assertThat(SUPERVISOR.all(tasks)).isEmpty();
        assertThat(rows(colleague.all(tasks), "category", "date")).containsExactly("counterparties 2026-03-05");
        assertThat(fund.manager().all("search?q=甲银")).isEmpty();

        colleague
                .put(fund.path("/lists/1/confirmation"), "{'date': '2026-03-05'}")
                .ok();

        assertThat(colleague.all(tasks)).isEmpty();
        assertThat(rows(fund.manager().all("search?q=甲银"), "fund", "category", "party"))
                .containsExactly(fund.code() + " counterparties 甲银行");
        assertThat(WatchedFund.opened().manager().all("search?q=甲银")).isEmpty();
    }

    @Test
    void aDutyIsItsOwnersAndIsPagedWithTheRestByDeadline() {
        WatchedFund fund = WatchedFund.inBreach();
        fund.manager().post(fund.path("/custodian-notices"), "{'text': '请说明'}").ok();
        String tasks = "tasks?q=" + fund.code();

        List<JsonNode> all = SUPERVISOR.all(tasks);
        assertThat(rows(all, "kind", "category")).contains("breach_notice -", "duty custodian_reply");
        assertThat(rows(all, "due")).isSorted();
        assertThat(SUPERVISOR.get(tasks + "&limit=1").ok().get("total").asInt()).isEqualTo(all.size());
        assertThat(rows(ACCOUNTANT.all(tasks), "category")).doesNotContain("custodian_reply");
        assertThat(rows(all, "subject")).doesNotContain("提交持有人名册 2026-H1");
        assertThat(rows(fund.manager().all("tasks"), "subject")).contains("提交持有人名册 2026-H1");

        SUPERVISOR
                .post(fund.path("/custodian-notices/1/replies"), "{'text': '说明'}")
                .ok();
        CLERK.put(fund.path("/duties/holder-list/2026-H1/evidence"), "{'text': '已收到'}")
                .ok();

        assertThat(rows(SUPERVISOR.all(tasks), "category")).doesNotContain("custodian_reply");
        assertThat(rows(fund.manager().all("tasks"), "subject")).doesNotContain("提交持有人名册 2026-H1");
    }

    @Test
    void aDutyThatNewTermsBringIsThereTheSameDay() {
        WatchedFund fund = WatchedFund.opened();
        String tasks = "tasks?kind=duty&q=" + fund.code();
        assertThat(rows(CLERK.all(tasks), "subject")).doesNotContain("盘点 2026-08");

        String duty = "duties: {items: {stock: {name: 盘点,"
                + " owner: custodian, after: month, within: 3, unit: days, clause: 五}}}";
        fund.profile().withTerms("2026-08-01", WatchedFund.TERMS + duty).send();

        Eventually.get(
                () -> rows(CLERK.all(tasks), "subject", "due"),
                all -> all.contains("盘点 2026-08 2026-09-03T23:59:59+08:00"));
    }

    /** The kind and the last day of each task about the fund's breaches. */
    private static List<String> letters(WatchedFund fund, Api user) {
        return rows(user.get("tasks?limit=1000&q=" + fund.code()).ok().get("items"), "kind", "due").stream()
                .filter(task -> task.startsWith("breach"))
                .map(task -> task.replace("T23:59:59+08:00", ""))
                .toList();
    }
}
