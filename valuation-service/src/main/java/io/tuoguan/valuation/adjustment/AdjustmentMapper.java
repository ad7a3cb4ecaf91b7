package io.tuoguan.valuation.adjustment;

import io.tuoguan.contract.model.AdjustmentJson;
import io.tuoguan.contract.model.AdjustmentPageJson;
import io.tuoguan.contract.model.AdjustmentRequestJson;
import io.tuoguan.platform.db.Page;
import io.tuoguan.platform.mapping.ContractMapping;
import io.tuoguan.valuation.domain.model.Adjustment;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

/** Converts adjustments to and from the contract's models. */
@Mapper(config = ContractMapping.class)
interface AdjustmentMapper {

    AdjustmentJson json(Adjustment adjustment);

    @Mapping(target = "notes", ignore = true)
    AdjustmentPageJson page(Page<Adjustment> page);

    /** It gets its number and its proposer when it is stored. */
    @Mapping(target = "number", ignore = true)
    @Mapping(target = "proposedBy", ignore = true)
    @Mapping(target = "approvedBy", ignore = true)
    @Mapping(target = "withdrawnBy", ignore = true)
    @Mapping(target = "withdrawnFor", ignore = true)
    Adjustment proposal(AdjustmentRequestJson request);
}
