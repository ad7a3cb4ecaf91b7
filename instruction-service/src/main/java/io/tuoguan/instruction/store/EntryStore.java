package io.tuoguan.instruction.store;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Json;
import io.tuoguan.instruction.domain.cash.BankEntry;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.db.InTurn;
import io.tuoguan.platform.db.Page;
import io.tuoguan.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Keeps the entries of the bank's statements, each with what it has been matched to. */
@ApplicationScoped
public class EntryStore {

    private static final String OF_FUND = "select document from bank_entry where fund = ?1 and ";

    record Stored(String currency, String ref, LocalDate date, boolean open, String match, String document) {
        static Stored of(BankEntry entry) {
            return new Stored(
                    entry.currency(), entry.ref(), entry.date(), entry.isOpen(), entry.match(), Json.write(entry));
        }
    }

    private final Sql sql;

    EntryStore(Sql sql) {
        this.sql = sql;
    }

    /** Those that are open, are advances, or are recent and not our own instructions. */
    public Uni<List<BankEntry>> notable(String fund, LocalDate since) {
        String notable = "(open or match = 'advance' or (date > ?2 and match not like 'instruction:%'))";
        return sql.documents(BankEntry.class, OF_FUND + notable + " order by date, ref", fund, since);
    }

    public Uni<List<BankEntry>> unapplied(String fund) {
        return open(fund)
                .map(open -> open.stream().filter(entry -> !entry.applied()).toList());
    }

    public Uni<Void> put(String fund, BankEntry entry) {
        return put(fund, List.of(entry));
    }

    /** No two of them may have the same currency and ref. */
    public Uni<Void> put(String fund, List<BankEntry> entries) {
        String upsert = """
                insert into bank_entry (fund, currency, ref, date, open, match, document)
                select ?1, currency, ref, date, open, match, document from %s
                on conflict (fund, currency, ref) do update
                set open = excluded.open, match = excluded.match, document = excluded.document
                """.formatted(Sql.recordset("bank_entry", 2));
        return InTurn.eachBatch(entries, batch -> sql.execute(
                        upsert,
                        fund,
                        sql.json(Map.of(), batch.stream().map(Stored::of).toList()))
                .replaceWithVoid());
    }

    public Uni<List<BankEntry>> open(String fund) {
        return sql.documents(BankEntry.class, OF_FUND + "open order by date, ref", fund);
    }

    public Uni<List<BankEntry>> withRefs(String fund, String currency, List<String> refs) {
        return sql.documents(
                BankEntry.class,
                OF_FUND + "currency = ?2 and ref in (select * from " + Sql.strings(3) + ")",
                fund,
                currency,
                Json.write(refs));
    }

    /**
     * The bank's own entries that have one of these refs or are dated on those days, without the parts that we split
     * some into.
     */
    public Uni<List<BankEntry>> like(String fund, String currency, List<String> refs, DateRange days) {
        return sql.documents(
                        BankEntry.class,
                        OF_FUND + "currency = ?2 and (date between ?4 and ?5 or ref in (select * from " + Sql.strings(3)
                                + "))",
                        fund,
                        currency,
                        Json.write(refs),
                        days.from(),
                        days.to())
                .map(found -> found.stream()
                        .filter(entry -> entry.nature() != BankEntry.Nature.PART)
                        .toList());
    }

    public Uni<List<BankEntry>> since(String fund, LocalDate date) {
        return sql.documents(BankEntry.class, OF_FUND + "date >= ?2 order by date, ref", fund, date);
    }

    public Uni<Page<BankEntry>> page(
            String fund, String currency, DateRange days, boolean unidentified, Cursor cursor) {
        String wanted = "currency = ?2 and date between ?3 and ?4 and (date, ref) > (?5, ?6)"
                + (unidentified ? " and open and match = ''" : "");
        return sql.documents(
                        BankEntry.class,
                        OF_FUND + wanted + " order by date, ref limit ?7",
                        fund,
                        currency,
                        days.from(),
                        days.to(),
                        cursor.date(0),
                        cursor.text(1),
                        cursor.fetch())
                .map(found -> cursor.page(found, entry -> List.of(entry.date(), entry.ref())));
    }
}
