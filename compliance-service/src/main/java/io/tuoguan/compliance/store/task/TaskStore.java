package io.tuoguan.compliance.store.task;

import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.smallrye.mutiny.Uni;
import io.tuoguan.compliance.domain.breach.Breach;
import io.tuoguan.compliance.domain.breach.Letter;
import io.tuoguan.contract.model.TaskJson;
import io.tuoguan.contract.model.TaskKindJson;
import io.tuoguan.core.Json;
import io.tuoguan.platform.across.FundScope;
import io.tuoguan.platform.across.TaskQuery;
import io.tuoguan.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Finds the lists and the breaches of all funds that wait for someone. */
@ApplicationScoped
public class TaskStore {

    /** A version is no longer wanted once a later one for the same list and day is confirmed. */
    private static final String LISTS = """
            select number, list as category, sent_by as entered_by, day as date, day as due_on
            from list_version v, lateral (select %s ->> 'effectiveFrom' as day offset 0) parsed
            where fund = f.code and confirmed_by is null and sent_by <> ?5 and not exists (
                select from list_version later where later.fund = v.fund and later.list = v.list
                    and later.number > v.number and later.confirmed_by is not null and %s ->> 'effectiveFrom' = day)
            """.formatted(FundScope.parsed("v.content"), FundScope.parsed("later.content"));

    private static final String BREACHES = """
            select b.fund, b.number, b.state, (
                select coalesce(json_agg(json_build_object('kind', kind, 'date', date, 'text', '', 'author', author)
                    order by l.number), '[]')
                from letter l where l.fund = b.fund and l.breach = b.number) as letters
            from breach b join fund f on f.code = b.fund
            where not withdrawn and %s and (%s ->> 'cured' is null or 'notice' = (
                select kind from letter l where l.fund = b.fund and l.breach = b.number
                    and kind <> 'report' order by l.number desc limit 1))
            """.formatted(FundScope.CHOSEN, FundScope.parsed("state"));

    /** A breach that is not cured, or whose last notice has no reply. Its letters come without their texts. */
    public record Unfinished(String fund, int number, String state, List<Letter> letters) {

        public Breach breach() {
            return Json.read(state, Breach.class);
        }
    }

    private final Sql sql;

    TaskStore(Sql sql) {
        this.sql = sql;
    }

    public Uni<List<TaskJson>> lists(TaskQuery query) {
        return query.inEachFund(sql, TaskKindJson.LIST, LISTS, SUPERVISOR);
    }

    public Uni<List<Unfinished>> breaches(FundScope scope) {
        return sql.list(Unfinished.class, BREACHES, scope.with());
    }
}
