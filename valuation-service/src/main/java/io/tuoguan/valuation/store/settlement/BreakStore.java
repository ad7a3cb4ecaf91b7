package io.tuoguan.valuation.store.settlement;

import static io.tuoguan.core.message.Messages.say;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Json;
import io.tuoguan.core.Names;
import io.tuoguan.core.Refusal;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.valuation.domain.reconciliation.Break;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;

/**
 * Keeps the reconciliation breaks as they now stand; the audit trail has each one's history. It is SQL because a close
 * writes them, and an upsert is one round trip.
 */
@ApplicationScoped
public class BreakStore {

    private static final String UPSERT = """
            insert into reconciliation_break (fund, number, open, document) values (?1, ?2, ?3, ?4)
            on conflict (fund, number) do update set open = ?3, document = ?4
            """;

    private final Sql sql;

    BreakStore(Sql sql) {
        this.sql = sql;
    }

    /** Refuses while the trades of that day, or of an earlier one, are in question. */
    public Uni<Void> requireTradesAgreed(String fund, LocalDate day) {
        return after(fund, 0, true, Integer.MAX_VALUE)
                .map(open -> open.stream()
                        .filter(each -> each.subject() == Break.Subject.TRADES
                                && !each.date().isAfter(day))
                        .map(BreakStore::fault)
                        .toList())
                .invoke(faults -> Refusal.ifAny(Refusal.Kind.CONFLICT, faults))
                .replaceWithVoid();
    }

    public Uni<List<Break>> all(String fund) {
        return after(fund, 0, false, Integer.MAX_VALUE);
    }

    public Uni<Break> get(String fund, int number) {
        return after(fund, number - 1, false, 1).map(found -> found.stream()
                .filter(each -> each.number() == number)
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("unknown-break", say("valuation.break.unknown", number))));
    }

    public Uni<List<Break>> after(String fund, int number, boolean onlyOpen, int count) {
        return sql.documents(Break.class, """
                select document from reconciliation_break
                where fund = ?1 and number > ?2 and (open or not ?3) order by number limit ?4
                """, fund, number, onlyOpen, count);
    }

    /** Counts the funds whose cash in the ledger is not the bank's. */
    public Uni<Long> fundsWithCashBreaks() {
        return sql.scalar(Long.class, """
                select count(distinct fund) from reconciliation_break
                where open and stored_json(document) ->> 'party' = 'bank'
                """);
    }

    public Uni<Break> put(String fund, Break it) {
        return sql.execute(UPSERT, fund, it.number(), it.isOpen(), Json.write(it))
                .replaceWith(it);
    }

    private static Fault fault(Break trade) {
        return Fault.of(
                "open-break",
                say("valuation.break.trade", trade.key(), trade.date(), Names.of(trade.party()), trade.number()));
    }
}
