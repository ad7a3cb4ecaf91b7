package io.tuoguan.cli.client;

import io.tuoguan.cli.local.Waiting;
import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/** Sends one request. No answer at all is {@link Unavailable}. */
final class Http {

    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();

    private Http() {}

    static HttpResponse<byte[]> send(HttpRequest.Builder builder) throws IOException {
        HttpRequest request = builder.timeout(Duration.ofMinutes(10)).build();
        try {
            return CLIENT.send(request, HttpResponse.BodyHandlers.ofByteArray());
        } catch (ConnectException e) {
            throw new Unavailable(
                    "nothing answers at " + request.uri().resolve("/") + "; locally, start a stack with ./tuoguan up");
        } catch (IOException e) {
            throw new Unavailable(request.uri().resolve("/") + " did not answer: " + e.getMessage());
        } catch (InterruptedException e) {
            throw Waiting.interrupted();
        }
    }
}
