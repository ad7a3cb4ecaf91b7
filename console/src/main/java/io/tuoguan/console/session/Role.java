package io.tuoguan.console.session;

import java.util.Set;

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

    boolean isAmong(Set<String> claims) {
        return claims.contains(claim) || (claims.contains("admin") && this != MANAGER && this != REGISTRAR);
    }
}
