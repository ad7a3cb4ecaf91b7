package io.tuoguan.acceptance;

import static io.tuoguan.acceptance.Stack.ACCOUNTANT;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CalendarsIT {

    private static final String NEW_YEAR = "{'closed': ['2027-01-01']}";

    @Test
    void theYearEndClosesWithItsDeadlinesPendingUntilTheNextYearIsLoaded() {
        TestFund fund = TestFund.openedOn("2026-12-29");
        assertThat(Answer.rows(fund.close("2026-12-31").get("deadlines"), "what", "status", "due"))
                .containsExactly(
                        "publication pending -",
                        "fee:management pending -",
                        "fee:custody pending -",
                        "fee:sales_service pending -");
        assertThat(ACCOUNTANT
                        .post(fund.path("/closes"), "{'through': '2027-01-04'}")
                        .refused(422, "calendar-year-missing")
                        .get("detail")
                        .asText())
                .contains("PUT /valuation/v1/calendars/exchange/years/2027");

        ACCOUNTANT.put("calendars/working/years/2027", NEW_YEAR).ok();
        ACCOUNTANT.put("calendars/exchange/years/2027", NEW_YEAR).ok();
        ACCOUNTANT.put("calendars/exchange/years/2027", NEW_YEAR).ok();
        ACCOUNTANT
                .put("calendars/exchange/years/2027", "{'closed': ['2027-01-04']}")
                .refused(409, "calendar-year-differs");

        assertThat(Answer.rows(fund.get("/days/2026-12-31").get("deadlines"), "what", "due"))
                .contains("publication 2027-01-06", "fee:custody 2027-01-08");
        assertThat(Answer.row(fund.tryClose("2027-01-04"), "daysClosed", "closedThrough"))
                .isEqualTo("1 2027-01-04");
        assertThat(Answer.rows(ACCOUNTANT.get("calendars").ok().get("items"), "name", "years/7"))
                .contains("exchange 2027", "xetra -");
    }

    @Test
    void aSuddenClosureIsSkippedAndAudited() {
        ACCOUNTANT
                .put("calendars/exchange/days/2022-07-05", "{'open': false, 'reason': '演练'}")
                .ok();
        TestFund fund = TestFund.openedOn("2022-07-04");
        fund.close("2022-07-06");

        assertThat(Answer.rows(ACCOUNTANT.all(fund.path("/days")), "date", "netAssets"))
                .containsExactly("2022-07-04 7300000.00", "2022-07-06 7299760.00");
        assertThat(ACCOUNTANT
                        .get("calendars/exchange/years/2022")
                        .ok()
                        .get("closed")
                        .toString())
                .contains("2022-07-05");
        assertThat(ACCOUNTANT
                        .get("calendars/working/days/2022-07-05")
                        .ok()
                        .get("open")
                        .asBoolean())
                .isTrue();
        assertThat(Answer.rows(Stack.AUDITOR.all("audit"), "action", "detail"))
                .anyMatch(entry -> entry.matches("calendar.day-changed .*演练.*"));
        assertThat(Stack.AUDITOR.get("audit/verification").ok().get("intact").asBoolean())
                .isTrue();
    }

    @Test
    void aDayThatHasNotComeIsClosedOnlyOnPurpose() {
        for (String calendar : List.of("working", "exchange")) {
            ACCOUNTANT
                    .put("calendars/" + calendar + "/years/2098", "{'closed': ['2098-01-01']}")
                    .ok();
        }
        TestFund fund = TestFund.openedOn("2098-03-03");
        ACCOUNTANT.post(fund.path("/closes"), "{'through': '2098-03-04'}").refused(422, "future-day");
        assertThat(fund.close("2098-03-04").get("date").asText()).isEqualTo("2098-03-04");
    }
}
