package io.tuoguan.console.session;

import io.quarkus.arc.Unremovable;
import io.quarkus.oidc.JavaScriptRequestChecker;
import io.quarkus.oidc.OIDCException;
import io.quarkus.oidc.common.OidcRequestFilter;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;

/** Decides what a browser gets when its session has run out, or the identity provider does not answer. */
@ApplicationScoped
@Unremovable
class ProviderFaults implements JavaScriptRequestChecker, OidcRequestFilter {

    /** What Quarkus answers in place of a redirect to the provider. {@code session.js} acts on it. */
    private static final int SIGN_IN_NEEDED = 499;

    private static final int BEFORE_ALL = Integer.MIN_VALUE;
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final SignInTickets tickets;

    ProviderFaults(SignInTickets tickets) {
        this.tickets = tickets;
    }

    /** The content security policy lets neither a script's request nor a form follow a redirect to the provider. */
    @Override
    public boolean isJavaScriptRequest(RoutingContext request) {
        return isFromScript(request) || !request.request().method().equals(HttpMethod.GET);
    }

    /** Quarkus limits only the wait for a connection, and not that for the provider's answer. */
    @Override
    public Uni<Void> filter(OidcRequestFilterContext call) {
        call.request().timeout(PATIENCE.toMillis());
        return Uni.createFrom().voidItem();
    }

    void install(@Observes Router router) {
        if (!tickets.areInUse()) {
            router.route()
                    .order(BEFORE_ALL)
                    .handler(ProviderFaults::offerSignIn)
                    .failureHandler(ProviderFaults::sayProviderIsDown);
        }
    }

    /** Quarkus sends no page with these, as when a sign-in could not be completed. */
    private static void offerSignIn(RoutingContext request) {
        request.addHeadersEndHandler(ignored -> {
            int status = request.response().getStatusCode();
            if ((status != 401 && status != SIGN_IN_NEEDED)
                    || request.response().headers().contains("Content-Type")) {
                return;
            }
            if (isFromScript(request)) {
                request.response().setStatusCode(SIGN_IN_NEEDED);
            } else {
                request.response().setStatusCode(303).putHeader("Location", "/sign-in");
            }
        });
        request.next();
    }

    private static void sayProviderIsDown(RoutingContext request) {
        if (!(request.failure() instanceof OIDCException) || request.response().headWritten()) {
            request.next();
            return;
        }
        // A script is given no page, so that it keeps the one that it has, with its form.
        request.response()
                .setStatusCode(503)
                .putHeader("Content-Type", "text/html;charset=UTF-8")
                .putHeader("Cache-Control", "no-store")
                .putHeader("Retry-After", "10")
                .end(
                        isFromScript(request)
                                ? ""
                                : SessionResource.Templates.providerDown().render());
    }

    private static boolean isFromScript(RoutingContext request) {
        return request.request().headers().contains("HX-Request");
    }
}
