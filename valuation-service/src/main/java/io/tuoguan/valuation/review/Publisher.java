package io.tuoguan.valuation.review;

import static io.tuoguan.core.message.Messages.say;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Happening;
import io.tuoguan.core.Json;
import io.tuoguan.core.Names;
import io.tuoguan.core.Refusal;
import io.tuoguan.platform.audit.AuditTrail;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.outbox.DutyFeed;
import io.tuoguan.valuation.domain.model.Fund;
import io.tuoguan.valuation.domain.review.Publication;
import io.tuoguan.valuation.store.ledger.DayStore;
import io.tuoguan.valuation.store.ledger.StoredDay;
import io.tuoguan.valuation.store.review.ReviewStore;
import io.tuoguan.valuation.store.review.StoredPublication;
import io.tuoguan.valuation.store.review.StoredReview;
import io.tuoguan.valuation.store.settlement.BreakStore;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Publishes a day's NAVs on the strength of a review, once for each version of the day. Its caller holds the fund's
 * lock.
 */
@ApplicationScoped
class Publisher {

    /** What the accountant {@code by} decided, and on which of the day's reviews. */
    record Request(
            int review,
            Publication.Decision decision,
            @Nullable String reason,
            String by) {}

    private final ReviewStore store;
    private final DayStore days;
    private final BreakStore breaks;
    private final AuditTrail audit;
    private final DutyFeed dutyFeed;
    private final Clock clock;

    Publisher(ReviewStore store, DayStore days, BreakStore breaks, AuditTrail audit, DutyFeed dutyFeed, Clock clock) {
        this.store = store;
        this.days = days;
        this.breaks = breaks;
        this.audit = audit;
        this.dutyFeed = dutyFeed;
        this.clock = clock;
    }

    Uni<StoredPublication> publish(Fund fund, LocalDate date, Request request) {
        return Uni.combine()
                .all()
                .unis(days.day(fund, date), store.publication(fund.code(), date))
                .usingConcurrencyOf(1)
                .withUni((day, earlier) ->
                        earlier.filter(each -> each.version() == day.version()).isPresent()
                                ? Uni.createFrom().item(repeated(earlier.get(), request.review, request.decision))
                                : publishNew(fund.code(), day, request));
    }

    private Uni<StoredPublication> publishNew(String fund, StoredDay day, Request request) {
        LocalDate date = day.valuation().date();
        return breaks.requireTradesAgreed(fund, date)
                .chain(() -> store.reviews(fund, DateRange.only(date)))
                .map(reviews -> decide(day, reviews, request))
                .call(publication -> audit.append(
                        fund, request.by, "nav.published", Map.of("date", date, "publication", publication)))
                .map(publication -> new StoredPublication(
                        date, day.version(), Json.write(publication), request.by, clock.instant()))
                .call(stored -> store.add(fund, stored))
                .call(() -> tell(fund, date, request));
    }

    private static Publication decide(StoredDay day, List<StoredReview> reviews, Request request) {
        if (reviews.stream()
                .anyMatch(review -> review.number() == request.review && review.version() != day.version())) {
            throw Refusal.conflict(
                    "stale-review",
                    say("valuation.publication.restated", day.valuation().date(), request.review));
        }
        return Publication.decide(
                reviews.stream().map(StoredReview::review).toList(),
                request.review,
                request.decision,
                request.reason,
                day.valuation(),
                day.terms());
    }

    private Uni<Void> tell(String fund, LocalDate date, Request request) {
        String evidence = say("valuation.publication.evidence", request.review, Names.of(request.decision));
        return dutyFeed.tell(
                fund,
                new Happening(Happening.NAV_PUBLISHED, date.toString(), LocalDate.now(clock), evidence, request.by));
    }

    private static StoredPublication repeated(StoredPublication earlier, int review, Publication.Decision decision) {
        Publication published = earlier.publication();
        if (published.review() != review || published.decision() != decision) {
            throw Refusal.conflict(
                    "already-published",
                    say(
                            "valuation.publication.already",
                            earlier.date(),
                            Names.of(published.decision()),
                            published.review()));
        }
        return earlier;
    }
}
