package io.tuoguan.platform.outbox;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.call.Call;
import io.tuoguan.contract.model.ProblemJson;
import io.tuoguan.core.Json;
import io.tuoguan.core.TrustedAuthorities;
import io.tuoguan.platform.db.Waits;
import io.tuoguan.platform.identity.ServiceIdentity;
import io.tuoguan.platform.telemetry.Traces;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.net.TrustOptions;
import io.vertx.core.tracing.TracingPolicy;
import io.vertx.ext.web.client.WebClientOptions;
import io.vertx.mutiny.core.MultiMap;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.core.buffer.Buffer;
import io.vertx.mutiny.ext.web.client.WebClient;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Path;
import java.time.Duration;
import org.eclipse.microprofile.config.Config;

/**
 * Sends the contract's generated calls to the other services, as this one. It uses Vert.x, so that an answer arrives on
 * the event loop that asked, where the caller's database session lives. Make no call inside a transaction.
 */
@ApplicationScoped
public class Peers {

    /** Enough that the calls for a fund that is stuck leave room for the others. */
    private static final int MOST_CONNECTIONS = 256;

    /** {@code status} is 0 if there was no answer, and {@code body} then says why. */
    public record Reply(int status, String body) {
        public boolean isOk() {
            return status / 100 == 2;
        }
    }

    /** The reply to a generated call, which is read as the contract's model only when that is asked for. */
    public record Answer<T>(Reply reply, Class<T> type) {

        /** It is 0 if there was no answer. */
        public int status() {
            return reply.status();
        }

        public boolean isOk() {
            return reply.isOk();
        }

        /** What a service answered that accepted the call. */
        public T value() {
            return Json.read(reply.body(), type);
        }

        /** Why a service refused the call. */
        public ProblemJson problem() {
            return Json.read(reply.body(), ProblemJson.class);
        }
    }

    private final Config config;
    private final ServiceIdentity identity;
    private final WebClient http;
    private final Duration patience;

    Peers(Config config, ServiceIdentity identity, Vertx vertx, Waits waits) {
        this.config = config;
        this.identity = identity;
        this.patience = waits.peer();
        // A request's own limit ends with the head of the answer, so the connection's covers a body that stops halfway.
        int seconds = Math.toIntExact(patience.toSeconds());
        WebClientOptions options = new WebClientOptions()
                .setTracingPolicy(TracingPolicy.IGNORE)
                .setMaxPoolSize(MOST_CONNECTIONS)
                .setKeepAliveTimeout(seconds)
                .setIdleTimeout(seconds + 3);
        config.getOptionalValue("tuoguan.ca.file", String.class)
                .ifPresent(
                        file -> options.setTrustOptions(TrustOptions.wrap(TrustedAuthorities.onlyIn(Path.of(file)))));
        this.http = WebClient.create(vertx, options);
    }

    /** Sends a call whose body and answer are JSON. A service that does not answer gives status 0, not a failure. */
    public <T> Uni<Answer<T>> send(Call<T> call) {
        Object body = call.body();
        return exchange(call, body == null ? "" : Json.write(body))
                .map(reply -> new Answer<>(reply, call.answerType()));
    }

    /** Sends a message as the outbox stored it. The first segment of {@code path} names the service. */
    Uni<Reply> put(String path, String json) {
        return exchange(Call.of("PUT", path, String.class), json);
    }

    private Uni<Reply> exchange(Call<?> call, String json) {
        MultiMap headers = MultiMap.caseInsensitiveMultiMap().addAll(call.headers());
        if (!Traces.current().isEmpty()) {
            headers.add("traceparent", Traces.current());
        }
        Waits.patience().ifPresent(brief -> headers.add("Prefer", "wait=" + brief.toSeconds()));
        return identity.token()
                .flatMap(token -> http.requestAbs(HttpMethod.valueOf(call.method()), address(call) + call.target())
                        .putHeaders(headers)
                        .bearerTokenAuthentication(token)
                        .timeout(patience.toMillis())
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

    private String address(Call<?> call) {
        return config.getValue("tuoguan." + call.service() + ".url", String.class);
    }
}
