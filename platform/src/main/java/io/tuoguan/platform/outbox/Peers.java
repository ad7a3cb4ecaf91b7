package io.tuoguan.platform.outbox;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.core.buffer.Buffer;
import io.vertx.mutiny.ext.web.client.WebClient;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import org.eclipse.microprofile.config.Config;

/** Calls the other services as this one. Make no call inside a transaction. */
@ApplicationScoped
public class Peers {

    public static final Duration PATIENCE = Duration.ofSeconds(25);

    /** {@code status} is 0 if there was no answer, and {@code body} then says why. */
    public record Reply(int status, String body) {

        public boolean isOk() {
            return status / 100 == 2;
        }
    }

    private final Config config;
    private final WebClient http;

    Peers(Config config, Vertx vertx) {
        this.config = config;
        this.http = WebClient.create(vertx);
    }

    /** The first segment of {@code path} names the service. */
    public Uni<Reply> send(HttpMethod method, String path, String json) {
        String service = path.substring(1, path.indexOf('/', 1));
        return Uni.createFrom()
                .deferred(() -> http.requestAbs(
                                method, config.getValue("tuoguan." + service + ".url", String.class) + path)
                        .bearerTokenAuthentication(config.getValue("tuoguan.service.token", String.class))
                        .putHeader("Content-Type", "application/json")
                        .timeout(PATIENCE.toMillis())
                        .sendBuffer(Buffer.buffer(json)))
                .map(response -> new Reply(response.statusCode(), requireNonNullElse(response.bodyAsString(), "")))
                .onFailure()
                .recoverWithItem(failure -> new Reply(0, failure.toString()));
    }
}
