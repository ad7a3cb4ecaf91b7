package io.tuoguan.valuation.statement;

import io.tuoguan.contract.model.DisclosureJson;
import io.tuoguan.contract.model.DisclosurePageJson;
import io.tuoguan.contract.model.GrowthJson;
import io.tuoguan.contract.model.PastNavJson;
import io.tuoguan.contract.model.StatementCheckJson;
import io.tuoguan.contract.model.StatementsJson;
import io.tuoguan.platform.db.Page;
import io.tuoguan.platform.mapping.ContractMapping;
import io.tuoguan.valuation.domain.statement.Disclosure;
import io.tuoguan.valuation.domain.statement.Growth;
import io.tuoguan.valuation.domain.statement.PastNav;
import io.tuoguan.valuation.domain.statement.StatementCheck;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

/** Shows statements, their checks, disclosures and past NAVs in the contract's models. */
@Mapper(config = ContractMapping.class)
interface StatementMapper {

    StatementsJson json(PeriodReports.Report report);

    @Mapping(target = "notes", ignore = true)
    StatementCheckJson json(StatementCheck check);

    @Mapping(target = "notes", ignore = true)
    DisclosureJson json(Disclosure disclosure);

    GrowthJson json(Growth growth);

    PastNavJson json(PastNav nav);

    DisclosurePageJson page(Page<Disclosure> page);
}
