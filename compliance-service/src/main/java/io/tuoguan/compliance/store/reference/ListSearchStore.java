package io.tuoguan.compliance.store.reference;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.MatchKindJson;
import io.tuoguan.contract.model.MatchPageJson;
import io.tuoguan.platform.across.FundScope;
import io.tuoguan.platform.across.SearchQuery;
import io.tuoguan.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Map;

/** Searches the lists of parties of all funds. */
@ApplicationScoped
public class ListSearchStore {

    private static final String MEMBERS = """
            select distinct f.code as fund, f.name as fund_name, concat(list, ' ', member ->> 'member') as place,
                number, member ->> 'member' as party, list as category, in_force_from as date
            from fund f, lateral (select distinct on (list) list, number, in_force_from, content from list_version
                    where fund = f.code and in_force_from <= ?9
                        and list in ('counterparties', 'deposit_banks', 'related_parties')
                    order by list, in_force_from desc, number desc) latest,
                jsonb_array_elements(%s -> 'members') member
            where %s and content ~ ?4 and member ->> 'member' ~ ?4
                and coalesce(cast(member ->> 'through' as date) >= ?9, true)
            """.formatted(FundScope.parsed("content"), FundScope.VISIBLE);

    private final Sql sql;

    ListSearchStore(Sql sql) {
        this.sql = sql;
    }

    /** The members of the versions that are in force on that day. */
    public Uni<MatchPageJson> page(SearchQuery query, LocalDate day) {
        return query.page(sql, Map.of(MatchKindJson.LISTED_PARTY, MEMBERS), day);
    }
}
