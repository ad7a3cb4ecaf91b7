package io.tuoguan.valuation.store.input;

import io.tuoguan.platform.audit.SharedRows;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;

/** Selects the shared market data that a fund's closes may have used, and the evidence of where it came from. */
@ApplicationScoped
class SharedInputs implements SharedRows {

    /** Those that it opened with or has dealt in, and those that these stand on or give rights to. */
    private static final String SECURITIES = """
            with recursive link (security, other) as materialized (
                select security, details ->> 'underlying' from security
                where scope in (?1, '*') and details ->> 'underlying' is not null
                union all select security, details ->> 'rights' from corporate_action
                where scope in (?1, '*') and details ->> 'rights' is not null),
            needed (security) as (
                (select security from trade where scope = ?1
                union select unnest(array[security, to_security]) from event where scope = ?1
                union select security from security where scope = ?1
                union select split_part(unnest(accounts), ':', 2) from journal
                    where fund = ?1 and date = (select opening_date from fund where code = ?1))
                union select other from needed join link using (security))
            select security from needed""";

    private static final String OF_SECURITIES = "scope = '*' and security = any (array(" + SECURITIES + "))";
    private static final String CLOSED = " and date <= (select closed_through from fund where code = ?1)";

    /** Those that a suspended stock follows, and those that the terms name. */
    private static final String OF_INDICES = """
            scope = '*' and (
                code in (select details ->> 'index' from security where scope in (?1, '*') and security in (%s))
                or strpos((select string_agg(terms, '') from terms_version where fund = ?1), '"' || code || '"') > 0)
            """.formatted(SECURITIES);

    @Override
    public Map<String, String> neededByFund() {
        return Map.of(
                "security",
                OF_SECURITIES,
                "price",
                OF_SECURITIES + CLOSED,
                "corporate_action",
                OF_SECURITIES,
                "fx_rate",
                "scope = '*'" + CLOSED,
                "index_level",
                OF_INDICES + CLOSED,
                "calendar_year",
                "true",
                "calendar_change",
                "true",
                "import",
                "scope = '*'",
                "audit_entry",
                "scope = '*'");
    }
}
