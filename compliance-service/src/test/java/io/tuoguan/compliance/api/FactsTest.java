package io.tuoguan.compliance.api;

import static io.tuoguan.testkit.Answer.row;
import static io.tuoguan.testkit.Answer.rows;
import static io.tuoguan.testkit.Users.ACCOUNTANT;
import static io.tuoguan.testkit.Users.AUDITOR;
import static io.tuoguan.testkit.Users.SUPERVISOR;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.testkit.Answer;
import org.junit.jupiter.api.Test;

/** Facts about securities and parties, and a manager's holdings elsewhere. */
@QuarkusTest
class FactsTest {
    private static final String ILLIQUID = "date,security,illiquid\n2021-07-06,S1.SH,是\n2021-07-06,S2.SH,是";

    private final WatchedFund one = WatchedFund.openedOn("2021-07-05").close("2021-07-06");

    @Test
    void aLimitNamesTheFactsThatItLacks() {
        assertThat(one.result("2021-07-06", "manager-shares", "I1")
                        .get("missing")
                        .toString())
                .contains("issuerShares", "other custodians");

        one.knowIssuers(100_000_000, "2021-07-06");

        assertThat(row(one.result("2021-07-06", "manager-shares", "I1"), "status", "ratio"))
                .isEqualTo("pass 0.0090");
    }

    @Test
    void factsThatComeLateAreJudgedAndARepeatAddsNothing() {
        assertThat(row(send("", ILLIQUID).ok(), "added", "unchanged")).isEqualTo("2 0");
        assertThat(row(send("", ILLIQUID).ok(), "added", "unchanged")).isEqualTo("0 2");

        assertThat(one.breaches("limit", "regime", "status")).containsExactly("illiquid no_new_purchases open");
        assertThat(one.audited()).containsOnlyOnce("facts.imported");
    }

    @Test
    void aMisspeltColumnIsNamedBackAndAnUnknownSubjectIsRefused() {
        JsonNode receipt = send("", "date,security,Illiquid,restriced\n2021-07-06,S1.SH,是,是")
                .ok();

        assertThat(receipt.get("ignoredColumns").toString()).isEqualTo("[\"restriced\"]");
        ACCOUNTANT.upload(one.path("/facts/weather"), ILLIQUID).refused(404, "unknown-input");
    }

    @Test
    void onlyACorrectionChangesAFactAndItWithdrawsTheBreach() {
        send("", ILLIQUID).ok();

        send("", ILLIQUID.replace("是", "否")).refused(409, "conflicting-row");
        send("?correct=true", ILLIQUID.replace("是", "否")).ok();

        assertThat(one.breaches("limit", "status", "cureBy")).containsExactly("illiquid withdrawn -");
    }

    @Test
    void factsAndOutsideHoldingsAreListedAsLastCorrected() {
        send("", ILLIQUID).ok();
        send("?correct=true", "date,security,illiquid\n2021-07-06,S2.SH,否").ok();
        ACCOUNTANT.get(one.path("/outside-holdings?to=2021-07-01")).refused(404, "no-statement");
        ACCOUNTANT
                .upload(
                        one.path("/outside-holdings"),
                        "date,portfolio,traits,security,kind,quantity,value,issuer\n2021-07-06,专户,,S1.SH,stock,5,50,I1")
                .ok();

        assertThat(rows(ACCOUNTANT.all(one.path("/facts/securities")), "subject", "attribute", "value"))
                .containsExactly("S1.SH illiquid true", "S2.SH illiquid false");
        assertThat(rows(ACCOUNTANT.all(one.path("/facts/securities?key=s2")), "subject"))
                .containsExactly("S2.SH");
        assertThat(row(
                        ACCOUNTANT.get(one.path("/outside-holdings")).ok(),
                        "date",
                        "holdings/0/portfolio",
                        "holdings/0/quantity",
                        "holdings/0/issuer"))
                .isEqualTo("2021-07-06 专户 5 I1");
    }

    @Test
    void sharedFactsCountOnceTheDaysAreJudgedAgain() {
        one.issuer("小盘股份").close("2021-07-07");

        ACCOUNTANT
                .upload("facts/parties", "date,party,shares\n2021-01-01,小盘股份,80000")
                .ok();

        assertThat(SUPERVISOR.post(one.path("/judgements"), "").ok().get("days").toString())
                .isEqualTo("[\"2021-07-07\"]");
        assertThat(one.breaches("limit", "status", "cureBy")).containsExactly("manager-shares open 2021-07-21");
        assertThat(AUDITOR.get("audit/verification").ok().get("entries").asInt())
                .isPositive();
    }

    private Answer send(String query, String facts) {
        return ACCOUNTANT.upload(one.path("/facts/securities" + query), facts);
    }
}
