package io.tuoguan.valuation.input;

import static io.tuoguan.core.message.Messages.say;
import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.MANAGER;
import static io.tuoguan.platform.identity.Roles.REGISTRAR;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;
import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.InputsApi;
import io.tuoguan.contract.model.ImportJson;
import io.tuoguan.contract.model.ImportPageJson;
import io.tuoguan.contract.model.ReceiptJson;
import io.tuoguan.contract.model.SecurityPageJson;
import io.tuoguan.contract.model.WithdrawalJson;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Upload;
import io.tuoguan.platform.Readings;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.idempotency.Idempotency;
import io.tuoguan.platform.identity.Callers;
import io.tuoguan.valuation.fund.FundAccess;
import io.tuoguan.valuation.intake.KeptFileMapper;
import io.tuoguan.valuation.outbound.InstructionFeed;
import io.tuoguan.valuation.store.input.FileStore;
import io.tuoguan.valuation.store.input.InputKind;
import io.tuoguan.valuation.store.input.InputStore;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collections;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Imports, lists and withdraws one fund's input files. */
@ApplicationScoped
public class InputsResource implements InputsApi {

    private final FundAccess access;
    private final Importer importer;
    private final FileStore files;
    private final InputStore inputs;
    private final Callers callers;
    private final InstructionFeed books;
    private final ImportWithdrawals withdrawals;
    private final KeptFileMapper mapper;
    private final SecurityMapper securities;

    InputsResource(
            FundAccess access,
            Importer importer,
            FileStore files,
            InputStore inputs,
            Callers callers,
            InstructionFeed books,
            ImportWithdrawals withdrawals,
            KeptFileMapper mapper,
            SecurityMapper securities) {
        this.access = access;
        this.importer = importer;
        this.files = files;
        this.inputs = inputs;
        this.callers = callers;
        this.books = books;
        this.withdrawals = withdrawals;
        this.mapper = mapper;
        this.securities = securities;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SERVICE, REGISTRAR, ADMIN})
    public Uni<ReceiptJson> importFundFile(
            String code,
            String kind,
            byte[] body,
            String name,
            @Nullable String key,
            Boolean dryRun,
            @Nullable String source,
            Boolean confirm,
            @Nullable String read) {
        InputKind<?> input = InputKind.named(kind, InputKind.ALL);
        if (!input.equals(InputKind.REGISTRAR)
                && Collections.disjoint(callers.current().roles(), Set.of(ACCOUNTANT, SERVICE, ADMIN))) {
            throw Refusal.forbidden("forbidden", say("valuation.import.registrar-only"));
        }
        return Readings.noting(
                name,
                read,
                access.write(
                        code, Idempotency.Attempt.of(key, ReceiptJson.class, kind, body), fund -> importer.importFile(
                                        fund,
                                        input,
                                        new Upload(name, body),
                                        new Importer.Options(dryRun, source, confirm))
                                .call(receipt -> receipt.getAdded() == 0 || InputKind.MARKET.contains(input)
                                        ? Uni.createFrom().voidItem()
                                        : books.refresh(fund))));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, ADMIN})
    public Uni<ImportJson> withdrawFundImport(String code, Integer number, WithdrawalJson body) {
        return access.write(code, fund -> withdrawals
                .withdraw(code, number, requireNonNullElse(fund.closedThrough(), DateRange.EARLIEST), body.getReason())
                .call(() -> books.refresh(fund)));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, ADMIN})
    public Uni<ImportPageJson> listFundImports(
            String code, @Nullable String cursor, Integer limit, @Nullable String kind, Boolean newestFirst) {
        return access.read(code, fund -> files.list(code, kind, newestFirst, Cursor.of(cursor, limit)))
                .map(mapper::page);
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, ADMIN})
    public Uni<byte[]> getFundFile(String code, Integer number) {
        return access.read(code, fund -> files.content(code, number));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, ADMIN})
    public Uni<SecurityPageJson> listSecurities(String code, @Nullable String cursor, Integer limit) {
        return access.read(code, fund -> inputs.listSecurities(code, Cursor.of(cursor, limit)))
                .map(page ->
                        new SecurityPageJson().items(page.map(securities::json)).next(page.next()));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, ADMIN})
    public Uni<ImportJson> getFundImport(String code, Integer number) {
        return access.read(code, fund -> files.get(code, number)).map(mapper::json);
    }
}
