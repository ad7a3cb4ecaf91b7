package io.tuoguan.acceptance.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.tuoguan.core.Json;
import io.tuoguan.local.LocalKey;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.security.KeyFactory;
import java.security.spec.X509EncodedKeySpec;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.PublicJsonWebKey;

/**
 * An OIDC provider on loopback. It signs one user in without asking, and gives any client that knows its secret a
 * service's token.
 */
public final class Issuer {

    /** Short, so that the services have to renew theirs. */
    private static final Duration CLIENT_TOKEN_LIFE = Duration.ofSeconds(40);

    public final String secret = UUID.randomUUID().toString();
    public final Set<String> clients = ConcurrentHashMap.newKeySet();
    public final List<Map<String, String>> signIns = new CopyOnWriteArrayList<>();
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    public Issuer(LocalKey key, LocalKey.Claims user) throws Exception {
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
            Map<String, String> asked =
                    fields(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            String[] client = new String(
                            Base64.getDecoder()
                                    .decode(exchange.getRequestHeaders()
                                            .getFirst("Authorization")
                                            .substring("Basic ".length())),
                            UTF_8)
                    .split(":");
            if (!client[1].equals(secret)) {
                exchange.sendResponseHeaders(401, -1);
                exchange.close();
            } else if (asked.get("grant_type").equals("client_credentials")) {
                clients.add(client[0]);
                answer(
                        exchange,
                        Json.write(Map.of(
                                "token_type",
                                "Bearer",
                                "expires_in",
                                CLIENT_TOKEN_LIFE.toSeconds(),
                                "access_token",
                                key.sign(new LocalKey.Claims(
                                        client[0], "service", List.of(), null, CLIENT_TOKEN_LIFE)))));
            } else {
                signIns.add(asked);
                answer(
                        exchange,
                        Json.write(Map.of(
                                "token_type", "Bearer", "id_token", key.sign(user), "access_token", key.sign(user))));
            }
        });
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** In place of the local stack's profile and fixed key. */
    List<String> settings() {
        return List.of(
                "-Dquarkus.profile=prod",
                "-Dquarkus.oidc.public-key=",
                "-Dquarkus.oidc.auth-server-url=" + url(),
                "-Dtuoguan.client.id=${quarkus.application.name}-service",
                "-Dtuoguan.client.secret=" + secret);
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
