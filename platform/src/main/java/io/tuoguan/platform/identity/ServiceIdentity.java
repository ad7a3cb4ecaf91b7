package io.tuoguan.platform.identity;

import io.quarkus.oidc.client.OidcClient;
import io.quarkus.oidc.client.Tokens;
import io.quarkus.oidc.client.runtime.TokensHelper;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigUtils;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.mutiny.Uni;
import io.tuoguan.platform.Background;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.microprofile.config.Config;

/** This service's own token: by client credentials from the issuer, or the fixed one that the local stack gives it. */
@ApplicationScoped
public class ServiceIdentity {

    private static final List<String> NEEDED =
            List.of("QUARKUS_OIDC_AUTH_SERVER_URL", "TUOGUAN_CLIENT_ID", "TUOGUAN_CLIENT_SECRET");

    private final boolean local = ConfigUtils.isProfileActive("local");
    private final TokensHelper tokens = new TokensHelper();
    private final AtomicBoolean refused = new AtomicBoolean();
    private final Config config;
    private final Instance<OidcClient> issuer;
    private final Background background;

    ServiceIdentity(Config config, Instance<OidcClient> issuer, Background background) {
        this.config = config;
        this.issuer = issuer;
        this.background = background;
    }

    void refuseToStartWithoutAnIssuer(@Observes StartupEvent start) {
        if (local) {
            return;
        }
        List<String> missing = NEEDED.stream().filter(name -> !isSet(name)).toList();
        if (!missing.isEmpty()) {
            throw new ConfigurationException("Production needs " + String.join(", ", missing));
        }
        if (isSet("QUARKUS_OIDC_PUBLIC_KEY")) {
            throw new ConfigurationException(
                    "Production takes its keys from the issuer; unset QUARKUS_OIDC_PUBLIC_KEY");
        }
    }

    /** Renewed shortly before it expires. */
    public Uni<String> token() {
        return local
                ? Uni.createFrom().item(() -> config.getValue("tuoguan.service.token", String.class))
                : background.returning(() -> tokens.getTokens(issuer.get(), Map.of(), refused.getAndSet(false))
                        .map(Tokens::getAccessToken));
    }

    /** Has the next call ask for a new one, as after the issuer changed its keys. */
    public void wasRefused() {
        refused.set(true);
    }

    private boolean isSet(String variable) {
        String setting = variable.toLowerCase(Locale.ROOT)
                .replace('_', '.')
                .replace("auth.server.url", "auth-server-url")
                .replace("public.key", "public-key");
        return config.getOptionalValue(setting, String.class).isPresent();
    }
}
