package io.tuoguan.client;

import io.tuoguan.contract.call.Call;
import io.tuoguan.core.Json;
import io.tuoguan.core.TrustedAuthorities;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;

/** Carries requests over HTTP/1.1 on connections that it keeps open. Threads may share one. */
public final class Transport {

    private final HttpClient http;

    /** Besides the JDK's certificate authorities, it trusts those in the file that {@code $TUOGUAN_CA_FILE} names. */
    public Transport(Duration toConnect) {
        HttpClient.Builder builder =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(toConnect);
        String authorities = System.getenv().getOrDefault("TUOGUAN_CA_FILE", "");
        if (!authorities.isEmpty()) {
            builder.sslContext(TrustedAuthorities.alsoIn(Path.of(authorities)).asContext());
        }
        this.http = builder.build();
    }

    /** Writes a call as a request to the service at {@code address}, which may have a path of its own. */
    public static HttpRequest.Builder request(Call<?> call, String address, String token) {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create(address.replaceFirst("/+$", "") + call.target()))
                .header("Authorization", "Bearer " + token)
                .method(call.method(), HttpRequest.BodyPublishers.ofByteArray(body(call)));
        call.headers().forEach(request::header);
        return request;
    }

    /** Returns whatever was answered within the limit. Only the lack of an answer is thrown. */
    public Reply send(HttpRequest.Builder request, Duration limit) throws IOException, InterruptedException {
        return new Reply(http.send(request.timeout(limit).build(), HttpResponse.BodyHandlers.ofByteArray()));
    }

    private static byte[] body(Call<?> call) {
        Object body = call.body();
        if (body == null) {
            return new byte[0];
        }
        return body instanceof byte[] file ? file : Json.bytes(body);
    }
}
