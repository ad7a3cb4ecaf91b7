package io.tuoguan.platform.identity;

import io.quarkus.security.identity.SecurityIdentity;
import io.tuoguan.core.DisplayName;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.json.JsonArray;
import jakarta.json.JsonNumber;
import jakarta.json.JsonString;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jspecify.annotations.Nullable;

/**
 * Reads the {@link Caller} of the present request from its verified token. Providers write a claim as one value or as
 * an array, depending on how they are set up, and both are taken.
 */
@ApplicationScoped
public class Callers {

    private final SecurityIdentity identity;

    Callers(SecurityIdentity identity) {
        this.identity = identity;
    }

    public Caller current() {
        JsonWebToken token = identity.getPrincipal(JsonWebToken.class);
        Set<String> funds = values(token.getClaim("funds"))
                .flatMap(codes -> Stream.of(codes.split("[,\\s]+")))
                .collect(Collectors.toSet());
        // Users can often edit "name" and "preferred_username". A provider gives these two claims only on purpose.
        List<String> aliases = Stream.concat(values(token.getClaim("signatory")), values(token.getClaim("login")))
                .distinct()
                .toList();
        return new Caller(token.getSubject(), identity.getRoles(), funds, only("party"), aliases);
    }

    /** The caller's id, which the provider never changes or reuses. It alone is stored, and compared for approvals. */
    public String name() {
        return identity.getPrincipal().getName();
    }

    /** What people know the caller as, such as {@code 张三 (zhangsan)}. It is only ever shown, and is else the id. */
    public String displayName() {
        return DisplayName.of(name(), only("name"), only("preferred_username"));
    }

    /** Of several values none is chosen, since their order means nothing. */
    private @Nullable String only(String claim) {
        List<String> values = values(identity.getPrincipal(JsonWebToken.class).getClaim(claim))
                .toList();
        return values.size() == 1 ? values.get(0) : null;
    }

    private static Stream<String> values(@Nullable Object claim) {
        if (claim instanceof JsonArray array) {
            return array.stream().flatMap(Callers::values);
        }
        if (claim instanceof JsonString string) {
            return values(string.getString());
        }
        return claim instanceof String || claim instanceof Number || claim instanceof JsonNumber
                ? Stream.of(claim.toString()).filter(text -> !text.isBlank())
                : Stream.empty();
    }
}
