package io.tuoguan.instruction.store;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Json;
import io.tuoguan.instruction.domain.instruction.Instruction;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.Page;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.identity.Caller;
import io.tuoguan.platform.identity.Roles;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** Reads the instructions that have not ended, across all funds. */
@ApplicationScoped
public class QueueStore {

    private static final String OPEN = """
            select fund, number, document from instruction join fund on code = fund
            where state not in ('executed', 'rejected', 'returned', 'withdrawn') and (fund, number) > (?1, ?2)
                and (?4 or manager = ?5 or fund in (select * from %s))
            order by fund, number limit ?3
            """.formatted(Sql.strings(6));

    private static final String OVERDUE = """
            select count(*) from instruction
            where state not in ('executed', 'rejected', 'returned', 'withdrawn') and pay_date <= ?1
              and (pay_date < ?1 or nullif(cast(document as json) -> 'request' ->> 'arriveBy', '') < ?2)
            """;

    public record Queued(String fund, Instruction instruction) {}

    record Stored(String fund, int number, String document) {}

    private final Sql sql;

    QueueStore(Sql sql) {
        this.sql = sql;
    }

    /** Of the funds that the caller may see, in order of fund and number. */
    public Uni<Page<Queued>> page(Caller caller, Cursor start) {
        return sql.list(
                        Stored.class,
                        OPEN,
                        start.text(0),
                        start.number(1),
                        start.fetch(),
                        caller.isStaff(),
                        caller.partyAs(Roles.MANAGER),
                        Json.write(caller.funds()))
                .map(found -> start.page(found, each -> List.of(each.fund(), each.number())))
                .map(page -> new Page<>(page.map(QueueStore::queued), page.next()));
    }

    /** How many have a pay date, or a time of arrival on it, that is before this minute. */
    public Uni<Long> overdue(LocalDateTime now) {
        LocalDateTime minute = now.truncatedTo(ChronoUnit.MINUTES);
        return sql.scalar(
                Long.class, OVERDUE, minute.toLocalDate(), minute.toLocalTime().toString());
    }

    private static Queued queued(Stored row) {
        return new Queued(row.fund(), Json.read(row.document(), Instruction.class));
    }
}
