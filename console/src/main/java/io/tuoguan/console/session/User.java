package io.tuoguan.console.session;

import io.quarkus.security.identity.SecurityIdentity;
import io.tuoguan.console.client.Failure;
import io.tuoguan.core.DisplayName;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.microprofile.jwt.JsonWebToken;

/**
 * Who is signed in, for the length of one request. The roles only decide what is shown; the services check the token
 * again on every call.
 */
public final class User {

    private final String id;
    private final String displayName;
    private final Set<String> roles;
    private final AccessToken token;
    private final Map<String, String> namesOfOthers = new ConcurrentHashMap<>();

    private User(String id, String displayName, Set<String> roles, AccessToken token) {
        this.id = id;
        this.displayName = displayName;
        this.roles = roles;
        this.token = token;
    }

    public static User of(SecurityIdentity identity) {
        JsonWebToken claims = identity.getPrincipal(JsonWebToken.class);
        return new User(
                claims.getName(),
                DisplayName.of(
                        claims.getName(),
                        claims.getClaim("name") instanceof String name ? name : null,
                        claims.getClaim("preferred_username")),
                Role.among(identity.getRoles()),
                new AccessToken(identity));
    }

    /** The id that the services know the user by, and store. */
    public String name() {
        return id;
    }

    public String displayName() {
        return displayName;
    }

    /**
     * What the person with this id is called. Each is looked up once, and none where the tokens give no names, as on a
     * local stack.
     */
    public String nameOf(String person, UnaryOperator<String> lookUp) {
        if (displayName.equals(id)) {
            return person;
        }
        return person.equals(id) ? displayName : namesOfOthers.computeIfAbsent(person, lookUp);
    }

    public Set<String> roles() {
        return roles;
    }

    /** Makes a call with a token that is good now, however long the request has lasted. */
    public <T> T withToken(Function<String, T> call) {
        String current = token.current();
        try {
            return call.apply(current);
        } catch (Failure failure) {
            if (failure.status() == 401 && token.replace(current)) {
                return call.apply(token.current());
            }
            throw failure;
        }
    }

    public boolean is(Role... any) {
        return Stream.of(any).anyMatch(role -> role.isAmong(roles));
    }
}
