package io.tuoguan.testkit;

import io.tuoguan.local.Database;
import io.tuoguan.local.LocalKey;
import io.tuoguan.local.Workbench;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.ConfigProvider;

/** The service that Quarkus has started for the tests. It reaches what the API does not show: tables and metrics. */
public final class ServiceUnderTest {

    private static final String NAME = ConfigProvider.getConfig().getValue("quarkus.application.name", String.class);
    private static final Workbench WORKBENCH;
    private static final LocalKey KEY;

    static {
        try {
            WORKBENCH = Workbench.forTests(NAME);
            KEY = WORKBENCH.key();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private ServiceUnderTest() {}

    /** Such as {@code valuation}. */
    public static String name() {
        return NAME;
    }

    public static Database database() {
        try {
            return WORKBENCH.database();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void sql(String statements) {
        try (Connection connection = database().connect();
                Statement statement = connection.createStatement()) {
            statement.execute(statements);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** {@code from} is a table with any conditions, such as {@code outbox where scope = 'T1'}. */
    public static long count(String from) {
        try (Connection connection = database().connect();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("select count(*) from " + from)) {
            rows.next();
            return rows.getLong(1);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The first column of each row. */
    public static List<String> texts(String select) {
        try (Connection connection = database().connect();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(select)) {
            List<String> found = new ArrayList<>();
            while (rows.next()) {
                found.add(rows.getString(1));
            }
            return found;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Makes every audited write to the fund fail with this message, until the result is closed. */
    public static AutoCloseable failWrites(String fund, String message) {
        sql("""
            create function fail() returns trigger language plpgsql as $$ begin raise exception '%s'; end $$;
            create trigger fail before insert on audit_entry for each row when (new.scope = '%s')
            execute function fail()
            """.formatted(message, fund));
        return () -> sql("drop function fail cascade");
    }

    /** It is 0 until the service has reported it. */
    public static double metric(String name) {
        return Users.SERVICE
                .get("/q/metrics")
                .text()
                .lines()
                .filter(line -> line.startsWith(name + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
                .sum();
    }

    static int port() {
        return ConfigProvider.getConfig().getValue("quarkus.http.test-port", Integer.class);
    }

    static String sign(LocalKey.Claims claims, Map<String, ?> more) {
        return KEY.sign(claims, more);
    }
}
