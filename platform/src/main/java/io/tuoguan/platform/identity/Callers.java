package io.tuoguan.platform.identity;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.json.JsonArray;
import jakarta.json.JsonString;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.microprofile.jwt.JsonWebToken;

/** Reads the {@link Caller} of the present request from its verified token. */
@ApplicationScoped
public class Callers {

    private final SecurityIdentity identity;

    Callers(SecurityIdentity identity) {
        this.identity = identity;
    }

    public Caller current() {
        JsonWebToken token = identity.getPrincipal(JsonWebToken.class);
        Object funds = token.getClaim("funds");
        Object party = token.getClaim("party");
        Set<String> codes = funds instanceof JsonArray array
                ? array.stream().map(Callers::text).collect(Collectors.toSet())
                : Set.of();
        return new Caller(token.getSubject(), identity.getRoles(), codes, party == null ? null : text(party));
    }

    public String name() {
        return identity.getPrincipal().getName();
    }

    private static String text(Object claim) {
        return claim instanceof JsonString string ? string.getString() : claim.toString();
    }
}
