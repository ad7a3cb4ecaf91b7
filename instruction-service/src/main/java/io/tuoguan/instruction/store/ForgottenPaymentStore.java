package io.tuoguan.instruction.store;

import static io.tuoguan.core.message.Messages.say;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Money;
import io.tuoguan.core.Refusal;
import io.tuoguan.instruction.domain.instruction.State;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.Page;
import io.tuoguan.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the payments that the bank has and that a restore has made us forget, and what might repeat them. */
@ApplicationScoped
public class ForgottenPaymentStore {

    /** A payment on the bank's list that no instruction here has taken to the bank. */
    public record Forgotten(
            String fund,
            String endToEndId,
            String currency,
            LocalDate date,
            Money amount,
            String payee,
            List<Candidate> instructions) {}

    /** An open instruction that may be a forgotten payment. It is {@code certain} if it has that payment's id. */
    public record Candidate(int number, String ref, State state, boolean certain) {}

    /**
     * What keeps an instruction from the bank.
     *
     * @param held whether a restore is still to be reconciled
     * @param repeats the id of a forgotten payment that it may be
     */
    public record Obstacles(boolean held, @Nullable String repeats) {

        public void requireNone(int number) {
            if (held) {
                throw Refusal.conflict("payments-held", say("instruction.restore.held"));
            }
            if (repeats != null) {
                throw Refusal.conflict("may-be-paid", say("instruction.restore.may-be-paid", number, repeats));
            }
        }
    }

    private final Sql sql;

    ForgottenPaymentStore(Sql sql) {
        this.sql = sql;
    }

    /** A sale pays nothing, and the sandbox bank's own record is restored with ours, so neither is ever held. */
    public Uni<Obstacles> obstacles(String fund, int number) {
        String select = """
                select held and exists (
                        select from instruction join account using (fund, currency)
                        where fund = ?1 and number = ?2 and not sandbox and kind <> 'sale') as held,
                    (select min(end_to_end_id) from possible_repeat where fund = ?1 and number = ?2) as repeats
                from payment_hold
                """;
        return sql.list(Obstacles.class, select, fund, number).map(found -> found.get(0));
    }

    public Uni<Page<Forgotten>> page(Cursor cursor) {
        String select = """
                select p.*, (
                    select coalesce(json_agg(r order by r.number), '[]') from possible_repeat r
                    where r.fund = p.fund and r.end_to_end_id = p.end_to_end_id) as instructions
                from forgotten_payment p where (fund, end_to_end_id) > (?1, ?2) order by fund, end_to_end_id limit ?3
                """;
        return sql.list(Forgotten.class, select, cursor.text(0), cursor.text(1), cursor.fetch())
                .map(found -> cursor.page(found, each -> List.of(each.fund, each.endToEndId)));
    }

    /** Empty unless the instruction may be that payment. */
    public Uni<Optional<Candidate>> candidate(String fund, int number, String endToEndId) {
        return sql.first(
                Candidate.class,
                "select * from possible_repeat where fund = ?1 and number = ?2 and end_to_end_id = ?3",
                fund,
                number,
                endToEndId);
    }

    /** Whether the payment is accounted for already: by another instruction, or by an entry that was classified. */
    public Uni<Boolean> isTaken(String fund, int number, String endToEndId) {
        String select = """
                select exists (select from instruction where end_to_end_id = ?3 and (fund, number) <> (?1, ?2))
                    or exists (
                        select from bank_entry
                        where fund = ?1 and match <> '' and stored_json(document) ->> 'endToEndId' = ?3)
                """;
        return sql.scalar(Boolean.class, select, fund, number, endToEndId);
    }

    public Uni<Boolean> isOther(String fund, int number, String endToEndId) {
        return sql.scalar(
                Boolean.class,
                "select exists (select from other_payment where fund = ?1 and instruction = ?2 and end_to_end_id = ?3)",
                fund,
                number,
                endToEndId);
    }

    public Uni<Integer> markOther(String fund, int number, String endToEndId) {
        return sql.execute(
                "insert into other_payment (fund, instruction, end_to_end_id) values (?1, ?2, ?3)",
                fund,
                number,
                endToEndId);
    }
}
