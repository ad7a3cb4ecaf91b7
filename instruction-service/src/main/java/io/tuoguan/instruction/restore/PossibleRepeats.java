package io.tuoguan.instruction.restore;

import static io.tuoguan.core.message.Messages.say;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Refusal;
import io.tuoguan.instruction.domain.fund.Fund;
import io.tuoguan.instruction.domain.instruction.Instruction;
import io.tuoguan.instruction.domain.instruction.State;
import io.tuoguan.instruction.instruction.FreedCash;
import io.tuoguan.instruction.instruction.InstructionWriter;
import io.tuoguan.instruction.matching.EntryMatcher;
import io.tuoguan.instruction.store.ForgottenPaymentStore;
import io.tuoguan.instruction.store.InstructionStore;
import io.tuoguan.instruction.store.RestoreStore;
import io.tuoguan.platform.audit.AuditTrail;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.Map;

/** Takes a person's word on whether an instruction is a forgotten payment. Its callers hold the fund's lock. */
@ApplicationScoped
class PossibleRepeats {

    private final ForgottenPaymentStore forgotten;
    private final RestoreStore restores;
    private final InstructionStore instructions;
    private final InstructionWriter writer;
    private final EntryMatcher matcher;
    private final FreedCash freedCash;
    private final AuditTrail audit;
    private final Clock clock;

    PossibleRepeats(
            ForgottenPaymentStore forgotten,
            RestoreStore restores,
            InstructionStore instructions,
            InstructionWriter writer,
            EntryMatcher matcher,
            FreedCash freedCash,
            AuditTrail audit,
            Clock clock) {
        this.forgotten = forgotten;
        this.restores = restores;
        this.instructions = instructions;
        this.writer = writer;
        this.matcher = matcher;
        this.freedCash = freedCash;
        this.audit = audit;
        this.clock = clock;
    }

    /** The instruction is then with the bank, and no message leaves. A statement may have shown its outcome already. */
    Uni<Instruction> same(Fund fund, Instruction instruction, String id, String by) {
        String code = fund.code();
        int number = instruction.number();
        if (instruction.endToEndId().equals(id)
                && (instruction.banking().withBank() || instruction.hasBeen(State.EXECUTED))) {
            return Uni.createFrom().item(instruction);
        }
        return candidate(code, number, id)
                .chain(() -> forgotten.isTaken(code, number, id))
                .invoke(taken -> {
                    if (taken) {
                        throw Refusal.conflict("payment-taken", say("instruction.restore.taken", id, number));
                    }
                })
                .chain(() -> writer.change(fund, number, now -> now.sentAs(id, OffsetDateTime.now(clock), by)))
                .chain(() -> audit.append(
                        code,
                        by,
                        "instruction.sent-before-restore",
                        Map.of("instruction", number, "endToEndId", id, "formerId", instruction.endToEndId())))
                .chain(() -> matcher.run(fund, by))
                .chain(() -> freedCash.putToUse(fund))
                .chain(() -> instructions.get(code, number));
    }

    /** This lets money leave, so it is for someone who has had no hand in the instruction. */
    Uni<Instruction> other(String code, Instruction instruction, String id, String reason, String by) {
        int number = instruction.number();
        if (by.equals(instruction.receipt().enteredBy())
                || instruction.history().stream()
                        .anyMatch(step ->
                                step.state() == State.APPROVED && step.by().equals(by))) {
            throw Refusal.forbidden("own-entry", say("instruction.restore.own-instruction", number));
        }
        Map<String, ?> detail = Map.of("instruction", number, "endToEndId", id, "reason", reason);
        return forgotten
                .isOther(code, number, id)
                .chain(known -> known
                        ? Uni.createFrom().voidItem()
                        : markOther(code, number, id)
                                .chain(() -> audit.append(code, by, "instruction.not-a-repeat", detail)))
                .replaceWith(instruction);
    }

    private Uni<Integer> markOther(String code, int number, String id) {
        return candidate(code, number, id).chain(found -> {
            if (found.certain()) {
                throw Refusal.conflict("same-id", say("instruction.restore.same-id", number, id));
            }
            return forgotten.markOther(code, number, id);
        });
    }

    /** A list that is not approved may still be replaced, so nothing is decided by it. */
    private Uni<ForgottenPaymentStore.Candidate> candidate(String code, int number, String id) {
        return restores.isHeld()
                .invoke(held -> new ForgottenPaymentStore.Obstacles(held, null).requireNone(number))
                .chain(() -> forgotten.candidate(code, number, id))
                .map(found -> found.orElseThrow(() ->
                        Refusal.conflict("not-a-candidate", say("instruction.restore.no-candidate", number, id))));
    }
}
