package io.tuoguan.instruction.instruction;

import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNull;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Money;
import io.tuoguan.instruction.domain.cash.Account;
import io.tuoguan.instruction.domain.cash.BankEntry;
import io.tuoguan.instruction.domain.fund.Fund;
import io.tuoguan.instruction.store.AccountStore;
import io.tuoguan.instruction.store.EntryStore;
import io.tuoguan.instruction.store.InstructionStore;
import io.tuoguan.platform.db.InTurn;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Puts cash to use that has come in or is no longer reserved. It works in the transaction that freed the cash, and its
 * caller holds the fund's lock.
 */
@ApplicationScoped
public class FreedCash {

    private final AccountStore accounts;
    private final EntryStore entries;
    private final InstructionStore instructions;

    FreedCash(AccountStore accounts, EntryStore entries, InstructionStore instructions) {
        this.accounts = accounts;
        this.entries = entries;
        this.instructions = instructions;
    }

    /** What the bank has already moved comes first, credits before debits, and then the instructions that are held. */
    public Uni<Void> putToUse(Fund fund) {
        return entries.unapplied(fund.code())
                .call(waiting -> waiting.isEmpty()
                        ? Uni.createFrom().voidItem()
                        : accounts.of(fund.code()).chain(held -> apply(fund.code(), covered(waiting, held))))
                .chain(() -> instructions.wake(fund.code()))
                .replaceWithVoid();
    }

    /** An entry that would overdraw its account waits. */
    private static List<BankEntry> covered(List<BankEntry> waiting, List<Account> held) {
        Map<String, Money> free = new HashMap<>();
        held.forEach(account -> free.put(account.currency(), account.free()));
        List<BankEntry> covered = new ArrayList<>();
        for (BankEntry entry : waiting.stream()
                .sorted(Comparator.comparing(each -> each.amount().signum() < 0))
                .toList()) {
            Money left = requireNonNull(free.get(entry.currency())).plus(entry.amount());
            if (left.signum() >= 0) {
                free.put(entry.currency(), left);
                covered.add(entry);
            }
        }
        return covered;
    }

    private Uni<Void> apply(String fund, List<BankEntry> covered) {
        return InTurn.eachBatch(covered, batch -> accounts.post(
                        fund, batch.stream().map(FreedCash::posting).toList())
                .chain(() -> entries.put(
                        fund, batch.stream().map(BankEntry::nowApplied).toList())));
    }

    private static AccountStore.Posting posting(BankEntry entry) {
        return new AccountStore.Posting(
                entry.currency(), say("instruction.entry", entry.ref()), entry.date(), entry.amount());
    }
}
