package io.tuoguan.valuation.store.correction;

import io.tuoguan.core.Json;
import io.tuoguan.valuation.domain.model.Adjustment;
import io.tuoguan.valuation.store.NumberedKey;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.time.LocalDate;

/** The stored form of an {@link Adjustment}, with the columns by which a close finds it. */
@Entity
@Table(name = "adjustment")
@IdClass(NumberedKey.class)
public class AdjustmentRow {

    @Id
    private String fund;

    @Id
    private int number;

    LocalDate date;
    LocalDate through;
    boolean approved;
    private String document;

    protected AdjustmentRow() {}

    AdjustmentRow(String fund, Adjustment adjustment) {
        this.fund = fund;
        this.number = adjustment.number();
        this.date = adjustment.date();
        this.through = adjustment.through();
        this.approved = adjustment.approvedBy() != null;
        this.document = Json.write(adjustment);
    }

    Adjustment toAdjustment() {
        return Json.read(document, Adjustment.class);
    }

    void approve(String approver) {
        Adjustment proposed = toAdjustment();
        approved = true;
        document = Json.write(proposed.numbered(number, proposed.proposedBy(), approver));
    }

    void withdraw(String by, String reason) {
        document = Json.write(toAdjustment().withdrawn(by, reason));
    }
}
