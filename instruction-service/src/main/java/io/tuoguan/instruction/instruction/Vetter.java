package io.tuoguan.instruction.instruction;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.tuoguan.instruction.domain.fund.Fund;
import io.tuoguan.instruction.domain.instruction.Instruction;
import io.tuoguan.instruction.domain.instruction.PreTrade;
import io.tuoguan.instruction.domain.instruction.Request;
import io.tuoguan.instruction.domain.vetting.Evidence;
import io.tuoguan.instruction.domain.vetting.Vetting;
import io.tuoguan.instruction.fund.FundAccess;
import io.tuoguan.instruction.outbound.ComplianceOrders;
import io.tuoguan.instruction.signature.Signatures;
import io.tuoguan.instruction.store.AttachmentStore;
import io.tuoguan.instruction.store.BooksStore;
import io.tuoguan.instruction.store.InstructionStore;
import io.tuoguan.instruction.store.SituationLoader;
import io.tuoguan.platform.Background;
import io.tuoguan.platform.db.InTurn;
import io.tuoguan.platform.db.Waits;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Vets an instruction: asks compliance with no transaction open, then decides and reserves under the fund's lock. */
@ApplicationScoped
public class Vetter {

    private final FundAccess access;
    private final BooksStore booksStore;
    private final InstructionStore store;
    private final SituationLoader situations;
    private final AttachmentStore attachments;
    private final ComplianceOrders compliance;
    private final InstructionWriter writer;

    Vetter(
            FundAccess access,
            BooksStore booksStore,
            InstructionStore store,
            SituationLoader situations,
            AttachmentStore attachments,
            ComplianceOrders compliance,
            InstructionWriter writer) {
        this.access = access;
        this.booksStore = booksStore;
        this.store = store;
        this.situations = situations;
        this.attachments = attachments;
        this.compliance = compliance;
        this.writer = writer;
    }

    /** One that is past vetting stays as it is. */
    public Uni<Instruction> vet(String code, Instruction seen) {
        if (!seen.state().awaitsVetting()) {
            return Uni.createFrom().item(seen);
        }
        return preTrade(code, seen, true)
                .chain(answer -> access.writeAsSystem(code, fund -> reloadAndDecide(fund, seen.number(), answer)));
    }

    /** Vets and stores a new one of a kind that is no investment. Its caller holds the fund's lock. */
    Uni<Instruction> vetNew(Fund fund, Instruction received) {
        return judge(fund, received, received.vetted().preTrade())
                .flatMap(vetted -> writer.add(fund, received, vetted));
    }

    Uni<Instruction> dryRun(String code, Instruction draft) {
        return preTrade(code, draft, false)
                .flatMap(answer -> access.readAsSystem(code, fund -> judge(fund, draft, answer)));
    }

    /** Takes up batches, what was woken, and whatever a dead replica left. */
    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> sweep() {
        Waits.briefly();
        return Panache.withTransaction(store::claimDue)
                .chain(keys -> keys.isEmpty()
                        ? Uni.createFrom().voidItem()
                        : InTurn.map(keys, this::vetClaimed).chain(this::sweep));
    }

    /** One that fails is only logged, since it is claimed again when its lease is over. */
    private Uni<Instruction> vetClaimed(InstructionStore.Key key) {
        return Panache.withSession(() -> store.get(key.fund(), key.number()))
                .chain(instruction -> vet(key.fund(), instruction))
                .onFailure()
                .invoke(failure ->
                        Background.logPutOff("Vetting instruction " + key.number() + " of " + key.fund(), failure))
                .onFailure()
                .recoverWithNull();
    }

    /** The instruction may have been withdrawn, or vetted by another replica, while compliance was asked. */
    private Uni<Instruction> reloadAndDecide(Fund fund, int number, PreTrade answer) {
        return store.get(fund.code(), number)
                .chain(now -> now.state().awaitsVetting()
                        ? decide(fund, now, answer)
                        : writer.dropOrder(fund, now, answer).replaceWith(now));
    }

    private Uni<Instruction> decide(Fund fund, Instruction instruction, PreTrade answer) {
        PreTrade known = instruction.vetted().preTrade();
        return judge(fund, instruction, known.counted() ? known : answer)
                .chain(after -> writer.save(fund, instruction, after));
    }

    private Uni<PreTrade> preTrade(String code, Instruction instruction, boolean count) {
        PreTrade known = instruction.vetted().preTrade();
        return known.counted() || !instruction.request().kind().isInvestment()
                ? Uni.createFrom().item(known)
                : access.readAsSystem(code, booksStore::of)
                        .flatMap(books -> Vetting.needsPreTrade(instruction, books)
                                ? compliance.ask(code, instruction, count)
                                : Uni.createFrom().item(known));
    }

    private Uni<Instruction> judge(Fund fund, Instruction instruction, PreTrade preTrade) {
        return situations.around(fund, instruction).chain(situation -> evidence(fund.code(), instruction.request())
                .map(evidence -> Vetting.vet(instruction, situation, evidence, preTrade)));
    }

    private Uni<Evidence> evidence(String fund, Request request) {
        List<String> papers = Stream.concat(request.attachments().stream(), Stream.of(request.scan()))
                .toList();
        Predicate<String> signedWith = key -> Signatures.isGood(request.signature(), request.signedText(fund), key);
        return attachments.among(fund, papers).map(kept -> new Evidence(kept, signedWith));
    }
}
