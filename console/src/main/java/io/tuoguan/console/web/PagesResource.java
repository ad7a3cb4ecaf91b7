package io.tuoguan.console.web;

import static io.tuoguan.console.view.Text.t;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.csrf.reactive.runtime.CsrfTokenParameterProvider;
import io.quarkus.security.identity.SecurityIdentity;
import io.tuoguan.console.client.Failure;
import io.tuoguan.console.client.Services;
import io.tuoguan.console.session.User;
import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.console.view.Link;
import io.tuoguan.console.view.Notice;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.RenderContext;
import io.tuoguan.console.view.Tone;
import io.tuoguan.core.Upload;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Cookie;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.NewCookie;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Shows every page, takes its forms and gives its files. */
@Path("/")
public class PagesResource {

    private static final String ANY = "{path: (?!assets/|webjars/|sign-).*}";
    private static final Pattern ADDRESS = Pattern.compile("/(?:funds/([^/]+)/)?([a-z-]+)");
    private static final String LANGUAGE = "tuoguan-language";
    private static final Set<String> PASSING = Set.of("lang", "done", "export");

    private final SecurityIdentity identity;
    private final Services services;
    private final CsrfTokenParameterProvider csrf;

    PagesResource(SecurityIdentity identity, Services services, CsrfTokenParameterProvider csrf) {
        this.identity = identity;
        this.services = services;
        this.csrf = csrf;
    }

    @GET
    @Path(ANY)
    public Response show(UriInfo uri, HttpHeaders headers) {
        return answer(uri, headers, null);
    }

    @POST
    @Path(ANY)
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response submit(UriInfo uri, HttpHeaders headers, MultipartFormDataInput form) throws IOException {
        return answer(uri, headers, values(form));
    }

    private Response answer(UriInfo uri, HttpHeaders headers, @Nullable FormValues sent) {
        User user = User.of(identity);
        if (uri.getPath().equals("/")) {
            return redirect((Screen.TODAY.admits(user) ? Screen.TODAY : Screen.FUNDS).link(""));
        }
        Matcher address = ADDRESS.matcher(uri.getPath());
        String fund = address.matches() ? requireNonNullElse(address.group(1), "") : "";
        Optional<Screen> asked = Stream.of(Screen.values())
                .filter(each -> address.matches()
                        && each.segment().equals(address.group(2))
                        && fund.isEmpty() != each.place().isOfFund())
                .findFirst();
        Screen screen = asked.orElse(Screen.FUNDS);
        FormValues query = new FormValues(uri.getQueryParameters(), Map.of());
        String language = Optional.ofNullable(query.optional("lang"))
                .or(() ->
                        Optional.ofNullable(headers.getCookies().get(LANGUAGE)).map(Cookie::getValue))
                .orElse("zh");
        Visit visit = new Visit(user, services, asked.isPresent() ? fund : "", query, language.equals("en"));
        RenderContext view = new RenderContext(visit.english(), here(visit.link(screen), query), csrf.getToken());
        Page page = new Page();
        try {
            if (asked.isEmpty() || !screen.admits(user)) {
                throw new Failure(asked.isEmpty() ? 404 : 403, "no-page", List.of());
            }
            if (query.has("done")) {
                page.add(Notice.of(Tone.GOOD, t("已办理。", "Done.")));
            }
            PageBuilders.build(screen, visit, page);
            Optional<Response> elsewhere = sent != null
                    ? page.submit(sent).map(result -> leave(result, view.here()))
                    : page.file(query.text("export"), view).map(PagesResource::attachment);
            if (elsewhere.isPresent()) {
                return elsewhere.get();
            }
        } catch (Failure failure) {
            page.refuse(failure);
        }
        Response.ResponseBuilder response = Response.status(page.status());
        if (sent != null && page.isRefused()) {
            // The new page lacks the form, so the browser keeps the old one, with all that was typed into it.
            response.header("HX-Retarget", "#refusals")
                    .header("HX-Reselect", "#refusals")
                    .header("HX-Reswap", "outerHTML")
                    .header("HX-Push-Url", "false");
        }
        return response.type("text/html;charset=UTF-8")
                .header("Cache-Control", "no-store")
                .cookie(new NewCookie.Builder(LANGUAGE)
                        .value(visit.language())
                        .path("/")
                        .maxAge(365 * 86_400)
                        .httpOnly(true)
                        .sameSite(NewCookie.SameSite.LAX)
                        .build())
                .entity(page.html(view, PageBuilders.frame(screen, visit)))
                .build();
    }

    private static Link here(Link page, FormValues query) {
        Link link = page;
        for (String name : query.texts().keySet()) {
            link = PASSING.contains(name) ? link : link.with(name, query.text(name));
        }
        return link;
    }

    private static FormValues values(MultipartFormDataInput form) throws IOException {
        Map<String, List<String>> texts = new HashMap<>();
        Map<String, List<Upload>> files = new HashMap<>();
        for (var field : form.getValues().entrySet()) {
            for (FormValue value : field.getValue()) {
                if (!value.isFileItem()) {
                    texts.computeIfAbsent(field.getKey(), name -> new ArrayList<>())
                            .add(value.getValue());
                } else if (!requireNonNullElse(value.getFileName(), "").isEmpty()) {
                    try (InputStream content = value.getFileItem().getInputStream()) {
                        files.computeIfAbsent(field.getKey(), name -> new ArrayList<>())
                                .add(new Upload(value.getFileName(), content.readAllBytes()));
                    }
                }
            }
        }
        return new FormValues(texts, files);
    }

    private static Response leave(Form.Result result, Link here) {
        Upload file = result.file();
        return file != null
                ? attachment(file)
                : redirect(requireNonNullElse(result.target(), here).with("done", 1));
    }

    private static Response redirect(Link target) {
        return Response.status(303).header("Location", target.toString()).build();
    }

    /** Never shown in the page's origin, whatever it holds. */
    private static Response attachment(Upload file) {
        return Response.ok(file.bytes(), MediaType.APPLICATION_OCTET_STREAM)
                .header("Content-Disposition", "attachment; filename*=UTF-8''" + URLEncoder.encode(file.name(), UTF_8))
                .header("Cache-Control", "no-store")
                .build();
    }
}
