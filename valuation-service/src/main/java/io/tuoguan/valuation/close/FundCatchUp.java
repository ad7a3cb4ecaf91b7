package io.tuoguan.valuation.close;

import static io.tuoguan.core.message.Messages.say;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Refusal;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.valuation.domain.books.ClosedDay;
import io.tuoguan.valuation.domain.books.Valuation;
import io.tuoguan.valuation.domain.close.FreshPrices;
import io.tuoguan.valuation.domain.model.Adjustment;
import io.tuoguan.valuation.domain.model.Fund;
import io.tuoguan.valuation.domain.model.RegisterAnswer;
import io.tuoguan.valuation.outbound.InstructionFeed;
import io.tuoguan.valuation.store.close.CloseRow;
import io.tuoguan.valuation.store.correction.AdjustmentStore;
import io.tuoguan.valuation.store.correction.RestatementStore;
import io.tuoguan.valuation.store.fund.FundStore;
import io.tuoguan.valuation.store.ledger.DayStore;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Brings a fund one valuation day nearer to the date that a close asks for: it picks the day, has it worked out, and
 * has it stored. Its caller holds the fund's lock.
 */
@ApplicationScoped
class FundCatchUp {

    /**
     * The day to close. {@code stored} is the previous close as the ledger has it, while the inputs start from that
     * close as a restatement has corrected it, if one has.
     */
    private record NextDay(LoadedDay inputs, Valuation stored) {}

    private final FundStore funds;
    private final DayCalculator calculator;
    private final DayStore days;
    private final AdjustmentStore adjustments;
    private final RestatementStore restatements;
    private final RegisterExchange register;
    private final InstructionFeed books;
    private final DayRecorder recorder;

    FundCatchUp(
            FundStore funds,
            DayCalculator calculator,
            DayStore days,
            AdjustmentStore adjustments,
            RestatementStore restatements,
            RegisterExchange register,
            InstructionFeed books,
            DayRecorder recorder) {
        this.funds = funds;
        this.calculator = calculator;
        this.days = days;
        this.adjustments = adjustments;
        this.restatements = restatements;
        this.register = register;
        this.books = books;
        this.recorder = recorder;
    }

    /** Counts the days that are due. It refuses if the terms or a calendar do not reach that far. */
    Uni<Integer> countDue(Fund fund, LocalDate through) {
        return calculator
                .setting(fund)
                .flatMap(setting -> due(setting, through))
                .map(dates -> Math.toIntExact(dates.count()));
    }

    /** Returns whether it closed a day. If not, the close has finished, or says what it waits for. */
    Uni<Boolean> closeNext(Fund fund, CloseRow close) {
        return calculator.setting(fund).flatMap(setting -> advance(setting, close));
    }

    private Uni<Boolean> advance(FundSetting setting, CloseRow close) {
        return due(setting, close.through())
                .map(dates -> close.days() > 0 ? dates.findFirst() : close.expect(beforeMissingYear(dates)))
                .flatMap(next -> {
                    if (next.isEmpty()) {
                        close.finish(setting.fund().lastDay());
                        return Uni.createFrom().item(false);
                    }
                    return load(setting, next.get()).flatMap(day -> closeDay(close, day));
                });
    }

    private Uni<NextDay> load(FundSetting setting, LocalDate date) {
        Fund fund = setting.fund();
        return Uni.combine()
                .all()
                .unis(days.valuation(fund, fund.lastDay()), restatements.carriedFrom(fund.code(), fund.lastDay()))
                .usingConcurrencyOf(1)
                .withUni((stored, corrected) -> calculator
                        .load(setting, corrected.orElse(stored), date)
                        .map(inputs -> new NextDay(inputs, stored)));
    }

    private Uni<Boolean> closeDay(CloseRow close, NextDay next) {
        return compute(close, next).flatMap(ready -> {
            if (ready.isEmpty()) {
                close.waitFor(say("valuation.close.awaits-register", next.inputs.date()));
                return Uni.createFrom().item(false);
            }
            return store(close, next.inputs, ready.get().correcting(next.stored, next.inputs.previous()))
                    .replaceWith(true);
        });
    }

    /** It is empty while the holder register has not answered. */
    private Uni<Optional<ClosedDay>> compute(CloseRow close, NextDay next) {
        LoadedDay inputs = next.inputs;
        FundSetting setting = inputs.setting();
        Function<Optional<RegisterAnswer>, Uni<ClosedDay>> withAnswer =
                answer -> calculator.compute(inputs, answer, Map.of()).invoke(day -> {
                    if (close.requirePrices()) {
                        FreshPrices.require(inputs.previous(), day.valuation());
                    }
                });
        return setting.history().on(inputs.date()).keepsRegister() && setting.fixedPlan() == null
                ? register.close(close, next.stored.date(), inputs.date(), withAnswer)
                : withAnswer.apply(Optional.empty()).map(Optional::of);
    }

    private Uni<Void> store(CloseRow close, LoadedDay inputs, ClosedDay day) {
        FundSetting setting = inputs.setting();
        return recorder.store(inputs, day, close.startedBy(), "day.closed")
                .chain(() -> books.send(setting.fund(), day.valuation(), setting.history(), day.feesDue()))
                .chain(() -> funds.markClosed(close.fund(), inputs.date()))
                .invoke(() -> close.closed(inputs.date()));
    }

    /**
     * The days before a missing calendar year can be closed. The close fails, and names the year, only when it gets
     * there.
     */
    private static List<LocalDate> beforeMissingYear(Stream<LocalDate> dates) {
        List<LocalDate> known = new ArrayList<>();
        try {
            dates.forEachOrdered(known::add);
        } catch (Refusal refusal) {
            if (known.isEmpty() || !refusal.code().equals("calendar-year-missing")) {
                throw refusal;
            }
        }
        return known;
    }

    /** The valuation days that are neither closed nor suspended. */
    Uni<Stream<LocalDate>> due(FundSetting setting, LocalDate through) {
        Fund fund = setting.fund();
        return adjustments.inForce(fund.code(), DateRange.after(fund.lastDay())).map(decided -> setting.history()
                .valuationDays(fund.lastDay(), through, setting.calendars())
                .filter(day -> decided.stream()
                        .noneMatch(each -> each.kind() == Adjustment.Kind.SUSPENSION && each.covers(day))));
    }
}
