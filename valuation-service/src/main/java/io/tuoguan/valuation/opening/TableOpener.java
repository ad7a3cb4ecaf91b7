package io.tuoguan.valuation.opening;

import static io.tuoguan.core.message.Messages.say;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.table.ValuationTable;
import io.tuoguan.core.takeover.OpeningDetails;
import io.tuoguan.core.takeover.TakeoverPlan;
import io.tuoguan.core.terms.TermsHistory;
import io.tuoguan.platform.Readings;
import io.tuoguan.platform.Workers;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.valuation.domain.model.Fund;
import io.tuoguan.valuation.domain.model.Market;
import io.tuoguan.valuation.domain.model.Source;
import io.tuoguan.valuation.domain.model.TableIdentity;
import io.tuoguan.valuation.domain.opening.Takeover;
import io.tuoguan.valuation.store.calendar.CalendarStore;
import io.tuoguan.valuation.store.fund.FundStore;
import io.tuoguan.valuation.store.input.FileStore;
import io.tuoguan.valuation.store.input.InputKind;
import io.tuoguan.valuation.store.input.InputStore;
import io.tuoguan.valuation.store.opening.AssumptionStore;
import io.tuoguan.valuation.store.opening.TakeoverStore;
import jakarta.enterprise.context.ApplicationScoped;

/** Works out a takeover from a 估值表 and the details that were sent before it, and keeps what it assumed. */
@ApplicationScoped
class TableOpener {

    private static final String DETAILS = "opening-details";

    private final FundStore funds;
    private final InputStore inputs;
    private final FileStore files;
    private final TakeoverStore store;
    private final CalendarStore calendars;
    private final Workers workers;
    private final AssumptionStore assumptions;

    TableOpener(
            FundStore funds,
            InputStore inputs,
            FileStore files,
            TakeoverStore store,
            CalendarStore calendars,
            Workers workers,
            AssumptionStore assumptions) {
        this.funds = funds;
        this.inputs = inputs;
        this.files = files;
        this.store = store;
        this.calendars = calendars;
        this.workers = workers;
        this.assumptions = assumptions;
    }

    /** Works the takeover out, and stores nothing. */
    Uni<Takeover> work(Fund fund, ValuationTable table, Source source, TermsHistory history) {
        return funds.others(fund.code())
                .invoke(others -> TableIdentity.requireFundAtTakeover(table, fund, others))
                .chain(() -> details(fund.code()))
                .flatMap(details -> work(fund.code(), table, details, source, history));
    }

    private Uni<Takeover> work(
            String fund, ValuationTable table, OpeningDetails details, Source source, TermsHistory history) {
        Uni<Market> prices = workers.compute(() -> TakeoverPlan.securitiesWanted(table, details))
                .flatMap(codes -> inputs.market(fund, codes, DateRange.only(table.date())));
        return Uni.combine()
                .all()
                .unis(prices, calendars.load())
                .usingConcurrencyOf(1)
                .withUni((market, known) ->
                        workers.compute(() -> Takeover.of(table, details, source, history, market, known)));
    }

    /** The details file joins the fund's imports, since the books now rest on it. */
    Uni<Void> keep(String fund, Takeover takeover) {
        return store.details(fund)
                .call(found -> found.isPresent()
                        ? files.add(fund, DETAILS, found.get())
                        : Uni.createFrom().voidItem())
                .chain(() -> inputs.put(InputKind.PRICES, fund, takeover.prices()))
                .chain(() -> store.putFilledDetails(fund, takeover.filledDetails()))
                .chain(() -> assumptions.addAll(fund, takeover.assumptions()));
    }

    /** Whoever sent details expects them to count, and only a 估值表 reads them. */
    Uni<Void> requireNoDetails(String fund) {
        return details(fund)
                .invoke(details -> {
                    if (!details.rows().isEmpty()) {
                        throw Refusal.invalid(Fault.inFile(
                                "not-a-valuation-table", say("valuation.takeover.not-a-table"), details.file()));
                    }
                })
                .replaceWithVoid();
    }

    Uni<OpeningDetails> details(String fund) {
        return store.detailsToRead(fund).flatMap(found -> found.map(
                        file -> Readings.apart(workers.compute(() -> OpeningDetails.read(file.name(), file.bytes()))))
                .orElseGet(() -> Uni.createFrom().item(OpeningDetails.NONE)));
    }
}
