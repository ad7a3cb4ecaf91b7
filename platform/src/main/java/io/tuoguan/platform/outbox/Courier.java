package io.tuoguan.platform.outbox;

import static java.util.Objects.requireNonNull;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Json;
import io.tuoguan.platform.Background;
import io.tuoguan.platform.WorkQueue;
import io.tuoguan.platform.db.InTurn;
import io.tuoguan.platform.telemetry.Traces;
import io.vertx.core.http.HttpMethod;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Delivers the {@link Outbox} at least once, in order for each fund and receiver. A message that fails holds up no others. */
@ApplicationScoped
public class Courier {

    private static final Duration LEASE = Peers.PATIENCE.plusSeconds(5);
    private static final int LONGEST_ERROR = 1000;
    private static final int AT_ONCE = 4;

    private final Outbox outbox;
    private final Peers peers;

    private final Traces traces;
    private final Background background;
    /** By receiver, so that one that hangs delays no other. */
    private final Map<String, WorkQueue<String>> queues = new ConcurrentHashMap<>();

    Courier(Outbox outbox, Peers peers, Traces traces, Background background) {
        this.traces = traces;
        this.background = background;
        this.outbox = outbox;
        this.peers = peers;
    }

    public Uni<Void> deliverDue(String receiver) {
        return Panache.withSession(() -> outbox.dueScopes(receiver))
                .invoke(scopes ->
                        scopes.forEach(scope -> queue(receiver).addUnlessKnown(scope, () -> drain(scope, receiver))))
                .replaceWithVoid();
    }

    /** Without waiting for the next round. Call it once the message's transaction has ended. */
    public void deliverNow(String scope, String receiver) {
        queue(receiver).add(scope, () -> drain(scope, receiver));
    }

    private WorkQueue<String> queue(String receiver) {
        return queues.computeIfAbsent(
                receiver, absent -> new WorkQueue<>(background, "Delivery to " + receiver, AT_ONCE));
    }

    /** No transaction is open while the other service is called. */
    private Uni<?> drain(String scope, String receiver) {
        return Panache.withSession(() -> outbox.lease(scope, receiver, LEASE)
                        .flatMap(leased -> leased.isEmpty()
                                ? Uni.createFrom().item(List.<Outbox.Message>of())
                                : outbox.leaseWith(leased.get(), LEASE)
                                        .map(others -> Stream.concat(leased.stream(), others.stream())
                                                .toList())))
                .chain(messages -> switch (messages.size()) {
                    case 0 -> Uni.createFrom().voidItem();
                    case 1 -> sendAlone(messages.get(0), receiver);
                    default -> sendTogether(messages, receiver);
                });
    }

    private Uni<Void> sendAlone(Outbox.Message message, String receiver) {
        return put(message, receiver, message.path(), requireNonNull(message.body()))
                .call(reply -> reply.isOk()
                        ? Panache.withSession(() -> outbox.delivered(message, receiver))
                                .call(more -> more
                                        ? drain(message.scope(), receiver)
                                        : Uni.createFrom().voidItem())
                        : Panache.withSession(() -> outbox.failed(message, error(reply))))
                .replaceWithVoid();
    }

    /** If that fails each goes alone, so that the one at fault holds up no other. */
    private Uni<Void> sendTogether(List<Outbox.Message> messages, String receiver) {
        Outbox.Message first = messages.get(0);
        messages.forEach(each -> queue(receiver).drop(each.scope()));
        String json = messages.stream()
                .map(each -> "{\"fund\":" + Json.write(each.scope())
                        + (each.trace().isEmpty() ? "" : ",\"traceparent\":" + Json.write(each.trace())) + ",\"body\":"
                        + each.body() + "}")
                .collect(Collectors.joining(",", "{\"messages\":[", "]}"));
        return put(first, receiver, requireNonNull(first.batch()).path(), json)
                .flatMap(reply -> Panache.withTransaction(() -> InTurn.map(messages, each -> (reply.isOk()
                                ? outbox.delivered(each, receiver)
                                : outbox.separate(each).replaceWith(true))
                        .map(more -> more ? List.of(each.scope()) : List.<String>of()))))
                .invoke(waiting -> waiting.stream().flatMap(List::stream).forEach(scope -> deliverNow(scope, receiver)))
                .replaceWithVoid();
    }

    private Uni<Peers.Reply> put(Outbox.Message message, String receiver, String path, String json) {
        return traces.within(
                message.trace(),
                "deliver to " + receiver,
                message.scope(),
                () -> peers.send(HttpMethod.PUT, path, json));
    }

    private static String error(Peers.Reply reply) {
        String text = (reply.status() == 0 ? "" : reply.status() + " ") + reply.body();
        return text.substring(0, Math.min(LONGEST_ERROR, text.length()));
    }
}
