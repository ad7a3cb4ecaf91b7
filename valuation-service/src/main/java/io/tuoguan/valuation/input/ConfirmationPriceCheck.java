package io.tuoguan.valuation.input;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Note;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.valuation.domain.close.units.DealingPrices;
import io.tuoguan.valuation.domain.model.Confirmation;
import io.tuoguan.valuation.domain.model.Fund;
import io.tuoguan.valuation.store.input.InputStore;
import io.tuoguan.valuation.store.ledger.DayStore;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compares new confirmations with the NAVs that are already closed. The close judges the others. */
@ApplicationScoped
class ConfirmationPriceCheck {

    private static final int MOST_NOTES = 200;

    private final DayStore days;
    private final InputStore inputs;

    ConfirmationPriceCheck(DayStore days, InputStore inputs) {
        this.days = days;
        this.inputs = inputs;
    }

    /** Refuses a gap of 0.5% or more unless it is {@code confirmed}, and notes the others. */
    Uni<List<Note>> check(@Nullable Fund fund, List<Confirmation> orders, boolean confirmed) {
        if (fund == null || orders.isEmpty()) {
            return Uni.createFrom().item(List.of());
        }
        LocalDate oldest =
                Collections.min(orders.stream().map(Confirmation::applyDate).toList());
        return Uni.combine()
                .all()
                .unis(
                        days.classesSince(fund.code(), oldest),
                        inputs.dealings(fund.code(), DateRange.after(fund.lastDay())))
                .usingConcurrencyOf(1)
                .with((closes, waiting) -> Note.atMost(
                        MOST_NOTES, new DealingPrices(closes).onArrival(orders, waiting, confirmed).stream()));
    }
}
