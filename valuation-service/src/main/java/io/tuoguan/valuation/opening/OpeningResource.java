package io.tuoguan.valuation.opening;

import static io.tuoguan.core.message.Messages.say;
import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.MANAGER;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;
import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.OpeningApi;
import io.tuoguan.contract.model.OpeningJson;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Upload;
import io.tuoguan.platform.Readings;
import io.tuoguan.platform.problem.Problems;
import io.tuoguan.valuation.day.DayViews;
import io.tuoguan.valuation.domain.books.Valuation;
import io.tuoguan.valuation.fund.FundAccess;
import io.tuoguan.valuation.ledger.LedgerViews;
import io.tuoguan.valuation.store.fund.LifeStore;
import io.tuoguan.valuation.store.ledger.DayStore;
import io.tuoguan.valuation.store.ledger.StoredDay;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Opens a fund's books, and shows their first day. */
@ApplicationScoped
public class OpeningResource implements OpeningApi {

    private final FundAccess access;
    private final Opener opener;
    private final DayStore days;
    private final LifeStore life;

    OpeningResource(FundAccess access, Opener opener, DayStore days, LifeStore life) {
        this.access = access;
        this.opener = opener;
        this.days = days;
        this.life = life;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, ADMIN})
    public Uni<OpeningJson> openFund(
            String code, byte[] body, @Nullable LocalDate date, String name, @Nullable String read) {
        return Readings.noting(
                name,
                read,
                access.write(code, fund -> life.raising().find(code, 1).flatMap(raising -> {
                            if (raising.isPresent() && fund.openingDate() == null) {
                                throw Refusal.conflict("wrong-stage", say("valuation.opening.has-raising", code));
                            }
                            return opener.open(fund, date, new Upload(name, body));
                        }))
                        .map(OpeningResource::json));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, ADMIN})
    public Uni<OpeningJson> getOpening(String code) {
        return access.read(code, fund -> days.day(fund, requireNonNullElse(fund.openingDate(), fund.lastDay())))
                .map(OpeningResource::json);
    }

    static OpeningJson json(StoredDay day) {
        Valuation valuation = day.valuation();
        return new OpeningJson()
                .date(valuation.date())
                .netAssets(valuation.netAssets().yuan())
                .classes(DayViews.classes(valuation.classes()))
                .positions(valuation.holdings().size())
                .carried(valuation.balances().stream()
                        .filter(balance -> balance.account().isCarried())
                        .map(new LedgerViews(day.names())::balance)
                        .toList())
                .notes(Problems.json(valuation.notes()));
    }
}
