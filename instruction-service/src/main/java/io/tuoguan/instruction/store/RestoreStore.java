package io.tuoguan.instruction.store;

import static io.tuoguan.core.message.Messages.say;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Json;
import io.tuoguan.core.Money;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Upload;
import io.tuoguan.instruction.domain.restore.ListedPayment;
import io.tuoguan.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps the restores of the database, each with the bank's list of payments. The database notices a restore itself. */
@ApplicationScoped
public class RestoreStore {

    private static final String SELECT = """
            select number, noticed_at, noticed_by, reason, since, file, sha256, payments, total, listed_by,
                approved_by, approved_at
            from restore
            """;

    /**
     * A restore, and how far its reconciliation has got.
     *
     * @param since the first day whose payments may have been forgotten
     */
    public record Restore(
            int number,
            OffsetDateTime noticedAt,
            String noticedBy,
            @Nullable String reason,
            LocalDate since,
            @Nullable String file,
            @Nullable String sha256,
            @Nullable Integer payments,
            @Nullable Money total,
            @Nullable String listedBy,
            @Nullable String approvedBy,
            @Nullable OffsetDateTime approvedAt) {}

    /** An instruction that we remember, and on which the bank's list differs from us. */
    public record Disputed(String fund, int number, String endToEndId) {}

    private final Sql sql;

    RestoreStore(Sql sql) {
        this.sql = sql;
    }

    /** Records a restore that has happened since the last call, and returns whether there was one. */
    public Uni<Boolean> notice() {
        return sql.scalar(Boolean.class, "select note_origin()");
    }

    public Uni<Boolean> isHeld() {
        return sql.scalar(Boolean.class, "select held from payment_hold");
    }

    public Uni<Restore> declare(String by, String reason, LocalDate since) {
        return sql.scalar(Integer.class, "select declare_restore(?1, ?2, ?3)", by, reason, since)
                .chain(this::get);
    }

    /** The latest first. */
    public Uni<List<Restore>> all() {
        return sql.list(Restore.class, SELECT + "order by number desc");
    }

    public Uni<Restore> get(int number) {
        return sql.first(Restore.class, SELECT + "where number = ?1", number)
                .map(found -> found.orElseThrow(
                        () -> Refusal.notFound("unknown-restore", say("instruction.restore.unknown", number))));
    }

    public Uni<List<ListedPayment.Payer>> payers() {
        return sql.list(
                ListedPayment.Payer.class,
                "select fund, currency, stored_json(document) ->> 'number' as number from account where not sandbox");
    }

    /** In place of any earlier list of that restore. */
    public Uni<Integer> putList(int number, Upload file, List<ListedPayment> payments, String by) {
        String update = """
                update restore set file = ?2, sha256 = ?3, content = ?4, payments = ?5, total = ?6, listed_by = ?7
                where number = ?1
                """;
        Money total = Money.sum(payments, ListedPayment::amount);
        return sql.execute("delete from listed_payment where restore = ?1", number)
                .chain(() -> sql.insert("listed_payment", Map.of("restore", number), payments))
                .chain(() -> sql.execute(
                        update, number, file.name(), file.sha256(), file.bytes(), payments.size(), total.yuan(), by));
    }

    /** Those that we sent from that day on, that the bank has made, and that have none of these ids. */
    public Uni<List<Disputed>> executedButNotAmong(LocalDate since, List<String> ids) {
        String select = """
                select fund, number, end_to_end_id from account a join instruction i using (fund, currency)
                where not a.sandbox and i.state = 'executed' and i.pay_date >= ?1
                    and exists (select from dispatch d where d.fund = i.fund and d.instruction = i.number)
                    and not exists (select from %s where value = i.end_to_end_id)
                order by fund, number
                """.formatted(Sql.strings(2));
        return sql.list(Disputed.class, select, since, Json.write(ids));
    }

    /** Those whose ids the restore's list gives under another account. */
    public Uni<List<Disputed>> listedElsewhere(int number) {
        String select = """
                select i.fund, i.number, end_to_end_id from listed_payment p join instruction i using (end_to_end_id)
                where p.restore = ?1 and (p.fund, p.currency) <> (i.fund, i.currency) order by 1, 2
                """;
        return sql.list(Disputed.class, select, number);
    }

    public Uni<Integer> approve(int number, String by) {
        return sql.execute("update restore set approved_by = ?2, approved_at = now() where number = ?1", number, by);
    }
}
