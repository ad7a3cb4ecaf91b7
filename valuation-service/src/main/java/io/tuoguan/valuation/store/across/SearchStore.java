package io.tuoguan.valuation.store.across;

import static io.tuoguan.platform.identity.Roles.REGISTRAR;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.MatchKindJson;
import io.tuoguan.contract.model.MatchPageJson;
import io.tuoguan.platform.across.FundScope;
import io.tuoguan.platform.across.SearchQuery;
import io.tuoguan.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;

/** Searches the funds, their last holdings and their counterparties. */
@ApplicationScoped
public class SearchStore {

    private static final String FUNDS = """
            select f.code as fund, f.name as fund_name, f.code as place, f.manager as party, f.closed_through as date
            from fund f where (%s or f.registrar = nullif(?9, ''))
                and (f.code ~ ?4 or f.name ~ ?4 or f.manager ~ ?4 or f.registrar ~ ?4)
            """.formatted(FundScope.VISIBLE);

    /** A security that all funds share goes before a fund's own of the same code. */
    private static final String HOLDINGS = """
            select distinct on (f.code, held.n) f.code as fund, f.name as fund_name,
                concat(s.security, ' ', held.n) as place, s.security as code, s.name, s.issuer as party, h.date,
                cast(h.quantities[held.n] as text) as quantity, cast(h.amounts[held.n] as text) as amount
            from fund f join held_securities h on h.for_fund = f.code
            cross join unnest(h.securities) with ordinality held (security, n)
            join (select scope, security, name, issuer from security where %s offset 0) s
                on s.security = held.security and s.scope in (f.code, '*')
            where %s order by f.code, held.n, s.scope = '*' desc
            """;

    private static final String COUNTERPARTIES = """
            select f.code as fund, f.name as fund_name, party as place, party, date
            from fund f join (
                select scope, counterparty as party, max(date) as date from (
                    select scope, counterparty, date from trade where counterparty is not null
                    union all select scope, counterparty, date from event where counterparty is not null) deals
                group by 1, 2) dealt on scope = f.code
            where %s and party ~ ?4
            """.formatted(FundScope.VISIBLE);

    private static final Map<MatchKindJson, String> EVERYTHING = Map.of(
            MatchKindJson.FUND,
            FUNDS,
            MatchKindJson.HOLDING,
            HOLDINGS.formatted("security ~ ?4 or name ~ ?4", FundScope.VISIBLE),
            MatchKindJson.ISSUER,
            HOLDINGS.formatted("issuer ~ ?4", FundScope.VISIBLE),
            MatchKindJson.COUNTERPARTY,
            COUNTERPARTIES);

    private final Sql sql;

    SearchStore(Sql sql) {
        this.sql = sql;
    }

    public Uni<MatchPageJson> everything(SearchQuery query) {
        return query.page(sql, EVERYTHING, query.scope().caller().partyAs(REGISTRAR));
    }

    public Uni<MatchPageJson> funds(SearchQuery query) {
        return query.page(
                sql, Map.of(MatchKindJson.FUND, FUNDS), query.scope().caller().partyAs(REGISTRAR));
    }
}
