package io.tuoguan.instruction.restore;

import io.tuoguan.contract.model.ForgottenPaymentJson;
import io.tuoguan.contract.model.RestoreJson;
import io.tuoguan.instruction.store.ForgottenPaymentStore;
import io.tuoguan.instruction.store.RestoreStore;
import io.tuoguan.platform.mapping.ContractMapping;
import java.util.List;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

/** Maps restores and forgotten payments to the contract. */
@Mapper(config = ContractMapping.class)
interface RestoreMapper {

    @Mapping(target = "notes", ignore = true)
    RestoreJson json(RestoreStore.Restore restore);

    List<RestoreJson> restores(List<RestoreStore.Restore> restores);

    List<ForgottenPaymentJson> payments(List<ForgottenPaymentStore.Forgotten> payments);
}
