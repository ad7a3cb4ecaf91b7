package io.tuoguan.instruction.instruction;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Json;
import io.tuoguan.core.Names;
import io.tuoguan.core.Sha256;
import io.tuoguan.instruction.domain.fund.Fund;
import io.tuoguan.instruction.domain.instruction.Check;
import io.tuoguan.instruction.domain.instruction.Instruction;
import io.tuoguan.instruction.domain.instruction.PreTrade;
import io.tuoguan.instruction.domain.instruction.Request;
import io.tuoguan.instruction.domain.instruction.State;
import io.tuoguan.instruction.domain.vetting.Vetting;
import io.tuoguan.instruction.outbound.ComplianceOrders;
import io.tuoguan.instruction.outbound.LedgerMessages;
import io.tuoguan.instruction.store.AccountStore;
import io.tuoguan.instruction.store.EventStore;
import io.tuoguan.instruction.store.ForgottenPaymentStore;
import io.tuoguan.instruction.store.InstructionStore;
import io.tuoguan.platform.audit.AuditTrail;
import io.tuoguan.platform.db.InTurn;
import io.tuoguan.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Stores an instruction or a change to it, together with its cash, its event, its audit entry and its messages. Every
 * write of an instruction goes through here, in the caller's transaction.
 */
@ApplicationScoped
public class InstructionWriter {

    private static final Duration WHILE_UNANSWERED = Duration.ofSeconds(3);
    private static final Duration WHILE_UNKNOWN = Duration.ofMinutes(5);

    private final InstructionStore store;
    private final EventStore events;
    private final AccountStore accounts;
    private final LedgerMessages ledger;
    private final ComplianceOrders compliance;
    private final FreedCash freedCash;
    private final AuditTrail audit;
    private final MeterRegistry meters;
    private final ForgottenPaymentStore forgotten;
    private final Sql sql;

    InstructionWriter(
            InstructionStore store,
            EventStore events,
            AccountStore accounts,
            LedgerMessages ledger,
            ComplianceOrders compliance,
            FreedCash freedCash,
            AuditTrail audit,
            MeterRegistry meters,
            ForgottenPaymentStore forgotten,
            Sql sql) {
        this.store = store;
        this.events = events;
        this.accounts = accounts;
        this.ledger = ledger;
        this.compliance = compliance;
        this.freedCash = freedCash;
        this.audit = audit;
        this.meters = meters;
        this.forgotten = forgotten;
        this.sql = sql;
    }

    /** Applies {@code change} to the instruction as it stands. Its caller holds the fund's lock. */
    public Uni<Instruction> change(Fund fund, int number, UnaryOperator<Instruction> change) {
        return store.get(fund.code(), number).flatMap(before -> save(fund, before, change.apply(before)));
    }

    /** As {@link #change}, for a step that lets money leave. It refuses what a restore may have made us forget. */
    public Uni<Instruction> letOut(Fund fund, int number, UnaryOperator<Instruction> step) {
        return sql.together(Uni.combine()
                        .all()
                        .unis(store.get(fund.code(), number), forgotten.obstacles(fund.code(), number))
                        .asTuple())
                .flatMap(found -> {
                    Instruction before = found.getItem1();
                    Instruction after = step.apply(before);
                    if (!after.equals(before)) {
                        found.getItem2().requireNone(number);
                    }
                    return save(fund, before, after);
                });
    }

    Uni<Instruction> add(Fund fund, Instruction instruction, Duration vetIn) {
        return store.add(fund.code(), instruction, Optional.of(vetIn))
                .call(() -> record(fund.code(), instruction))
                .replaceWith(instruction);
    }

    /** One that was vetted as it came. Its statements go to the database together, in order. */
    Uni<Instruction> add(Fund fund, Instruction received, Instruction vetted) {
        return Uni.combine()
                .all()
                .unis(
                        store.add(fund.code(), vetted, nextVetting(vetted)),
                        record(fund.code(), received),
                        record(fund.code(), vetted))
                .discardItems()
                .call(() -> follow(fund, received, vetted))
                .replaceWith(vetted);
    }

    Uni<Instruction> save(Fund fund, Instruction before, Instruction after) {
        if (before.state().next().isEmpty() || (before.state() == State.EXECUTED && after.state() == State.EXECUTED)) {
            return Uni.createFrom().item(before);
        }
        Uni<Integer> stored = store.update(fund.code(), after, nextVetting(after));
        return (after.state() == before.state()
                        ? stored
                        : stored.call(() -> record(fund.code(), after)).call(() -> follow(fund, before, after)))
                .replaceWith(after);
    }

    /**
     * Whoever reports the bank's word goes on to {@link FreedCash}, once the entries that show the same cash
     * are matched.
     */
    private Uni<?> follow(Fund fund, Instruction before, Instruction after) {
        LocalDate returned = after.banking().returnedOn();
        if (returned != null) {
            Request request = after.request();
            return accounts.post(
                            fund.code(),
                            request.currency(),
                            after.endToEndId() + " returned",
                            returned,
                            request.money())
                    .call(() -> ledger.returned(fund, after));
        }
        if (after.state() == State.EXECUTED) {
            LocalDate date = requireNonNull(after.banking().executedOn());
            return InTurn.map(
                            after.request().legs().entrySet(),
                            leg -> accounts.post(fund.code(), leg.getKey(), after.endToEndId(), date, leg.getValue()))
                    .call(() -> ledger.executed(fund, after));
        }
        if (after.state().isVoid()) {
            return dropOrder(fund, after, after.vetted().preTrade())
                    .call(() ->
                            before.state() == State.RECEIVED ? Uni.createFrom().voidItem() : freedCash.putToUse(fund));
        }
        return Uni.createFrom().voidItem();
    }

    Uni<Void> dropOrder(Fund fund, Instruction instruction, PreTrade preTrade) {
        return instruction.state().isVoid() && preTrade.counted()
                ? compliance.cancel(fund.code(), instruction)
                : Uni.createFrom().voidItem();
    }

    private Uni<Void> record(String fund, Instruction instruction) {
        Instruction.Step step = instruction.history().get(instruction.history().size() - 1);
        meters.counter("tuoguan.instructions", "state", Names.of(step.state())).increment();
        Map<String, ?> detail = Map.of(
                "instruction",
                instruction.number(),
                "ref",
                instruction.request().ref(),
                "sha256",
                Sha256.of(Json.write(instruction)));
        return Uni.combine()
                .all()
                .unis(
                        events.add(fund, instruction, step),
                        audit.append(fund, step.by(), "instruction." + Names.of(step.state()), detail))
                .discardItems();
    }

    /** Cash and the books wake what waits for them. Compliance does not, so it is asked again. */
    private static Optional<Duration> nextVetting(Instruction instruction) {
        if (instruction.state() == State.RECEIVED) {
            return Optional.of(Duration.ZERO);
        }
        return instruction.state() == State.HELD && instruction.hasCheck(Vetting.LIMITS, Check.Result.WAIT)
                ? Optional.of(
                        instruction.vetted().preTrade().verdict() == PreTrade.Verdict.UNKNOWN
                                ? WHILE_UNKNOWN
                                : WHILE_UNANSWERED)
                : Optional.empty();
    }
}
