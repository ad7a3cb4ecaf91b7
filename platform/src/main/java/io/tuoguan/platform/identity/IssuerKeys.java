package io.tuoguan.platform.identity;

import io.quarkus.oidc.runtime.TenantConfigBean;
import io.quarkus.oidc.runtime.TenantConfigContext;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import org.jboss.logging.Logger;
import org.jose4j.jwt.consumer.InvalidJwtException;

/**
 * Keeps the issuer's signing keys current. Quarkus fetches them only when it meets a key that it does not know, so a
 * key that the issuer has withdrawn would be trusted until the next start. While the issuer is down, the last keys
 * stay.
 */
@ApplicationScoped
class IssuerKeys {

    private static final Logger LOG = Logger.getLogger(IssuerKeys.class);
    private static final String EVERY = "${tuoguan.issuer-keys.every:60s}";

    private final TenantConfigBean tenants;

    IssuerKeys(TenantConfigBean tenants) {
        this.tenants = tenants;
    }

    /** Quarkus offers the fetch only together with the check of a token, so an empty one is checked, and fails. */
    @Scheduled(every = EVERY, delayed = EVERY, concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> refresh() {
        TenantConfigContext issuer = tenants.getDefaultTenant();
        if (issuer.oidcConfig().authServerUrl().isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return issuer.initialize()
                .chain(ready -> ready.provider().refreshJwksAndVerifyJwtToken("", false, false, null))
                .onItemOrFailure()
                .invoke((none, failure) -> {
                    if (!(failure instanceof InvalidJwtException)) {
                        LOG.warnf("The issuer's keys could not be fetched: %s", String.valueOf(failure));
                    }
                })
                .onFailure()
                .recoverWithNull()
                .replaceWithVoid();
    }
}
