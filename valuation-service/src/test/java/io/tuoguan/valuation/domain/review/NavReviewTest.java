package io.tuoguan.valuation.domain.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tuoguan.core.terms.ReviewTerms;
import io.tuoguan.valuation.domain.Ledger;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NavReviewTest {

    private final Ledger fund = new Ledger()
            .open("2026-03-02", "cash,,,30000", "class,A,10000,20000", "distributed,A,,0.1", "class,C,10000,10000");

    @ParameterizedTest
    @CsvSource({
        "2, 0.25, AGREED", "2.0001, 0.25, ERROR", "2.0049, 0.25, ERROR", "2.005, 0.25, REPORT", "1.995, 0.25, REPORT",
        "2.0099, 0.25, REPORT", "2.01, 0.25, ANNOUNCE", "2.0099, , ERROR", "1.99, , ANNOUNCE", "2.00499999, 0.25, ERROR"
    })
    void aStepIsReachedExactlyAtItsBound(BigDecimal manager, BigDecimal reportPct, Verdict verdict) {
        assertThat(Verdict.of(
                        manager,
                        new BigDecimal("2.0000"),
                        new ReviewTerms.Steps(reportPct, new BigDecimal("0.5"), "八")))
                .isEqualTo(verdict);
    }

    @Test
    void aDisputePublishesTheManagersFigure() {
        Publication published =
                decide(List.of(review("A,2.01", "C,1")), 1, Publication.Decision.DISPUTED, "停牌股估值方法不一致");
        assertThat(published.navs())
                .extracting(each -> each.nav() + " " + each.cumulativeNav())
                .containsExactly("2.0100 2.1100", "1.0000 1.0000");
        assertThat(published.clause()).isEqualTo("八(一)8");
    }

    @Test
    void aDecisionMustFitItsReview() {
        Review agreed = review("A,2", "C,1");
        Review wrong = review("A,2", "C,1.0001");
        assertThatThrownBy(() -> decide(List.of(wrong), 1, Publication.Decision.SIGNED_OFF, "x"))
                .hasMessageContaining("not-agreed");
        assertThatThrownBy(() -> decide(List.of(wrong), 1, Publication.Decision.DISPUTED, " "))
                .hasMessageContaining("reason-needed");
        assertThatThrownBy(() -> decide(List.of(agreed), 1, Publication.Decision.DISPUTED, "x"))
                .hasMessageContaining("nothing-disputed");
        assertThatThrownBy(() -> decide(List.of(agreed, wrong), 1, Publication.Decision.SIGNED_OFF, null))
                .hasMessageContaining("a later review");
        assertThatThrownBy(() -> decide(List.of(review("A,2")), 1, Publication.Decision.SIGNED_OFF, null))
                .hasMessageContaining("no NAV for class C");
        assertThatThrownBy(() -> decide(List.of(agreed), 2, Publication.Decision.SIGNED_OFF, null))
                .hasMessageContaining("unknown-review");
    }

    private Publication decide(List<Review> reviews, int number, Publication.Decision decision, String reason) {
        return Publication.decide(reviews, number, decision, reason, fund.last(), fund.lastTerms());
    }

    private Review review(String... navs) {
        LocalDate day = fund.last().date();
        byte[] file = Ledger.csv(
                "date,class,nav",
                Arrays.stream(navs).map(row -> day + "," + row).toArray(String[]::new));
        return Review.ofNavs(
                ManagerNav.read(Ledger.FILE, file, false).get(day),
                day,
                fund.last().classes(),
                fund.lastTerms());
    }
}
