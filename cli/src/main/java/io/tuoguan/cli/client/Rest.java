package io.tuoguan.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.cli.local.Waiting;
import io.tuoguan.contract.model.FaultJson;
import io.tuoguan.contract.model.ProblemJson;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Json;
import io.tuoguan.core.Refusal;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Calls a stack as one user. A refusal comes back as a {@link Refusal}, and any other failure as an I/O one. */
public final class Rest {

    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();

    private final String base;
    private final String token;

    public Rest(URI stack, String token) {
        this.base = stack.toString().replaceFirst("/+$", "");
        this.token = token.strip();
    }

    public static Fault fault(FaultJson fault) {
        return new Fault(fault.getCode(), fault.getMessage(), fault.getFile(), fault.getRow(), fault.getField());
    }

    /** Throws a refusal, or an I/O failure if the fault is not the input's. */
    public static void raise(ProblemJson problem) throws IOException {
        if (problem.getFaults().isEmpty()) {
            throw new IOException("the service answered %d: %s".formatted(problem.getStatus(), problem.getDetail()));
        }
        throw new Refusal(
                Refusal.Kind.INVALID,
                problem.getFaults().stream().map(Rest::fault).toList());
    }

    byte[] download(String path) throws IOException {
        return send("GET", path, "application/json", new byte[0]);
    }

    <T> T get(String path, Class<T> type) throws IOException {
        return parse(download(path), type);
    }

    /** Every item of a paged list. */
    <T> List<T> all(String path, Class<T> itemType) throws IOException {
        List<T> items = new ArrayList<>();
        String cursor = "";
        do {
            JsonNode page = get(withQuery(path, "cursor", cursor), JsonNode.class);
            page.path("items").forEach(item -> items.add(Json.convert(item, itemType)));
            cursor = page.path("next").asText();
        } while (!cursor.isEmpty());
        return items;
    }

    <T> T json(String method, String path, Object body, Class<T> type) throws IOException {
        return parse(send(method, path, "application/json", Json.write(body).getBytes(UTF_8)), type);
    }

    <T> T upload(String method, String path, Path file, Class<T> type) throws IOException {
        return upload(method, path, String.valueOf(file.getFileName()), Files.readAllBytes(file), type);
    }

    <T> T upload(String method, String path, String name, byte[] content, Class<T> type) throws IOException {
        return parse(send(method, withQuery(path, "name", name), "application/octet-stream", content), type);
    }

    private byte[] send(String method, String path, String type, byte[] body) throws IOException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(base + path))
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", type)
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                .timeout(Duration.ofMinutes(10))
                .build();
        HttpResponse<byte[]> response;
        try {
            response = HTTP.send(request, HttpResponse.BodyHandlers.ofByteArray());
        } catch (ConnectException e) {
            throw new IOException("nothing answers at " + base + "; start a stack with ./tuoguan up", e);
        } catch (InterruptedException e) {
            throw Waiting.interrupted();
        }
        if (response.statusCode() / 100 == 2) {
            return response.body();
        }
        if (response.statusCode() == 401) {
            throw new IOException(
                    base + " does not accept the token; give the --data that the stack runs on, or set TUOGUAN_TOKEN");
        }
        if (response.headers().firstValue("Content-Type").orElse("").startsWith("application/problem+json")) {
            raise(parse(response.body(), ProblemJson.class));
        }
        throw new IOException("%s %s answered %d".formatted(method, request.uri(), response.statusCode()));
    }

    private static <T> T parse(byte[] body, Class<T> type) {
        return Json.read(new String(body, UTF_8), type);
    }

    private static String withQuery(String path, String name, String value) {
        return path + (path.contains("?") ? "&" : "?") + name + "=" + URLEncoder.encode(value, UTF_8);
    }
}
