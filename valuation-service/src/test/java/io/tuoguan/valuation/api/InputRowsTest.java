package io.tuoguan.valuation.api;

import static io.tuoguan.testkit.Answer.row;
import static io.tuoguan.testkit.Answer.rows;
import static io.tuoguan.testkit.Users.ACCOUNTANT;
import static io.tuoguan.testkit.Users.AUDITOR;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.testkit.Answer;
import org.junit.jupiter.api.Test;

/** Stored rows are listed, and one that no close has used is corrected by itself. */
@QuarkusTest
class InputRowsTest {

    private final TestFund fund = TestFund.opened();

    @Test
    void aCorrectedPriceValuesTheDayAndIsThenFinal() {
        fund.send("prices", TestFund.PRICES + "2026-03-03,S.SH,close,10.5\n2026-03-03,T.SZ,close,7")
                .ok();
        String wrong = cells("prices?key=s.sh&from=2026-03-03");

        correct("prices", wrong, wrong.replace("10.5", "-1")).refused(422, "bad-value");
        assertThat(cells("prices?key=S.SH&from=2026-03-03")).isEqualTo(wrong);
        String right = wrong.replace("10.5", "10.05");
        assertThat(row(correct("prices", wrong, right).ok(), "added")).isEqualTo("1");
        correct("prices", wrong, right).refused(409, "row-changed");

        assertThat(row(fund.close("2026-03-03"), "holdings/0/value")).isEqualTo("1005000.00");
        correct("prices", right, wrong).refused(409, "day-closed");
        assertThat(rows(AUDITOR.all(fund.path("/audit")), "action")).containsOnlyOnce("row.corrected");
        assertThat(rows(fund.get("/imports?kind=prices&newestFirst=true").get("items"), "name"))
                .containsExactly("corrected-row.json", "prices.csv", "prices.csv");
    }

    @Test
    void aTradeIsCheckedAgainWhenItIsCorrectedAndMayBeRemoved() {
        fund.send(
                        "trades",
                        TestFund.TRADES + "2026-03-03,1,S.SH,sell,100,1000,0,2026-03-04\n"
                                + "2026-03-03,2,S.SH,sell,200,2000,0,2026-03-04")
                .ok();
        String first = cells("trades?key=1");

        correct("trades", first, first.replace("\"100\"", "\"-100\"")).refused(422, "bad-value");
        assertThat(correct("trades", first, first.replace("S.SH", "X.SH")).status())
                .isEqualTo(422);
        ACCOUNTANT
                .post(fund.path("/rows/trades/corrections"), "{'was': " + first + ", 'reason': '重复'}")
                .refused(400, "bad-request");
        ACCOUNTANT
                .post(fund.path("/rows/trades/corrections"), "{'was': " + first + ", 'remove': true, 'reason': '重复'}")
                .ok();

        assertThat(row(fund.close("2026-03-03"), "holdings/0/quantity")).isEqualTo("99800");
    }

    @Test
    void aSharedRowIsListedForAFundAndCorrectedOnlyAmongTheShared() {
        String rate = "{'date': '2099-01-05', 'currency': 'XAG', 'rate': '%s'}";
        ACCOUNTANT
                .upload("market/inputs/fx", "date,currency,rate\n2099-01-05,XAG,7.1\n2099-01-06,XAG,7.2")
                .ok();

        correct("fx", rate.formatted("7.1"), rate.formatted("7.15")).refused(409, "row-changed");
        ACCOUNTANT
                .post("market/rows/fx/corrections", correction(rate.formatted("7.1"), rate.formatted("7.15")))
                .ok();

        JsonNode first = fund.get("/rows/fx?key=XAG&limit=1");
        JsonNode second =
                fund.get("/rows/fx?key=XAG&limit=1&cursor=" + first.get("next").asText());
        assertThat(rows(first.get("items"), "cells/rate", "source/shared")).containsExactly("7.15 true");
        assertThat(row(second, "items/0/cells/rate", "next")).isEqualTo("7.2 -");
        assertThat(rows(ACCOUNTANT.all("market/rows/fx?key=XAG&to=2099-01-05"), "cells/rate"))
                .containsExactly("7.15");
    }

    @Test
    void aSecurityIsReplacedButNotRemoved() {
        String was = cells("securities?key=T.SZ&number=1");

        correct("securities", was, was.replace("乙股份", "丙股份")).ok();
        String now = cells("securities?key=T.SZ&number=4");
        assertThat(row(fund.get("/imports/4"), "kind", "name")).isEqualTo("securities corrected-row.json");
        assertThat(now).contains("丙股份");
        ACCOUNTANT
                .post(fund.path("/rows/securities/corrections"), "{'was': " + now + ", 'remove': true, 'reason': '多余'}")
                .refused(409, "not-withdrawable");
    }

    /** Of the fund's first own row. */
    private String cells(String query) {
        return fund.get("/rows/" + query)
                .get("items")
                .valueStream()
                .filter(each -> !each.at("/source/shared").asBoolean())
                .findFirst()
                .orElseThrow()
                .get("cells")
                .toString();
    }

    private Answer correct(String kind, String was, String cells) {
        return ACCOUNTANT.post(fund.path("/rows/" + kind + "/corrections"), correction(was, cells));
    }

    private static String correction(String was, String cells) {
        return "{'was': %s, 'cells': %s, 'reason': '录入有误'}".formatted(was, cells);
    }
}
