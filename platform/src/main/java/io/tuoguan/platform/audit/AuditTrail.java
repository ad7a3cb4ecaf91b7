package io.tuoguan.platform.audit;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.AuditEntryJson;
import io.tuoguan.contract.model.AuditPageJson;
import io.tuoguan.contract.model.AuditVerificationJson;
import io.tuoguan.core.Json;
import io.tuoguan.platform.PlatformBeans;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.people.People;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Who did what, in one hash chain for each fund and one for the shared data. */
@ApplicationScoped
public class AuditTrail {

    private static final int BATCH = 1000;
    /**
     * The database completes the hash, which saves asking it for the last entry. {@link #verify} works it out apart.
     */
    private static final String APPEND = """
    insert into audit_entry (scope, number, at, actor, action, detail, previous_hash, hash)
    select ?1, number + 1, ?2, ?3, ?4, ?5, hash,
        encode(sha256(convert_to('["' || hash || '",' || ?6 || ',"' || (number + 1) || '",' || ?7, 'UTF8')), 'hex')
    from ((select number, hash from audit_entry where scope = ?1 order by number desc limit 1)
        union all select 0, repeat('0', 64) order by number desc limit 1) previous
    """;

    private final Sql sql;
    private final People people;
    private final Clock clock;

    AuditTrail(Sql sql, People people, Clock clock) {
        this.sql = sql;
        this.people = people;
        this.clock = clock;
    }

    /** Call it in the transaction of the act, with the scope's lock held. */
    public Uni<Void> append(String scope, String actor, String action, Map<String, ?> detail) {
        Instant at = clock.instant();
        String json = Json.write(new TreeMap<>(detail));
        return sql.execute(
                        APPEND,
                        scope,
                        at.atOffset(ZoneOffset.UTC),
                        actor,
                        action,
                        json,
                        Json.write(scope),
                        AuditEntry.hashedAfterNumber(at, actor, action, json))
                .replaceWithVoid();
    }

    public Uni<AuditPageJson> list(String scope, Cursor cursor) {
        return after(scope, cursor.number(0), cursor.fetch())
                .map(entries -> cursor.page(entries, entry -> List.of(entry.number())))
                .chain(page -> people.namesOf(Set.copyOf(page.map(AuditEntry::actor)))
                        .map(names -> new AuditPageJson()
                                .items(page.map(entry -> json(entry, names)))
                                .next(page.next())));
    }

    /** Recomputes every hash from the first entry on. */
    public Uni<AuditVerificationJson> verify(String scope) {
        return verifyAfter(scope, AuditEntry.ORIGIN);
    }

    private Uni<AuditVerificationJson> verifyAfter(String scope, AuditEntry start) {
        return after(scope, start.number(), BATCH).flatMap(entries -> {
            AuditEntry good = start;
            for (AuditEntry entry : entries) {
                if (!entry.follows(good, scope)) {
                    return Uni.createFrom()
                            .item(verifiedThrough(good).intact(false).brokenAt(good.number() + 1));
                }
                good = entry;
            }
            return entries.size() == BATCH
                    ? verifyAfter(scope, good)
                    : Uni.createFrom().item(verifiedThrough(good).intact(true));
        });
    }

    private Uni<List<AuditEntry>> after(String scope, int number, int limit) {
        return sql.list(
                AuditEntry.class,
                "select * from audit_entry where scope = ?1 and number > ?2 order by number limit ?3",
                scope,
                number,
                limit);
    }

    private static AuditVerificationJson verifiedThrough(AuditEntry last) {
        return new AuditVerificationJson().entries(last.number()).head(last.hash());
    }

    private static AuditEntryJson json(AuditEntry entry, People.Names names) {
        return new AuditEntryJson()
                .number(entry.number())
                .at(PlatformBeans.inBusinessTime(entry.at()))
                .actor(entry.actor())
                .actorName(names.at(entry.actor(), entry.at()).orElse(null))
                .action(entry.action())
                .detail(entry.detail())
                .previousHash(entry.previousHash())
                .hash(entry.hash());
    }
}
