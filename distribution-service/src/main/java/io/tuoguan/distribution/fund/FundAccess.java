package io.tuoguan.distribution.fund;

import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.quarkus.hibernate.reactive.panache.common.WithTransaction;
import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Refusal;
import io.tuoguan.distribution.domain.Fund;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.identity.Caller;
import io.tuoguan.platform.identity.Callers;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** The one way to a fund: it checks that the caller may see it, and makes a writer the only one on any replica. */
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
    public <T> Uni<T> read(String code, Function<Fund, Uni<T>> work) {
        Caller caller = callers.current();
        return funds.fund(code)
                .map(found -> found.filter(fund -> caller.maySee(code, fund.manager(), fund.registrar()))
                        .orElseThrow(() -> Refusal.notFound(
                                "unknown-fund", "there is no fund " + code + ", or valuation has not opened it yet")))
                .flatMap(work::apply);
    }

    public <T> Uni<T> write(String code, Function<Fund, Uni<T>> work) {
        return locked(code, () -> read(code, work));
    }

    /** For work that has no caller, on a fund that is known to be there. */
    public <T> Uni<T> writeAsSystem(String code, Function<Fund, Uni<T>> work) {
        return locked(code, () -> funds.fund(code).map(Optional::orElseThrow).flatMap(work::apply));
    }

    @WithTransaction
    public <T> Uni<T> locked(String scope, Supplier<Uni<T>> work) {
        return sql.lock(scope).chain(work::get);
    }
}
