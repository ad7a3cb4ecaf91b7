package io.tuoguan.compliance.limit;

import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import io.tuoguan.compliance.breach.Cases;
import io.tuoguan.compliance.domain.judge.Judgement;
import io.tuoguan.compliance.domain.portfolio.Portfolio;
import io.tuoguan.compliance.feed.SnapshotStore;
import io.tuoguan.compliance.fund.Supervised;
import io.tuoguan.core.Json;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Sha256;
import io.tuoguan.platform.Workers;
import io.tuoguan.platform.audit.AuditTrail;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.db.InTurn;
import io.tuoguan.platform.identity.Callers;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Judges closed days and keeps the breaches in step. Safe to repeat: results that are the same change nothing. */
@ApplicationScoped
public class Judging {

    /** A report or a trial holds all its days in memory. */
    private static final int MOST_DAYS = 400;

    private final SnapshotStore snapshots;
    private final Settings settings;
    private final JudgementStore judgements;
    private final Cases cases;
    private final AuditTrail audit;
    private final Callers callers;
    private final Workers workers;
    private final MeterRegistry metrics;

    Judging(
            SnapshotStore snapshots,
            Settings settings,
            JudgementStore judgements,
            Cases cases,
            AuditTrail audit,
            Callers callers,
            Workers workers,
            MeterRegistry metrics) {
        this.snapshots = snapshots;
        this.settings = settings;
        this.judgements = judgements;
        this.cases = cases;
        this.audit = audit;
        this.callers = callers;
        this.workers = workers;
        this.metrics = metrics;
    }

    /** Returns the days whose results changed. The caller holds the lock. */
    public Uni<List<LocalDate>> judge(Supervised fund, DateRange days) {
        return judge(fund, days, date -> true);
    }

    public Uni<List<LocalDate>> judge(Supervised fund, DateRange days, Predicate<LocalDate> wanted) {
        return snapshots
                .closedDays(fund, days)
                .flatMap(dates -> InTurn.map(dates.stream().filter(wanted).toList(), date -> compute(fund, date)
                        .flatMap(day -> keep(fund, day))))
                .map(changed -> changed.stream().flatMap(Optional::stream).toList())
                .call(changed -> changed.isEmpty()
                        ? Uni.createFrom().voidItem()
                        : judgements
                                .latest(fund.code(), DateRange.of(changed.get(0), null))
                                .flatMap(since -> cases.follow(fund, changed.get(0), since)));
    }

    /** The closed days of a period that someone asked for; refuses none, and too many. */
    public Uni<List<LocalDate>> period(Supervised fund, DateRange days) {
        return snapshots.closedDays(fund, days).invoke(dates -> {
            if (dates.isEmpty() || dates.size() > MOST_DAYS) {
                throw Refusal.invalid(
                        "bad-period",
                        "the period has %d closed days; it needs from 1 to %d".formatted(dates.size(), MOST_DAYS));
            }
        });
    }

    /** Stores nothing. */
    Uni<Judgement> compute(Supervised fund, LocalDate date) {
        return snapshots.asOf(fund.code(), date).map(Optional::orElseThrow).flatMap(stored -> {
            Portfolio day = stored.read();
            return settings.forClosedDay(fund, day)
                    .flatMap(setting -> workers.compute(() -> Judgement.of(setting, day, stored.version())));
        });
    }

    private Uni<Optional<LocalDate>> keep(Supervised fund, Judgement day) {
        String content = Json.write(day);
        return judgements.find(fund.code(), day.date(), null).flatMap(earlier -> {
            if (earlier.filter(stored -> stored.content().equals(content)).isPresent()) {
                return Uni.createFrom().item(Optional.empty());
            }
            int number = earlier.map(JudgementStore.Stored::number).orElse(0) + 1;
            metrics.counter("tuoguan.days.judged").increment();
            return judgements
                    .add(fund.code(), new JudgementStore.Stored(day.date(), number, content))
                    .chain(() -> audit.append(
                            fund.code(),
                            callers.name(),
                            "day.judged",
                            Map.of("date", day.date(), "number", number, "sha256", Sha256.of(content))))
                    .replaceWith(Optional.of(day.date()));
        });
    }
}
