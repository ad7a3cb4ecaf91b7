package io.tuoguan.compliance.store.task;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.TaskJson;
import io.tuoguan.platform.across.FundScope;
import io.tuoguan.platform.across.TaskQuery;
import io.tuoguan.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;

/** Keeps the duties that each fund owed at its last sweep, since working out those of all funds takes too long. */
@ApplicationScoped
public class OwedDutyStore {

    /** One that has been done since the sweep is left out at once. */
    private static final String WANTED = """
            from owed_duty d join fund f on f.code = for_fund
            where %s and string_to_array(roles, ' ') && string_to_array(?5, ' ')
                and not exists (select from happening h
                    where h.fund = for_fund and h.kind = 'done' and h.subject = d.duty || ' ' || d.subject)
                and not exists (select from happening h
                    where h.fund = for_fund and h.kind = ended_by and h.subject = d.subject)
            """.formatted(FundScope.CHOSEN);

    /**
     * One duty for one period or event.
     *
     * @param roles of those who do it, with blanks between
     * @param endedBy the kind of event that ends it, or empty
     * @param task the contract's model as JSON
     */
    public record Owed(String duty, String subject, String position, String roles, String endedBy, String task) {}

    private final Sql sql;

    OwedDutyStore(Sql sql) {
        this.sql = sql;
    }

    public Uni<Void> replace(String fund, List<Owed> duties) {
        return sql.execute("delete from owed_duty where for_fund = ?1", fund)
                .chain(() -> sql.insert("owed_duty", Map.of("for_fund", fund), duties));
    }

    /** The caller's next duties: one more than a page holds. */
    public Uni<List<TaskJson>> next(TaskQuery query) {
        return sql.documents(
                TaskJson.class,
                "select task " + WANTED + " and position > ?6 order by position limit ?7",
                query.scope().with(String.join(" ", query.roles()), query.after(), query.limit() + 1));
    }

    public Uni<Integer> count(TaskQuery query) {
        return sql.scalar(
                Integer.class, "select count(*) " + WANTED, query.scope().with(String.join(" ", query.roles())));
    }
}
