package io.tuoguan.distribution.store;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Json;
import io.tuoguan.platform.db.Outage;
import io.tuoguan.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** The table through which replicas share the parts of a large allocation. The lock on a row is the claim on it. */
@ApplicationScoped
public class AllocationPartStore {

    /** A part that this transaction holds. Its task is in JSON. */
    public record Claimed(String fund, long number, String task) {}

    private final Sql sql;

    AllocationPartStore(Sql sql) {
        this.sql = sql;
    }

    public Uni<Integer> add(String fund, List<?> tasks) {
        return sql.execute(
                "insert into allocation_part (fund, task) select ?1, value from " + Sql.strings(2),
                fund,
                Json.write(tasks.stream().map(Json::write).toList()));
    }

    /** Claims the oldest part that has no result and that nobody holds, if there is one. */
    public Uni<List<Claimed>> claimOne() {
        return sql.list(Claimed.class, """
                select fund, number, task from allocation_part where result is null
                order by number limit 1 for update skip locked
                """);
    }

    /** Runs {@code work} behind a savepoint, so that its failure is undone and can be recorded under the same claim. */
    public <T> Uni<T> attempt(Supplier<Uni<T>> work, Function<Throwable, T> failed) {
        return sql.execute("savepoint part")
                .chain(work::get)
                .onFailure(failure -> !Outage.isWorthRetrying(failure))
                .recoverWithUni(
                        failure -> sql.execute("rollback to savepoint part").replaceWith(failed.apply(failure)));
    }

    public Uni<Integer> finish(Claimed part, Object result) {
        String update = "update allocation_part set result = ?3 where fund = ?1 and number = ?2";
        return sql.execute(update, part.fund, part.number, Json.write(result));
    }

    public Uni<Boolean> hasUnfinished(String fund) {
        return sql.scalar(
                Boolean.class, "select exists (select from allocation_part where fund = ?1 and result is null)", fund);
    }

    public <T> Uni<List<T>> results(Class<T> type, String fund) {
        return sql.documents(type, "select result from allocation_part where fund = ?1", fund);
    }

    /** Drops the fund's parts, such as a replica that died has left. It waits for any part that is being made. */
    public Uni<Integer> clear(String fund) {
        return sql.execute("delete from allocation_part where fund = ?1", fund);
    }
}
