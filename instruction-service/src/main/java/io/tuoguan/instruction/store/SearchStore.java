package io.tuoguan.instruction.store;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.MatchKindJson;
import io.tuoguan.contract.model.MatchPageJson;
import io.tuoguan.platform.across.FundScope;
import io.tuoguan.platform.across.SearchQuery;
import io.tuoguan.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;

/** Searches the instructions of all funds. */
@ApplicationScoped
public class SearchStore {

    /** Only a document that has the text somewhere is parsed. */
    private static final String INSTRUCTIONS = """
            select f.code as fund, f.name as fund_name, cast(3000000000 - number as text) as place, number,
                ref as code, r ->> 'purpose' as name, coalesce(r ->> 'payeeName', r ->> 'counterparty') as party,
                state as category, pay_date as date, cast(amount as text) as amount, currency
            from fund f join instruction on fund = f.code, lateral (select %s -> 'request' as r offset 0) parsed
            where %s and document ~ ?4
                and (ref ~ ?4 or end_to_end_id ~ ?4 or r ->> 'purpose' ~ ?4 or r ->> 'payeeName' ~ ?4
                    or r ->> 'payeeAccount' ~ ?4 or r ->> 'counterparty' ~ ?4 or r ->> 'security' ~ ?4)
            """.formatted(FundScope.parsed("document"), FundScope.VISIBLE);

    private final Sql sql;

    SearchStore(Sql sql) {
        this.sql = sql;
    }

    public Uni<MatchPageJson> page(SearchQuery query) {
        return query.page(sql, Map.of(MatchKindJson.INSTRUCTION, INSTRUCTIONS));
    }
}
