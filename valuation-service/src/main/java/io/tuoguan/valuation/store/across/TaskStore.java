package io.tuoguan.valuation.store.across;

import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.MANAGER;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.TaskJson;
import io.tuoguan.contract.model.TaskKindJson;
import io.tuoguan.platform.across.FundScope;
import io.tuoguan.platform.across.TaskQuery;
import io.tuoguan.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Finds the tasks of all funds, with one query for each kind. A proposal that can no longer be approved is none. */
@ApplicationScoped
public class TaskStore {

    private static final String DOCUMENT = "lateral (select " + FundScope.parsed("document") + " as d offset 0) parsed";

    private static final String OPENING = """
            select day as date, name as subject, submitted_by as entered_by from opening_draft
            where fund = f.code and f.opening_date is null and approved_by is null and submitted_by <> ?5
                and ?5 <> all(string_to_array(editors, chr(10)))""";

    private static final String OPENING_RETURNED = """
            select day as date, return_reason as subject, drafted_by as entered_by from opening_draft
            where fund = f.code and f.opening_date is null and submitted_by is null and returned_by is not null""";

    private static final String TERMS = """
            select number, proposed_by as entered_by, effective_from as date,
                case when f.closed_through is not null then effective_from end as due_on
            from terms_version v
            where fund = f.code and approved_by is null and proposed_by <> ?5
                and coalesce(effective_from > f.closed_through, true)
                and not exists (select from terms_version later where later.fund = v.fund and later.number > v.number
                    and later.effective_from = v.effective_from and later.approved_by is not null)""";

    private static final String ADJUSTMENTS = """
            select number, date, date as due_on, d ->> 'kind' as category, d ->> 'reason' as subject,
                d ->> 'proposedBy' as entered_by
            from adjustment, %s
            where fund = f.code and not approved and date > f.closed_through and d ->> 'proposedBy' <> ?5
                and d ->> 'withdrawnBy' is null
            """.formatted(DOCUMENT);

    private static final String RESTATEMENTS = """
            select number, d ->> 'from' as date, d ->> 'reason' as subject, d -> 'authors' ->> 0 as entered_by
            from restatement, %s
            where fund = f.code and applied_order is null and not jsonb_exists(d -> 'authors', ?5)
            """.formatted(DOCUMENT);

    private static final String RAISING = """
            select f.effective_date as date, f.effective_date as due_on, d ->> 'proposedBy' as entered_by
            from matter, %s
            where fund = f.code and kind = 'raising' and f.opening_date is null and d ->> 'proposedBy' <> ?5
                and not d -> 'checks' @> '[{"passed": false}]'
            """.formatted(DOCUMENT);

    /** A change of party or a termination takes effect only while its day is the last close. */
    private static final String LAST_CLOSE =
            "f.terminated_on is null and f.left_on is null and cast(%s as date) = f.closed_through";

    private static final String PARTY_CHANGES =
            """
            select number, f.closed_through as date, f.closed_through as due_on, d -> 'change' ->> 'party' as category,
                d -> 'change' ->> 'name' as subject, d ->> 'proposedBy' as entered_by
            from matter, %s
            where fund = f.code and kind = 'party-change' and d ->> 'approvedBy' is null and d ->> 'proposedBy' <> ?5
                and %s
            """.formatted(DOCUMENT, LAST_CLOSE.formatted("d -> 'change' ->> 'date'"));

    private static final String TERMINATION = """
            select f.closed_through as date, f.closed_through as due_on, d ->> 'reason' as subject,
                d ->> 'proposedBy' as entered_by
            from matter, %s
            where fund = f.code and kind = 'liquidation' and d ->> 'stage' = 'proposed' and d ->> 'proposedBy' <> ?5
                and %s
            """.formatted(DOCUMENT, LAST_CLOSE.formatted("d ->> 'terminatedOn'"));

    private static final String LIQUIDATION = """
            select f.closed_through as date, d ->> 'plannedBy' as entered_by from matter, %s
            where fund = f.code and kind = 'liquidation' and d ->> 'stage' = 'planned' and d ->> 'plannedBy' <> ?5
                and cast(d ->> 'plannedOn' as date) = f.closed_through
            """.formatted(DOCUMENT);

    /** Only one that lacks the text of a letter is parsed. */
    private static final String DISCLOSURES = """
            select number, d ->> 'submittedOn' as date, d ->> 'kind' as category, d ->> 'period' as subject,
                d ->> 'submittedBy' as entered_by
            from matter, %s
            where fund = f.code and kind = 'disclosure' and strpos(document, '"letter":"') = 0
                and d ->> 'submittedBy' <> ?5
            """.formatted(DOCUMENT);

    private static final String FAILED_CLOSE = """
            select number, through as date, through as due_on, %s ->> 'detail' as detail
            from (select * from close_run where fund = f.code order by number desc limit 1) latest
            where status = 'failed' and through > f.closed_through and f.left_on is null
            """.formatted(FundScope.parsed("problem"));

    private static final String NAV_TO_SEND = """
            select f.closed_through as date where f.closed_through > f.opening_date and f.left_on is null
                and not exists (select from review where fund = f.code and date = f.closed_through and version =
                    (select max(version) from closed_day where fund = f.code and date = f.closed_through))""";

    /** A break in the trades stops its day's sign-off. */
    private static final String BREAKS = """
            select number, d ->> 'date' as date, d ->> 'subject' as category, d ->> 'key' as subject,
                d ->> 'owner' as owner, case when d ->> 'subject' = 'trades' then d ->> 'date' end as due_on
            from reconciliation_break, %s where fund = f.code and open
            """.formatted(DOCUMENT);

    private static final String ASSUMPTIONS = """
            select f.opening_date as date, count(*) as count from assumption
            where fund = f.code and confirmed_by is null having count(*) > 0""";

    private static final String FILES = """
            select f.code as fund, f.name as fund_name, number, path as subject, i.kind as category, cause as detail,
                cast(since at time zone 'Asia/Shanghai' as date) as date
            from inbox_item i left join fund f on f.code = for_fund where %s
            """.formatted(FundScope.CHOSEN);

    private final Sql sql;

    TaskStore(Sql sql) {
        this.sql = sql;
    }

    /** The proposals that someone else made, and that the caller may approve. */
    public List<Uni<List<TaskJson>>> approvals(TaskQuery query) {
        return List.of(
                query.inEachFund(sql, TaskKindJson.OPENING, OPENING, ACCOUNTANT, SUPERVISOR),
                query.inEachFund(sql, TaskKindJson.TERMS, TERMS, ACCOUNTANT, SUPERVISOR),
                query.inEachFund(sql, TaskKindJson.ADJUSTMENT, ADJUSTMENTS, ACCOUNTANT, SUPERVISOR),
                query.inEachFund(sql, TaskKindJson.RESTATEMENT, RESTATEMENTS, ACCOUNTANT, SUPERVISOR),
                query.inEachFund(sql, TaskKindJson.RAISING, RAISING, ACCOUNTANT, SUPERVISOR),
                query.inEachFund(sql, TaskKindJson.PARTY_CHANGE, PARTY_CHANGES, ACCOUNTANT, SUPERVISOR),
                query.inEachFund(sql, TaskKindJson.TERMINATION, TERMINATION, ACCOUNTANT, SUPERVISOR),
                query.inEachFund(sql, TaskKindJson.LIQUIDATION, LIQUIDATION, ACCOUNTANT, SUPERVISOR),
                query.inEachFund(sql, TaskKindJson.DISCLOSURE, DISCLOSURES, ACCOUNTANT));
    }

    /** What has gone wrong or is in doubt, and needs a person. */
    public List<Uni<List<TaskJson>>> troubles(TaskQuery query) {
        return List.of(
                query.inEachFund(sql, TaskKindJson.OPENING_RETURNED, OPENING_RETURNED, ACCOUNTANT),
                query.inEachFund(sql, TaskKindJson.FAILED_CLOSE, FAILED_CLOSE, ACCOUNTANT),
                query.inEachFund(sql, TaskKindJson.BREAK, BREAKS, ACCOUNTANT, SUPERVISOR),
                query.inEachFund(sql, TaskKindJson.ASSUMPTIONS, ASSUMPTIONS, ACCOUNTANT),
                query.select(sql, TaskKindJson.FILE, FILES, ACCOUNTANT, CLERK));
    }

    /** The last closes for which the manager has sent no figures. They have no deadline yet. */
    public Uni<List<TaskJson>> navsToSend(TaskQuery query) {
        return query.inEachFund(sql, TaskKindJson.NAV_TO_SEND, NAV_TO_SEND, MANAGER);
    }
}
