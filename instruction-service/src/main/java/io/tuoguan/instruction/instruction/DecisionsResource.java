package io.tuoguan.instruction.instruction;

import static io.tuoguan.core.message.Messages.say;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.MANAGER;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.DecisionsApi;
import io.tuoguan.contract.model.InstructionJson;
import io.tuoguan.contract.model.ReasonJson;
import io.tuoguan.core.Refusal;
import io.tuoguan.instruction.domain.cash.BankEntry;
import io.tuoguan.instruction.domain.fund.Fund;
import io.tuoguan.instruction.domain.instruction.Instruction;
import io.tuoguan.instruction.domain.instruction.State;
import io.tuoguan.instruction.domain.vetting.ObligationCheck;
import io.tuoguan.instruction.fund.FundAccess;
import io.tuoguan.instruction.store.EntryStore;
import io.tuoguan.instruction.store.InstructionStore;
import io.tuoguan.instruction.store.SituationLoader;
import io.tuoguan.platform.audit.AuditTrail;
import io.tuoguan.platform.identity.Caller;
import io.tuoguan.platform.identity.Callers;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Takes what people decide about an instruction. Each decision is made under the fund's lock, so of two that race only
 * one is made.
 */
@ApplicationScoped
public class DecisionsResource implements DecisionsApi {

    private final FundAccess access;
    private final InstructionStore store;
    private final EntryStore entries;
    private final InstructionWriter writer;
    private final Vetter vetter;
    private final AuditTrail audit;
    private final Callers callers;
    private final Clock clock;
    private final SituationLoader situations;
    private final InstructionMapper mapper;

    DecisionsResource(
            FundAccess access,
            InstructionStore store,
            EntryStore entries,
            InstructionWriter writer,
            Vetter vetter,
            AuditTrail audit,
            Callers callers,
            Clock clock,
            SituationLoader situations,
            InstructionMapper mapper) {
        this.access = access;
        this.store = store;
        this.entries = entries;
        this.writer = writer;
        this.vetter = vetter;
        this.audit = audit;
        this.callers = callers;
        this.clock = clock;
        this.situations = situations;
        this.mapper = mapper;
    }

    @Override
    @RolesAllowed({CLERK, ADMIN})
    public Uni<InstructionJson> approveInstruction(String code, Integer number) {
        Caller by = callers.current();
        return access.write(
                        code,
                        fund -> writer.change(
                                fund,
                                number,
                                instruction ->
                                        instruction.approved(OffsetDateTime.now(clock), by.name(), by.aliases())))
                .map(mapper::json);
    }

    @Override
    @RolesAllowed({CLERK, SERVICE, ADMIN})
    public Uni<InstructionJson> releaseInstruction(String code, Integer number) {
        String by = callers.name();
        return access.write(code, fund -> release(fund, number, by)).map(mapper::json);
    }

    @Override
    @RolesAllowed({SUPERVISOR, CLERK, ADMIN})
    public Uni<InstructionJson> rejectInstruction(String code, Integer number, ReasonJson body) {
        return move(code, number, State.REJECTED, body.getReason());
    }

    @Override
    @RolesAllowed({CLERK, MANAGER, ADMIN})
    public Uni<InstructionJson> withdrawInstruction(String code, Integer number, ReasonJson body) {
        return move(code, number, State.WITHDRAWN, body.getReason());
    }

    @Override
    @RolesAllowed({SUPERVISOR, ADMIN})
    public Uni<InstructionJson> waiveInstruction(String code, Integer number, ReasonJson body) {
        String by = callers.name();
        return access.write(code, fund -> waive(fund, number, body.getReason(), by))
                .chain(instruction -> vetter.vet(code, instruction))
                .map(mapper::json);
    }

    @Override
    @RolesAllowed({SUPERVISOR, CLERK, MANAGER, ADMIN})
    public Uni<InstructionJson> vetInstruction(String code, Integer number) {
        return access.read(code, fund -> store.get(code, number))
                .flatMap(instruction -> vetter.vet(code, instruction))
                .map(mapper::json);
    }

    private Uni<Instruction> release(Fund fund, int number, String by) {
        return store.get(fund.code(), number)
                .call(instruction -> requireStillOwed(fund, instruction))
                .chain(() -> entries.unapplied(fund.code()))
                .chain(debits -> writer.letOut(fund, number, instruction -> released(instruction, debits, by)));
    }

    private Uni<?> requireStillOwed(Fund fund, Instruction instruction) {
        if (instruction.state() != State.APPROVED
                || instruction.request().settles().isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return situations
                .around(fund, instruction)
                .invoke(situation -> ObligationCheck.requireStillOwed(instruction, situation));
    }

    /** {@code debits} are those that the bank has made and that our balance could not take. */
    private Instruction released(Instruction instruction, List<BankEntry> debits, String by) {
        Instruction released = instruction.to(State.RELEASED, OffsetDateTime.now(clock), by, null);
        String currency = instruction.request().currency();
        boolean uncovered = debits.stream().anyMatch(debit -> debit.currency().equals(currency));
        if (uncovered
                && instruction.state() == State.APPROVED
                && !instruction.reserved().isZero()) {
            throw Refusal.conflict("cash-taken", say("instruction.cash-taken"));
        }
        return released;
    }

    private Uni<Instruction> waive(Fund fund, int number, String reason, String by) {
        Map<String, ?> detail = Map.of("instruction", number, "reason", reason);
        return writer.change(fund, number, instruction -> instruction.waived(by))
                .call(() -> audit.append(fund.code(), by, "instruction.waived", detail));
    }

    private Uni<InstructionJson> move(String code, int number, State next, @Nullable String reason) {
        String by = callers.name();
        return access.write(
                        code,
                        fund -> writer.change(
                                fund,
                                number,
                                instruction -> instruction.to(next, OffsetDateTime.now(clock), by, reason)))
                .map(mapper::json);
    }
}
