package io.tuoguan.platform.audit;

import static io.tuoguan.core.message.Messages.say;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.RecordIndexJson;
import io.tuoguan.contract.model.RecordPageJson;
import io.tuoguan.core.Refusal;
import io.tuoguan.platform.db.Columns;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.Outage;
import io.tuoguan.platform.db.Page;
import io.tuoguan.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All that a service stores about one fund, and the shared data that it needs. It asks the database which tables are
 * the fund's, so none can be forgotten.
 */
@ApplicationScoped
public class Records {
    private static final String TABLES = """
            select cast(c.relname as text) as name, cast(owner.attname as text) as owner,
                (select string_agg(quote_ident(a.attname), ', ' order by k.place)
                    from unnest(i.indkey) with ordinality k (number, place)
                    join pg_attribute a on (a.attrelid, a.attnum) = (c.oid, k.number)) as key,
                exists (select from pg_attribute where attrelid = c.oid and atttypid = cast('bytea' as regtype))
                    as large,
                (select string_agg(quote_ident(attname), ', ' order by attnum) from pg_attribute
                    where attrelid = c.oid and attnum > 0 and not attisdropped and atttypid <> cast('bytea' as regtype))
                    as without_files
            from pg_class c
            join pg_index i on i.indrelid = c.oid and i.indisprimary
            left join pg_attribute owner on owner.attrelid = c.oid
                and (owner.attname in ('fund', 'scope') or (c.relname, owner.attname) = ('fund', 'code'))
            where c.relnamespace = cast(current_schema() as regnamespace)
                and c.relname not in ('outbox', 'sweep', 'revision', 'allocation_part')
            order by 1
            """;

    private static final String LAST_HASH =
            "select coalesce((select hash from audit_entry where scope = ?1 order by number desc limit 1), '')";

    private static final int LARGE_ROWS = 10;

    private static final String SHARED = "shared.";

    /** {@code owner} is the column that has a fund's code, if there is one. */
    record Table(String name, @Nullable String owner, String key, boolean large, String withoutFiles) {}

    /** The columns and rows of a table that are in a fund's record. */
    private record Part(Table table, String columns, String condition, boolean large) {}

    private final Sql sql;
    private final Map<String, String> shared;

    Records(Sql sql, Instance<SharedRows> shared) {
        this.sql = sql;
        this.shared = shared.isResolvable() ? shared.get().neededByFund() : Map.of();
    }

    public Uni<RecordIndexJson> index(String fund) {
        return sql.list(Table.class, TABLES)
                .map(tables -> new RecordIndexJson()
                        .tables(tables.stream()
                                .filter(table -> table.owner != null)
                                .map(Table::name)
                                .toList())
                        .shared(shared.keySet().stream()
                                .sorted()
                                .map(SHARED::concat)
                                .toList()))
                .flatMap(index -> sql.scalar(String.class, LAST_HASH, fund).map(index::head));
    }

    /** The cursor is the last row's key, as JSON. */
    public Uni<RecordPageJson> page(String fund, String name, @Nullable String cursor, int limit) {
        return part(name)
                .flatMap(part -> rows(fund, part, Cursor.of(cursor, part.large ? Math.min(limit, LARGE_ROWS) : limit)))
                .map(page ->
                        new RecordPageJson().items(page.map(row -> row.text(0))).next(page.next()));
    }

    private Uni<Part> part(String name) {
        return sql.list(Table.class, TABLES).map(tables -> tables.stream()
                .flatMap(table -> partOf(table, name).stream())
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("unknown-table", say("platform.unknown-table", name))));
    }

    /** A shared file covers the whole market, so the record has only its hash. */
    private Optional<Part> partOf(Table table, String name) {
        if (name.equals(SHARED + table.name)) {
            return Optional.ofNullable(shared.get(table.name))
                    .map(rows -> new Part(table, table.withoutFiles, rows, false));
        }
        return Optional.ofNullable(table.owner)
                .filter(any -> name.equals(table.name))
                .map(owner -> new Part(table, "*", owner + " = ?1", table.large));
    }

    /** Each has two columns of JSON: the whole row, and its key. */
    private Uni<Page<Columns>> rows(String fund, Part part, Cursor start) {
        Table table = part.table;
        String after = start.text(0);
        String pastCursor = """
                and (%s) > (select %1$s from json_populate_record(cast(null as %s), cast(cast(?3 as text) as json)))
                """.formatted(table.key, table.name);
        String select =
                """
                select cast(row_to_json(t) as text), (select cast(row_to_json(k) as text) from (select %3$s) k)
                from (select %5$s from %1$s) t where (%2$s) %4$s order by %3$s limit ?2
                """.formatted(table.name, part.condition, table.key, after.isEmpty() ? "" : pastCursor, part.columns);
        return sql.rows(Function.identity(), select, fund, start.fetch(), after)
                .onFailure(failure -> !after.isEmpty() && !Outage.caused(failure))
                .transform(failure -> Refusal.malformed("bad-cursor", say("platform.bad-cursor")))
                .map(found -> start.page(found, row -> List.of(row.text(1))));
    }
}
