package io.tuoguan.core;

import org.jspecify.annotations.Nullable;

/** How a person is named to other people. It may change, so nothing is decided by it. */
public final class DisplayName {
    private DisplayName() {}

    /**
     * Gives both the full name and the sign-in name, as in {@code 张三 (zhangsan)}, because two people may share a full
     * name. It gives the id where neither is known.
     */
    public static String of(String id, @Nullable String fullName, @Nullable String login) {
        if (fullName == null || fullName.isBlank()) {
            return login == null ? id : login;
        }
        return login == null || login.equals(fullName) ? fullName : fullName + " (" + login + ")";
    }
}
