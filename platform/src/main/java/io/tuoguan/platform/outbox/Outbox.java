package io.tuoguan.platform.outbox;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.call.Call;
import io.tuoguan.contract.model.AcknowledgementJson;
import io.tuoguan.contract.model.DeliveryJson;
import io.tuoguan.contract.model.DeliveryPageJson;
import io.tuoguan.core.Json;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.telemetry.Traces;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the messages that this service owes the others. Each is written in the transaction that makes it true, and the
 * {@link Courier} takes it from there.
 */
@ApplicationScoped
public class Outbox {

    /** A PUT of {@code body} to {@code path}, whose first segment names the service. */
    record Message(
            String scope,
            long number,
            String path,
            @Nullable String body,
            int attempts,
            @Nullable String lastError,
            String trace,
            @Nullable Batch batch) {}

    record Due(String scope, String receiver) {}

    /** Messages with an equal one go together, as a PUT to {@code path}, when several of them are due. */
    public record Batch(String path, String key) {}

    private static final String LEASE =
            "update outbox set due_at = now() + make_interval(secs => cast(?2 as integer)) where ";
    private static final int MOST_IN_BATCH = 40;
    private static final int MOST_BATCH_BYTES = 4 << 20;

    private static final String OTHERS_OF_BATCH = """
            (scope, number) in (
                select scope, number from (
                    select scope, number, sum(bytes) over (order by number) as bytes from (
                        select scope, number, octet_length(body) as bytes from outbox o
                        where batch_path = ?1 and batch_key = ?3 and due_at <= now()
                            and not exists (
                                select from outbox
                                where scope = o.scope and receiver = o.receiver and number < o.number)
                        order by number limit %d for update skip locked) due) summed
                where bytes <= %d)
            """.formatted(MOST_IN_BATCH - 1, MOST_BATCH_BYTES);

    private final Sql sql;

    Outbox(Sql sql) {
        this.sql = sql;
    }

    /**
     * Adds a message. Call it with the scope's lock held, as the messages of a scope go in the order of their numbers.
     */
    public Uni<Void> add(String scope, Call<?> message) {
        return add(scope, path(message), json(message), null);
    }

    /** Adds a message whose body carries its own number, by which the receiver knows an old repeat. */
    public Uni<Void> add(String scope, LongFunction<Call<?>> numbered) {
        return addNumbered(scope, numbered).replaceWithVoid();
    }

    /** Adds a message whose body carries its own number, and returns that number. */
    public Uni<Long> addNumbered(String scope, LongFunction<Call<?>> numbered) {
        return sql.scalar(Long.class, "select nextval('outbox_number')").call(number -> {
            Call<?> message = numbered.apply(number);
            return sql.execute(
                    "insert into outbox (scope, number, path, body, trace) values (?1, ?2, ?3, ?4, ?5)",
                    scope,
                    number,
                    path(message),
                    json(message),
                    Traces.current());
        });
    }

    /**
     * Adds a day's figures, which are written as JSON straight from their records because they are large. With no batch
     * the message always goes alone.
     */
    public Uni<Void> add(String scope, String path, String json, @Nullable Batch batch) {
        return sql.execute(
                        "insert into outbox (scope, number, path, body, trace, batch_path, batch_key)"
                                + " values (?1, nextval('outbox_number'), ?2, ?3, ?4, nullif(?5, ''), nullif(?6, ''))",
                        scope,
                        path,
                        json,
                        Traces.current(),
                        batch == null ? "" : batch.path(),
                        batch == null ? "" : batch.key())
                .replaceWithVoid();
    }

    public Uni<DeliveryPageJson> waiting(String scope, Cursor cursor) {
        return waiting(scope, null, cursor);
    }

    /** Lists the messages that wait for one receiver, or without one for all. */
    public Uni<DeliveryPageJson> waiting(String scope, @Nullable String receiver, Cursor cursor) {
        String select = "select scope, number, path, attempts, last_error, trace from outbox"
                + " where scope = ?1 and number > ?2 and ?4 in ('', receiver) order by number limit ?3";
        return sql.list(
                        Message.class,
                        select,
                        scope,
                        cursor.longNumber(0),
                        cursor.fetch(),
                        requireNonNullElse(receiver, ""))
                .map(found -> cursor.page(found, message -> List.of(message.number())))
                .map(page -> new DeliveryPageJson()
                        .items(page.map(message -> new DeliveryJson()
                                .number(message.number())
                                .path(message.path())
                                .attempts(message.attempts())
                                .lastError(message.lastError())))
                        .next(page.next()));
    }

    /**
     * Ends the wait after a failure. A lease runs longer than that wait, so a message that is on its way is left alone.
     */
    public Uni<AcknowledgementJson> retry(String scope) {
        return sql.execute(
                        "update outbox set due_at = now() where scope = ?1 and attempts > 0"
                                + " and due_at <= now() + interval '5 seconds'",
                        scope)
                .map(rows -> new AcknowledgementJson().changed(rows > 0));
    }

    /**
     * Returns the scopes whose first message to a receiver is due. Of a batch it gives only the oldest, which takes the
     * others along.
     */
    Uni<List<Due>> due() {
        String select = """
                select distinct on (receiver, coalesce(batch_path || ' ' || batch_key, scope)) scope, receiver
                from (select distinct on (receiver, scope) scope, receiver, number, due_at, batch_path, batch_key
                    from outbox order by receiver, scope, number) firsts
                where due_at <= now() order by receiver, coalesce(batch_path || ' ' || batch_key, scope), number
                """;
        return sql.rows(row -> new Due(row.text(0), row.text(1)), select);
    }

    /**
     * Leases the scope's first message for that receiver, if it is due. No other replica gets it, or any later one,
     * until the lease is over.
     */
    Uni<Optional<Message>> lease(String scope, String receiver, Duration lease) {
        return leased(
                        "scope = ?1 and number = (select min(number) from outbox where scope = ?1 and receiver = ?3)"
                                + " and due_at <= now()",
                        scope,
                        Math.toIntExact(lease.toSeconds()),
                        receiver)
                .map(found -> found.stream().findFirst());
    }

    /** Leases other scopes' first messages that are due, and may go with one that is leased. */
    Uni<List<Message>> leaseWith(Message first, Duration lease) {
        Batch batch = first.batch();
        return batch == null
                ? Uni.createFrom().item(List.of())
                : leased(OTHERS_OF_BATCH, batch.path(), Math.toIntExact(lease.toSeconds()), batch.key());
    }

    /** Ends its lease, and has it go by itself. */
    Uni<Integer> separate(Message message) {
        return sql.execute(
                "update outbox set batch_path = null, due_at = now() where scope = ?1 and number = ?2",
                message.scope(),
                message.number());
    }

    /** Deletes the message, and returns whether another waits behind it. */
    Uni<Boolean> delivered(Message message, String receiver) {
        return sql.scalar(
                Boolean.class,
                "with gone as (delete from outbox where scope = ?1 and number = ?2)"
                        + " select exists (select from outbox where scope = ?1 and number > ?2 and receiver = ?3)",
                message.scope(),
                message.number(),
                receiver);
    }

    /** Records the error. The message waits a second longer each time, up to five. */
    Uni<Integer> failed(Message message, String error, boolean staysInBatch) {
        String update = """
                update outbox set attempts = attempts + 1, last_error = ?3,
                    batch_path = case when ?4 then batch_path end,
                    due_at = now() + make_interval(secs => least(attempts + 1, 5))
                where scope = ?1 and number = ?2
                """;
        return sql.execute(update, message.scope(), message.number(), error, staysInBatch);
    }

    /** A message is delivered at least once, so only an operation that is safe to repeat may be one. */
    private static String path(Call<?> message) {
        if (!message.method().equals("PUT")) {
            throw new IllegalArgumentException(message.method() + " " + message.target() + " is not a PUT");
        }
        return message.target();
    }

    private static String json(Call<?> message) {
        Object body = message.body();
        return body == null ? "{}" : Json.write(body);
    }

    private Uni<List<Message>> leased(String where, Object... parameters) {
        return sql.rows(
                row -> new Message(
                        row.text(0),
                        row.get(1, Long.class),
                        row.text(2),
                        row.text(3),
                        0,
                        null,
                        row.text(4),
                        row.optional(5, String.class) == null ? null : new Batch(row.text(5), row.text(6))),
                LEASE + where + " returning scope, number, path, body, trace, batch_path, batch_key",
                parameters);
    }
}
