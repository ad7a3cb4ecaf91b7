package io.tuoguan.platform.identity;

import java.util.Set;

/** The roles that a token's {@code groups} claim may hold. */
public final class Roles {

    public static final String ACCOUNTANT = "accountant";
    public static final String SUPERVISOR = "supervisor";
    public static final String CLERK = "settlement-clerk";
    public static final String MANAGER = "manager";
    public static final String REGISTRAR = "registrar";
    public static final String AUDITOR = "auditor";
    public static final String PORTAL = "portal";
    public static final String ADMIN = "admin";
    public static final String SERVICE = "service";

    /** The custodian's own people and programs, who see every fund. */
    static final Set<String> STAFF = Set.of(ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, ADMIN, SERVICE);

    private Roles() {}
}
