package io.tuoguan.platform.outbox;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import io.tuoguan.platform.identity.ServiceIdentity;
import io.tuoguan.platform.telemetry.Traces;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.tracing.TracingPolicy;
import io.vertx.ext.web.client.WebClientOptions;
import io.vertx.mutiny.core.MultiMap;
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
    private final ServiceIdentity identity;
    private final WebClient http;

    Peers(Config config, ServiceIdentity identity, Vertx vertx) {
        this.config = config;
        this.identity = identity;
        this.http = WebClient.create(vertx, new WebClientOptions().setTracingPolicy(TracingPolicy.IGNORE));
    }

    /** The first segment of {@code path} names the service. */
    public Uni<Reply> send(HttpMethod method, String path, String json) {
        String service = path.substring(1, path.indexOf('/', 1));
        MultiMap headers = MultiMap.caseInsensitiveMultiMap().add("Content-Type", "application/json");
        if (!Traces.current().isEmpty()) {
            headers.add("traceparent", Traces.current());
        }
        return identity.token()
                .flatMap(token -> http.requestAbs(
                                method, config.getValue("tuoguan." + service + ".url", String.class) + path)
                        .putHeaders(headers)
                        .bearerTokenAuthentication(token)
                        .timeout(PATIENCE.toMillis())
                        .sendBuffer(Buffer.buffer(json)))
                .map(response -> new Reply(response.statusCode(), requireNonNullElse(response.bodyAsString(), "")))
                .invoke(reply -> {
                    if (reply.status == 401) {
                        identity.wasRefused();
                    }
                })
                .onFailure()
                .recoverWithItem(failure -> new Reply(0, failure.toString()));
    }
}
