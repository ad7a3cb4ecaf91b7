package io.tuoguan.testkit;

import static io.tuoguan.testkit.ServiceUnderTest.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tuoguan.local.Database;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/** Checks that the database of the service under test protects its records. */
public final class Guards {

    private static final String OWN_TABLES = """
            from pg_class c where relnamespace = 'public'::regnamespace and relkind in ('r', 'p')
                and relname <> 'flyway_schema_history'
            """;

    /** The numbers are the bits of a trigger's type. A guard is a trigger whose function is named for a refusal. */
    private static final String UNGUARDED = """
            select relname || ' ' || operation
            from (select c.oid, relname %s
                and coalesce(obj_description(c.oid, 'pg_class'), '') not like 'Working state: _%%') kept,
                (values ('DELETE', 8), ('UPDATE', 16), ('TRUNCATE', 32)) operations (operation, type)
            where not exists (
                select from pg_trigger t join pg_proc f on f.oid = t.tgfoid
                where tgrelid = kept.oid and tgtype & type <> 0 and tgenabled in ('O', 'A')
                    and proname like 'refuse%%' and tgname <> 'old_writers')
            order by 1
            """.formatted(OWN_TABLES);

    private Guards() {}

    /** Each table and operation, such as {@code trade DELETE}, that has no guard and is not declared working state. */
    public static List<String> missing() {
        return texts(UNGUARDED);
    }

    /** Fails for a table that lacks a guard, and for one whose guard the service's role could get round. */
    public static void assertOnEveryTable() {
        assertThat(missing())
                .as("docs/development.md says what a new table needs")
                .isEmpty();
        assertThat(texts("select distinct usename from pg_stat_activity where datname = current_database()"))
                .contains(service().user());
        assertThat(texts("select relname " + OWN_TABLES)).isNotEmpty().allSatisfy(table -> {
            assertDenied("truncate " + table + " cascade");
            assertDenied("alter table " + table + " disable trigger user");
        });
        assertDenied("drop function refuse_change cascade");
        assertDenied("set session_replication_role = replica");
        assertDenied("create table mine ()");
        assertDenied("delete from flyway_schema_history");
    }

    /**
     * Fails unless a guard refuses each statement, even to the tables' owner. In them, ? stands for the fund's code.
     */
    public static void assertRefused(String fund, String... statements) {
        for (String statement : statements) {
            assertThatThrownBy(() -> ServiceUnderTest.sql(statement.replace("?", "'" + fund + "'")), "%s", statement)
                    .hasMessageContaining("is append-only");
        }
    }

    private static void assertDenied(String sql) {
        assertThatThrownBy(
                        () -> {
                            try (Connection connection = service().connect();
                                    Statement statement = connection.createStatement()) {
                                connection.setAutoCommit(false);
                                statement.execute(sql);
                            }
                        },
                        "%s",
                        sql)
                .isInstanceOfSatisfying(
                        SQLException.class,
                        refusal -> assertThat(refusal.getSQLState()).as(sql).isEqualTo("42501"));
    }

    private static Database service() {
        return ServiceUnderTest.database().asService();
    }
}
