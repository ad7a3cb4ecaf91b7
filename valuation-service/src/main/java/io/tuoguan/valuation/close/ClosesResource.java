package io.tuoguan.valuation.close;

import static io.tuoguan.core.message.Messages.say;
import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.MANAGER;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.ClosesApi;
import io.tuoguan.contract.model.BulkCloseRequestJson;
import io.tuoguan.contract.model.CloseJson;
import io.tuoguan.contract.model.CloseRequestJson;
import io.tuoguan.contract.model.StartedCloseJson;
import io.tuoguan.contract.model.StartedClosesJson;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Refusal;
import io.tuoguan.platform.db.Transactions;
import io.tuoguan.platform.idempotency.Idempotency;
import io.tuoguan.platform.identity.Callers;
import io.tuoguan.valuation.domain.model.Fund;
import io.tuoguan.valuation.fund.FundAccess;
import io.tuoguan.valuation.store.NumberedKey;
import io.tuoguan.valuation.store.close.CloseRow;
import io.tuoguan.valuation.store.close.CloseStore;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Starts closes and shows their progress. */
@ApplicationScoped
public class ClosesResource implements ClosesApi {

    private final FundAccess access;
    private final CloseStore closes;
    private final FundCatchUp catchUp;
    private final CloseQueue queue;
    private final Callers callers;
    private final Clock clock;
    private final int mostRunning;

    ClosesResource(
            FundAccess access,
            CloseStore closes,
            FundCatchUp catchUp,
            CloseQueue queue,
            Callers callers,
            Clock clock,
            @ConfigProperty(name = "tuoguan.most-closes", defaultValue = "30000") int mostRunning) {
        this.access = access;
        this.closes = closes;
        this.catchUp = catchUp;
        this.queue = queue;
        this.callers = callers;
        this.clock = clock;
        this.mostRunning = mostRunning;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SERVICE, ADMIN})
    public Uni<CloseJson> startClose(String code, CloseRequestJson body, @Nullable String key) {
        return access.write(code, Idempotency.Attempt.of(key, CloseJson.class, body), fund -> accept(fund, body))
                .invoke(close -> queue.start(new NumberedKey(code, close.getNumber())));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SERVICE, ADMIN})
    public Uni<StartedClosesJson> startCloses(BulkCloseRequestJson body) {
        refuseFuture(body.getClose());
        String by = callers.name();
        return Transactions.whole(() -> closes.unknownAmong(body.getFunds())
                        .invoke(unknown -> Refusal.ifAny(
                                Refusal.Kind.NOT_FOUND,
                                unknown.stream()
                                        .map(code -> Fault.of("unknown-fund", say("valuation.no-fund", code)))
                                        .toList()))
                        .chain(() -> closes.startAll(body.getFunds(), body.getClose(), by))
                        .call(this::refuseIfTooMany))
                .invoke(keys -> keys.forEach(queue::start))
                .map(keys -> new StartedClosesJson()
                        .items(keys.stream()
                                .sorted(Comparator.comparing(NumberedKey::fund))
                                .map(key ->
                                        new StartedCloseJson().fund(key.fund()).number(key.number()))
                                .toList()));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, ADMIN})
    public Uni<CloseJson> getClose(String code, Integer number) {
        return access.read(code, fund -> closes.findById(new NumberedKey(code, number)))
                .onItem()
                .ifNull()
                .failWith(() -> Refusal.notFound("unknown-close", say("valuation.close.unknown", code, number)))
                .map(CloseRow::json);
    }

    private Uni<CloseJson> accept(Fund fund, CloseRequestJson request) {
        return catchUp.countDue(fund, request.getThrough())
                .invoke(days -> {
                    if (days > 0) {
                        refuseFuture(request);
                    }
                })
                .flatMap(days -> closes.add(fund, request, days, callers.name()))
                .call(this::refuseIfTooMany)
                .map(CloseRow::json);
    }

    private void refuseFuture(CloseRequestJson request) {
        if (request.getThrough().isAfter(LocalDate.now(clock)) && !Boolean.TRUE.equals(request.getAllowFuture())) {
            throw Refusal.invalid("future-day", say("valuation.close.future", request.getThrough()));
        }
    }

    private Uni<Long> refuseIfTooMany() {
        return closes.countRunning().invoke(count -> {
            if (count > mostRunning) {
                throw new Refusal(
                        Refusal.Kind.BUSY,
                        List.of(Fault.of("queue-full", say("valuation.close.queue-full", mostRunning))));
            }
        });
    }
}
