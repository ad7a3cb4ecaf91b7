package io.tuoguan.platform.identity;

import static io.tuoguan.core.message.Messages.say;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Refusal;
import io.tuoguan.platform.db.Sql;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The one way to a fund that valuation has told a service of. It checks that the caller may see the fund, and makes a
 * writer the only one on any replica.
 */
public abstract class FundGate<F> implements FundReader<F> {

    private final Callers callers;
    private final Sql sql;

    protected FundGate(Callers callers, Sql sql) {
        this.callers = callers;
        this.sql = sql;
    }

    protected abstract Uni<Optional<F>> find(String code);

    protected abstract boolean isVisible(F fund, String code, Caller caller);

    /** Another manager's fund answers as one that does not exist, so that codes cannot be probed. */
    @Override
    public <T> Uni<T> read(String code, Function<F, Uni<T>> work) {
        Caller caller = callers.current();
        return Panache.withSession(() -> find(code)
                .map(found -> found.filter(fund -> isVisible(fund, code, caller))
                        .orElseThrow(() -> Refusal.notFound("unknown-fund", say("platform.unknown-fund", code))))
                .flatMap(work::apply));
    }

    /** The fund is read only once the lock is held, so that it cannot be stale. */
    public <T> Uni<T> write(String code, Function<F, Uni<T>> work) {
        return locked(code, () -> read(code, work));
    }

    /** For work that has no caller, on a fund that is known to be there. */
    public <T> Uni<T> readAsSystem(String code, Function<F, Uni<T>> work) {
        return Panache.withSession(() -> find(code).map(Optional::orElseThrow).flatMap(work::apply));
    }

    public <T> Uni<T> writeAsSystem(String code, Function<F, Uni<T>> work) {
        return locked(code, () -> readAsSystem(code, work));
    }

    public <T> Uni<T> locked(String scope, Supplier<Uni<T>> work) {
        return sql.writing(scope, () -> sql.lock(scope).chain(work::get));
    }
}
