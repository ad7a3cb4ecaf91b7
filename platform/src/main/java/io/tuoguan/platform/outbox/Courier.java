package io.tuoguan.platform.outbox;

import static java.util.Objects.requireNonNull;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import io.tuoguan.platform.db.InTurn;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.core.buffer.Buffer;
import io.vertx.mutiny.ext.web.client.WebClient;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;

/** Delivers the {@link Outbox} at least once, in order for each fund. A message that fails holds up only its own fund. */
@ApplicationScoped
public class Courier {

    private static final Duration PATIENCE = Duration.ofSeconds(25);
    private static final Duration LEASE = PATIENCE.plusSeconds(5);
    private static final int LONGEST_ERROR = 1000;

    private final Outbox outbox;
    private final Config config;
    private final WebClient http;

    Courier(Outbox outbox, Config config, Vertx vertx) {
        this.outbox = outbox;
        this.config = config;
        this.http = WebClient.create(vertx);
    }

    public Uni<Void> deliverDue() {
        return Panache.withSession(outbox::dueScopes)
                .flatMap(scopes -> InTurn.map(scopes, this::drain))
                .replaceWithVoid();
    }

    /** No transaction is open while the other service is called. */
    private Uni<Integer> drain(String scope) {
        return Panache.withTransaction(() -> outbox.lease(scope, LEASE))
                .flatMap(leased -> leased.map(message -> send(message)
                                .flatMap(error -> error.isPresent()
                                        ? Panache.withTransaction(() -> outbox.failed(message, error.get()))
                                        : Panache.withTransaction(() -> outbox.delivered(message))
                                                .chain(() -> drain(scope))))
                        .orElseGet(() -> Uni.createFrom().item(0)));
    }

    /** Why it was not taken, if it was not. */
    private Uni<Optional<String>> send(Outbox.Message message) {
        String service = message.path().substring(1, message.path().indexOf('/', 1));
        return Uni.createFrom()
                .deferred(
                        () -> http.putAbs(config.getValue("tuoguan." + service + ".url", String.class) + message.path())
                                .bearerTokenAuthentication(config.getValue("tuoguan.service.token", String.class))
                                .putHeader("Content-Type", "application/json")
                                .timeout(PATIENCE.toMillis())
                                .sendBuffer(Buffer.buffer(requireNonNull(message.body()))))
                .map(response -> Optional.of(response)
                        .filter(it -> it.statusCode() / 100 != 2)
                        .map(it -> it.statusCode() + " " + it.bodyAsString()))
                .onFailure()
                .recoverWithItem(failure -> Optional.of(failure.toString()))
                .map(error -> error.map(text -> text.substring(0, Math.min(LONGEST_ERROR, text.length()))));
    }
}
