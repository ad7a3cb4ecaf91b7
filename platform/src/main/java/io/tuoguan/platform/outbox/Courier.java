package io.tuoguan.platform.outbox;

import static java.util.Objects.requireNonNull;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import io.tuoguan.platform.Background;
import io.tuoguan.platform.WorkQueue;
import io.tuoguan.platform.telemetry.Traces;
import io.vertx.core.http.HttpMethod;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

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
    private Uni<Integer> drain(String scope, String receiver) {
        return Panache.withSession(() -> outbox.lease(scope, receiver, LEASE))
                .flatMap(leased -> leased.map(message -> traces.within(
                                        message.trace(),
                                        "deliver to " + receiver,
                                        scope,
                                        () -> peers.send(
                                                HttpMethod.PUT, message.path(), requireNonNull(message.body())))
                                .flatMap(reply -> reply.isOk()
                                        ? Panache.withSession(() -> outbox.delivered(message, receiver))
                                                .flatMap(more -> more
                                                        ? drain(scope, receiver)
                                                        : Uni.createFrom().item(0))
                                        : Panache.withSession(() -> outbox.failed(message, error(reply)))))
                        .orElseGet(() -> Uni.createFrom().item(0)));
    }

    private static String error(Peers.Reply reply) {
        String text = (reply.status() == 0 ? "" : reply.status() + " ") + reply.body();
        return text.substring(0, Math.min(LONGEST_ERROR, text.length()));
    }
}
