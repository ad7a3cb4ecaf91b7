package io.tuoguan.valuation.close;

import io.smallrye.mutiny.Uni;
import io.tuoguan.valuation.domain.books.ClassFigures;
import io.tuoguan.valuation.domain.books.ClosedDay;
import io.tuoguan.valuation.domain.books.Valuation;
import io.tuoguan.valuation.domain.model.Fund;
import io.tuoguan.valuation.store.correction.RestatementStore;
import io.tuoguan.valuation.store.ledger.DayStore;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Works out the days that a fund has yet to close, as the real close would, and stores none of them. It does not ask
 * the holder register. Its caller holds the fund's lock.
 */
@ApplicationScoped
public class CloseRehearsal {

    private final FundCatchUp catchUp;
    private final DayCalculator calculator;
    private final DayStore days;
    private final RestatementStore restatements;

    CloseRehearsal(FundCatchUp catchUp, DayCalculator calculator, DayStore days, RestatementStore restatements) {
        this.catchUp = catchUp;
        this.calculator = calculator;
        this.days = days;
        this.restatements = restatements;
    }

    /** The days that a close through that date would close. A calendar is asked only as far as the stream is read. */
    public Uni<Stream<LocalDate>> due(FundSetting setting, LocalDate through) {
        return catchUp.due(setting, through);
    }

    /** The last close as the next one starts from it, with any error that a restatement has left for it to book. */
    public Uni<Valuation> start(Fund fund) {
        return restatements
                .carriedFrom(fund.code(), fund.lastDay())
                .flatMap(corrected -> corrected.isPresent()
                        ? Uni.createFrom().item(corrected.get())
                        : days.valuation(fund, fund.lastDay()));
    }

    /** Gives the last of these days, or is refused as the close would be. */
    public Uni<Valuation> close(FundSetting setting, Valuation start, List<LocalDate> dates) {
        Map<LocalDate, List<ClassFigures>> unstored = new HashMap<>();
        Uni<Valuation> latest = Uni.createFrom().item(start);
        for (LocalDate date : dates) {
            latest = latest.flatMap(previous -> calculator.load(setting, previous, date))
                    .flatMap(inputs -> calculator.compute(inputs, Optional.empty(), unstored))
                    .map(ClosedDay::valuation)
                    .invoke(day -> unstored.put(date, day.classes()));
        }
        return latest;
    }
}
