package io.tuoguan.distribution.store;

import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.TaskJson;
import io.tuoguan.contract.model.TaskKindJson;
import io.tuoguan.platform.across.FundScope;
import io.tuoguan.platform.across.TaskQuery;
import io.tuoguan.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Finds the tasks of all funds. */
@ApplicationScoped
public class TaskStore {

    /** A plan whose record date has been closed can no longer be approved. */
    private static final String DIVIDENDS = """
            select number, d -> 'plan' ->> 'ref' as subject, d ->> 'sentBy' as entered_by, day as date, day as due_on
            from dividend, lateral (select %s as d offset 0) parsed,
                lateral (select d -> 'plan' ->> 'recordDate' as day) plan
            where fund = f.code and d ->> 'state' = 'reviewed' and d ->> 'sentBy' <> ?5
                and day collate "C" > (select coalesce(cast(max(date) as text), '') from ledger_day where fund = f.code)
            """.formatted(FundScope.parsed("document"));

    private final Sql sql;

    TaskStore(Sql sql) {
        this.sql = sql;
    }

    public Uni<List<TaskJson>> dividends(TaskQuery query) {
        return query.inEachFund(sql, TaskKindJson.DIVIDEND, DIVIDENDS, ACCOUNTANT, SUPERVISOR);
    }
}
