package io.tuoguan.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.cli.local.Service;
import io.tuoguan.cli.local.Waiting;
import io.tuoguan.contract.model.FaultJson;
import io.tuoguan.contract.model.ProblemJson;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Json;
import io.tuoguan.core.Refusal;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Calls a stack as one user. A refusal comes back as a {@link Refusal}, and any other failure as an I/O one. */
public final class Rest {

    /** Of a request that a service failed on, when there is any patience. */
    private static final int MOST_TRIES = 3;

    private static final Set<Integer> AWAY = Set.of(429, 502, 503, 504);

    private final Map<Service, URI> addresses;
    private final Token token;
    private final Duration patience;

    public Rest(URI stack, String token) {
        this(
                Arrays.stream(Service.values()).collect(Collectors.toMap(service -> service, service -> stack)),
                () -> token,
                Duration.ZERO);
    }

    /** While a service is away, a request is sent again for as long as {@code patience}. */
    public Rest(Map<Service, URI> addresses, Token token, Duration patience) {
        this.addresses = addresses;
        this.token = token;
        this.patience = patience;
    }

    /** For requests that are safe to repeat. */
    public Rest waiting(Duration longer) {
        return new Rest(addresses, token, longer);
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

    public byte[] download(String path) throws IOException {
        return send("GET", path, "application/json", new byte[0]);
    }

    public <T> T get(String path, Class<T> type) throws IOException {
        return parse(download(path), type);
    }

    /** For a caller that knows its own routes. A refusal that names no fault, such as one for a role, is an I/O failure. */
    public JsonNode exchange(String method, String path, byte[] body) throws IOException {
        return parse(
                send(
                        method,
                        path,
                        path.endsWith("/withdrawal") ? "application/json" : "application/octet-stream",
                        body),
                JsonNode.class);
    }

    /** Every item of a paged list. */
    public <T> List<T> all(String path, Class<T> itemType) throws IOException {
        List<T> items = new ArrayList<>();
        pages(path, page -> page.forEach(item -> items.add(Json.convert(item, itemType))));
        return items;
    }

    /** Takes the items of one page. */
    public interface PageReader {
        void read(JsonNode items) throws IOException;
    }

    /** For a list that is too long to hold. */
    public void pages(String path, PageReader reader) throws IOException {
        String cursor = "";
        do {
            JsonNode page = get(withQuery(path, "cursor", cursor), JsonNode.class);
            reader.read(page.path("items"));
            cursor = page.path("next").asText();
        } while (!cursor.isEmpty());
    }

    public <T> T json(String method, String path, Object body, Class<T> type) throws IOException {
        return parse(send(method, path, "application/json", Json.write(body).getBytes(UTF_8)), type);
    }

    public <T> T upload(String method, String path, Path file, Class<T> type) throws IOException {
        return upload(method, path, String.valueOf(file.getFileName()), Files.readAllBytes(file), type);
    }

    public <T> T upload(String method, String path, String name, byte[] content, Class<T> type) throws IOException {
        return parse(send(method, withQuery(path, "name", name), "application/octet-stream", content), type);
    }

    private byte[] send(String method, String path, String type, byte[] body) throws IOException {
        Service service =
                Service.valueOf(path.substring(1, path.indexOf('/', 1)).toUpperCase(Locale.ROOT));
        URI target = URI.create(String.valueOf(addresses.get(service)).replaceFirst("/+$", "") + path);
        Instant deadline = Instant.now().plus(patience);
        int tries = 0;
        while (true) {
            try {
                HttpResponse<byte[]> response = Http.send(HttpRequest.newBuilder(target)
                        .header("Authorization", "Bearer " + token.get().strip())
                        .header("Content-Type", type)
                        .method(method, HttpRequest.BodyPublishers.ofByteArray(body)));
                boolean passing = response.statusCode() == 401
                        ? token.discard()
                        : response.statusCode() == 500 && !patience.isZero();
                if (!passing || ++tries == MOST_TRIES) {
                    return content(response);
                }
                Waiting.pause(Duration.ofSeconds(1));
            } catch (Unavailable away) {
                if (Instant.now().plus(away.retryAfter()).isAfter(deadline)) {
                    throw away;
                }
                Waiting.pause(away.retryAfter());
            }
        }
    }

    private static byte[] content(HttpResponse<byte[]> response) throws IOException {
        int status = response.statusCode();
        if (status / 100 == 2) {
            return response.body();
        }
        if (status == 401) {
            throw new IOException(response.uri().resolve("/")
                    + " does not accept the token; give the --data that the stack runs on, or set TUOGUAN_TOKEN");
        }
        String answer = "%s %s answered %d".formatted(response.request().method(), response.uri(), status);
        ProblemJson problem =
                response.headers().firstValue("Content-Type").orElse("").startsWith("application/problem+json")
                        ? parse(response.body(), ProblemJson.class)
                        : null;
        if (AWAY.contains(status)) {
            long seconds = response.headers()
                    .firstValue("Retry-After")
                    .filter(text -> text.matches("\\d{1,4}"))
                    .map(Long::valueOf)
                    .orElse(1L);
            throw new Unavailable(
                    problem == null ? answer : answer + ": " + problem.getDetail(), Duration.ofSeconds(seconds));
        }
        if (problem != null) {
            raise(problem);
        }
        throw new IOException(answer);
    }

    private static <T> T parse(byte[] body, Class<T> type) {
        return Json.read(new String(body, UTF_8), type);
    }

    private static String withQuery(String path, String name, String value) {
        return path + (path.contains("?") ? "&" : "?") + name + "=" + URLEncoder.encode(value, UTF_8);
    }
}
