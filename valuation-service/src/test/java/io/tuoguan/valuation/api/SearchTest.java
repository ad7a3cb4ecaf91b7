package io.tuoguan.valuation.api;

import static io.tuoguan.testkit.Answer.rows;
import static io.tuoguan.testkit.Users.ACCOUNTANT;
import static io.tuoguan.testkit.Users.AUDITOR;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.tuoguan.testkit.Api;
import io.tuoguan.testkit.Users;
import java.net.URLEncoder;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Finding funds, holdings and parties. */
@QuarkusTest
class SearchTest {

    @Test
    void aSecurityIsFoundInTheCallersFundsAsOfTheirLastClose() {
        TestFund fund = TestFund.opened();
        TestFund other = TestFund.opened();
        assertThat(find(fund.manager(), "甲股", "kind", "fund", "code", "date", "quantity", "amount"))
                .containsExactly("holding " + fund.code() + " S.SH 2026-03-02 100000 1000000.00");
        assertThat(rows(
                        AUDITOR.get("search?kind=holding&limit=1000&q=s.sh")
                                .ok()
                                .get("items"),
                        "fund"))
                .contains(fund.code(), other.code());

        String trades = TestFund.TRADES.replace("\n", ",counterparty\n")
                + "2026-03-03,T1,S.SH,sell,100,1000,0,2026-03-04,某某证券(上海)";
        fund.send("trades", trades).ok();
        fund.close("2026-03-03");

        assertThat(find(fund.manager(), "Ｓ.sh", "date", "quantity")).containsExactly("2026-03-03 99900");
        assertThat(find(fund.manager(), "乙股份", "code"))
                .as("known, but not held")
                .isEmpty();
        assertThat(find(fund.manager(), "证券（上海）", "kind", "party", "date"))
                .containsExactly("counterparty 某某证券(上海) 2026-03-03");
        assertThat(find(other.manager(), "某某证券", "kind")).isEmpty();
        assertThat(find(Users.as("r", "registrar", fund.code()), "S.SH", "kind"))
                .isEmpty();
    }

    @Test
    void anIssuersSecuritiesAreFoundAndPagedThrough() {
        TestFund fund = TestFund.hybrid();

        assertThat(find(fund.manager(), "i3", "kind", "code", "party")).containsExactly("issuer S3.SH I3");
        assertThat(find(fund.manager(), "股票", "code"))
                .containsExactly("S1.SH", "S2.SH", "S3.SH", "S4.SH", "S5.SH", "S6.SH", "S7.SH");
    }

    @Test
    void noCharacterIsAWildcard() {
        TestFund marked = TestFund.registered();
        TestFund plain = TestFund.registered();
        ACCOUNTANT
                .put(marked.path("/particulars"), marked.particulars("").replace("测试基金", "收益5%_[A]+\\\\基金"))
                .ok();
        Api both = Users.as("m", "manager", marked.code(), plain.code());

        assertThat(find(both, "基金", "fund")).containsExactly(marked.code(), plain.code());
        for (String text : List.of("%", "_", "5％_[a]+\\", "[", "\\")) {
            assertThat(find(both, text, "fund")).as(text).containsExactly(marked.code());
        }
        for (String text : List.of("测%金", "测_基金", ".*", "(", "'", "$", "😀")) {
            assertThat(find(both, text, "fund")).as(text).isEmpty();
        }
        both.get("search?q=%20").refused(400, "bad-request");
    }

    private static List<String> find(Api user, String text, String... fields) {
        return rows(user.all("search?q=" + URLEncoder.encode(text, UTF_8)), fields);
    }
}
