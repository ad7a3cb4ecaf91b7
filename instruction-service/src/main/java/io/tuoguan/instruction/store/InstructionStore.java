package io.tuoguan.instruction.store;

import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Json;
import io.tuoguan.core.Names;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.terms.InstructionKind;
import io.tuoguan.instruction.domain.cash.BankEntry;
import io.tuoguan.instruction.domain.instruction.Instruction;
import io.tuoguan.instruction.domain.instruction.Request;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.Page;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.db.Waits;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps the instructions. A trigger on their rows keeps each account's reserved cash. */
@ApplicationScoped
public class InstructionStore {

    private static final String OF_FUND = "select document from instruction where fund = ?1 and ";
    private static final String NOT_VOID = OF_FUND + "state not in ('rejected', 'returned', 'withdrawn') and ";

    private static final String CAME_BACK =
            "(state = 'returned' and cast(document as json) #>> '{banking,returnedOn}' is not null)";

    public record Key(String fund, int number, String endToEndId, InstructionKind kind) {}

    private final Sql sql;
    private final Waits waits;

    InstructionStore(Sql sql, Waits waits) {
        this.sql = sql;
        this.waits = waits;
    }

    /** How long one try at vetting has an instruction. It outlasts the wait for compliance. */
    public Duration lease() {
        return waits.lease();
    }

    public Uni<Instruction> get(String fund, int number) {
        return list(OF_FUND + "number = ?2", fund, number).map(found -> found.stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("unknown-instruction", say("instruction.unknown", fund, number))));
    }

    public Uni<Optional<Instruction>> withRef(String fund, String ref) {
        return list(OF_FUND + "ref = ?2", fund, ref).map(found -> found.stream().findFirst());
    }

    /** All that are open, and those executed that a settlement may still turn on. */
    public Uni<List<Instruction>> current(String fund, LocalDate since) {
        String current = """
                (state <> 'executed' or kind in ('advance_repayment', 'liquidation')
                    or (pay_date > ?2 and (settles <> '' or kind = 'fee')))
                order by number
                """;
        return list(NOT_VOID + current, fund, since);
    }

    /**
     * Those that could be its duplicate, or that draw on the same fee, holding, advance or obligation. That goes by any
     * of {@code keys}.
     */
    public Uni<List<Instruction>> bearingOn(String fund, Instruction instruction, Set<String> keys, LocalDate since) {
        // A union, so that each part has its index and none reads the fund's other instructions.
        String like = """
                number = any (array(
                    select number from instruction where fund = ?1 and pay_date = ?2 and amount = ?3
                    union all select number from instruction
                        where fund = ?1 and settles <> '' and settles = any (string_to_array(?4, chr(10)))
                    union all select number from instruction
                        where fund = ?1 and kind = ?5 and kind in ('advance_repayment', 'liquidation', 'fee', 'sale')
                        and (kind in ('advance_repayment', 'liquidation') or state <> 'executed' or pay_date > ?6)))
                order by number
                """;
        Request request = instruction.request();
        return list(
                NOT_VOID + like,
                fund,
                instruction.payDate(),
                request.money().yuan(),
                String.join("\n", keys),
                Names.of(request.kind()),
                since);
    }

    /** Those that were released or executed, and that no entry of this account shows. */
    public Uni<List<Instruction>> unseen(String fund, String currency) {
        return unseen(fund, currency, "(state in ('released', 'executed') or " + CAME_BACK + ")", BankEntry.OWN);
    }

    /** Those whose money has come back, with no entry of this account to show that. */
    public Uni<List<Instruction>> unseenReturns(String fund, String currency) {
        return unseen(fund, currency, CAME_BACK, BankEntry.RETURN);
    }

    public Uni<List<Instruction>> executedSince(String fund, LocalDate payDate) {
        return list(OF_FUND + "state = 'executed' and pay_date >= ?2 order by number", fund, payDate);
    }

    public Uni<List<Instruction>> withEndToEndIds(String fund, List<String> ids) {
        return list(OF_FUND + "end_to_end_id in (select * from " + Sql.strings(2) + ")", fund, Json.write(ids));
    }

    private Uni<List<Instruction>> unseen(String fund, String currency, String states, String match) {
        String where = """
                and (currency = ?2 or kind = 'currency_exchange')
                and cast(?3 as text) || number not in (select match from bank_entry where fund = ?1 and currency = ?2)
                order by number
                """;
        return list(OF_FUND + states + " " + where, fund, currency, match);
    }

    /** Payments that the bank has not taken, and that no restore keeps from it. */
    public Uni<List<Key>> awaitingDispatch(int limit) {
        String waiting = """
                not a.sandbox and not with_bank and kind <> 'sale' and not (select held from payment_hold)
                and not exists (select from possible_repeat r where r.fund = a.fund and r.number = instruction.number)
                """;
        return released(waiting, limit);
    }

    public Uni<List<Key>> releasedToSandbox(int limit) {
        return released("a.sandbox", limit);
    }

    /** Has every held instruction vetted again shortly. */
    public Uni<Integer> wake(String fund) {
        return sql.execute("update instruction set retry_at = now() where fund = ?1 and state = 'held'", fund);
    }

    public Uni<Page<Instruction>> page(String fund, @Nullable String state, Cursor cursor) {
        return list(
                        OF_FUND + "?2 in ('', state) and number > ?3 order by number limit ?4",
                        fund,
                        requireNonNullElse(state, ""),
                        cursor.number(0),
                        cursor.fetch())
                .map(found -> cursor.page(found, each -> List.of(each.number())));
    }

    /** The instruction that has a reference, if any, and the number that a new one would get. */
    public record Place(@Nullable Instruction taken, int next) {}

    public Uni<Place> place(String fund, String ref) {
        return sql.rows(
                        row -> new Place(
                                Optional.ofNullable(row.optional(0, String.class))
                                        .map(json -> Json.read(json, Instruction.class))
                                        .orElse(null),
                                row.get(1, Integer.class)),
                        "select (" + OF_FUND
                                + "ref = ?2), (select coalesce(max(number), 0) + 1 from instruction where fund = ?1)",
                        fund,
                        ref)
                .map(found -> found.get(0));
    }

    public Uni<Integer> add(String fund, Instruction instruction, Optional<Duration> vetIn) {
        String insert = """
                insert into instruction (
                    fund, number, ref, end_to_end_id, kind, currency, amount, pay_date, settles, state, with_bank,
                    reserved, retry_at, document)
                values (
                    ?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, false,
                    ?11, now() + make_interval(secs => nullif(cast(?12 as integer), -1)), ?13)
                """;
        Request request = instruction.request();
        return sql.execute(
                insert,
                fund,
                instruction.number(),
                request.ref(),
                instruction.endToEndId(),
                Names.of(request.kind()),
                request.currency(),
                request.money().yuan(),
                instruction.payDate(),
                request.settles(),
                Names.of(instruction.state()),
                instruction.reserved().yuan(),
                seconds(vetIn),
                Json.write(instruction));
    }

    /** With no {@code vetIn}, it is vetted again only when it is woken. */
    public Uni<Integer> update(String fund, Instruction instruction, Optional<Duration> vetIn) {
        String update = """
                update instruction set state = ?3, with_bank = ?4, reserved = ?5, document = ?6, end_to_end_id = ?8,
                    retry_at = now() + make_interval(secs => nullif(cast(?7 as integer), -1))
                where fund = ?1 and number = ?2
                """;
        return sql.execute(
                update,
                fund,
                instruction.number(),
                Names.of(instruction.state()),
                instruction.banking().withBank(),
                instruction.reserved().yuan(),
                Json.write(instruction),
                seconds(vetIn),
                instruction.endToEndId());
    }

    /**
     * Some that are due to be vetted, which no other replica gets until the lease is over. The oldest come first, and
     * IPOs last.
     */
    public Uni<List<Key>> claimDue() {
        String update = """
                update instruction set retry_at = now() + make_interval(secs => cast(?1 as integer))
                where (fund, number) in (
                    select fund, number from instruction where retry_at <= now()
                    order by retry_at, kind = 'ipo', number limit 20 for update skip locked)
                """;
        return sql.returning(Key.class, update, Math.toIntExact(lease().toSeconds()))
                .map(keys -> keys.stream()
                        .sorted(Comparator.comparing((Key key) -> key.kind() == InstructionKind.IPO)
                                .thenComparingInt(Key::number))
                        .toList());
    }

    private static int seconds(Optional<Duration> wait) {
        return wait.map(some -> Math.toIntExact(some.toSeconds())).orElse(-1);
    }

    private Uni<List<Key>> released(String where, int limit) {
        String select = """
                select fund, number, end_to_end_id, kind from instruction join account a using (fund, currency)
                where state = 'released' and %s
                order by pay_date, fund, kind = 'ipo', number limit ?1
                """;
        return sql.list(Key.class, select.formatted(where), limit);
    }

    private Uni<List<Instruction>> list(String select, Object... parameters) {
        return sql.documents(Instruction.class, select, parameters);
    }
}
