package io.tuoguan.valuation.close;

import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.valuation.fund.NumberedKey;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;

/** The requests to close. */
@ApplicationScoped
public class CloseStore implements PanacheRepositoryBase<CloseRow, NumberedKey> {

    private final Sql sql;

    CloseStore(Sql sql) {
        this.sql = sql;
    }

    Uni<NumberedKey> nextKey(String fund) {
        return sql.scalar(Integer.class, "select coalesce(max(number), 0) + 1 from close_run where fund = ?1", fund)
                .map(number -> new NumberedKey(fund, number));
    }

    Uni<List<NumberedKey>> running() {
        return sql.list(NumberedKey.class, "select fund, number from close_run where status = ?1", CloseRow.RUNNING);
    }

    /** Locks it for this transaction. Empty if it has ended, or another worker is at it. */
    Uni<Optional<CloseRow>> claim(NumberedKey key) {
        String select =
                "select fund from close_run where fund = ?1 and number = ?2 and status = ?3 for update skip locked";
        return sql.texts(select, key.fund(), key.number(), CloseRow.RUNNING)
                .flatMap(claimed -> claimed.isEmpty()
                        ? Uni.createFrom().item(Optional.empty())
                        : findById(key).map(Optional::of));
    }
}
