package io.tuoguan.platform.idempotency;

import static io.tuoguan.core.message.Messages.say;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.runtime.Startup;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Json;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Sha256;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.identity.Callers;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Arrays;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * Gives a repeated request its first answer. Use it inside the write's own transaction, under the scope's lock.
 *
 * <p>A key expires. So a write that must never be made twice, such as a payment, needs a natural key as well.
 */
@Startup
@ApplicationScoped
public class Idempotency {

    private static final int MOST_DAYS = 36_500;
    private static final int AT_ONCE = 5000;
    private static final String FIND = """
            select * from idempotent_request
            where scope = ?1 and actor = ?2 and key = ?3 and answered_at > now() - make_interval(days => ?4)
            """;
    /** In place of the same key that has expired and is not yet deleted. */
    private static final String KEEP = """
            insert into idempotent_request (scope, actor, key, fingerprint, response) values (?1, ?2, ?3, ?4, ?5)
            on conflict (scope, actor, key) do update set fingerprint = ?4, response = ?5, answered_at = now()
            """;

    private static final String DELETE_EXPIRED = """
            delete from idempotent_request where (scope, actor, key) in (
                select scope, actor, key from idempotent_request where answered_at <= now() - make_interval(days => ?1)
                limit ?2 for update skip locked)
            """;

    /**
     * A request that may be a repeat.
     *
     * @param key the caller's {@code Idempotency-Key}, if it sent one
     * @param fingerprint of everything that the request asks for
     */
    public record Attempt<T>(@Nullable String key, Class<T> responseType, String fingerprint) {

        public static <T> Attempt<T> of(@Nullable String key, Class<T> responseType, @Nullable Object... content) {
            return new Attempt<>(
                    key,
                    responseType,
                    key == null ? "" : Sha256.ofJson(Arrays.asList(responseType.getSimpleName(), content)));
        }
    }

    record Answered(String key, String fingerprint, String response) {}

    private final Sql sql;
    private final Callers callers;
    private final int keptDays;

    Idempotency(
            Sql sql,
            Callers callers,
            @ConfigProperty(name = "tuoguan.idempotency.days", defaultValue = "30") int keptDays) {
        if (keptDays < 1 || keptDays > MOST_DAYS) {
            throw new IllegalStateException("TUOGUAN_IDEMPOTENCY_DAYS must be from 1 to " + MOST_DAYS);
        }
        this.keptDays = keptDays;
        this.sql = sql;
        this.callers = callers;
    }

    public <T> Uni<T> once(String scope, Attempt<T> attempt, Supplier<Uni<T>> work) {
        String key = attempt.key();
        if (key == null) {
            return work.get();
        }
        String actor = callers.name();
        return sql.first(Answered.class, FIND, scope, actor, key, keptDays)
                .flatMap(earlier -> earlier.isPresent()
                        ? Uni.createFrom().item(replay(earlier.get(), attempt))
                        : work.get()
                                .call(response -> sql.execute(
                                        KEEP, scope, actor, key, attempt.fingerprint(), Json.write(response))));
    }

    @Scheduled(every = "1h", delayed = "1m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> deleteExpired() {
        return Panache.withTransaction(() -> sql.execute(DELETE_EXPIRED, keptDays, AT_ONCE))
                .chain(rows -> rows < AT_ONCE ? Uni.createFrom().voidItem() : deleteExpired());
    }

    private static <T> T replay(Answered earlier, Attempt<T> attempt) {
        if (!earlier.fingerprint().equals(attempt.fingerprint())) {
            throw Refusal.conflict("idempotency-key-reused", say("platform.key-reused", earlier.key()));
        }
        return Json.read(earlier.response(), attempt.responseType());
    }
}
