package io.tuoguan.instruction.restore;

import static io.tuoguan.core.message.Messages.say;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.logging.Log;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Decimals;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Money;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Upload;
import io.tuoguan.instruction.domain.restore.ListedPayment;
import io.tuoguan.instruction.store.RestoreStore;
import io.tuoguan.instruction.store.RestoreStore.Restore;
import io.tuoguan.platform.Workers;
import io.tuoguan.platform.identity.FourEyes;
import io.tuoguan.platform.telemetry.Gauges;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;

/**
 * Takes a restore from its hold to its end: one person sends the bank's list of payments, and another approves it. Its
 * callers hold the lock of the shared data.
 */
@ApplicationScoped
class RestoreReconciler {

    /** What the bank states that its list comes to. The total adds up all currencies. */
    record Control(int count, BigDecimal total) {}

    private final RestoreStore store;
    private final Workers workers;
    private final Gauges gauges;

    RestoreReconciler(RestoreStore store, Workers workers, Gauges gauges) {
        this.store = store;
        this.workers = workers;
        this.gauges = gauges;
    }

    /** The hold does not wait for this, since each payment asks the database itself. */
    @Scheduled(every = "2s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> watch() {
        return Panache.withTransaction(() -> store.notice()
                        .invoke(restored -> {
                            if (restored) {
                                Log.warn(
                                        "The database has been restored. Payments are held until they are reconciled.");
                            }
                        })
                        .chain(store::isHeld))
                .invoke(held -> gauges.set("tuoguan.payments.held", held ? 1 : 0))
                .replaceWithVoid();
    }

    Uni<Restore> list(Restore restore, Upload file, Control control, String by) {
        if (restore.approvedBy() != null) {
            if (file.sha256().equals(restore.sha256())) {
                return Uni.createFrom().item(restore);
            }
            throw Refusal.conflict("already-approved", say("instruction.restore.approved", restore.number()));
        }
        return store.payers()
                .chain(payers -> workers.compute(() -> ListedPayment.read(file.name(), file.bytes(), payers)))
                .invoke(payments -> requireAgreed(file, payments, control))
                .call(payments -> store.executedButNotAmong(
                                restore.since(),
                                payments.stream().map(ListedPayment::endToEndId).toList())
                        .invoke(left -> refuse(
                                file,
                                left,
                                each -> say(
                                        "instruction.restore.left-out",
                                        each.endToEndId(),
                                        each.number(),
                                        each.fund(),
                                        restore.since()))))
                .chain(payments -> store.putList(restore.number(), file, payments, by))
                .chain(() -> store.listedElsewhere(restore.number()))
                .invoke(astray -> refuse(
                        file,
                        astray,
                        each -> say("instruction.restore.elsewhere", each.endToEndId(), each.number(), each.fund())))
                .chain(() -> store.get(restore.number()));
    }

    /** {@code sha256} is of the list that the approver has checked. */
    Uni<Restore> approve(Restore restore, String sha256, String by) {
        if (!sha256.equals(restore.sha256())) {
            throw Refusal.conflict("other-list", say("instruction.restore.other-list", restore.number()));
        }
        if (restore.approvedBy() != null) {
            return Uni.createFrom().item(restore);
        }
        FourEyes.require(restore.listedBy(), by, say("instruction.restore.the-list"));
        return store.approve(restore.number(), by).chain(() -> store.get(restore.number()));
    }

    private static void requireAgreed(Upload file, List<ListedPayment> payments, Control control) {
        Money total = Money.sum(payments, ListedPayment::amount);
        if (payments.size() != control.count || !Decimals.same(total.yuan(), control.total)) {
            String message = say(
                    "instruction.restore.totals", payments.size(), total, control.count, control.total.toPlainString());
            throw Refusal.invalid(Fault.inFile("totals-differ", message, file.name()));
        }
    }

    private static void refuse(
            Upload file, List<RestoreStore.Disputed> disputed, Function<RestoreStore.Disputed, String> why) {
        Refusal.ifAny(disputed.stream()
                .map(each -> Fault.inFile("list-differs", why.apply(each), file.name()))
                .toList());
    }
}
