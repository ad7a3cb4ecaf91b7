package io.tuoguan.platform.db;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tuoguan.core.TrustedAuthorities;
import io.vertx.core.net.TrustOptions;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.SslMode;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * Has Vert.x read {@code ssl}, {@code sslmode} and {@code sslrootcert} in a database's URL as pgJDBC does, so that one
 * URL protects the migrations and the service alike. Left to itself, Vert.x does not encrypt unless it is told to,
 * checks the certificate under {@code require}, and ignores {@code sslrootcert}.
 */
final class UrlEncryption {

    private UrlEncryption() {}

    /** What Quarkus's own settings have said of TLS stands, except that {@code sslrootcert} replaces their trust. */
    static PgConnectOptions applied(String url, PgConnectOptions given) {
        Map<String, String> query = query(url);
        PgConnectOptions options = new PgConnectOptions(given).setSslMode(mode(query, given));
        SslMode mode = options.getSslMode();
        if (mode != SslMode.VERIFY_CA && mode != SslMode.VERIFY_FULL) {
            return options.setTrustAll(given.isTrustAll() || given.getTrustOptions() == null);
        }
        if (query.containsKey("sslrootcert") || given.getTrustOptions() == null) {
            Path usual = Path.of(System.getProperty("user.home"), ".postgresql", "root.crt");
            Path file = Path.of(query.getOrDefault("sslrootcert", usual.toString()));
            options.setTrustOptions(TrustOptions.wrap(TrustedAuthorities.onlyIn(file)));
        }
        return options.setHostnameVerificationAlgorithm(mode == SslMode.VERIFY_FULL ? "HTTPS" : "");
    }

    private static SslMode mode(Map<String, String> query, PgConnectOptions given) {
        if (given.getSslMode() != SslMode.DISABLE) {
            return given.getSslMode();
        }
        if (query.containsKey("sslmode")) {
            return SslMode.of(query.get("sslmode"));
        }
        if (query.containsKey("ssl") && !"false".equals(query.get("ssl"))) {
            return SslMode.VERIFY_FULL;
        }
        // Vert.x opens a second connection when its first choice is refused, and loopback has no network to protect.
        return given.getHost().matches("localhost|127(\\.\\d+){3}|::1") ? SslMode.ALLOW : SslMode.PREFER;
    }

    private static Map<String, String> query(String url) {
        Map<String, String> query = new HashMap<>();
        for (String pair : url.replaceFirst("^[^?]*\\??", "").split("&", -1)) {
            String[] parts = pair.split("=", 2);
            query.put(parts[0], parts.length < 2 ? "" : URLDecoder.decode(parts[1], UTF_8));
        }
        return query;
    }
}
