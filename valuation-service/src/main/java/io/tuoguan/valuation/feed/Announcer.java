package io.tuoguan.valuation.feed;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.vertx.VertxContextSupport;
import io.smallrye.mutiny.Uni;
import io.tuoguan.platform.db.InTurn;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.valuation.calendar.CalendarStore;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;

/** After an upgrade, sends the funds and calendars that a new service has missed, before any close can send it a day. */
@ApplicationScoped
class Announcer {

    record Unannounced(String fund) {}

    private final Sql sql;
    private final ComplianceFeed feed;
    private final CalendarStore calendars;

    Announcer(Sql sql, ComplianceFeed feed, CalendarStore calendars) {
        this.sql = sql;
        this.feed = feed;
        this.calendars = calendars;
    }

    void atStart(@Observes StartupEvent start) throws Throwable {
        VertxContextSupport.subscribeAndAwait(() -> Panache.withTransaction(this::announce));
    }

    /** Every writer of a fund holds the shared lock too, so this one lock stops them all. */
    private Uni<Void> announce() {
        return sql.returning(Unannounced.class, "delete from unannounced")
                .flatMap(funds -> funds.isEmpty()
                        ? Uni.createFrom().voidItem()
                        : sql.lock(Sql.SHARED)
                                .chain(calendars::load)
                                .flatMap(feed::calendars)
                                .chain(() -> InTurn.map(funds, each -> feed.profile(each.fund)))
                                .replaceWithVoid());
    }
}
