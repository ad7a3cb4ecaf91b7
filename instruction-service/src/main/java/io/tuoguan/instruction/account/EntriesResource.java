package io.tuoguan.instruction.account;

import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.MANAGER;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.EntriesApi;
import io.tuoguan.contract.model.BankEntryPageJson;
import io.tuoguan.contract.model.EntryCandidatesJson;
import io.tuoguan.instruction.domain.cash.BankEntry;
import io.tuoguan.instruction.domain.fund.Fund;
import io.tuoguan.instruction.domain.settlement.Candidate;
import io.tuoguan.instruction.fund.FundAccess;
import io.tuoguan.instruction.store.AccountStore;
import io.tuoguan.instruction.store.EntryStore;
import io.tuoguan.instruction.store.InstructionStore;
import io.tuoguan.instruction.store.SituationLoader;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.DateRange;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows the entries of the bank's statements, and what an unidentified one may be. */
@ApplicationScoped
public class EntriesResource implements EntriesApi {

    /** How far back the payments go that a credit is offered as the return of. */
    private static final int MONTHS_TO_RETURN = 3;

    private final FundAccess access;
    private final AccountStore accounts;
    private final EntryStore entries;
    private final EntryClassifier classifier;
    private final SituationLoader situations;
    private final InstructionStore instructions;
    private final AccountMapper mapper;

    EntriesResource(
            FundAccess access,
            AccountStore accounts,
            EntryStore entries,
            EntryClassifier classifier,
            SituationLoader situations,
            InstructionStore instructions,
            AccountMapper mapper) {
        this.access = access;
        this.accounts = accounts;
        this.entries = entries;
        this.classifier = classifier;
        this.situations = situations;
        this.instructions = instructions;
        this.mapper = mapper;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, ADMIN})
    public Uni<BankEntryPageJson> listBankEntries(
            String code,
            String currency,
            @Nullable LocalDate from,
            @Nullable LocalDate to,
            Boolean unidentified,
            @Nullable String cursor,
            Integer limit) {
        return access.read(code, fund -> accounts.get(code, currency)
                        .chain(() -> entries.page(
                                code, currency, DateRange.of(from, to), unidentified, Cursor.of(cursor, limit))))
                .map(mapper::page);
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, ADMIN})
    public Uni<EntryCandidatesJson> listEntryCandidates(String code, String currency, String ref) {
        return access.read(code, fund -> classifier.entry(fund, currency, ref).flatMap(entry -> candidates(fund, entry)
                .map(found -> new EntryCandidatesJson()
                        .entry(mapper.json(entry))
                        .items(found.stream().map(mapper::json).toList()))));
    }

    private Uni<List<Candidate>> candidates(Fund fund, BankEntry entry) {
        return situations.whole(fund).flatMap(situation -> instructions
                .executedSince(fund.code(), entry.date().minusMonths(MONTHS_TO_RETURN))
                .map(executed -> Candidate.of(entry, situation, executed)));
    }
}
