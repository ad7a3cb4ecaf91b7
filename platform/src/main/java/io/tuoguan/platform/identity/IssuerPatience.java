package io.tuoguan.platform.identity;

import io.quarkus.arc.Unremovable;
import io.quarkus.oidc.common.OidcRequestFilter;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;

/**
 * Limits the wait for each answer of the issuer. Quarkus limits only the connecting, so one request for a token that is
 * never answered would hold up every later call to the other services.
 */
@ApplicationScoped
@Unremovable
class IssuerPatience implements OidcRequestFilter {

    /** Shorter than the 10 seconds after which Quarkus would give up starting the service. */
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    @Override
    public Uni<Void> filter(OidcRequestFilterContext call) {
        call.request().timeout(PATIENCE.toMillis());
        return Uni.createFrom().voidItem();
    }
}
