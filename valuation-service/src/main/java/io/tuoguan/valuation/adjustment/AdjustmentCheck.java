package io.tuoguan.valuation.adjustment;

import static io.tuoguan.core.message.Messages.say;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Refusal;
import io.tuoguan.valuation.domain.model.Adjustment;
import io.tuoguan.valuation.domain.model.Fund;
import io.tuoguan.valuation.store.calendar.CalendarStore;
import io.tuoguan.valuation.store.fund.TermsStore;
import io.tuoguan.valuation.store.input.InputStore;
import io.tuoguan.valuation.store.ledger.DayStore;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.stream.Stream;

/** Checks an adjustment against the fund's terms and its last close, whenever it is tried, proposed or approved. */
@ApplicationScoped
class AdjustmentCheck {

    private final TermsStore terms;
    private final InputStore inputs;
    private final DayStore days;
    private final CalendarStore calendars;

    AdjustmentCheck(TermsStore terms, InputStore inputs, DayStore days, CalendarStore calendars) {
        this.terms = terms;
        this.inputs = inputs;
        this.days = days;
        this.calendars = calendars;
    }

    /** An approved one cannot be taken back, so nothing is approved that its close would refuse or pass over. */
    Uni<Void> check(Fund fund, Adjustment it) {
        if (it.withdrawnBy() != null) {
            throw Refusal.conflict("withdrawn", say("valuation.adjustment.withdrawn", it.number()));
        }
        if (!it.date().isAfter(fund.lastDay())) {
            throw Refusal.conflict("day-closed", say("valuation.adjustment.day-closed", it.date(), fund.lastDay()));
        }
        return Uni.combine()
                .all()
                .unis(
                        terms.history(fund.code()),
                        inputs.master(
                                fund.code(),
                                Stream.concat(Stream.ofNullable(it.security()), it.securities().stream())
                                        .toList()),
                        days.valuation(fund, fund.lastDay()),
                        calendars.load())
                .usingConcurrencyOf(1)
                .with((history, market, last, known) -> {
                    it.check(history.on(it.date()), market);
                    if (it.kind() == Adjustment.Kind.NAV
                            && !history.on(it.date()).valuation().days().include(it.date(), known)) {
                        throw Refusal.invalid("bad-value", say("valuation.not-valuation-day", it.date()));
                    }
                    Refusal.ifAny(last.refusesSettingAside(it));
                    Refusal.ifAny(last.requiresSuspension(it, history.on(it.date())).stream()
                            .toList());
                    return it;
                })
                .replaceWithVoid();
    }
}
