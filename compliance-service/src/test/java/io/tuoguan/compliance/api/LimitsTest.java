package io.tuoguan.compliance.api;

import static io.tuoguan.testkit.Answer.row;
import static io.tuoguan.testkit.Answer.rows;
import static io.tuoguan.testkit.Users.SUPERVISOR;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.testkit.Feeds;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A fund's limits, their results, and trials of other terms. */
@QuarkusTest
class LimitsTest {
    private static final String STRICTER = WatchedFund.TERMS + "supervision: {limits: {stock-range: {minPct: 65}}}";

    @Test
    void eachClosedDayHasItsResultsWithTheirWorkings() {
        WatchedFund one = WatchedFund.inBreach().close("2026-03-04", "2026-03-05");

        assertThat(row(
                        one.result("2026-03-03", "single-issuer", "I1"),
                        "status",
                        "numerator",
                        "base",
                        "ratio",
                        "positions/0/security"))
                .isEqualTo("breach 108000.00 1018000.00 10.6090 S1.SH");
        assertThat(one.list("/judgements", "date")).containsExactly("2026-03-03", "2026-03-04", "2026-03-05");
        assertThat(one.list("/judgements?from=2026-03-04&to=2026-03-04", "date"))
                .containsExactly("2026-03-04");
        SUPERVISOR.get(one.path("/judgements/2026-03-03?number=2")).refused(404, "day-not-judged");
    }

    @Test
    void judgingAgainChangesNothingWhenNothingHasChanged() {
        WatchedFund one = WatchedFund.inBreach();
        JsonNode head = one.get("/audit/verification");

        assertThat(SUPERVISOR.post(one.path("/judgements"), "").ok().get("days"))
                .isEmpty();

        assertThat(one.get("/audit/verification")).isEqualTo(head);
    }

    @Test
    void otherTermsAreTriedWithoutATrace() {
        WatchedFund one = WatchedFund.opened();
        one.manager().upload(one.path("/trials"), STRICTER).refused(422, "bad-period");
        one.close("2026-03-03", "2026-03-04");
        JsonNode head = one.get("/audit/verification");

        JsonNode trial = one.manager().upload(one.path("/trials"), STRICTER).ok();

        assertThat(rows(trial.get("changes"), "date", "limit", "was", "wouldBe"))
                .containsExactly("2026-03-03 stock-range pass breach", "2026-03-04 stock-range pass breach");
        assertThat(rows(trial.get("breaches"), "opened", "ratio")).containsExactly("2026-03-03 63.0000");
        one.manager().upload(one.path("/trials"), STRICTER.replace("65", "96")).refused(422, "bad-terms");
        assertThat(one.get("/audit/verification")).isEqualTo(head);
    }

    @Test
    void theLimitsOfAFileAreWordedWithNoFund() {
        assertThat(SUPERVISOR
                        .upload("limit-sentences?language=en", STRICTER)
                        .ok()
                        .toString())
                .contains("from 65% to 95% of total assets");
        SUPERVISOR.upload("limit-sentences", STRICTER.replace("65", "96")).refused(422, "bad-terms");
    }

    @Test
    void newTermsBindFromTheirDay() {
        WatchedFund one = WatchedFund.opened();
        one.profile().withTerms("2026-03-05", STRICTER).send();

        one.close("2026-03-04", "2026-03-05");

        assertThat(one.breaches("opened", "limit")).containsExactly("2026-03-05 stock-range");
        assertThat(one.get("/limits?language=en").toString()).contains("from 65% to 95% of total assets");
        assertThat(one.get("/limits?language=en&date=2026-03-04").toString())
                .contains("from 60% to 95% of total assets");
    }

    @Test
    void aBreachCarriesTheRemedyThatItsTermsAskFor() {
        String terms = WatchedFund.TERMS + "supervision: {cures: {standard: {remedy: {zh: 减持, en: sell}}}}";
        WatchedFund one = new WatchedFund(Feeds.profile("2026-03-02", terms)).close("2026-03-02");

        one.price(12).close("2026-03-03");

        assertThat(one.breaches("remedy/zh", "remedy/en")).containsExactly("减持 sell");
    }

    @Test
    void twoFundsBreachTogetherWhatNeitherDoesAlone() {
        WatchedFund first = WatchedFund.of("共同管理人");
        WatchedFund second = WatchedFund.of("共同 管理人");
        // 9,000 of 200,000 shares is 4.5% each. The second fund's purchase takes I1 to 10.05%.
        List.of(first, second).forEach(fund -> fund.knowIssuers(200_000, "2026-03-03", "2026-03-04"));

        first.close("2026-03-03", "2026-03-04");
        assertThat(row(first.result("2026-03-03", "manager-shares", "I1"), "status", "missing/0"))
                .isEqualTo("unknown the close of fund " + second.code());
        assertThat(first.breaches("limit")).isEmpty();

        second.price(8).buy("T1", 2100).close("2026-03-03", "2026-03-04");
        assertThat(first.breaches("opened", "limit", "subject", "ratio", "cause"))
                .containsExactly("2026-03-03 manager-shares I1 10.0500 active");
        assertThat(first.breaches("grounds/ratioWithout", "grounds/acts/0/fund", "grounds/acts/0/ref"))
                .containsExactly("9.0000 " + second.code() + " T1");
        assertThat(second.breaches("opened", "limit", "subject", "ratio", "cause"))
                .containsExactly("2026-03-03 manager-shares I1 10.0500 active");
        assertThat(rows(first.result("2026-03-04", "manager-shares", "I1").get("positions"), "security", "amount"))
                .containsExactly("S1.SH 9000.00", " 11100.00");
        assertThat(first.get("/judgements/2026-03-03?number=1").toString())
                .as("the earlier judgement stays readable")
                .contains("the close of fund");

        String elsewhere = """
                date,portfolio,traits,security,kind,issuer,quantity,value
                2026-03-04,别处基金,open_ended,H2.HK,stock,I2,2001,20010
                """;
        first.manager().upload(first.path("/outside-holdings"), elsewhere).refused(409, "conflicting-row");
        first.manager()
                .upload(first.path("/outside-holdings?correct=true"), elsewhere)
                .ok();
        assertThat(second.breaches("opened", "subject", "ratio")).contains("2026-03-04 I2 10.0005");
    }

    @Test
    void aFundThatChangesItsManagerCountsWithTheNewOne() {
        String manager = "接任" + Feeds.newCode();
        WatchedFund staying = WatchedFund.of(manager);
        WatchedFund moving = WatchedFund.opened();

        moving.profile().with("manager", manager).send();
        staying.close("2026-03-03");

        assertThat(staying.result("2026-03-03", "manager-shares", "I1").toString())
                .contains("the close of fund " + moving.code());
    }
}
