package io.tuoguan.compliance.limit;

import io.smallrye.mutiny.Uni;
import io.tuoguan.compliance.domain.judge.Setting;
import io.tuoguan.compliance.domain.portfolio.Family;
import io.tuoguan.compliance.domain.portfolio.Item;
import io.tuoguan.compliance.domain.portfolio.Portfolio;
import io.tuoguan.compliance.domain.reference.OutsideHoldings;
import io.tuoguan.compliance.fact.FactStore;
import io.tuoguan.compliance.feed.MirrorStore;
import io.tuoguan.compliance.feed.SnapshotStore;
import io.tuoguan.compliance.fund.FundStore;
import io.tuoguan.compliance.fund.Supervised;
import io.tuoguan.compliance.list.ListStore;
import io.tuoguan.platform.db.InTurn;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Loads everything that a day is judged by. */
@ApplicationScoped
public class Settings {

    /** How a sibling's positions are found; empty while it has not closed the day. */
    public interface Siblings {
        Uni<Optional<Portfolio>> portfolioOf(Supervised sibling);
    }

    private final FundStore funds;
    private final SnapshotStore snapshots;
    private final ListStore lists;
    private final FactStore facts;
    private final MirrorStore mirror;

    Settings(FundStore funds, SnapshotStore snapshots, ListStore lists, FactStore facts, MirrorStore mirror) {
        this.funds = funds;
        this.snapshots = snapshots;
        this.lists = lists;
        this.facts = facts;
        this.mirror = mirror;
    }

    Uni<Setting> forClosedDay(Supervised fund, Portfolio day) {
        return load(
                fund,
                day.date(),
                day.date(),
                day.items().toList(),
                sibling -> sibling.hasClosed(day.date())
                        ? snapshots.asOf(sibling.code(), day.date()).map(found -> found.map(SnapshotStore.Stored::read))
                        : Uni.createFrom().item(Optional.empty()));
    }

    /** {@code outsideOn} is the day of the manager's statement of its other holdings. */
    public Uni<Setting> load(Supervised fund, LocalDate date, LocalDate outsideOn, List<Item> own, Siblings siblings) {
        return members(fund, date, siblings)
                .flatMap(here -> facts.outside(fund.family(), outsideOn)
                        .map(outside -> new Family(
                                here,
                                outside.map(OutsideHoldings.Statement::portfolios)
                                        .orElse(null))))
                .flatMap(family -> Uni.combine()
                        .all()
                        .unis(
                                lists.inForce(fund.code(), date),
                                facts.inForce(
                                        fund.code(),
                                        date,
                                        Stream.concat(own.stream(), family.items())
                                                .toList()),
                                mirror.calendars())
                        .usingConcurrencyOf(1)
                        .with((inForce, known, calendars) ->
                                new Setting(fund.profile(), family, inForce, known, calendars)));
    }

    private Uni<List<Family.Member>> members(Supervised fund, LocalDate date, Siblings siblings) {
        return funds.family(fund.family())
                .flatMap(family -> InTurn.map(
                        family.stream()
                                .filter(other -> !other.code().equals(fund.code())
                                        && !other.profile().openingDate().isAfter(date))
                                .toList(),
                        other -> siblings.portfolioOf(other)
                                .map(found -> new Family.Member(
                                        other.code(),
                                        other.supervisionOn(date).traits(),
                                        found.map(Portfolio::positions).orElse(null)))));
    }
}
