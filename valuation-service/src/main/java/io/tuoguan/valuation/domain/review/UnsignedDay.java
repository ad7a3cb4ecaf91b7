package io.tuoguan.valuation.domain.review;

import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.core.Fault;
import io.tuoguan.core.Names;
import io.tuoguan.core.Refusal;
import java.time.LocalDate;
import java.util.Optional;

/**
 * A day that is not published as it now stands, with its latest review.
 *
 * @param number the review's
 * @param restated whether the day has been restated since the review
 * @param disputed whether an earlier version of the day was published as disputed
 * @param tradesInQuestion whether a break in the trades of that day or an earlier one is open
 */
public record UnsignedDay(
        String fund,
        String fundName,
        LocalDate date,
        int number,
        Review review,
        boolean restated,
        boolean disputed,
        boolean tradesInQuestion) {

    /** Why a person must decide on this day by itself. Without one, it may be signed off together with others. */
    public Optional<Fault> obstacle() {
        if (restated) {
            return fault("stale-review", say("valuation.publication.restated", date, number));
        }
        if (review.verdict() != Verdict.AGREED) {
            return fault("not-agreed", say("valuation.publication.not-agreed", Names.of(review.verdict())));
        }
        if (review.hasFindings()) {
            return fault("reason-needed", say("valuation.sign-off.findings"));
        }
        if (disputed) {
            return fault("disputed", say("valuation.sign-off.disputed", date));
        }
        return tradesInQuestion ? fault("open-break", say("valuation.sign-off.open-break")) : Optional.empty();
    }

    /** Refuses to have it signed off with others, unless {@code seen} is its latest review and has no obstacle. */
    public void requirePlain(int seen) {
        if (seen != number) {
            throw Refusal.conflict("stale-review", say("valuation.sign-off.not-latest", seen, number));
        }
        Refusal.ifAny(Refusal.Kind.CONFLICT, obstacle().stream().toList());
    }

    private static Optional<Fault> fault(String code, String message) {
        return Optional.of(Fault.of(code, message));
    }
}
