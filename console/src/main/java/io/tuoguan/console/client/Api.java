package io.tuoguan.console.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.contract.model.ProblemJson;
import io.tuoguan.core.Json;
import io.tuoguan.core.Upload;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Routes of the contract under one prefix, called as one user. Each {@code {}} in a path takes the next value, encoded.
 * Whatever goes wrong is a {@link Failure}.
 */
public record Api(HttpClient http, String service, String prefix, String token) {

    private static final Duration TO_READ = Duration.ofSeconds(20);
    private static final Duration TO_WRITE = Duration.ofMinutes(5);

    /** Part of a long list. {@code next} is empty at its end. */
    public record Part<T>(List<T> items, String next) {}

    public Api fund(String code) {
        return new Api(http, service, prefix + fill("/funds/{}", code), token);
    }

    public <T> T get(Class<T> type, String path, Object... values) {
        return parse(download(path, values), type);
    }

    /** Empty where the service has no such thing. */
    public <T> Optional<T> find(Class<T> type, String path, Object... values) {
        try {
            return Optional.of(get(type, path, values));
        } catch (Failure failure) {
            if (failure.status() == 404 && !failure.code().equals("unknown-fund")) {
                return Optional.empty();
            }
            throw failure;
        }
    }

    public <T> Part<T> part(Class<T> type, String cursor, int limit, String path, Object... values) {
        JsonNode page = get(
                JsonNode.class,
                fill(path, values) + (path.contains("?") ? "&" : "?") + "limit={}&cursor={}",
                limit,
                cursor);
        return new Part<>(
                page.path("items")
                        .valueStream()
                        .map(item -> Json.convert(item, type))
                        .toList(),
                page.path("next").asText());
    }

    public <T> List<T> all(Class<T> type, String path, Object... values) {
        List<T> items = new ArrayList<>();
        String cursor = "";
        do {
            Part<T> part = part(type, cursor, 1000, path, values);
            items.addAll(part.items);
            cursor = part.next;
        } while (!cursor.isEmpty());
        return items;
    }

    public byte[] download(String path, Object... values) {
        return send("GET", fill(path, values), "application/json", new byte[0]);
    }

    public <T> T post(Class<T> type, Object body, String path, Object... values) {
        return parse(
                send(
                        "POST",
                        fill(path, values),
                        "application/json",
                        Json.write(body).getBytes(UTF_8)),
                type);
    }

    public void put(Object body, String path, Object... values) {
        send("PUT", fill(path, values), "application/json", Json.write(body).getBytes(UTF_8));
    }

    public <T> T upload(Class<T> type, Upload file, String path, Object... values) {
        String named = fill(fill(path, values) + (path.contains("?") ? "&" : "?") + "name={}", file.name());
        return parse(send("POST", named, "application/octet-stream", file.bytes()), type);
    }

    /** {@code path} is encoded already. */
    public JsonNode exchange(String method, String path, byte[] body) {
        return parse(
                send(
                        method,
                        path,
                        path.endsWith("/withdrawal") ? "application/json" : "application/octet-stream",
                        body),
                JsonNode.class);
    }

    @Override
    public String toString() {
        return prefix;
    }

    private byte[] send(String method, String path, String type, byte[] body) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(prefix + path))
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", type)
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                .timeout(method.equals("GET") ? TO_READ : TO_WRITE)
                .build();
        HttpResponse<byte[]> response = http.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray())
                .exceptionally(failure -> null)
                .join();
        if (response == null) {
            throw new Failure(Failure.NO_ANSWER, "no-answer", List.of("the " + service + " service did not answer"));
        }
        if (response.statusCode() / 100 == 2) {
            return response.body();
        }
        throw response.headers().firstValue("Content-Type").orElse("").startsWith("application/problem+json")
                ? Failure.of(parse(response.body(), ProblemJson.class))
                : new Failure(
                        response.statusCode(),
                        "no-answer",
                        List.of("the " + service + " service answered " + response.statusCode()));
    }

    private static <T> T parse(byte[] body, Class<T> type) {
        return Json.read(new String(body, UTF_8), type);
    }

    private static String fill(String path, Object... values) {
        String filled = path;
        for (Object value : values) {
            filled = filled.replaceFirst(
                    "\\{}", URLEncoder.encode(value.toString(), UTF_8).replace("+", "%20"));
        }
        return filled;
    }
}
