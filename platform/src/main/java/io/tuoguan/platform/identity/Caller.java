package io.tuoguan.platform.identity;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Who is calling, as the token says.
 *
 * @param name the id that the provider knows the caller by
 * @param funds codes that a manager or registrar may see
 * @param party a manager's or registrar's firm; it sees the funds that name it as theirs
 * @param aliases the other names under which a mandate may list the caller
 */
public record Caller(
        String name,
        Set<String> roles,
        Set<String> funds,
        @Nullable String party,
        List<String> aliases) {

    public boolean isStaff() {
        return !Collections.disjoint(roles, Roles.STAFF);
    }

    /** A portal sees every fund, since its routes show only what is public. */
    public boolean maySee(String fund, String manager, @Nullable String registrar) {
        if (isStaff() || !(roles.contains(Roles.MANAGER) || roles.contains(Roles.REGISTRAR))) {
            return isStaff() || roles.contains(Roles.PORTAL);
        }
        return funds.contains(fund)
                || manager.equals(partyAs(Roles.MANAGER))
                || (registrar != null && registrar.equals(partyAs(Roles.REGISTRAR)));
    }

    /** The firm that it acts for in this role; empty, which is no firm's name, if it has none. */
    public String partyAs(String role) {
        return party != null && roles.contains(role) ? party : "";
    }
}
