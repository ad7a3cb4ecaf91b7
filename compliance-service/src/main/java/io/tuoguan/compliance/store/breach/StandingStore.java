package io.tuoguan.compliance.store.breach;

import static io.tuoguan.platform.identity.Roles.MANAGER;

import io.smallrye.mutiny.Uni;
import io.tuoguan.compliance.domain.breach.Breach;
import io.tuoguan.compliance.domain.fund.SupervisedFund;
import io.tuoguan.core.Json;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.Page;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.identity.Caller;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads how funds stand against their limits, in one query for a page of funds. */
@ApplicationScoped
public class StandingStore {
    private static final String STANDING = """
            select f.code as fund, latest.date as judged_through, coalesce(latest.unknown, 0) as unknown,
                array(
                    select state from breach
                    where fund = f.code and not withdrawn and cast(state as json) ->> 'cured' is null
                ) as uncured
            from (%s) f
            left join lateral (
                select date, unknown from judgement where fund = f.code order by date desc, number desc limit 1
            ) latest on true
            order by f.code
            """;

    private static final String VISIBLE = """
            select code from fund
            where code > ?1 and (?3 or manager = ?4 or code in (select * from %s))
            order by code limit ?2
            """.formatted(Sql.strings(5));

    /**
     * One fund's last judged day and its breaches that are not cured.
     *
     * @param unknown how many of that day's results lack data
     * @param uncured each {@link Breach} as JSON
     */
    public record Standing(String fund, @Nullable LocalDate judgedThrough, int unknown, List<String> uncured) {
        public List<Breach> breaches() {
            return uncured.stream().map(state -> Json.read(state, Breach.class)).toList();
        }
    }

    private final Sql sql;

    StandingStore(Sql sql) {
        this.sql = sql;
    }

    /** The funds that the caller may see. */
    public Uni<Page<Standing>> page(Caller caller, Cursor start) {
        return sql.list(
                        Standing.class,
                        STANDING.formatted(VISIBLE),
                        start.text(0),
                        start.fetch(),
                        caller.isStaff(),
                        caller.partyAs(MANAGER),
                        Json.write(caller.funds()))
                .map(found -> start.page(found, each -> List.of(each.fund)));
    }

    public Uni<Standing> of(SupervisedFund fund) {
        return sql.list(Standing.class, STANDING.formatted("select code from fund where code = ?1"), fund.code())
                .map(found -> found.get(0));
    }
}
