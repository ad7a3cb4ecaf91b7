package io.tuoguan.valuation.review;

import static io.tuoguan.core.message.Messages.say;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Refusal;
import io.tuoguan.platform.Background;
import io.tuoguan.platform.WorkQueue;
import io.tuoguan.platform.db.Outage;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.problem.Problems;
import io.tuoguan.valuation.domain.review.Publication;
import io.tuoguan.valuation.store.fund.FundStore;
import io.tuoguan.valuation.store.review.SignOffStore;
import io.tuoguan.valuation.store.review.UnsignedDayStore;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/**
 * Signs off the days of a sign-off of many funds, each in a transaction of its own. Any replica takes up those that are
 * left waiting, so a restart loses none.
 */
@ApplicationScoped
class SignOffQueue {

    private static final int AT_ONCE = 2;

    private final SignOffStore store;
    private final UnsignedDayStore unsigned;
    private final FundStore funds;
    private final Publisher publisher;
    private final Sql sql;
    private final WorkQueue<SignOffStore.Item> queue;

    SignOffQueue(
            SignOffStore store,
            UnsignedDayStore unsigned,
            FundStore funds,
            Publisher publisher,
            Sql sql,
            Background background) {
        this.store = store;
        this.unsigned = unsigned;
        this.funds = funds;
        this.publisher = publisher;
        this.sql = sql;
        this.queue = new WorkQueue<>(background, "Sign-off", AT_ONCE);
    }

    void start(List<SignOffStore.Item> items) {
        items.forEach(item -> queue.addUnlessKnown(item, () -> run(item)));
    }

    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> takeUpAbandoned() {
        return Panache.withSession(store::waiting).invoke(this::start).replaceWithVoid();
    }

    private Uni<Void> run(SignOffStore.Item item) {
        return sql.writing(item.forFund(), () -> store.claim(item)
                        .flatMap(claimed ->
                                claimed ? sign(item) : Uni.createFrom().item(0)))
                .onFailure(failure -> !Outage.isWorthRetrying(failure))
                .recoverWithUni(failure -> Panache.withTransaction(() -> store.markRefused(
                        item,
                        failure instanceof Refusal refusal ? Problems.of(refusal) : Problems.unexpected(failure))))
                .replaceWithVoid();
    }

    /** A day that is not among the unsigned is published already or has no review, and the publisher says which. */
    private Uni<Integer> sign(SignOffStore.Item item) {
        String code = item.forFund();
        Publisher.Request request =
                new Publisher.Request(item.review(), Publication.Decision.SIGNED_OFF, null, item.startedBy());
        return sql.lockAndHoldShared(code)
                .chain(() -> unsigned.find(code, item.date()))
                .invoke(day -> day.ifPresent(found -> found.requirePlain(item.review())))
                .chain(() -> funds.fund(code))
                .map(fund -> fund.orElseThrow(() -> Refusal.notFound("unknown-fund", say("valuation.no-fund", code))))
                .flatMap(fund -> publisher.publish(fund, item.date(), request))
                .chain(() -> store.markSigned(item));
    }
}
