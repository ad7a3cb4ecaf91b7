package io.tuoguan.platform.identity;

import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.SecurityIdentityAugmentor;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Gives a role to a member of the group that Keycloak writes as {@code /accountant}. Only a group at the top counts,
 * because {@code /some-firm/admin} is that firm's administrator and not ours.
 */
@ApplicationScoped
class GroupPaths implements SecurityIdentityAugmentor {

    @Override
    public Uni<SecurityIdentity> augment(SecurityIdentity identity, AuthenticationRequestContext context) {
        Set<String> roles = identity.getRoles().stream()
                .filter(group -> group.lastIndexOf('/') == 0)
                .map(group -> group.substring(1))
                .collect(Collectors.toSet());
        return Uni.createFrom()
                .item(
                        roles.isEmpty()
                                ? identity
                                : QuarkusSecurityIdentity.builder(identity)
                                        .addRoles(roles)
                                        .build());
    }
}
