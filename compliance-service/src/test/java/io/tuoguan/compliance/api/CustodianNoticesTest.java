package io.tuoguan.compliance.api;

import static io.tuoguan.testkit.Answer.row;
import static io.tuoguan.testkit.Answer.rows;
import static io.tuoguan.testkit.Users.SUPERVISOR;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.testkit.Guards;
import org.junit.jupiter.api.Test;

/** The notices that a manager gives the custodian. */
@QuarkusTest
class CustodianNoticesTest {
    private final WatchedFund one = WatchedFund.opened();

    @Test
    void aNoticeStartsADutyThatTheReplyEnds() {
        assertThat(row(notice("划款迟延"), "replyStatus", "replyBy")).isEqualTo("awaited 2026-09-02");
        assertThat(one.duties("2026-09-01", "status")).contains("reply-to-manager notice-1 open");

        JsonNode answered = SUPERVISOR
                .post(one.path("/custodian-notices/1/replies"), "{'text': '已整改'}")
                .ok();

        assertThat(row(answered, "replyStatus")).isEqualTo("on_time");
        assertThat(one.duties("2026-09-01", "status")).contains("reply-to-manager notice-1 done");
        assertThat(one.list("/documents", "name")).containsExactly("notice-1-notice.txt", "notice-1-reply.txt");
        Guards.assertRefused(one.code(), "update matter set document = replace(document, '已整改', '未整改') where fund = ?");
    }

    @Test
    void theSameNoticeIsKeptOnceAndNoneCanBeDatedBack() {
        notice("划款迟延");
        notice("划款迟延");
        notice("对账迟延");

        assertThat(one.list("/custodian-notices", "number", "letters/0/date", "letters/0/text"))
                .containsExactly("1 2026-09-01 划款迟延", "2 2026-09-01 对账迟延");
    }

    @Test
    void theManagerRecordsItsReportToTheRegulator() {
        String reports = one.path("/custodian-notices/1/reports");
        one.manager().post(reports, "{'text': '已报告'}").refused(404, "unknown-notice");
        notice("划款迟延");

        JsonNode reported = one.manager().post(reports, "{'text': '已报告'}").ok();

        assertThat(rows(reported.get("letters"), "kind")).containsExactly("notice", "report");
        assertThat(one.duties("2026-09-01", "status")).contains("reply-to-manager notice-1 open");
    }

    private JsonNode notice(String text) {
        return one.manager()
                .post(one.path("/custodian-notices"), "{'date': '2026-03-02', 'text': '" + text + "'}")
                .ok();
    }
}
