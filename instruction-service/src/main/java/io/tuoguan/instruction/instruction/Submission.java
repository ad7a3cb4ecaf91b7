package io.tuoguan.instruction.instruction;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Refusal;
import io.tuoguan.instruction.domain.fund.Fund;
import io.tuoguan.instruction.domain.instruction.Instruction;
import io.tuoguan.instruction.domain.instruction.Request;
import io.tuoguan.instruction.fund.FundAccess;
import io.tuoguan.instruction.store.InstructionStore;
import io.tuoguan.platform.idempotency.Idempotency;
import io.tuoguan.platform.identity.Caller;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Receives one instruction and vets it before the sender is answered. Nothing that goes wrong in vetting can lose it.
 */
@ApplicationScoped
class Submission {

    private final FundAccess access;
    private final InstructionStore store;
    private final Reception reception;
    private final Vetter vetter;
    private final Idempotency idempotency;

    Submission(FundAccess access, InstructionStore store, Reception reception, Vetter vetter, Idempotency idempotency) {
        this.access = access;
        this.store = store;
        this.reception = reception;
        this.vetter = vetter;
        this.idempotency = idempotency;
    }

    /**
     * Where compliance has no say, one transaction both vets and stores. If that fails, the instruction is still
     * stored.
     */
    Uni<Instruction> submit(String code, Request request, Caller caller, @Nullable String key) {
        if (request.kind().isInvestment()) {
            return storeThenVet(code, request, caller, key);
        }
        return access.write(code, fund -> once(code, request, key, () -> receiveVetted(fund, request, caller)))
                .onFailure(Submission::mayPassLater)
                .recoverWithUni(() -> storeThenVet(code, request, caller, key));
    }

    private Uni<Instruction> receiveVetted(Fund fund, Request request, Caller caller) {
        return reception.receive(fund, request, caller, fresh -> vetter.vetNew(fund, fresh));
    }

    private Uni<Instruction> storeThenVet(String code, Request request, Caller caller, @Nullable String key) {
        return access.write(code, fund -> once(code, request, key, () -> receiveLeased(fund, request, caller)))
                .chain(instruction -> vetter.vet(code, instruction));
    }

    /** The lease keeps the sweep away while this request vets it, and has the sweep take over if this replica dies. */
    private Uni<Instruction> receiveLeased(Fund fund, Request request, Caller caller) {
        return reception.receive(fund, request, caller, store.lease());
    }

    /** A request that comes again under its idempotency key gets the instruction as it stands now. */
    private Uni<Instruction> once(
            String code, Request request, @Nullable String key, Supplier<Uni<Instruction>> receive) {
        if (key == null) {
            return receive.get();
        }
        Idempotency.Attempt<Integer> attempt = Idempotency.Attempt.of(key, Integer.class, request);
        return idempotency
                .once(code, attempt, () -> receive.get().map(Instruction::number))
                .chain(number -> store.get(code, number));
    }

    private static boolean mayPassLater(Throwable failure) {
        return !(failure instanceof Refusal refusal) || refusal.code().equals("calendar-year-missing");
    }
}
