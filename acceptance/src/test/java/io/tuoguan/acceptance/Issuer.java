package io.tuoguan.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.tuoguan.cli.local.LocalKey;
import io.tuoguan.core.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.security.KeyFactory;
import java.security.spec.X509EncodedKeySpec;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.PublicJsonWebKey;

/** An OIDC provider on loopback that signs one user in without asking, with the stack's key. */
final class Issuer implements AutoCloseable {

    final List<Map<String, String>> tokenRequests = new ArrayList<>();
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    Issuer(LocalKey.Claims user) throws Exception {
        LocalKey key = Stack.RUNNING.key();
        String keys = new JsonWebKeySet(PublicJsonWebKey.Factory.newPublicJwk(KeyFactory.getInstance("RSA")
                        .generatePublic(
                                new X509EncodedKeySpec(Base64.getDecoder().decode(key.publicKey())))))
                .toJson();
        server.createContext("/keys", exchange -> answer(exchange, keys));
        server.createContext(
                "/.well-known/openid-configuration",
                exchange -> answer(
                        exchange,
                        Json.write(Map.of(
                                "issuer",
                                "tuoguan-local",
                                "authorization_endpoint",
                                url() + "/authorize",
                                "token_endpoint",
                                url() + "/token",
                                "jwks_uri",
                                url() + "/keys"))));
        server.createContext("/authorize", exchange -> {
            Map<String, String> asked = fields(exchange.getRequestURI().getRawQuery());
            exchange.getResponseHeaders()
                    .add(
                            "Location",
                            asked.get("redirect_uri") + "?code=granted&state="
                                    + URLEncoder.encode(asked.get("state"), UTF_8));
            exchange.sendResponseHeaders(302, -1);
            exchange.close();
        });
        server.createContext("/token", exchange -> {
            tokenRequests.add(fields(new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
            answer(
                    exchange,
                    Json.write(Map.of(
                            "token_type", "Bearer", "id_token", key.sign(user), "access_token", key.sign(user))));
        });
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private static Map<String, String> fields(String encoded) {
        return Stream.of(encoded.split("&"))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
    }

    private static void answer(HttpExchange exchange, String json) throws IOException {
        try (exchange) {
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(json.getBytes(UTF_8));
        }
    }
}
