package io.tuoguan.platform.outbox;

import static java.util.Objects.requireNonNull;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Json;
import io.tuoguan.platform.Background;
import io.tuoguan.platform.WorkQueue;
import io.tuoguan.platform.db.InTurn;
import io.tuoguan.platform.db.Waits;
import io.tuoguan.platform.telemetry.Traces;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Delivers the {@link Outbox} at least once, in order for each fund and receiver. A message that fails holds up no
 * others.
 */
@ApplicationScoped
public class Courier {

    private static final int LONGEST_ERROR = 1000;
    private static final int AT_ONCE = 4;
    private static final int UNAVAILABLE = 503;

    private final Outbox outbox;
    private final Peers peers;

    private final Traces traces;
    private final Background background;
    private final Duration lease;
    /** By receiver, so that one that hangs delays no other. */
    private final Map<String, WorkQueue<String>> queues = new ConcurrentHashMap<>();

    Courier(Outbox outbox, Peers peers, Traces traces, Background background, Waits waits) {
        this.lease = waits.lease();
        this.traces = traces;
        this.background = background;
        this.outbox = outbox;
        this.peers = peers;
    }

    /** One round serves every receiver, so that no message can be left without one. */
    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> deliverDue() {
        return Panache.withSession(outbox::due)
                .invoke(found -> found.forEach(due ->
                        queue(due.receiver()).addUnlessKnown(due.scope(), () -> drain(due.scope(), due.receiver()))))
                .replaceWithVoid();
    }

    /**
     * Delivers a scope's messages without waiting for the next round. Call it once the message's transaction has ended.
     */
    public void deliverNow(String scope, String receiver) {
        queue(receiver).add(scope, () -> drain(scope, receiver));
    }

    private WorkQueue<String> queue(String receiver) {
        return queues.computeIfAbsent(
                receiver, absent -> new WorkQueue<>(background, "Delivery to " + receiver, AT_ONCE));
    }

    /** Sends a scope's messages until none is due. No transaction is open while the other service is called. */
    private Uni<Void> drain(String scope, String receiver) {
        return Panache.withSession(() -> leaseNext(scope, receiver)).chain(messages -> switch (messages.size()) {
            case 0 -> Uni.createFrom().voidItem();
            case 1 -> sendAlone(messages.get(0), receiver);
            default -> sendTogether(messages, receiver);
        });
    }

    /** Returns the scope's first message if it is due, followed by those of other scopes that may go with it. */
    private Uni<List<Outbox.Message>> leaseNext(String scope, String receiver) {
        return outbox.lease(scope, receiver, lease).flatMap(first -> first.map(this::withItsBatch)
                .orElseGet(() -> Uni.createFrom().item(List.of())));
    }

    private Uni<List<Outbox.Message>> withItsBatch(Outbox.Message first) {
        return outbox.leaseWith(first, lease)
                .map(others -> Stream.concat(Stream.of(first), others.stream()).toList());
    }

    private Uni<Void> sendAlone(Outbox.Message message, String receiver) {
        return put(message, receiver, message.path(), requireNonNull(message.body()))
                .chain(reply -> reply.isOk()
                        ? goOnAfter(message, receiver)
                        : Panache.withSession(() -> outbox.failed(message, error(reply), reply.status() == UNAVAILABLE))
                                .replaceWithVoid());
    }

    private Uni<Void> goOnAfter(Outbox.Message delivered, String receiver) {
        return Panache.withSession(() -> outbox.delivered(delivered, receiver))
                .chain(more -> more
                        ? drain(delivered.scope(), receiver)
                        : Uni.createFrom().voidItem());
    }

    /** If the batch fails, each of its messages then goes alone, so that the one at fault holds up no other. */
    private Uni<Void> sendTogether(List<Outbox.Message> messages, String receiver) {
        Outbox.Message first = messages.get(0);
        messages.forEach(each -> queue(receiver).drop(each.scope()));
        return put(first, receiver, requireNonNull(first.batch()).path(), envelope(messages))
                .flatMap(reply ->
                        Panache.withTransaction(() -> InTurn.map(messages, each -> settle(each, receiver, reply))))
                .invoke(waiting ->
                        waiting.stream().flatMap(Optional::stream).forEach(scope -> deliverNow(scope, receiver)))
                .replaceWithVoid();
    }

    /**
     * Records what became of one message of a batch, and returns its scope if that has more to send. When the receiver
     * asks us to come back later, no message is at fault, and the batch stays together.
     */
    private Uni<Optional<String>> settle(Outbox.Message message, String receiver, Peers.Reply reply) {
        if (reply.status() == UNAVAILABLE) {
            return outbox.failed(message, error(reply), true).replaceWith(Optional.empty());
        }
        Uni<Boolean> hasMore = reply.isOk()
                ? outbox.delivered(message, receiver)
                : outbox.separate(message).replaceWith(true);
        return hasMore.map(more -> more ? Optional.of(message.scope()) : Optional.empty());
    }

    /** The bodies are JSON already, and are joined as text so that none is parsed again. */
    private static String envelope(List<Outbox.Message> messages) {
        return messages.stream()
                .map(each -> "{\"fund\":" + Json.write(each.scope())
                        + (each.trace().isEmpty() ? "" : ",\"traceparent\":" + Json.write(each.trace())) + ",\"body\":"
                        + each.body() + "}")
                .collect(Collectors.joining(",", "{\"messages\":[", "]}"));
    }

    private Uni<Peers.Reply> put(Outbox.Message message, String receiver, String path, String json) {
        return traces.within(message.trace(), "deliver to " + receiver, message.scope(), () -> peers.put(path, json));
    }

    private static String error(Peers.Reply reply) {
        String text = (reply.status() == 0 ? "" : reply.status() + " ") + reply.body();
        return text.substring(0, Math.min(LONGEST_ERROR, text.length()));
    }
}
