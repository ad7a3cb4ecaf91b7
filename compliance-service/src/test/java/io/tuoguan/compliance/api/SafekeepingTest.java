package io.tuoguan.compliance.api;

import static io.tuoguan.testkit.Answer.row;
import static io.tuoguan.testkit.Answer.rows;
import static io.tuoguan.testkit.Users.ACCOUNTANT;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.testkit.Guards;
import org.junit.jupiter.api.Test;

/** A fund's accounts and certificates, and the counts of those certificates. */
@QuarkusTest
class SafekeepingTest {
    private static final String ACCOUNT =
            "{'kind': 'cash', 'institution': '托管银行', 'name': '测试基金', 'number': '8800', 'openedOn': '2026-01-27'}";
    private static final String CERTIFICATE =
            "{'description': '存单', 'faceValue': '100.00', 'keptAt': '金库', 'receivedOn': '2026-02-02'}";

    private final WatchedFund one = WatchedFund.openedOn("2026-01-28");

    @Test
    void anAccountCanBeClosedButNotRewritten() {
        String account = one.path("/accounts/cash");
        ACCOUNTANT.put(account, ACCOUNT).ok();
        ACCOUNTANT.put(account, ACCOUNT).ok();
        ACCOUNTANT.put(account, ACCOUNT.replace("8800", "8801")).refused(409, "entry-differs");
        Guards.assertRefused(
                one.code(), "update matter set document = replace(document, '8800', '8801') where fund = ?");

        ACCOUNTANT
                .put(account, ACCOUNT.replace("}", ", 'closedOn': '2026-03-31'}"))
                .ok();

        assertThat(rows(one.get("/safekeeping").get("accounts"), "ref", "number", "closedOn"))
                .containsExactly("cash 8800 2026-03-31");
        ACCOUNTANT.put(account, ACCOUNT).refused(409, "entry-differs");
    }

    @Test
    void anEntryNeedsItsDatesInOrderAndACertificateAValue() {
        ACCOUNTANT
                .put(one.path("/accounts/cash"), ACCOUNT.replace("}", ", 'closedOn': '2026-01-26'}"))
                .refused(422, "bad-date");
        ACCOUNTANT
                .put(one.path("/certificates/P1"), CERTIFICATE.replace("02-02", "09-02"))
                .refused(422, "bad-date");
        ACCOUNTANT
                .put(one.path("/certificates/P1"), CERTIFICATE.replace("100.00", "0"))
                .refused(422, "bad-value");
    }

    @Test
    void onlyACountThatAgreesEndsTheMonthsDuty() {
        ACCOUNTANT.put(one.path("/certificates/P1"), CERTIFICATE).ok();

        assertThat(row(count("2026-02-27", "'P2'"), "agreed", "missing/0", "unexpected/0"))
                .isEqualTo("false P1 P2");
        count("2026-03-31", "'P1'");
        count("2026-03-31", "'P1'");

        assertThat(one.duties("status"))
                .contains("certificate-count 2026-02 overdue", "certificate-count 2026-03 done");
        assertThat(rows(one.get("/safekeeping").get("counts"), "date", "agreed"))
                .containsExactly("2026-02-27 false", "2026-03-31 true");
    }

    @Test
    void aReleasedCertificateIsNoLongerCounted() {
        ACCOUNTANT.put(one.path("/certificates/P1"), CERTIFICATE).ok();

        JsonNode all = ACCOUNTANT
                .put(one.path("/certificates/P1"), CERTIFICATE.replace("}", ", 'releasedOn': '2026-03-10'}"))
                .ok();

        assertThat(rows(all.get("certificates"), "ref", "faceValue", "releasedOn"))
                .containsExactly("P1 100.00 2026-03-10");
        assertThat(row(count("2026-03-10", ""), "agreed")).isEqualTo("true");
        assertThat(one.duties("name"))
                .filteredOn(duty -> duty.startsWith("certificate-count"))
                .containsExactly("certificate-count 2026-02 核对实物券");
    }

    private JsonNode count(String date, String found) {
        return ACCOUNTANT
                .post(one.path("/counts"), "{'date': '%s', 'found': [%s]}".formatted(date, found))
                .ok();
    }
}
