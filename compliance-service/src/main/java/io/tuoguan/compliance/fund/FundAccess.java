package io.tuoguan.compliance.fund;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import io.tuoguan.compliance.domain.fund.SupervisedFund;
import io.tuoguan.compliance.store.fund.FundStore;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.identity.Caller;
import io.tuoguan.platform.identity.Callers;
import io.tuoguan.platform.identity.FundGate;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Gives a use case its fund. Limits reach across a manager's funds, so a writer is the only one for all of them, which
 * also keeps each one's audit chain in line.
 */
@Singleton
public class FundAccess extends FundGate<SupervisedFund> {

    private final FundStore funds;
    private final Sql sql;

    /** It only tells a writer where to queue, before it has a connection to ask with. So it may be out of date. */
    private final Map<String, String> lastKnownFamily = new ConcurrentHashMap<>();

    FundAccess(FundStore funds, Callers callers, Sql sql) {
        super(callers, sql);
        this.funds = funds;
        this.sql = sql;
    }

    @Override
    protected Uni<Optional<SupervisedFund>> find(String code) {
        return funds.fund(code);
    }

    @Override
    protected boolean isVisible(SupervisedFund fund, String code, Caller caller) {
        return caller.maySee(code, fund.profile().manager(), null);
    }

    /** A fund's lock is its family's. */
    @Override
    public <T> Uni<T> locked(String code, Supplier<Uni<T>> work) {
        String known = lastKnownFamily.get(code);
        return known == null
                ? Panache.withSession(() -> familyOf(code)).flatMap(family -> writeQueued(family, code, work))
                : writeQueued(known, code, work);
    }

    public <T> Uni<T> writeFamily(String family, Supplier<Uni<T>> work) {
        return revising(scopeOf(family), work);
    }

    public <T> Uni<T> writeShared(Supplier<Uni<T>> work) {
        return revising(Sql.SHARED, work);
    }

    private <T> Uni<T> writeQueued(String queue, String code, Supplier<Uni<T>> work) {
        return sql.writing(scopeOf(queue), () -> familyOf(code).flatMap(family -> writeFamily(family, work)));
    }

    private Uni<String> familyOf(String code) {
        return funds.familyOfFund(code).invoke(family -> {
            if (!family.isEmpty()) {
                lastKnownFamily.put(code, family);
            }
        });
    }

    private static String scopeOf(String family) {
        return "manager " + family;
    }

    /** The revision moves last, so that nothing is remembered under one that may yet be rolled back. */
    private <T> Uni<T> revising(String scope, Supplier<Uni<T>> work) {
        return super.locked(scope, () -> work.get().call(() -> funds.raiseRevision(scope)));
    }
}
