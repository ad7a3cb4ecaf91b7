package io.tuoguan.valuation.store.correction;

import static io.tuoguan.core.message.Messages.say;

import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Refusal;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.db.Page;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.valuation.domain.model.Adjustment;
import io.tuoguan.valuation.store.NumberedKey;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the adjustments. The database refuses to change one that is approved. */
@ApplicationScoped
public class AdjustmentStore implements PanacheRepositoryBase<AdjustmentRow, NumberedKey> {

    private final Sql sql;

    AdjustmentStore(Sql sql) {
        this.sql = sql;
    }

    /**
     * Lists the approved ones that bear on any of these days. It is SQL so that a close can send it with its other
     * reads.
     */
    public Uni<List<Adjustment>> inForce(String fund, DateRange days) {
        return sql.documents(Adjustment.class, """
                select document from adjustment
                where fund = ?1 and approved and date <= ?3 and through >= ?2 order by number
                """, fund, days.from(), days.to());
    }

    /** Those of one date, approved or not. */
    public Uni<List<Adjustment>> dated(String fund, LocalDate date) {
        return sql.documents(
                Adjustment.class,
                "select document from adjustment where fund = ?1 and date = ?2 order by number",
                fund,
                date);
    }

    /** Stores it under the fund's next number. */
    public Uni<Adjustment> add(String fund, Adjustment adjustment, String proposer, @Nullable String approver) {
        return sql.scalar(Integer.class, "select coalesce(max(number), 0) + 1 from adjustment where fund = ?1", fund)
                .map(number -> adjustment.numbered(number, proposer, approver))
                .call(numbered -> persistAndFlush(new AdjustmentRow(fund, numbered)));
    }

    public Uni<Adjustment> get(String fund, int number) {
        return row(fund, number).map(AdjustmentRow::toAdjustment);
    }

    public Uni<Adjustment> approve(String fund, int number, String approver) {
        return row(fund, number)
                .invoke(row -> row.approve(approver))
                .call(this::flush)
                .map(AdjustmentRow::toAdjustment);
    }

    public Uni<Adjustment> withdraw(String fund, int number, String by, String reason) {
        return row(fund, number)
                .invoke(row -> row.withdraw(by, reason))
                .call(this::flush)
                .map(AdjustmentRow::toAdjustment);
    }

    public Uni<Page<Adjustment>> page(String fund, Cursor start) {
        return find("fund = ?1 and number > ?2 order by number", fund, start.number(0))
                .range(0, start.fetch() - 1)
                .list()
                .map(rows -> start.page(
                        rows.stream().map(AdjustmentRow::toAdjustment).toList(), each -> List.of(each.number())));
    }

    private Uni<AdjustmentRow> row(String fund, int number) {
        return findById(new NumberedKey(fund, number))
                .onItem()
                .ifNull()
                .failWith(() -> Refusal.notFound("unknown-adjustment", say("valuation.adjustment.unknown", number)));
    }
}
