package io.tuoguan.console.session;

import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.oidc.AuthorizationCodeTokens;
import io.quarkus.oidc.RefreshToken;
import io.quarkus.oidc.common.runtime.OidcCommonUtils;
import io.quarkus.oidc.runtime.TenantConfigBean;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.core.json.JsonObject;
import jakarta.enterprise.inject.spi.CDI;
import java.time.Duration;
import java.time.Instant;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The token that one request passes on to the services. Quarkus renews a token only as a request begins, and a day's
 * files may take longer than a whole token lasts, so this renews it again whenever it is about to expire.
 */
final class AccessToken {

    private static final Logger LOG = Logger.getLogger(AccessToken.class);

    /** Time for a call to reach its service, and for the two clocks to differ. */
    private static final Duration MARGIN = Duration.ofSeconds(10);

    private String token;
    private @Nullable String refreshToken;
    private Instant renewAt;

    AccessToken(SecurityIdentity identity) {
        RefreshToken refresh = identity.getCredential(RefreshToken.class);
        this.token = identity.getCredential(AccessTokenCredential.class).getToken();
        this.refreshToken = refresh == null ? null : refresh.getToken();
        this.renewAt = renewalOf(token);
    }

    synchronized String current() {
        if (refreshToken != null && Instant.now().isAfter(renewAt)) {
            renew(refreshToken);
        }
        return token;
    }

    /**
     * For a token that a service has refused, as after the provider withdrew its key. Says whether there is another.
     */
    synchronized boolean replace(String refused) {
        if (refreshToken != null && token.equals(refused)) {
            renew(refreshToken);
        }
        return !token.equals(refused);
    }

    /** If the provider is down or refuses, the old token is sent, and the service says whether it will still do. */
    private void renew(String grant) {
        try {
            AuthorizationCodeTokens fresh = CDI.current()
                    .select(TenantConfigBean.class)
                    .get()
                    .getDefaultTenant()
                    .provider()
                    .refreshTokens(grant)
                    .await()
                    .atMost(MARGIN);
            token = fresh.getAccessToken();
            refreshToken = fresh.getRefreshToken() == null ? grant : fresh.getRefreshToken();
            renewAt = renewalOf(token);
        } catch (RuntimeException failure) {
            LOG.warnf("A token could not be renewed: %s", failure);
            renewAt = Instant.now().plus(MARGIN);
        }
    }

    private static Instant renewalOf(String token) {
        JsonObject claims = OidcCommonUtils.decodeJwtContent(token);
        return claims == null || !claims.containsKey("exp")
                ? Instant.MAX
                : Instant.ofEpochSecond(claims.getLong("exp")).minus(MARGIN);
    }
}
