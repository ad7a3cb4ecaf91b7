package io.tuoguan.valuation.input;

import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.MarketApi;
import io.tuoguan.contract.model.ImportJson;
import io.tuoguan.contract.model.ImportPageJson;
import io.tuoguan.contract.model.ReceiptJson;
import io.tuoguan.contract.model.WithdrawalJson;
import io.tuoguan.core.Upload;
import io.tuoguan.platform.Readings;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.idempotency.Idempotency;
import io.tuoguan.valuation.fund.FundAccess;
import io.tuoguan.valuation.intake.KeptFileMapper;
import io.tuoguan.valuation.store.fund.FundStore;
import io.tuoguan.valuation.store.input.FileStore;
import io.tuoguan.valuation.store.input.InputKind;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import org.jspecify.annotations.Nullable;

/** Imports, lists and withdraws the market data that all funds share. */
@ApplicationScoped
public class MarketResource implements MarketApi {

    private final FundAccess access;
    private final FundStore funds;
    private final Importer importer;
    private final FileStore files;
    private final Idempotency idempotency;
    private final ImportWithdrawals withdrawals;
    private final KeptFileMapper mapper;

    MarketResource(
            FundAccess access,
            FundStore funds,
            Importer importer,
            FileStore files,
            Idempotency idempotency,
            ImportWithdrawals withdrawals,
            KeptFileMapper mapper) {
        this.access = access;
        this.funds = funds;
        this.importer = importer;
        this.files = files;
        this.idempotency = idempotency;
        this.withdrawals = withdrawals;
        this.mapper = mapper;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SERVICE, ADMIN})
    public Uni<ReceiptJson> importMarketFile(
            String kind,
            byte[] body,
            String name,
            @Nullable String key,
            Boolean dryRun,
            @Nullable String source,
            Boolean confirm,
            @Nullable String read) {
        InputKind<?> input = InputKind.named(kind, InputKind.MARKET);
        return Readings.noting(
                name,
                read,
                access.writeShared(() -> idempotency.once(
                        Sql.SHARED,
                        Idempotency.Attempt.of(key, ReceiptJson.class, kind, body),
                        () -> importer.importFile(
                                null, input, new Upload(name, body), new Importer.Options(dryRun, source, confirm)))));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, ADMIN})
    public Uni<ImportJson> withdrawMarketImport(Integer number, WithdrawalJson body) {
        return access.writeShared(() ->
                funds.latestClose().flatMap(day -> withdrawals.withdraw(Sql.SHARED, number, day, body.getReason())));
    }

    @WithSession
    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, ADMIN})
    public Uni<ImportPageJson> listMarketImports(
            @Nullable String cursor, Integer limit, @Nullable String kind, Boolean newestFirst) {
        return files.list(Sql.SHARED, kind, newestFirst, Cursor.of(cursor, limit))
                .map(mapper::page);
    }

    @WithSession
    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, ADMIN})
    public Uni<byte[]> getMarketFile(Integer number) {
        return files.content(Sql.SHARED, number);
    }

    @WithSession
    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, ADMIN})
    public Uni<ImportJson> getMarketImport(Integer number) {
        return files.get(Sql.SHARED, number).map(mapper::json);
    }
}
