package io.tuoguan.console.session;

import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.security.identity.SecurityIdentity;
import java.util.Set;
import java.util.stream.Stream;

/** Who is signed in. The roles only decide what is shown; the services check the token again on every call. */
public record User(String name, Set<String> roles, String token) {

    public static User of(SecurityIdentity identity) {
        return new User(
                identity.getPrincipal().getName(),
                identity.getRoles(),
                identity.getCredential(AccessTokenCredential.class).getToken());
    }

    public boolean is(Role... any) {
        return Stream.of(any).anyMatch(role -> role.isAmong(roles));
    }

    @Override
    public String toString() {
        return name;
    }
}
