package io.tuoguan.valuation.adjustment;

import static io.tuoguan.core.message.Messages.say;
import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.MANAGER;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.AdjustmentsApi;
import io.tuoguan.contract.model.AdjustmentJson;
import io.tuoguan.contract.model.AdjustmentPageJson;
import io.tuoguan.contract.model.AdjustmentRequestJson;
import io.tuoguan.contract.model.WithdrawalJson;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Upload;
import io.tuoguan.platform.Readings;
import io.tuoguan.platform.Workers;
import io.tuoguan.platform.audit.AuditTrail;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.InTurn;
import io.tuoguan.platform.idempotency.Idempotency;
import io.tuoguan.platform.identity.Callers;
import io.tuoguan.valuation.domain.model.Adjustment;
import io.tuoguan.valuation.domain.model.Fund;
import io.tuoguan.valuation.domain.model.Source;
import io.tuoguan.valuation.domain.model.VoucherFile;
import io.tuoguan.valuation.fund.FundAccess;
import io.tuoguan.valuation.store.correction.AdjustmentStore;
import io.tuoguan.valuation.store.input.FileStore;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Proposes, approves and withdraws adjustments. Whoever proposes one cannot approve it, whatever their role. */
@ApplicationScoped
public class AdjustmentsResource implements AdjustmentsApi {

    private final FundAccess access;
    private final AdjustmentStore store;
    private final AdjustmentCheck admission;
    private final AuditTrail audit;
    private final Callers callers;
    private final AdjustmentMapper mapper;
    private final FileStore files;
    private final Workers workers;

    AdjustmentsResource(
            FundAccess access,
            AdjustmentStore store,
            AdjustmentCheck admission,
            AuditTrail audit,
            Callers callers,
            AdjustmentMapper mapper,
            FileStore files,
            Workers workers) {
        this.access = access;
        this.store = store;
        this.admission = admission;
        this.audit = audit;
        this.callers = callers;
        this.mapper = mapper;
        this.files = files;
        this.workers = workers;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, ADMIN})
    public Uni<AdjustmentPageJson> listAdjustments(String code, @Nullable String cursor, Integer limit) {
        Cursor start = Cursor.of(cursor, limit);
        return access.read(code, fund -> store.page(code, start)).map(mapper::page);
    }

    @Override
    @RolesAllowed({ACCOUNTANT, ADMIN})
    public Uni<AdjustmentJson> proposeAdjustment(String code, AdjustmentRequestJson body, @Nullable String key) {
        Adjustment proposed = mapper.proposal(body);
        return access.write(code, Idempotency.Attempt.of(key, AdjustmentJson.class, body), fund -> admission
                .check(fund, proposed)
                .chain(() -> store.add(code, proposed, callers.name(), null))
                .flatMap(stored -> recorded(code, "adjustment.proposed", stored)));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, ADMIN})
    public Uni<AdjustmentJson> approveAdjustment(String code, Integer number) {
        return access.write(code, fund -> store.get(code, number).flatMap(proposed -> approve(fund, proposed)));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, ADMIN})
    public Uni<AdjustmentPageJson> proposeVouchers(String code, byte[] body, String name, @Nullable String read) {
        Upload file = new Upload(name, body);
        return Readings.noting(name, read, access.write(code, fund -> files.nextSource(code, file)
                .flatMap(source -> {
                    List<VoucherFile.Entry> fresh = new ArrayList<>();
                    return workers.compute(() -> VoucherFile.read(source, body))
                            .flatMap(entries -> InTurn.map(entries, entry -> proposeOnce(fund, entry, fresh)))
                            .call(() -> fresh.isEmpty()
                                    ? Uni.createFrom().voidItem()
                                    : files.keep(code, source, "vouchers", file))
                            .map(stored -> new AdjustmentPageJson().items(stored));
                })));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, ADMIN})
    public Uni<AdjustmentJson> withdrawAdjustment(String code, Integer number, WithdrawalJson body) {
        return access.write(code, fund -> store.get(code, number).flatMap(it -> {
            if (it.approvedBy() != null) {
                throw Refusal.conflict("already-approved", say("valuation.adjustment.final", number));
            }
            return it.withdrawnBy() != null
                    ? Uni.createFrom().item(mapper.json(it))
                    : store.withdraw(code, number, callers.name(), body.getReason())
                            .flatMap(stored -> recorded(code, "adjustment.withdrawn", stored));
        }));
    }

    /** Adds the entry to {@code fresh} unless it is stored already. */
    private Uni<AdjustmentJson> proposeOnce(Fund fund, VoucherFile.Entry entry, List<VoucherFile.Entry> fresh) {
        return store.dated(fund.code(), entry.voucher().date())
                .flatMap(stored -> {
                    List<Adjustment> earlier =
                            stored.stream().filter(entry::isStoredAs).toList();
                    Optional<Adjustment> same =
                            earlier.stream().filter(entry::saysTheSameAs).findFirst();
                    if (same.isPresent()) {
                        return Uni.createFrom().item(mapper.json(same.get()));
                    }
                    if (!earlier.isEmpty()) {
                        throw Refusal.conflict(
                                "conflicting-row",
                                say(
                                        "valuation.adjustment.ref-taken",
                                        entry.ref(),
                                        earlier.get(0).number()));
                    }
                    fresh.add(entry);
                    return admission
                            .check(fund, entry.voucher())
                            .chain(() -> store.add(fund.code(), entry.voucher(), callers.name(), null))
                            .flatMap(added -> recorded(fund.code(), "adjustment.proposed", added));
                })
                .onFailure(Refusal.class)
                .transform(refusal -> atRow(refusal, entry.source()));
    }

    private static Refusal atRow(Refusal refusal, Source row) {
        return new Refusal(
                refusal.kind(),
                refusal.faults().stream()
                        .map(fault -> row.fault(fault.code(), null, fault.message()))
                        .toList());
    }

    private Uni<AdjustmentJson> approve(Fund fund, Adjustment it) {
        if (it.proposedBy().equals(callers.name())) {
            throw Refusal.forbidden("own-proposal", say("valuation.adjustment.own", it.proposedBy(), it.number()));
        }
        if (it.approvedBy() != null) {
            return Uni.createFrom().item(mapper.json(it));
        }
        return admission
                .check(fund, it)
                .chain(() -> store.approve(fund.code(), it.number(), callers.name()))
                .flatMap(stored -> recorded(fund.code(), "adjustment.approved", stored));
    }

    private Uni<AdjustmentJson> recorded(String fund, String action, Adjustment it) {
        return audit.append(fund, callers.name(), action, Map.of("adjustment", it))
                .replaceWith(mapper.json(it));
    }
}
