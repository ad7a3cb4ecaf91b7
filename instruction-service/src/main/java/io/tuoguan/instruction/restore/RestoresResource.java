package io.tuoguan.instruction.restore;

import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.RestoresApi;
import io.tuoguan.contract.model.ForgottenPaymentPageJson;
import io.tuoguan.contract.model.InstructionJson;
import io.tuoguan.contract.model.OtherPaymentJson;
import io.tuoguan.contract.model.RestoreApprovalJson;
import io.tuoguan.contract.model.RestoreDeclarationJson;
import io.tuoguan.contract.model.RestoreJson;
import io.tuoguan.contract.model.RestoresJson;
import io.tuoguan.contract.model.SamePaymentJson;
import io.tuoguan.core.Upload;
import io.tuoguan.instruction.fund.FundAccess;
import io.tuoguan.instruction.instruction.InstructionMapper;
import io.tuoguan.instruction.store.ForgottenPaymentStore;
import io.tuoguan.instruction.store.InstructionStore;
import io.tuoguan.instruction.store.RestoreStore;
import io.tuoguan.platform.Readings;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.db.Transactions;
import io.tuoguan.platform.identity.Callers;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Shows whether payments are held after a restore, and takes each step of reconciling them with the bank. */
@ApplicationScoped
public class RestoresResource implements RestoresApi {

    private final FundAccess access;
    private final RestoreStore restores;
    private final ForgottenPaymentStore forgotten;
    private final InstructionStore instructions;
    private final RestoreReconciler reconciler;
    private final PossibleRepeats repeats;
    private final Callers callers;
    private final RestoreMapper mapper;
    private final InstructionMapper instructionMapper;

    RestoresResource(
            FundAccess access,
            RestoreStore restores,
            ForgottenPaymentStore forgotten,
            InstructionStore instructions,
            RestoreReconciler reconciler,
            PossibleRepeats repeats,
            Callers callers,
            RestoreMapper mapper,
            InstructionMapper instructionMapper) {
        this.access = access;
        this.restores = restores;
        this.forgotten = forgotten;
        this.instructions = instructions;
        this.reconciler = reconciler;
        this.repeats = repeats;
        this.callers = callers;
        this.mapper = mapper;
        this.instructionMapper = instructionMapper;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, ADMIN})
    public Uni<RestoresJson> listRestores() {
        return Transactions.whole(() -> restores.notice().chain(restores::all)).map(all -> new RestoresJson()
                .held(all.stream().anyMatch(each -> each.approvedBy() == null))
                .items(mapper.restores(all)));
    }

    @Override
    @RolesAllowed({SUPERVISOR, CLERK, ADMIN})
    public Uni<RestoreJson> declareRestore(RestoreDeclarationJson body) {
        String by = callers.name();
        return change(() -> restores.declare(
                by, body.getReason(), DateRange.only(body.getSince()).to()));
    }

    @Override
    @RolesAllowed({CLERK, ADMIN})
    public Uni<RestoreJson> sendBankPayments(
            Integer number, Integer count, BigDecimal total, byte[] body, String name, @Nullable String read) {
        String by = callers.name();
        RestoreReconciler.Control control = new RestoreReconciler.Control(count, total);
        return Readings.noting(name, read, change(() -> restores.get(number)
                .chain(restore -> reconciler.list(restore, new Upload(name, body), control, by))));
    }

    @Override
    @RolesAllowed({SUPERVISOR, CLERK, ADMIN})
    public Uni<RestoreJson> approveRestore(Integer number, RestoreApprovalJson body) {
        String by = callers.name();
        return change(() -> restores.get(number).chain(restore -> reconciler.approve(restore, body.getSha256(), by)));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, ADMIN})
    public Uni<ForgottenPaymentPageJson> listForgottenPayments(@Nullable String cursor, Integer limit) {
        return Panache.withSession(() -> forgotten.page(Cursor.of(cursor, limit)))
                .map(page -> new ForgottenPaymentPageJson()
                        .items(mapper.payments(page.items()))
                        .next(page.next()));
    }

    @Override
    @RolesAllowed({CLERK, ADMIN})
    public Uni<InstructionJson> confirmSamePayment(String code, Integer number, SamePaymentJson body) {
        String by = callers.name();
        return access.write(code, fund -> instructions
                        .get(code, number)
                        .chain(found -> repeats.same(fund, found, body.getEndToEndId(), by)))
                .map(instructionMapper::json);
    }

    @Override
    @RolesAllowed({SUPERVISOR, ADMIN})
    public Uni<InstructionJson> confirmOtherPayment(String code, Integer number, OtherPaymentJson body) {
        String by = callers.name();
        return access.write(code, fund -> instructions
                        .get(code, number)
                        .chain(found -> repeats.other(code, found, body.getEndToEndId(), body.getReason(), by)))
                .map(instructionMapper::json);
    }

    /** A restore that has not been noticed yet makes any list out of date, so that is looked for first. */
    private Uni<RestoreJson> change(Supplier<Uni<RestoreStore.Restore>> work) {
        return access.locked(Sql.SHARED, () -> restores.notice().chain(work::get))
                .map(mapper::json);
    }
}
