package io.tuoguan.console.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.oidc.AuthorizationCodeTokens;
import io.quarkus.oidc.OidcSession;
import io.quarkus.oidc.TokenStateManager;
import io.quarkus.oidc.runtime.OidcUtils;
import io.quarkus.oidc.runtime.TenantConfigBean;
import io.quarkus.oidc.runtime.TenantConfigContext;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.Optional;

/**
 * Ends a session that an identity provider began. It does not ask for a valid session first: one that has expired
 * here may still be open at the provider, where the next person at the desk would be let in without a password.
 */
@ApplicationScoped
class ProviderSession {

    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final TenantConfigBean tenants;
    private final TokenStateManager cookies;
    private final OidcSession session;
    private final RoutingContext request;

    ProviderSession(TenantConfigBean tenants, TokenStateManager cookies, OidcSession session, RoutingContext request) {
        this.tenants = tenants;
        this.cookies = cookies;
        this.session = session;
        this.request = request;
    }

    /**
     * Removes the console's cookie, and returns the address at which the browser ends the provider's session (OpenID
     * Connect RP-Initiated Logout 1.0). It is empty for a provider that has no such address.
     */
    Optional<String> end(URI console) {
        TenantConfigContext provider =
                tenants.getDefaultTenant().initialize().await().atMost(PATIENCE);
        String hint = idToken(provider).map(token -> "&id_token_hint=" + token).orElse("");
        session.logout().await().atMost(PATIENCE);
        return Optional.ofNullable(provider.getOidcMetadata().getEndSessionUri())
                .map(end -> end + (end.contains("?") ? "&" : "?") + "client_id="
                        + URLEncoder.encode(provider.oidcConfig().clientId().orElseThrow(), UTF_8)
                        + "&post_logout_redirect_uri=" + URLEncoder.encode(console.toString(), UTF_8) + hint);
    }

    /** Without it the provider asks the user to confirm, so a cookie that cannot be read is only passed over. */
    private Optional<String> idToken(TenantConfigContext provider) {
        request.put(TenantConfigContext.class.getName(), provider);
        return Optional.ofNullable(OidcUtils.getSessionCookie(request, provider.getOidcTenantConfig()))
                .map(cookie -> Uni.createFrom()
                        .deferred(() -> cookies.getTokens(request, provider.getOidcTenantConfig(), cookie, null))
                        .onFailure()
                        .recoverWithNull()
                        .await()
                        .atMost(PATIENCE))
                .map(AuthorizationCodeTokens::getIdToken);
    }
}
