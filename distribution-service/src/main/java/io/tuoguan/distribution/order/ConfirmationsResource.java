package io.tuoguan.distribution.order;

import static io.tuoguan.core.message.Messages.say;
import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.MANAGER;
import static io.tuoguan.platform.identity.Roles.REGISTRAR;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.ConfirmationsApi;
import io.tuoguan.contract.model.ConfirmationFindingJson;
import io.tuoguan.contract.model.ConfirmationFindingPageJson;
import io.tuoguan.contract.model.PendingImportJson;
import io.tuoguan.contract.model.PendingImportPageJson;
import io.tuoguan.contract.model.ReceiptJson;
import io.tuoguan.contract.model.WithdrawalJson;
import io.tuoguan.contract.model.WithdrawnRowsJson;
import io.tuoguan.core.Json;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Upload;
import io.tuoguan.distribution.domain.Fund;
import io.tuoguan.distribution.fund.FundAccess;
import io.tuoguan.distribution.store.OrderStore;
import io.tuoguan.distribution.store.RegisterStore;
import io.tuoguan.platform.Readings;
import io.tuoguan.platform.audit.AuditTrail;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.db.DryRun;
import io.tuoguan.platform.identity.Callers;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes the registrar's confirmations, and shows what we found in them. */
@ApplicationScoped
public class ConfirmationsResource implements ConfirmationsApi {

    private final FundAccess access;
    private final RegisterStore registers;
    private final OrderImport importer;
    private final OrderStore orders;
    private final AuditTrail audit;
    private final Callers callers;
    private final RegistrarChecks checks;

    ConfirmationsResource(
            FundAccess access,
            RegisterStore registers,
            OrderImport importer,
            OrderStore orders,
            AuditTrail audit,
            Callers callers,
            RegistrarChecks checks) {
        this.checks = checks;
        this.access = access;
        this.registers = registers;
        this.importer = importer;
        this.orders = orders;
        this.audit = audit;
        this.callers = callers;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SERVICE, REGISTRAR, ADMIN})
    public Uni<ReceiptJson> importConfirmations(
            String code,
            byte[] body,
            String name,
            Boolean dryRun,
            Boolean confirm,
            @Nullable String read,
            @Nullable LocalDate splitOn) {
        return Readings.noting(
                name,
                read,
                access.write(
                                code,
                                fund -> DryRun.when(
                                        dryRun, importer.receive(fund, new Upload(name, body), confirm, splitOn)))
                        .map(receipt -> dryRun ? receipt.number(null) : receipt));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SERVICE, REGISTRAR, ADMIN})
    public Uni<ReceiptJson> checkRegistrar(
            String code, String subject, byte[] body, String name, Boolean dryRun, @Nullable String read) {
        Upload upload = new Upload(name, body);
        return Readings.noting(
                name, read, access.write(code, fund -> DryRun.when(dryRun, compare(fund, subject, upload))
                        .call(receipt -> auditCheck(code, subject, upload, receipt))));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, ADMIN})
    public Uni<WithdrawnRowsJson> withdrawConfirmations(String code, Integer number, WithdrawalJson body) {
        return access.write(code, fund -> registers
                        .open(code)
                        .flatMap(register -> orders.withdraw(code, number, register.appliedThrough()))
                        .call(rows -> rows == 0
                                ? Uni.createFrom().voidItem()
                                : audit.append(
                                        code,
                                        callers.name(),
                                        "import.withdrawn",
                                        Map.of("import", number, "rows", rows, "reason", body.getReason()))))
                .map(new WithdrawnRowsJson()::rows);
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, REGISTRAR, ADMIN})
    public Uni<ConfirmationFindingPageJson> listConfirmationFindings(
            String code, @Nullable LocalDate from, @Nullable LocalDate to, @Nullable String cursor, Integer limit) {
        return access.read(code, fund -> orders.findings(code, DateRange.of(from, to), Cursor.of(cursor, limit)))
                .map(page -> new ConfirmationFindingPageJson()
                        .items(page.map(each -> Json.read(each.document(), ConfirmationFindingJson.class)))
                        .next(page.next()));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, REGISTRAR, ADMIN})
    public Uni<PendingImportPageJson> listPendingImports(String code, @Nullable String cursor, Integer limit) {
        return access.read(code, fund -> registers
                        .open(code)
                        .flatMap(register -> orders.pending(code, register.appliedThrough(), Cursor.of(cursor, limit))))
                .map(page -> new PendingImportPageJson()
                        .items(page.map(each -> new PendingImportJson()
                                .number(each.number())
                                .name(each.name())
                                .rows(each.rows())
                                .firstDate(each.firstDate())
                                .lastDate(each.lastDate())))
                        .next(page.next()));
    }

    private Uni<ReceiptJson> compare(Fund fund, String subject, Upload upload) {
        return switch (subject) {
            case "balances" -> checks.balances(fund, upload);
            case "dividends" -> checks.dividends(fund, upload);
            default -> throw Refusal.notFound("unknown-input", say("distribution.check.subject", subject));
        };
    }

    private Uni<Void> auditCheck(String fund, String subject, Upload upload, ReceiptJson receipt) {
        Map<String, ?> detail = Map.of(
                "file",
                upload.name(),
                "sha256",
                upload.sha256(),
                "rows",
                receipt.getRows(),
                "agreed",
                receipt.getUnchanged());
        return audit.append(fund, callers.name(), subject + ".checked", detail);
    }
}
