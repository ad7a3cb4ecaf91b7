package io.tuoguan.valuation.input;

import static io.tuoguan.core.message.Messages.say;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.ReceiptJson;
import io.tuoguan.contract.model.RowCorrectionJson;
import io.tuoguan.core.Json;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Upload;
import io.tuoguan.platform.audit.AuditTrail;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.identity.Callers;
import io.tuoguan.valuation.domain.model.FeePayment;
import io.tuoguan.valuation.domain.model.Fund;
import io.tuoguan.valuation.domain.model.InputCells;
import io.tuoguan.valuation.domain.model.InputRow;
import io.tuoguan.valuation.domain.model.Security;
import io.tuoguan.valuation.domain.model.Source;
import io.tuoguan.valuation.store.input.FeePaymentStore;
import io.tuoguan.valuation.store.input.FileStore;
import io.tuoguan.valuation.store.input.InputKind;
import io.tuoguan.valuation.store.input.InputRowStore;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Replaces or removes one stored row that no close has used. The file that it came from stays as it was, and the audit
 * trail has both forms of the row. Its callers hold the scope's lock.
 */
@ApplicationScoped
class RowCorrections {

    /** The name under which the new row is kept. */
    static final String FILE = "corrected-row.json";

    private final InputRowStore rows;
    private final FeePaymentStore paidFees;
    private final Importer importer;
    private final AuditTrail audit;
    private final Callers callers;

    RowCorrections(InputRowStore rows, FeePaymentStore paidFees, Importer importer, AuditTrail audit, Callers callers) {
        this.rows = rows;
        this.paidFees = paidFees;
        this.importer = importer;
        this.audit = audit;
        this.callers = callers;
    }

    /** {@code fund} is absent for the shared data. Rows dated through {@code lastClosed} may be in a closed day. */
    <T extends InputRow> Uni<ReceiptJson> correct(
            @Nullable Fund fund, InputKind<T> kind, RowCorrectionJson asked, LocalDate lastClosed) {
        boolean removes = Boolean.TRUE.equals(asked.getRemove());
        if (removes != asked.getCells().isEmpty()) {
            throw Refusal.malformed("bad-request", say("valuation.row.cells-or-remove"));
        }
        if (removes && kind.dateColumn() == null) {
            throw Refusal.conflict("not-withdrawable", say("valuation.row.only-replaced"));
        }
        String scope = fund == null ? Sql.SHARED : fund.code();
        if (!removes) {
            // An import would take a row that is not in our own form, such as a negative quantity, for a broker's.
            read(kind, asked.getCells());
        }
        Map<String, ?> detail = Map.of(
                "kind",
                kind.name(),
                "was",
                new TreeMap<>(asked.getWas()),
                "cells",
                new TreeMap<>(asked.getCells()),
                "reason",
                asked.getReason());
        return rows.find(kind, scope, asked.getWas())
                .map(found -> found.filter(stored -> InputCells.of(stored).equals(asked.getWas()))
                        .orElseThrow(() -> Refusal.conflict("row-changed", say("valuation.row.changed"))))
                .call(stored -> makeWay(scope, kind, stored, removes, lastClosed))
                .chain(() -> removes
                        ? Uni.createFrom()
                                .item(new ReceiptJson().rows(0).added(0).unchanged(0))
                        : importer.importFile(
                                fund,
                                kind,
                                new Upload(FILE, table(asked.getCells())),
                                new Importer.Options(false, null, Boolean.TRUE.equals(asked.getConfirm()))))
                .call(() -> audit.append(scope, callers.name(), removes ? "row.removed" : "row.corrected", detail));
    }

    /** A security or an index level stays until the import replaces it. */
    private <T extends InputRow> Uni<?> makeWay(
            String scope, InputKind<T> kind, T stored, boolean removes, LocalDate lastClosed) {
        if (stored.source().file().startsWith(FileStore.MOVEMENT)) {
            throw Refusal.conflict("already-paid", say("valuation.row.from-payment", stored.identity()));
        }
        if (!removes) {
            requireWhole(kind, stored);
        }
        if (kind.dateColumn() == null) {
            return Uni.createFrom().voidItem();
        }
        if (!kind.dateOf(stored).isAfter(lastClosed)) {
            throw Refusal.conflict("day-closed", say("valuation.row.closed", stored.identity(), lastClosed));
        }
        return (stored instanceof FeePayment payment
                        ? paidFees.requireUnpaid(scope, payment.ref())
                        : Uni.createFrom().voidItem())
                .chain(() -> rows.remove(kind, scope, InputCells.of(stored)));
    }

    /** The new row was made from the old one's cells, so whatever those do not say would be lost unseen. */
    private static <T extends InputRow> void requireWhole(InputKind<T> kind, T stored) {
        boolean outline = stored instanceof Security security
                && Boolean.TRUE.equals(security.details().outline());
        if (!outline
                && read(kind, InputCells.of(stored)).stream().noneMatch(read -> ArrivingRows.changedFields(stored, read)
                        .isEmpty())) {
            throw Refusal.conflict("not-correctable", say("valuation.row.not-whole", stored.identity()));
        }
    }

    private static <T extends InputRow> List<T> read(InputKind<T> kind, Map<String, String> cells) {
        return kind.reader().apply(new Source(false, 0, FILE, 1), table(cells));
    }

    private static byte[] table(Map<String, String> cells) {
        return Json.bytes(List.of(cells));
    }
}
