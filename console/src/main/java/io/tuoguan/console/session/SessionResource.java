package io.tuoguan.console.session;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.NewCookie;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.util.Optional;

/** Signs in by a one-time link, and signs out. With an identity provider, any page starts its code flow. */
@Path("/")
@Produces("text/html;charset=UTF-8")
public class SessionResource {

    @CheckedTemplate(basePath = "")
    static class Templates {
        static native TemplateInstance signedOut(boolean local, boolean linkUsed);

        static native TemplateInstance signingOut(String address);

        static native TemplateInstance providerDown();
    }

    private final SignInTickets tickets;
    private final ProviderSession provider;

    SessionResource(SignInTickets tickets, ProviderSession provider) {
        this.tickets = tickets;
        this.provider = provider;
    }

    @GET
    @Path("sign-in")
    public Response signIn(@QueryParam("ticket") @DefaultValue("") String ticket) throws IOException {
        return tickets.redeem(ticket)
                .map(token ->
                        Response.status(303).header("Location", "/").cookie(cookie(token, NewCookie.DEFAULT_MAX_AGE)))
                .orElseGet(() -> Response.status(ticket.isEmpty() ? 200 : 403)
                        .entity(Templates.signedOut(tickets.areInUse(), !ticket.isEmpty())
                                .render()))
                .header("Cache-Control", "no-store")
                .build();
    }

    /**
     * The browser goes on to the provider from a page, because the content security policy keeps forms to this site.
     */
    @POST
    @Path("sign-out")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response signOut(UriInfo uri) {
        Optional<String> onward = tickets.areInUse() ? Optional.empty() : provider.end(uri.getBaseUri());
        return onward.map(address ->
                        Response.ok(Templates.signingOut(address).render()).header("Refresh", "0; url=" + address))
                .orElseGet(() -> Response.status(303).header("Location", "/sign-in"))
                .header("Cache-Control", "no-store")
                .cookie(cookie("", 0))
                .build();
    }

    private static NewCookie cookie(String token, int maxAge) {
        return new NewCookie.Builder(SignInTickets.COOKIE)
                .value(token)
                .path("/")
                .maxAge(maxAge)
                .httpOnly(true)
                .sameSite(NewCookie.SameSite.LAX)
                .build();
    }
}
