package io.tuoguan.platform.across;

import static java.util.Objects.requireNonNullElse;

import io.tuoguan.core.Json;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.identity.Caller;
import io.tuoguan.platform.identity.Roles;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The funds that a query across funds covers. Its conditions are about the table {@code fund} under the name {@code f},
 * and use the parameters 1 to 4.
 *
 * @param pattern from {@link SearchText}, which is parameter 4
 */
public record FundScope(Caller caller, String pattern) {

    public static final String VISIBLE = "(?1 or f.manager = ?2 or f.code in (select * from " + Sql.strings(3) + "))";

    /** Visible, and with the pattern in its code, name or manager. */
    public static final String CHOSEN = VISIBLE + " and (?4 = '' or concat_ws(' ', f.code, f.name, f.manager) ~ ?4)";

    /** The caller's funds that have any of these words, or all of them if there is none. */
    public static FundScope of(Caller caller, @Nullable String words) {
        return new FundScope(caller, SearchText.anyWord(requireNonNullElse(words, "")));
    }

    /** A stored document as JSON. PostgreSQL cannot take a text with NUL out of JSON, so that becomes a blank. */
    public static String parsed(String column) {
        return "stored_json(" + column + ")";
    }

    /** The four parameters, and then the query's own from number 5 on. */
    public Object[] with(Object... own) {
        return Stream.concat(
                        Stream.of(caller.isStaff(), caller.partyAs(Roles.MANAGER), Json.write(caller.funds()), pattern),
                        Arrays.stream(own))
                .toArray();
    }
}
