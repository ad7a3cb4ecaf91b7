package io.tuoguan.instruction.account;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.StatementReceiptJson;
import io.tuoguan.core.Sha256;
import io.tuoguan.instruction.domain.Fund;
import io.tuoguan.instruction.domain.cash.Account;
import io.tuoguan.instruction.domain.cash.BankEntry;
import io.tuoguan.instruction.domain.cash.Statement;
import io.tuoguan.instruction.domain.instruction.Instruction;
import io.tuoguan.instruction.domain.instruction.State;
import io.tuoguan.instruction.instruction.InstructionStore;
import io.tuoguan.instruction.instruction.Lifecycle;
import io.tuoguan.instruction.settlement.CatchUp;
import io.tuoguan.platform.Workers;
import io.tuoguan.platform.audit.AuditTrail;
import io.tuoguan.platform.db.InTurn;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Takes a bank's statement whole or not at all. Its caller holds the fund's lock. */
@ApplicationScoped
class StatementImport {

    private final EntryStore entries;
    private final InstructionStore instructions;
    private final Lifecycle lifecycle;
    private final CatchUp catchUp;
    private final AuditTrail audit;
    private final Workers workers;
    private final Clock clock;

    StatementImport(
            EntryStore entries,
            InstructionStore instructions,
            Lifecycle lifecycle,
            CatchUp catchUp,
            AuditTrail audit,
            Workers workers,
            Clock clock) {
        this.entries = entries;
        this.instructions = instructions;
        this.lifecycle = lifecycle;
        this.catchUp = catchUp;
        this.audit = audit;
        this.workers = workers;
        this.clock = clock;
    }

    Uni<StatementReceiptJson> run(Fund fund, Account account, String name, byte[] bytes, String by) {
        String code = fund.code();
        String currency = account.currency();
        return workers.compute(() -> Camt053.fits(bytes)
                        ? new Camt053(name, account).read(bytes)
                        : Statement.readTable(name, bytes, currency))
                .flatMap(statement -> entries.withRefs(code, currency, refs(statement.entries()))
                        .map(stored ->
                                statement.newAmong(stored, account.opening().openedOn(), LocalDate.now(clock), name))
                        .call(fresh -> entries.keep(code, currency, bytes, statement.balances())
                                .call(added -> added
                                        ? audit.append(
                                                code,
                                                by,
                                                "statement.imported",
                                                Map.of(
                                                        "file",
                                                        name,
                                                        "sha256",
                                                        Sha256.of(bytes),
                                                        "entries",
                                                        fresh.size()))
                                        : Uni.createFrom().voidItem()))
                        .call(fresh -> instructions
                                .unseen(code, currency)
                                .map(ArrayList::new)
                                .call(unseen -> InTurn.map(fresh, entry -> take(fund, entry, unseen, by))))
                        .call(() -> catchUp.run(fund))
                        .flatMap(fresh -> entries.withRefs(code, currency, refs(fresh)))
                        .map(taken -> new StatementReceiptJson()
                                .added(taken.size())
                                .unchanged(statement.entries().size() - taken.size())
                                .unidentified(Math.toIntExact(taken.stream()
                                        .filter(entry -> entry.match().isEmpty())
                                        .count()))));
    }

    /** An entry that is our own instruction moves the balance through that instruction, and so only once. */
    private Uni<Integer> take(Fund fund, BankEntry entry, List<Instruction> unseen, String by) {
        Instruction own = unseen.stream().filter(entry::isPaymentOf).findFirst().orElse(null);
        if (own == null) {
            return entries.put(fund.code(), entry);
        }
        unseen.remove(own);
        return entries.put(
                        fund.code(),
                        entry.matching(BankEntry.matchOf(own), null).nowApplied())
                .call(() -> lifecycle.change(
                        fund,
                        own.number(),
                        now -> now.answered(
                                State.EXECUTED,
                                entry.date(),
                                OffsetDateTime.now(clock),
                                by,
                                "statement entry " + entry.ref())));
    }

    private static List<String> refs(List<BankEntry> entries) {
        return entries.stream().map(BankEntry::ref).toList();
    }
}
