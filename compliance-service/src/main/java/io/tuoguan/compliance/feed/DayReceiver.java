package io.tuoguan.compliance.feed;

import io.smallrye.mutiny.Uni;
import io.tuoguan.compliance.domain.portfolio.Portfolio;
import io.tuoguan.compliance.fund.FundStore;
import io.tuoguan.compliance.fund.Supervised;
import io.tuoguan.compliance.limit.Judging;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.limits.Limit;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.db.InTurn;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes a closed day: keeps it, judges it, and judges again what was waiting for it. Its caller holds the lock. */
@ApplicationScoped
class DayReceiver {

    private final FundStore funds;
    private final SnapshotStore snapshots;
    private final Judging judging;

    DayReceiver(FundStore funds, SnapshotStore snapshots, Judging judging) {
        this.funds = funds;
        this.snapshots = snapshots;
        this.judging = judging;
    }

    /** Whether it was new. */
    Uni<Boolean> receive(Supervised fund, int version, @Nullable LocalDate previousDate, Portfolio day) {
        Uni<Optional<SnapshotStore.Stored>> earlier = fund.hasClosed(day.date())
                ? snapshots.asOf(fund.code(), day.date())
                : Uni.createFrom().item(Optional.empty());
        return earlier.flatMap(found -> {
            SnapshotStore.Stored stored = found.filter(
                            each -> each.portfolio().date().equals(day.date()))
                    .orElse(null);
            if (stored == null) {
                requireNext(fund, previousDate, day.date());
                // A fund that skipped days has now told us about those too.
                return accept(
                        fund,
                        version,
                        day,
                        DateRange.of(previousDate == null ? day.date() : previousDate.plusDays(1), day.date()));
            }
            if (version == stored.version() && !day.equals(stored.portfolio())) {
                throw Refusal.conflict(
                        "snapshot-differs",
                        "version " + version + " of " + day.date() + " was already delivered with other content");
            }
            if (version <= stored.version()) {
                return Uni.createFrom().item(false);
            }
            return snapshots
                    .closedDays(fund, DateRange.after(day.date()))
                    .flatMap(later -> accept(
                            fund,
                            version,
                            day,
                            DateRange.of(
                                    day.date(),
                                    later.isEmpty() ? day.date() : later.get(0).minusDays(1))));
        });
    }

    private static void requireNext(Supervised fund, @Nullable LocalDate previousDate, LocalDate date) {
        boolean next = fund.lastDay() == null
                ? previousDate == null && date.equals(fund.profile().openingDate())
                : fund.lastDay().equals(previousDate) && date.isAfter(fund.lastDay());
        if (!next) {
            throw Refusal.conflict(
                    "out-of-order",
                    "%s follows %s, but the last day here is %s".formatted(date, previousDate, fund.lastDay()));
        }
    }

    /** {@code standsFor} are the days on which other funds see this one as it is in this snapshot. */
    private Uni<Boolean> accept(Supervised before, int version, Portfolio day, DateRange standsFor) {
        return snapshots
                .add(before.code(), version, day)
                .chain(() -> funds.markDelivered(before.code(), day.date()))
                .call(fund -> judging.judge(fund, DateRange.only(day.date())))
                .call(fund -> funds.family(fund.family())
                        .flatMap(family -> InTurn.map(
                                family.stream()
                                        .filter(other -> !other.code().equals(fund.code())
                                                && other.hasClosed(standsFor.from())
                                                && standsFor
                                                        .from()
                                                        .datesUntil(
                                                                standsFor.to().plusDays(1))
                                                        .anyMatch(date -> completes(fund, other, family, date)))
                                        .toList(),
                                other ->
                                        judging.judge(other, standsFor, date -> completes(fund, other, family, date)))))
                .replaceWith(true);
    }

    /** Whether some limit of {@code other} counts this fund, and now has all the funds that it counts. */
    private static boolean completes(Supervised fund, Supervised other, List<Supervised> family, LocalDate date) {
        return other.supervisionOn(date).limits().values().stream()
                .map(Limit::across)
                .filter(Objects::nonNull)
                .distinct()
                .filter(across -> across.includes(fund.supervisionOn(date).traits()))
                .anyMatch(across -> family.stream()
                        .filter(member -> !member.profile().openingDate().isAfter(date)
                                && across.includes(member.supervisionOn(date).traits()))
                        .allMatch(member -> member.hasClosed(date)));
    }
}
