package io.tuoguan.instruction.bank;

import static io.tuoguan.core.message.Messages.say;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.BankResultJson;
import io.tuoguan.contract.model.BankResultJson.OutcomeEnum;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.terms.InstructionKind;
import io.tuoguan.instruction.domain.instruction.Instruction;
import io.tuoguan.instruction.fund.FundAccess;
import io.tuoguan.instruction.store.InstructionStore;
import io.tuoguan.instruction.store.SandboxPaymentStore;
import io.tuoguan.platform.Background;
import io.tuoguan.platform.db.InTurn;
import io.tuoguan.platform.db.Waits;
import jakarta.enterprise.context.ApplicationScoped;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * A pretend bank for demos and tests, which pays nobody. It is off by default, and serves only accounts marked as its
 * own. Like a real one it keeps its record in a transaction apart from ours, and answers enquiries from that.
 */
@ApplicationScoped
public class SandboxBank {

    private static final String NAME = "sandbox-bank";
    /** How the number of an account that it treats as closed ends. */
    private static final String CLOSED_ACCOUNT = "0000";

    private static final int AT_ONCE = 200;

    private final boolean on;
    private final FundAccess access;
    private final InstructionStore instructions;
    private final BankPayments payments;
    private final SandboxPaymentStore outcomes;

    SandboxBank(
            @ConfigProperty(name = "tuoguan.sandbox-bank", defaultValue = "false") boolean on,
            FundAccess access,
            InstructionStore instructions,
            BankPayments payments,
            SandboxPaymentStore outcomes) {
        this.on = on;
        this.access = access;
        this.instructions = instructions;
        this.payments = payments;
        this.outcomes = outcomes;
    }

    public boolean isOn() {
        return on;
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> work() {
        if (!on) {
            return Uni.createFrom().voidItem();
        }
        Waits.briefly();
        return Panache.withSession(() -> instructions.releasedToSandbox(AT_ONCE))
                .chain(keys -> InTurn.map(keys, this::serve))
                .replaceWithVoid();
    }

    /** A refusal means that another replica came first. No failure keeps the other payments waiting. */
    private Uni<Instruction> serve(InstructionStore.Key key) {
        return Panache.withSession(() -> instructions.get(key.fund(), key.number()))
                .chain(seen -> serve(key.fund(), seen))
                .onFailure(failure -> !(failure instanceof Refusal))
                .invoke(failure -> Background.logPutOff("Paying " + key.number() + " of " + key.fund(), failure))
                .onFailure()
                .recoverWithNull();
    }

    private Uni<Instruction> serve(String code, Instruction seen) {
        if (seen.banking().withBank()) {
            return answer(code, seen, OutcomeEnum.NOT_RECEIVED);
        }
        if (seen.request().kind() == InstructionKind.SALE) {
            return answer(code, seen, OutcomeEnum.EXECUTED);
        }
        OutcomeEnum outcome =
                seen.request().payeeAccount().endsWith(CLOSED_ACCOUNT) ? OutcomeEnum.RETURNED : OutcomeEnum.EXECUTED;
        return access.writeAsSystem(code, fund -> payments.dispatch(fund, seen.number(), NAME, true))
                .chain(sent -> answer(code, sent.instruction(), outcome));
    }

    /** The first word on an attempt stands: one that was declared not received is not paid if it turns up after all. */
    private Uni<Instruction> answer(String code, Instruction instruction, OutcomeEnum unlessKnown) {
        String id = instruction.endToEndId();
        int attempt = instruction.banking().dispatches();
        return Panache.withTransaction(() -> outcomes.firstOutcome(id, attempt, unlessKnown.toString()))
                .map(OutcomeEnum::fromValue)
                .map(outcome -> new BankResultJson()
                        .outcome(outcome)
                        .attempt(attempt)
                        .reason(outcome == OutcomeEnum.RETURNED ? say("instruction.bank.account-closed") : null))
                .flatMap(result ->
                        access.writeAsSystem(code, fund -> payments.report(fund, instruction.number(), result, NAME)));
    }
}
