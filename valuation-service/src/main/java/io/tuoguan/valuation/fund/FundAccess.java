package io.tuoguan.valuation.fund;

import static io.tuoguan.core.message.Messages.say;

import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Refusal;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.idempotency.Idempotency;
import io.tuoguan.platform.identity.Caller;
import io.tuoguan.platform.identity.Callers;
import io.tuoguan.platform.identity.FundReader;
import io.tuoguan.valuation.domain.model.Fund;
import io.tuoguan.valuation.store.fund.FundStore;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.function.Function;
import java.util.function.Supplier;

/** Leads a request to a fund. It checks that the caller may see the fund, and makes a writer the only one. */
@ApplicationScoped
public class FundAccess implements FundReader<Fund> {

    private final FundStore funds;
    private final Callers callers;
    private final Sql sql;
    private final Idempotency idempotency;

    FundAccess(FundStore funds, Callers callers, Sql sql, Idempotency idempotency) {
        this.funds = funds;
        this.callers = callers;
        this.sql = sql;
        this.idempotency = idempotency;
    }

    @WithSession
    @Override
    public <T> Uni<T> read(String code, Function<Fund, Uni<T>> work) {
        return visible(code).flatMap(work::apply);
    }

    /** For a write that has a natural key. All of it is stored, or none. */
    public <T> Uni<T> write(String code, Function<Fund, Uni<T>> work) {
        return sql.writing(
                code,
                () -> sql.lockAndHoldShared(code).chain(() -> visible(code)).flatMap(work::apply));
    }

    public <T> Uni<T> write(String code, Idempotency.Attempt<T> attempt, Function<Fund, Uni<T>> work) {
        return write(code, fund -> idempotency.once(code, attempt, () -> work.apply(fund)));
    }

    /** For a write to what all funds share. */
    public <T> Uni<T> writeShared(Supplier<Uni<T>> work) {
        return sql.writing(Sql.SHARED, () -> sql.lock(Sql.SHARED).chain(work::get));
    }

    /** Another manager's fund answers as one that does not exist, so that codes cannot be probed. */
    private Uni<Fund> visible(String code) {
        Caller caller = callers.current();
        return funds.fund(code)
                .map(found -> found.filter(fund -> caller.maySee(fund.code(), fund.manager(), fund.registrar()))
                        .orElseThrow(() -> Refusal.notFound("unknown-fund", say("valuation.no-fund", code))));
    }
}
