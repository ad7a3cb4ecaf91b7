package io.tuoguan.console.web;

import static io.tuoguan.console.view.Text.t;
import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.csrf.reactive.runtime.CsrfTokenParameterProvider;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.tuoguan.console.client.Failure;
import io.tuoguan.console.client.Services;
import io.tuoguan.console.client.WriteKeys;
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
import io.tuoguan.core.Refusal;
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

    private static final String ANY = "{path: (?!assets/|webjars/|sign-in|sign-out).*}";
    private static final Pattern ADDRESS = Pattern.compile("/(?:funds/([^/]+)/)?([a-z-]+)");
    private static final System.Logger LOG = System.getLogger(PagesResource.class.getName());
    private static final String LANGUAGE = "tuoguan-language";
    private static final Set<String> PASSING = Set.of("lang", "done", "export");

    private final SecurityIdentity identity;
    private final Services services;
    private final CsrfTokenParameterProvider csrf;
    private final CurrentVertxRequest request;
    private final Sendings sendings = new Sendings();

    PagesResource(
            SecurityIdentity identity,
            Services services,
            CsrfTokenParameterProvider csrf,
            CurrentVertxRequest request) {
        this.identity = identity;
        this.services = services;
        this.csrf = csrf;
        this.request = request;
    }

    @GET
    @Path(ANY)
    public Response show(UriInfo uri, HttpHeaders headers) {
        String language = language(uri, headers);
        return answer(uri, language, null, new WriteKeys(""))
                .response()
                .cookie(new NewCookie.Builder(LANGUAGE)
                        .value(language)
                        .path("/")
                        .maxAge(365 * 86_400)
                        .httpOnly(true)
                        .sameSite(NewCookie.SameSite.LAX)
                        .build())
                .build();
    }

    @POST
    @Path(ANY)
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response submit(UriInfo uri, HttpHeaders headers, MultipartFormDataInput form) throws IOException {
        FormValues sent = values(form);
        String address = uri.getPath() + "?" + uri.getRequestUri().getRawQuery();
        String sending = Sendings.identify(User.of(identity).name(), address, sent);
        return sendings.once(sending, () -> answer(uri, language(uri, headers), sent, new WriteKeys(sending)))
                .response()
                .build();
    }

    private static String language(UriInfo uri, HttpHeaders headers) {
        return Optional.ofNullable(uri.getQueryParameters().getFirst("lang"))
                .or(() ->
                        Optional.ofNullable(headers.getCookies().get(LANGUAGE)).map(Cookie::getValue))
                .filter("en"::equals)
                .orElse("zh");
    }

    private Answer answer(UriInfo uri, String language, @Nullable FormValues sent, WriteKeys keys) {
        User user = User.of(identity);
        if (uri.getPath().equals("/")) {
            return Answer.redirect((Screen.TODAY.admits(user) ? Screen.TODAY : Screen.FUNDS).link(""));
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
        Visit visit = new Visit(user, services, asked.isPresent() ? fund : "", query, language.equals("en"), keys);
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
            Optional<Answer> elsewhere = sent != null
                    ? page.submit(sent).map(result -> leave(result, view.here()))
                    : download(page, query.text("export"), view);
            if (elsewhere.isPresent()) {
                return elsewhere.get();
            }
        } catch (Failure failure) {
            page.refuse(failure);
        } catch (Refusal refusal) {
            page.refuse(Failure.of(refusal.faults()));
        } catch (RuntimeException fault) {
            // Left to Quarkus, it would be an error page in English, in place of the one that holds what was typed.
            LOG.log(System.Logger.Level.ERROR, "The page " + screen + " failed", fault);
            page.refuse(new Failure(500, "internal-error", List.of(say("console.page-failed"))));
        }
        Answer answer = Answer.page(page.status(), page.html(view, PageBuilders.frame(screen, visit)));
        return sent != null && page.isRefused() ? answer.refusalsOnly() : answer;
    }

    private Optional<Answer> download(Page page, String name, RenderContext view) {
        return page.offered(name).map(Answer::file).or(() -> page.export(name, view)
                .map(export -> Answer.export(export, request.getCurrent().request())));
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

    private static Answer leave(Form.Result result, Link here) {
        Upload file = result.file();
        return file != null
                ? Answer.file(file)
                : Answer.redirect(requireNonNullElse(result.target(), here).with("done", 1));
    }
}
