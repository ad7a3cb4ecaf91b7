package io.tuoguan.local;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URLDecoder;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A PostgreSQL database and how to sign in to it.
 *
 * @param server such as {@code 127.0.0.1:5432}
 * @param options the URL's query, such as {@code ?sslmode=require}, or empty
 * @param user owns the tables
 * @param service the role that a service runs as, if that is not the owner
 */
public record Database(
        String server,
        String name,
        String options,
        String user,
        String password,
        @Nullable Login service) {

    /** A role and its password. */
    public record Login(String user, String password) {
        @Override
        public String toString() {
            return user;
        }
    }

    static final String URL = "TUOGUAN_DB_URL";
    private static final String USER = "TUOGUAN_DB_USER";
    private static final String PASSWORD = "TUOGUAN_DB_PASSWORD";
    static final String OWNER = "TUOGUAN_DB_OWNER";
    private static final String OWNER_PASSWORD = "TUOGUAN_DB_OWNER_PASSWORD";
    static final Set<String> VARIABLES = Set.of(URL, USER, PASSWORD, OWNER, OWNER_PASSWORD);

    public Database(String server, String name, String options, String user, String password) {
        this(server, name, options, user, password, null);
    }

    /** The outside database that the environment names, if any. The user and password may be in its URL. */
    public static Optional<Database> named(Map<String, String> environment) throws IOException {
        String text = environment.getOrDefault(URL, "").strip().replaceFirst("^jdbc:", "");
        if (text.isEmpty()) {
            return Optional.empty();
        }
        Matcher url = Pattern.compile("postgres(?:ql)?://(?:([^:@/]+)(?::([^@/]*))?@)?([^@/]+)/([^/?]+)(\\?.*)?")
                .matcher(text);
        if (!url.matches()) {
            throw new IOException(URL + " must look like postgresql://USER:PASSWORD@HOST:5432/DATABASE");
        }
        Login given = new Login(
                url.group(1) == null
                        ? environment.getOrDefault(USER, System.getProperty("user.name"))
                        : decode(url.group(1)),
                url.group(2) == null ? environment.getOrDefault(PASSWORD, "") : decode(url.group(2)));
        Login owner = new Login(environment.getOrDefault(OWNER, ""), environment.getOrDefault(OWNER_PASSWORD, ""));
        if (!owner.user.isEmpty() && owner.password.isEmpty()) {
            throw new IOException(OWNER + " needs " + OWNER_PASSWORD);
        }
        String options = requireNonNullElse(url.group(5), "");
        return Optional.of(
                owner.user.isEmpty()
                        ? new Database(url.group(3), url.group(4), options, given.user, given.password)
                        : new Database(url.group(3), url.group(4), options, owner.user, owner.password, given));
    }

    /** Without the password. */
    public String url() {
        return "postgresql://" + server + "/" + name;
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection("jdbc:" + url() + options, user, password);
    }

    @Override
    public String toString() {
        return url();
    }

    public Map<String, String> asEnvironment() {
        Login serving = service == null ? new Login(user, password) : service;
        Login owner = service == null ? new Login("", "") : new Login(user, password);
        return Map.of(
                URL,
                url() + options,
                USER,
                serving.user,
                PASSWORD,
                serving.password,
                OWNER,
                owner.user,
                OWNER_PASSWORD,
                owner.password);
    }

    /** The same database, as its service signs in to it. */
    public Database asService() {
        return service == null ? this : new Database(server, name, options, service.user, service.password);
    }

    /**
     * With a role for its service, which is created if it is not there. This is for a server of our own, whose
     * password is random, since the role's is derived from that.
     */
    public Database withServiceRole() throws IOException {
        Login role = new Login(
                name + "_app",
                UUID.nameUUIDFromBytes((password + name).getBytes(UTF_8)).toString());
        boolean exists = execute("select from pg_roles where rolname = '" + role.user.replace("'", "''") + "'");
        execute((exists ? "alter" : "create") + " role " + quoted(role.user) + " login password '" + role.password
                + "'");
        return new Database(server, name, options, user, password, role);
    }

    /** Another database on the same server, created if it is not there. */
    public Database sibling(String other) throws IOException {
        if (!execute("select from pg_database where datname = '" + other.replace("'", "''") + "'")) {
            execute("create database " + quoted(other) + " encoding 'UTF8' template template0");
        }
        return new Database(server, other, options, user, password, service);
    }

    public void drop(Database sibling) throws IOException {
        execute("drop database " + quoted(sibling.name) + " with (force)");
    }

    /** Returns whether the statement gave a row. */
    boolean execute(String sql) throws IOException {
        try (Connection connection = connect();
                var statement = connection.createStatement()) {
            return statement.execute(sql) && statement.getResultSet().next();
        } catch (SQLException e) {
            throw new IOException("PostgreSQL at " + url() + ": " + e.getMessage(), e);
        }
    }

    private static String quoted(String identifier) {
        return '"' + identifier.replace("\"", "\"\"") + '"';
    }

    private static String decode(String text) {
        return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    }
}
