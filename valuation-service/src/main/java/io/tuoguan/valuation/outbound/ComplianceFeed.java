package io.tuoguan.valuation.outbound;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.call.ComplianceCalls;
import io.tuoguan.contract.call.DistributionCalls;
import io.tuoguan.contract.call.InstructionCalls;
import io.tuoguan.contract.model.CalendarUpdateJson;
import io.tuoguan.contract.model.ChangedYearJson;
import io.tuoguan.contract.model.FundProfileJson;
import io.tuoguan.contract.model.SecurityUpdateJson;
import io.tuoguan.core.Json;
import io.tuoguan.core.Names;
import io.tuoguan.core.calendar.CalendarId;
import io.tuoguan.core.calendar.Calendars;
import io.tuoguan.platform.Workers;
import io.tuoguan.platform.db.InTurn;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.outbox.Outbox;
import io.tuoguan.valuation.domain.books.OwnActs;
import io.tuoguan.valuation.domain.books.Valuation;
import io.tuoguan.valuation.domain.model.Dealings;
import io.tuoguan.valuation.domain.model.Fund;
import io.tuoguan.valuation.domain.model.Market;
import io.tuoguan.valuation.domain.model.Security;
import io.tuoguan.valuation.store.fund.FundStore;
import io.tuoguan.valuation.store.fund.TermsStore;
import io.tuoguan.valuation.store.ledger.StoredDay;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Tells the compliance service of closed days and securities, and all three other services of funds and calendars. Each
 * call belongs in the transaction that made it true.
 */
@ApplicationScoped
public class ComplianceFeed {

    private static final String FUNDS = "/compliance/v1/funds/";
    private static final int SECURITIES_PER_MESSAGE = 5000;

    private final Outbox outbox;
    private final FundStore funds;
    private final TermsStore terms;
    private final Workers workers;
    private final MessageMapper mapper;

    ComplianceFeed(Outbox outbox, FundStore funds, TermsStore terms, Workers workers, MessageMapper mapper) {
        this.outbox = outbox;
        this.funds = funds;
        this.terms = terms;
        this.workers = workers;
        this.mapper = mapper;
    }

    /** Sends the fund's parties and approved terms. Until it is open they may still change, so nothing is sent. */
    public Uni<Void> profile(String code) {
        return funds.fund(code)
                .map(Optional::orElseThrow)
                .flatMap(fund -> fund.openingDate() == null ? Uni.createFrom().voidItem() : sendProfile(fund));
    }

    /**
     * {@code previous} is absent on the opening day. Limits reach across a manager's funds, so those that wait go
     * together.
     */
    public Uni<Void> day(
            Fund fund,
            StoredDay day,
            @Nullable Valuation previous,
            Dealings dealings,
            OwnActs acts,
            Market market,
            Calendars calendars) {
        String date = "/days/" + day.valuation().date();
        return workers.compute(() -> Json.write(new MissingPrices(day.valuation(), market, calendars)
                        .mark(Snapshots.of(day, previous, dealings, acts, market))))
                .flatMap(json -> outbox.add(
                        fund.code(),
                        FUNDS + fund.code() + date,
                        json,
                        new Outbox.Batch("/compliance/v1" + date, Names.squeeze(fund.manager()))));
    }

    public Uni<Void> securities(String scope, List<Security> securities) {
        return InTurn.map(InTurn.batches(securities, SECURITIES_PER_MESSAGE), part -> sendSecurities(scope, part))
                .replaceWithVoid();
    }

    /** Sends every year that is not as it was bundled. */
    public Uni<Void> calendars(Calendars calendars) {
        List<ChangedYearJson> years = new ArrayList<>();
        for (CalendarId id : CalendarId.values()) {
            calendars.get(id).years().forEach((year, days) -> {
                if (!days.equals(Calendars.bundled().get(id).years().get(year))) {
                    years.add(new ChangedYearJson()
                            .calendar(ChangedYearJson.CalendarEnum.valueOf(id.name()))
                            .year(year)
                            .closed(List.copyOf(days.closed()))
                            .open(List.copyOf(days.open())));
                }
            });
        }
        CalendarUpdateJson update = new CalendarUpdateJson().years(years);
        return outbox.add(Sql.SHARED, revision -> ComplianceCalls.putCalendars(update.revision(revision)))
                .chain(() -> outbox.add(
                        Sql.SHARED, revision -> InstructionCalls.putPaymentCalendars(update.revision(revision))))
                .chain(() -> outbox.add(
                        Sql.SHARED, revision -> DistributionCalls.putRegisterCalendars(update.revision(revision))));
    }

    private Uni<Void> sendSecurities(String scope, List<Security> securities) {
        SecurityUpdateJson update = new SecurityUpdateJson()
                .scope(scope)
                .securities(securities.stream().map(ComplianceItems::describe).toList());
        return outbox.add(scope, revision -> ComplianceCalls.putSecurities(update.revision(revision)));
    }

    private Uni<Void> sendProfile(Fund fund) {
        return terms.approved(fund.code())
                .flatMap(versions -> sendProfile(fund.code(), revision -> mapper.profile(fund, versions, revision)));
    }

    private Uni<Void> sendProfile(String code, LongFunction<FundProfileJson> profile) {
        return outbox.add(code, revision -> ComplianceCalls.putFundProfile(code, profile.apply(revision)))
                .chain(() ->
                        outbox.add(code, revision -> InstructionCalls.putPayingFund(code, profile.apply(revision))))
                .chain(() -> outbox.add(
                        code, revision -> DistributionCalls.putRegisteredFund(code, profile.apply(revision))));
    }
}
