package io.tuoguan.valuation.close;

import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.MANAGER;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.ClosesApi;
import io.tuoguan.contract.model.CloseJson;
import io.tuoguan.contract.model.CloseRequestJson;
import io.tuoguan.core.Refusal;
import io.tuoguan.platform.db.Idempotency;
import io.tuoguan.platform.identity.Callers;
import io.tuoguan.valuation.domain.fund.Fund;
import io.tuoguan.valuation.fund.FundAccess;
import io.tuoguan.valuation.fund.NumberedKey;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Starts closes and shows their progress. */
@ApplicationScoped
public class ClosesResource implements ClosesApi {

    private final FundAccess access;
    private final CloseStore closes;
    private final DayCloser closer;
    private final CloseRunner runner;
    private final Callers callers;
    private final Clock clock;

    ClosesResource(
            FundAccess access, CloseStore closes, DayCloser closer, CloseRunner runner, Callers callers, Clock clock) {
        this.access = access;
        this.closes = closes;
        this.closer = closer;
        this.runner = runner;
        this.callers = callers;
        this.clock = clock;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SERVICE, ADMIN})
    public Uni<CloseJson> startClose(String code, CloseRequestJson body, @Nullable String key) {
        return access.write(code, Idempotency.Attempt.of(key, CloseJson.class, body), fund -> accept(fund, body))
                .invoke(close -> runner.start(new NumberedKey(code, close.getNumber())));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, ADMIN})
    public Uni<CloseJson> getClose(String code, Integer number) {
        return access.read(code, fund -> closes.findById(new NumberedKey(code, number)))
                .onItem()
                .ifNull()
                .failWith(() -> Refusal.notFound("unknown-close", "fund " + code + " has no close " + number))
                .map(CloseRow::json);
    }

    private Uni<CloseJson> accept(Fund fund, CloseRequestJson request) {
        LocalDate through = request.getThrough();
        return closer.countDue(fund, through).flatMap(days -> {
            if (days > 0 && through.isAfter(LocalDate.now(clock)) && !Boolean.TRUE.equals(request.getAllowFuture())) {
                throw Refusal.invalid(
                        "future-day",
                        through
                                + " is after today, and a closed day changes only by a restatement; set allowFuture for a rehearsal");
            }
            return closes.nextKey(fund.code())
                    .flatMap(key -> closes.persist(new CloseRow(key, through, days, fund.lastDay(), callers.name())))
                    .map(CloseRow::json);
        });
    }
}
