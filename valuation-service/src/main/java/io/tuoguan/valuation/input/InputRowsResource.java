package io.tuoguan.valuation.input;

import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.InputRowsApi;
import io.tuoguan.contract.model.InputRowJson;
import io.tuoguan.contract.model.InputRowPageJson;
import io.tuoguan.contract.model.ReceiptJson;
import io.tuoguan.contract.model.RowCorrectionJson;
import io.tuoguan.platform.Readings;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.idempotency.Idempotency;
import io.tuoguan.valuation.domain.model.InputCells;
import io.tuoguan.valuation.domain.model.InputRow;
import io.tuoguan.valuation.fund.FundAccess;
import io.tuoguan.valuation.ledger.LedgerViews;
import io.tuoguan.valuation.outbound.InstructionFeed;
import io.tuoguan.valuation.store.fund.FundStore;
import io.tuoguan.valuation.store.input.InputKind;
import io.tuoguan.valuation.store.input.InputRowStore;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists and corrects single rows of the inputs, a fund's own and the shared ones. */
@ApplicationScoped
public class InputRowsResource implements InputRowsApi {

    private final FundAccess access;
    private final FundStore funds;
    private final InputRowStore rows;
    private final RowCorrections corrections;
    private final InstructionFeed books;
    private final Idempotency idempotency;

    InputRowsResource(
            FundAccess access,
            FundStore funds,
            InputRowStore rows,
            RowCorrections corrections,
            InstructionFeed books,
            Idempotency idempotency) {
        this.access = access;
        this.funds = funds;
        this.rows = rows;
        this.corrections = corrections;
        this.books = books;
        this.idempotency = idempotency;
    }

    @WithSession
    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, ADMIN})
    public Uni<InputRowPageJson> listMarketRows(
            String kind,
            @Nullable String key,
            @Nullable Integer number,
            @Nullable LocalDate from,
            @Nullable LocalDate to,
            @Nullable String cursor,
            Integer limit) {
        InputRowStore.Wanted wanted = new InputRowStore.Wanted(key, number, DateRange.of(from, to));
        return page(InputKind.named(kind, InputKind.MARKET), Sql.SHARED, wanted, Cursor.of(cursor, limit));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, ADMIN})
    public Uni<InputRowPageJson> listFundRows(
            String code,
            String kind,
            @Nullable String key,
            @Nullable Integer number,
            @Nullable LocalDate from,
            @Nullable LocalDate to,
            @Nullable String cursor,
            Integer limit) {
        InputRowStore.Wanted wanted = new InputRowStore.Wanted(key, number, DateRange.of(from, to));
        return access.read(
                code, fund -> page(InputKind.named(kind, InputKind.ALL), code, wanted, Cursor.of(cursor, limit)));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, ADMIN})
    public Uni<ReceiptJson> correctMarketRow(String kind, RowCorrectionJson body, @Nullable String key) {
        InputKind<?> input = InputKind.named(kind, InputKind.MARKET);
        return Readings.noting(
                RowCorrections.FILE,
                null,
                access.writeShared(() -> idempotency.once(
                        Sql.SHARED,
                        Idempotency.Attempt.of(key, ReceiptJson.class, kind, body),
                        () -> funds.latestClose().flatMap(day -> corrections.correct(null, input, body, day)))));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, ADMIN})
    public Uni<ReceiptJson> correctFundRow(String code, String kind, RowCorrectionJson body, @Nullable String key) {
        InputKind<?> input = InputKind.named(kind, InputKind.ALL);
        return Readings.noting(
                RowCorrections.FILE,
                null,
                access.write(code, Idempotency.Attempt.of(key, ReceiptJson.class, kind, body), fund -> corrections
                        .correct(fund, input, body, requireNonNullElse(fund.closedThrough(), DateRange.EARLIEST))
                        .call(() -> InputKind.MARKET.contains(input)
                                ? Uni.createFrom().voidItem()
                                : books.refresh(fund))));
    }

    private <T extends InputRow> Uni<InputRowPageJson> page(
            InputKind<T> kind, String scope, InputRowStore.Wanted wanted, Cursor cursor) {
        return rows.page(kind, scope, wanted, cursor).map(page -> new InputRowPageJson()
                .items(page.map(row -> new InputRowJson()
                        .cells(InputCells.of(row))
                        .source(LedgerViews.sources(List.of(row.source())).get(0))))
                .next(page.next()));
    }
}
