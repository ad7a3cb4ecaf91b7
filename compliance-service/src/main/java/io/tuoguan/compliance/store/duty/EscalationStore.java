package io.tuoguan.compliance.store.duty;

import io.smallrye.mutiny.Uni;
import io.tuoguan.compliance.domain.duty.Escalation;
import io.tuoguan.contract.model.EscalationJson;
import io.tuoguan.platform.across.FundScope;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.db.Page;
import io.tuoguan.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Keeps the duties that were overdue at each fund's last sweep, and the day of that sweep. */
@ApplicationScoped
public class EscalationStore {
    private final Sql sql;

    EscalationStore(Sql sql) {
        this.sql = sql;
    }

    /** Some of the funds that have not been swept today, in random order so that replicas seldom pick the same. */
    public Uni<List<String>> unswept(LocalDate today, int limit) {
        String select = """
                select code from fund where not exists (select from sweep where fund = code and date >= ?1)
                order by random() limit ?2
                """;
        return sql.texts(select, today, limit);
    }

    /** Some of the funds in the scope that are new, or in which something has happened since their sweep. */
    public Uni<List<String>> changed(FundScope scope, int limit) {
        String select =
                "select code from fund f where not exists (select from sweep where fund = code and date > ?5) and "
                        + FundScope.CHOSEN + " limit ?6";
        return sql.texts(select, scope.with(DateRange.EARLIEST, limit));
    }

    /** Whether this transaction is the one that sweeps the fund today. */
    public Uni<Boolean> claim(String fund, LocalDate today) {
        String upsert = """
                insert into sweep (fund, date) values (?1, ?2)
                on conflict (fund) do update set date = ?2 where sweep.date < ?2
                """;
        return sql.execute(upsert, fund, today).map(rows -> rows > 0);
    }

    /** Deletes the fund's escalations, and returns them. */
    public Uni<List<Escalation>> takeAll(String fund) {
        return sql.returning(Escalation.class, "delete from escalation where fund = ?1", fund);
    }

    public Uni<Void> add(String fund, List<Escalation> escalations) {
        return sql.insert("escalation", Map.of("fund", fund), escalations);
    }

    public Uni<Long> count() {
        return sql.scalar(Long.class, "select count(*) from escalation");
    }

    public Uni<Page<EscalationJson>> page(Cursor cursor) {
        String select = """
                select fund, duty, subject, name, owner, due, escalated_to as "escalatedTo", since from escalation
                where (fund, duty, subject) > (?1, ?2, ?3) order by fund, duty, subject limit ?4
                """;
        return sql.list(EscalationJson.class, select, cursor.text(0), cursor.text(1), cursor.text(2), cursor.fetch())
                .map(found -> cursor.page(found, each -> List.of(each.getFund(), each.getDuty(), each.getSubject())));
    }
}
