package io.tuoguan.console.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import io.tuoguan.console.view.Link;
import io.tuoguan.console.view.TableExport;
import io.tuoguan.core.Upload;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the console answers to a request. Unlike a {@link Response}, it can be sent more than once.
 *
 * @param bytes about how much memory the body takes
 */
record Answer(
        int status, Map<String, String> headers, @Nullable Object body, int bytes) {

    private static final System.Logger LOG = System.getLogger(Answer.class.getName());
    private static final int HTTP_2_INTERNAL_ERROR = 2;

    static Answer page(int status, String html) {
        return new Answer(status, Map.of("Content-Type", "text/html;charset=UTF-8"), html, 2 * html.length());
    }

    static Answer redirect(Link target) {
        return new Answer(303, Map.of("Location", target.toString()), null, 0);
    }

    static Answer file(Upload file) {
        return new Answer(200, attachment(file.name()), file.bytes(), file.bytes().length);
    }

    /** The status has gone by the time that an export fails. Only a broken connection then tells the browser. */
    static Answer export(TableExport<?> export, HttpServerRequest request) {
        StreamingOutput body = out -> {
            try {
                export.writeTo(out);
            } catch (RuntimeException failure) {
                LOG.log(System.Logger.Level.WARNING, "The export " + export.fileName() + " broke off", failure);
                out.flush();
                breakOff(request);
            }
        };
        return new Answer(200, attachment(export.fileName()), body, 0);
    }

    /** It waits for the connection to close, as Quarkus would otherwise end the answer in good order first. */
    private static void breakOff(HttpServerRequest request) {
        if (request.version() == HttpVersion.HTTP_2) {
            request.response().reset(HTTP_2_INTERNAL_ERROR);
        } else {
            request.connection()
                    .close()
                    .toCompletionStage()
                    .toCompletableFuture()
                    .orTimeout(30, SECONDS)
                    .join();
        }
    }

    /** Has the browser show the refusals on the page that it has, and so keep all that was typed into that. */
    Answer refusalsOnly() {
        Map<String, String> all = new HashMap<>(headers);
        all.putAll(Map.of(
                "HX-Retarget",
                "#refusals",
                "HX-Reselect",
                "#refusals",
                "HX-Reswap",
                "outerHTML",
                "HX-Push-Url",
                "false"));
        return new Answer(status, all, body, bytes);
    }

    boolean isFile() {
        return headers.containsKey("Content-Disposition");
    }

    boolean isRefusal() {
        return status >= 400;
    }

    Response.ResponseBuilder response() {
        Response.ResponseBuilder response = Response.status(status).entity(body).header("Cache-Control", "no-store");
        headers.forEach(response::header);
        return response;
    }

    /** A file is never shown in the page's origin, whatever it holds. */
    private static Map<String, String> attachment(String name) {
        return Map.of(
                "Content-Type",
                MediaType.APPLICATION_OCTET_STREAM,
                "Content-Disposition",
                "attachment; filename*=UTF-8''" + URLEncoder.encode(name, UTF_8).replace("+", "%20"));
    }
}
