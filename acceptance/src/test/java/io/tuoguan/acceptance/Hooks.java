package io.tuoguan.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** A receiver of webhooks on loopback. It refuses nothing, and keeps the bodies whose signature is right. */
final class Hooks {
    private static final String SECRET = "a-secret-of-thirty-two-characters";

    final List<String> signed = new CopyOnWriteArrayList<>();
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    Hooks() throws IOException, GeneralSecurityException {
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(SECRET.getBytes(UTF_8), "HmacSHA256"));
        server.createContext("/", exchange -> {
            try (exchange) {
                String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
                UnaryOperator<String> header =
                        name -> exchange.getRequestHeaders().getFirst("webhook-" + name);
                byte[] expected = mac.doFinal(
                        (header.apply("id") + "." + header.apply("timestamp") + "." + body).getBytes(UTF_8));
                if (header.apply("signature").equals("v1," + Base64.getEncoder().encodeToString(expected))) {
                    signed.add(body);
                }
                exchange.sendResponseHeaders(204, -1);
            }
        });
        server.start();
    }

    List<String> settings() {
        return List.of(
                "-Dtuoguan.webhook.urls=http://127.0.0.1:" + server.getAddress().getPort() + "/",
                "-Dtuoguan.webhook.secret=" + SECRET);
    }
}
