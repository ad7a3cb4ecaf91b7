package io.tuoguan.instruction.account;

import io.tuoguan.contract.model.AccountOpeningJson;
import io.tuoguan.contract.model.BankEntryJson;
import io.tuoguan.contract.model.BankEntryPageJson;
import io.tuoguan.contract.model.CashReconciliationJson;
import io.tuoguan.contract.model.CustodyAccountJson;
import io.tuoguan.contract.model.EntryCandidateJson;
import io.tuoguan.instruction.domain.cash.Account;
import io.tuoguan.instruction.domain.cash.BankEntry;
import io.tuoguan.instruction.domain.cash.Reconciliation;
import io.tuoguan.instruction.domain.settlement.Candidate;
import io.tuoguan.platform.db.Page;
import io.tuoguan.platform.mapping.ContractMapping;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

/** Maps accounts, the bank's entries and reconciliations to and from the contract's models. */
@Mapper(config = ContractMapping.class)
interface AccountMapper {

    Account.Opening opening(AccountOpeningJson opening);

    @Mapping(target = ".", source = "opening")
    CustodyAccountJson json(Account account);

    BankEntryJson json(BankEntry entry);

    @Mapping(target = "ledger", ignore = true)
    CashReconciliationJson json(Reconciliation reconciliation);

    BankEntryPageJson page(Page<BankEntry> page);

    EntryCandidateJson json(Candidate candidate);
}
