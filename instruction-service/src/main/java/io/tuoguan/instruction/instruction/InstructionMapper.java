package io.tuoguan.instruction.instruction;

import io.tuoguan.contract.model.InstructionJson;
import io.tuoguan.contract.model.InstructionRequestJson;
import io.tuoguan.contract.model.InstructionStateJson;
import io.tuoguan.contract.model.VettingCheckJson;
import io.tuoguan.contract.model.WaitingPaymentJson;
import io.tuoguan.instruction.domain.instruction.Check;
import io.tuoguan.instruction.domain.instruction.Instruction;
import io.tuoguan.instruction.domain.instruction.Request;
import io.tuoguan.instruction.domain.instruction.State;
import io.tuoguan.instruction.domain.vetting.Vetting;
import io.tuoguan.instruction.store.InstructionStore;
import io.tuoguan.platform.mapping.ContractMapping;
import java.util.List;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

/** Maps instructions to the contract's models. */
@Mapper(config = ContractMapping.class)
public interface InstructionMapper {

    @Mapping(target = "state", expression = "java(state(instruction.state()))")
    @Mapping(target = "origin", source = "receipt.origin")
    @Mapping(target = "enteredBy", source = "receipt.enteredBy")
    @Mapping(target = "sender", source = "receipt.sender")
    @Mapping(target = "receivedAt", source = "receipt.at")
    @Mapping(target = "countsFrom", source = "vetted.countsFrom")
    @Mapping(target = "bestEffort", expression = "java(isBestEffort(instruction))")
    @Mapping(target = "checks", source = "vetted.checks")
    @Mapping(target = "waivedBy", source = "vetted.waivedBy")
    @Mapping(target = "withBank", source = "banking.withBank")
    @Mapping(target = "dispatches", source = "banking.dispatches")
    @Mapping(target = "executedOn", source = "banking.executedOn")
    @Mapping(target = "returnedOn", source = "banking.returnedOn")
    InstructionJson json(Instruction instruction);

    InstructionStateJson state(State state);

    List<VettingCheckJson> checks(List<Check> checks);

    List<WaitingPaymentJson> waiting(List<InstructionStore.Key> payments);

    /** One that came late, or is to be paid on a day off, is taken without a promise. */
    default boolean isBestEffort(Instruction instruction) {
        return instruction.hasCheck(Vetting.TIMING, Check.Result.WARN);
    }

    /** That mapper is not named in {@code uses}, since its rule for empty texts would then hold here too. */
    default InstructionRequestJson request(Request request) {
        return new RequestMapperImpl().json(request);
    }
}
