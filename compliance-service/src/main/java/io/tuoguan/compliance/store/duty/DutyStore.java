package io.tuoguan.compliance.store.duty;

import io.smallrye.mutiny.Uni;
import io.tuoguan.compliance.domain.duty.Duties;
import io.tuoguan.compliance.domain.fund.SupervisedFund;
import io.tuoguan.compliance.store.day.SnapshotStore;
import io.tuoguan.compliance.store.reference.MirrorStore;
import io.tuoguan.contract.model.CertificateJson;
import io.tuoguan.core.Happening;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.db.NumberedRecords;
import io.tuoguan.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;

/** Keeps the events and certificates of each fund, and loads all that its duties follow from. */
@ApplicationScoped
public class DutyStore {
    private final Sql sql;
    private final SnapshotStore snapshots;
    private final MirrorStore mirror;
    private final NumberedRecords<CertificateJson> certificates;
    private final Clock clock;

    DutyStore(Sql sql, SnapshotStore snapshots, MirrorStore mirror, Clock clock) {
        this.sql = sql;
        this.snapshots = snapshots;
        this.mirror = mirror;
        this.clock = clock;
        this.certificates = new NumberedRecords<>(sql, "certificate", CertificateJson.class);
    }
    /** Whether it was new. */
    public Uni<Boolean> add(String fund, Happening it) {
        String insert = """
                insert into happening (fund, kind, subject, date, evidence, by, time)
                values (?1, ?2, ?3, ?4, ?5, ?6, nullif(?7, '')) on conflict do nothing
                """;
        return sql.execute(
                        insert,
                        fund,
                        it.kind(),
                        it.subject(),
                        it.date(),
                        it.evidence(),
                        it.by(),
                        Objects.toString(it.time(), ""))
                .call(() -> changed(fund))
                .map(rows -> rows > 0);
    }
    /** Has its duties looked through again soon. It waits for a sweep that is under way, which may miss the change. */
    public Uni<Integer> changed(String fund) {
        return sql.execute(
                "insert into sweep (fund, date) values (?1, ?2) on conflict (fund) do update set date = ?2",
                fund,
                DateRange.EARLIEST);
    }

    public NumberedRecords<CertificateJson> certificates() {
        return certificates;
    }

    public static boolean isHeld(CertificateJson certificate, LocalDate day) {
        return !certificate.getReceivedOn().isAfter(day)
                && (certificate.getReleasedOn() == null
                        || certificate.getReleasedOn().isAfter(day));
    }

    /** All that the fund's duties follow from, as it stands today. */
    public Uni<Duties> load(SupervisedFund fund) {
        return Uni.combine()
                .all()
                .unis(
                        mirror.calendars(),
                        happenings(fund.code()),
                        snapshots.closedDays(fund, DateRange.of(null, null)),
                        certificates.all(fund.code()))
                .with((calendars, happenings, days, papers) -> new Duties(
                        fund.profile(),
                        calendars,
                        happenings,
                        days,
                        day -> papers.stream().anyMatch(paper -> isHeld(paper, day)),
                        LocalDate.now(clock)));
    }

    private Uni<List<Happening>> happenings(String fund) {
        return sql.list(Happening.class, "select * from happening where fund = ?1 order by date, kind, subject", fund);
    }
}
