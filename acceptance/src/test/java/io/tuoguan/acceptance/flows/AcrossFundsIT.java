package io.tuoguan.acceptance.flows;

import static org.assertj.core.api.Assertions.assertThat;

import io.tuoguan.acceptance.support.Browsing;
import io.tuoguan.acceptance.support.Stack;
import io.tuoguan.acceptance.support.Tab;
import io.tuoguan.acceptance.support.TestFund;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The queue of tasks, the sign-off of many funds and the search, in a browser. */
@ExtendWith(Browsing.class)
class AcrossFundsIT {

    @Test
    void anAccountantGoesFromTheQueueToSignOffOnlyWhatWasSeen() throws IOException {
        TestFund kept = reviewed();
        TestFund overtaken = reviewed();
        Tab tab = Browsing.as("accountant");

        tab.open("/tasks?kind=nav_sign_off&q=" + kept.code() + "," + overtaken.code());
        tab.shows("#tasks-by-deadline", "签发净值", kept.code(), overtaken.code()).follow("批量签发");
        tab.shows("#navs-that-agree", kept.code(), overtaken.code(), "A 1.0000");
        review(overtaken, "1.0001");
        tab.page().check("[name=reviews-every]");
        tab.send("sign-off").shows("#results", "已签发", "未签发", "请查看第 2 次复核");

        assertThat(kept.get("/published-navs").get("items")).hasSize(1);
        assertThat(overtaken.get("/published-navs").get("items")).isEmpty();
        tab.open("/tasks?kind=nav_difference&q=" + overtaken.code());
        tab.follow("处理净值差异").shows("main", "估值差错");
    }

    @Test
    void theHeadersBoxFindsWhoHoldsASecurityAmongAManagersFunds() throws IOException {
        TestFund own = TestFund.opened();
        TestFund other = TestFund.opened();
        Tab tab = Browsing.as("m", "manager", own);

        tab.page().fill("[role=search] input", "甲股份");
        tab.page().press("[role=search] input", "Enter");

        tab.shows("#holdings", own.code(), "100,000");
        assertThat(tab.page().textContent("main")).doesNotContain(other.code());
    }

    @Test
    void aDayThatIsClosedWhileAnEarlierOneIsShownIsNotSignedInItsPlace() throws IOException {
        TestFund fund = reviewed();
        Tab tab = Browsing.as("accountant").at(fund, "review");
        fund.close("2026-03-04");
        Stack.ACCOUNTANT
                .upload(fund.path("/manager-navs"), "date,class,nav\n2026-03-04,A,1")
                .ok();

        tab.send("publish-1").shows("main", "未被接受");

        assertThat(fund.get("/published-navs").get("items")).isEmpty();
    }

    private static TestFund reviewed() {
        TestFund fund = TestFund.opened();
        fund.close("2026-03-03");
        review(fund, "1");
        return fund;
    }

    private static void review(TestFund fund, String nav) {
        Stack.ACCOUNTANT
                .upload(fund.path("/manager-navs"), "date,class,nav\n2026-03-03,A," + nav)
                .ok();
    }
}
