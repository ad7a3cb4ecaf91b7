package io.tuoguan.testkit;

import io.tuoguan.local.LocalKey;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The callers of the service under test. Each has a signed token, which the service checks as it would any other. */
public final class Users {

    private static final Duration TOKEN_LIFE = Duration.ofHours(12);
    private static final Map<LocalKey.Claims, String> TOKENS = new ConcurrentHashMap<>();

    /** Has no token. */
    public static final Api ANONYMOUS = new Api(Map.of(), true);

    public static final Api ACCOUNTANT = as("accountant");
    public static final Api SUPERVISOR = as("supervisor");
    public static final Api CLERK = as("settlement-clerk");
    public static final Api AUDITOR = as("auditor");
    public static final Api PORTAL = as("portal");
    public static final Api ADMIN = as("admin");

    /** Another service, such as valuation when it delivers a feed. */
    public static final Api SERVICE = as("service");

    private Users() {}

    /** The user {@code test-<role>}. */
    public static Api as(String role) {
        return as("test-" + role, role);
    }

    /** A manager or a registrar sees only the funds that are named here. */
    public static Api as(String user, String role, String... funds) {
        return as(new LocalKey.Claims(user, role, List.of(funds), null, TOKEN_LIFE));
    }

    /** A manager or a registrar who sees the funds that name this firm. */
    public static Api ofParty(String user, String role, String party) {
        return as(new LocalKey.Claims(user, role, List.of(), party, TOKEN_LIFE));
    }

    public static Api as(LocalKey.Claims claims) {
        return ANONYMOUS.with(
                "Authorization",
                "Bearer " + TOKENS.computeIfAbsent(claims, fresh -> ServiceUnderTest.sign(fresh, Map.of())));
    }

    /** A user whose token has these claims too, in whatever shape a provider might give them. */
    public static Api withClaims(String user, String role, Map<String, ?> claims) {
        return ANONYMOUS.with(
                "Authorization", "Bearer " + ServiceUnderTest.sign(LocalKey.Claims.staff(user, role), claims));
    }
}
