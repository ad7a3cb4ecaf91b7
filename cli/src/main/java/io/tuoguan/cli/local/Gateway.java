package io.tuoguan.cli.local;

import static io.tuoguan.core.message.Messages.say;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.tuoguan.contract.model.ProblemJson;
import io.tuoguan.core.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Gives a local stack one address, as an ingress does in a cluster. What names no service goes to valuation. */
final class Gateway implements AutoCloseable {

    private static final Set<String> REQUEST_HEADERS =
            Set.of("authorization", "content-type", "accept", "idempotency-key", "last-event-id", "traceparent");
    private static final Set<String> OWN_HEADERS = Set.of("content-length", "transfer-encoding", "connection");

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;

    private Gateway(HttpServer server) {
        this.server = server;
    }

    /** Takes the port at once, so that one in use is reported before anything else starts. 0 picks a free one. */
    static Gateway bind(int port) throws IOException {
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try {
            return new Gateway(HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0));
        } catch (IOException e) {
            throw new IOException(say("cli.stack.port-taken", port, e.getMessage()), e);
        }
    }

    void serve(Wiring wiring) {
        server.createContext("/", exchange -> forward(exchange, Service.VALUATION, wiring.url(Service.VALUATION)));
        for (Service service : Service.values()) {
            server.createContext("/" + service.id() + "/", exchange -> forward(exchange, service, wiring.url(service)));
        }
        server.setExecutor(threads);
        server.start();
    }

    URI url() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort());
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void forward(HttpExchange exchange, Service service, URI address) throws IOException {
        try (exchange) {
            URI asked = exchange.getRequestURI();
            URI target = URI.create(
                    address + asked.getRawPath() + (asked.getRawQuery() == null ? "" : "?" + asked.getRawQuery()));
            // One byte more than a service takes is enough for it to refuse.
            HttpRequest.Builder request = HttpRequest.newBuilder(target)
                    .method(
                            exchange.getRequestMethod(),
                            HttpRequest.BodyPublishers.ofByteArray(
                                    exchange.getRequestBody().readNBytes(64 * 1024 * 1024 + 1)));
            exchange.getRequestHeaders().forEach((name, values) -> {
                if (REQUEST_HEADERS.contains(name.toLowerCase(Locale.ROOT))) {
                    values.forEach(value -> request.header(name, value));
                }
            });
            HttpResponse<byte[]> response = http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                    .exceptionally(failure -> null)
                    .join();
            if (response == null) {
                exchange.getResponseHeaders().set("Content-Type", "application/problem+json");
                answer(exchange, 502, unreachable(service));
                return;
            }
            response.headers().map().forEach((name, values) -> {
                if (!OWN_HEADERS.contains(name.toLowerCase(Locale.ROOT))) {
                    // A redirect names the service's own address.
                    values.forEach(
                            value -> exchange.getResponseHeaders().add(name, value.replace(address.toString(), "")));
                }
            });
            answer(exchange, response.statusCode(), response.body());
        }
    }

    private static byte[] unreachable(Service service) {
        return Json.write(new ProblemJson()
                        .type("urn:tuoguan:problem:no-answer")
                        .title("Bad Gateway")
                        .status(502)
                        .code("no-answer")
                        .detail(say("cli.stack.no-answer", service.id())))
                .getBytes(UTF_8);
    }

    private static void answer(HttpExchange exchange, int status, byte[] body) throws IOException {
        exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
        exchange.getResponseBody().write(body);
    }
}
