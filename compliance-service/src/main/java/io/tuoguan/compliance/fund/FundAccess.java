package io.tuoguan.compliance.fund;

import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.quarkus.hibernate.reactive.panache.common.WithTransaction;
import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Refusal;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.identity.Caller;
import io.tuoguan.platform.identity.Callers;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The one way from a request to a fund. Limits reach across a manager's funds, so a writer is the only one for all of
 * them, which also keeps each one's audit chain in line.
 */
@ApplicationScoped
public class FundAccess {

    private final FundStore funds;
    private final Callers callers;
    private final Sql sql;

    FundAccess(FundStore funds, Callers callers, Sql sql) {
        this.funds = funds;
        this.callers = callers;
        this.sql = sql;
    }

    @WithSession
    public <T> Uni<T> read(String code, Function<Supervised, Uni<T>> work) {
        Caller caller = callers.current();
        return funds.fund(code)
                .map(found -> found.filter(
                                fund -> caller.maySee(code, fund.profile().manager(), null))
                        .orElseThrow(() -> Refusal.notFound(
                                "unknown-fund", "there is no fund " + code + ", or valuation has not opened it yet")))
                .flatMap(work::apply);
    }

    /** The fund is read only once the lock is held, so that it cannot be stale. */
    @WithTransaction
    public <T> Uni<T> write(String code, Function<Supervised, Uni<T>> work) {
        return sql.texts("select family from fund where code = ?1", code)
                .flatMap(family -> writeFamily(family.stream().findFirst().orElse(""), () -> read(code, work)));
    }

    @WithTransaction
    public <T> Uni<T> writeFamily(String family, Supplier<Uni<T>> work) {
        return sql.lock("manager " + family).chain(work::get);
    }

    @WithTransaction
    public <T> Uni<T> writeShared(Supplier<Uni<T>> work) {
        return sql.lock(Sql.SHARED).chain(work::get);
    }
}
