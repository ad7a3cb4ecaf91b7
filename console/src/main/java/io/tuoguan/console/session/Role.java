package io.tuoguan.console.session;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The roles that people have. An admin has all of the custodian's. */
public enum Role {
    ACCOUNTANT("accountant"),
    SUPERVISOR("supervisor"),
    CLERK("settlement-clerk"),
    AUDITOR("auditor"),
    MANAGER("manager"),
    REGISTRAR("registrar");

    private final String claim;

    Role(String claim) {
        this.claim = claim;
    }

    /** The roles among a token's groups. Keycloak writes a group at the top as {@code /accountant}. */
    static Set<String> among(Set<String> groups) {
        return groups.stream()
                .map(group -> group.replaceFirst("^/", ""))
                .filter(group -> Stream.of(values()).anyMatch(role -> role.isAmong(Set.of(group))))
                .collect(Collectors.toSet());
    }

    boolean isAmong(Set<String> claims) {
        return claims.contains(claim) || (claims.contains("admin") && this != MANAGER && this != REGISTRAR);
    }
}
