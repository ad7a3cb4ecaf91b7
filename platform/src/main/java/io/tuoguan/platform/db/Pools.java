package io.tuoguan.platform.db;

import io.quarkus.reactive.pg.client.PgPoolCreator;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.pgclient.PgBuilder;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.PgException;
import io.vertx.pgclient.spi.PgDriver;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.PoolOptions;
import io.vertx.sqlclient.SqlConnection;
import io.vertx.sqlclient.spi.ConnectionFactory;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.config.Config;

/**
 * Makes the service's pool of connections. It encrypts as the database's URL says, and reads the password's files anew
 * for each connection, so that certificates and passwords can change while the service runs.
 */
@Singleton
class Pools implements PgPoolCreator {

    private final Config config;
    private final ConnectionLimits limits;

    Pools(Config config, ConnectionLimits limits) {
        this.limits = limits;
        this.config = config;
    }

    @Override
    public Pool create(Input input) {
        return open(
                input.vertx(),
                input.poolOptions(),
                UrlEncryption.applied(
                        config.getValue("quarkus.datasource.reactive.url", String.class),
                        input.pgConnectOptionsList().get(0)),
                config.getOptionalValues("tuoguan.db.password-files", String.class).orElse(List.of()).stream()
                        .map(Path::of)
                        .toList(),
                limits);
    }

    // What replaces connectionProvider supplies options and never learns that they were refused.
    @SuppressWarnings("deprecation")
    static Pool open(
            Vertx vertx, PoolOptions size, PgConnectOptions given, List<Path> passwordFiles, ConnectionLimits limits) {
        PgConnectOptions options = limits.applyTo(given);
        Pool pool = PgBuilder.pool()
                .with(limits.applyTo(size))
                .connectingTo(options)
                .withConnectHandler(limits::setUp)
                .using(vertx)
                .build();
        if (!passwordFiles.isEmpty()) {
            ConnectionFactory factory = PgDriver.INSTANCE.createConnectionFactory(vertx, options);
            pool.connectionProvider(
                    context -> context.executeBlocking(() -> withEachPassword(options, passwordFiles), false)
                            .compose(choices -> firstAccepted(factory, context, choices)));
        }
        return pool;
    }

    /** A file that is absent or empty is passed over. With no other, the password is the one that it started with. */
    private static List<PgConnectOptions> withEachPassword(PgConnectOptions options, List<Path> files)
            throws IOException {
        List<PgConnectOptions> choices = new ArrayList<>();
        for (Path file : files) {
            String password = firstLine(file);
            if (!password.isEmpty()) {
                choices.add(new PgConnectOptions(options).setPassword(password));
            }
        }
        return choices.isEmpty() ? List.of(options) : choices;
    }

    private static String firstLine(Path file) throws IOException {
        try {
            return Files.readString(file).lines().findFirst().orElse("");
        } catch (NoSuchFileException absent) {
            return "";
        }
    }

    /** The server and the files do not change at the same instant, so for a while either password may be the one. */
    private static Future<SqlConnection> firstAccepted(
            ConnectionFactory factory, Context context, List<PgConnectOptions> choices) {
        return factory.connect(context, choices.get(0))
                .recover(failure -> failure instanceof PgException && choices.size() > 1
                        ? firstAccepted(factory, context, choices.subList(1, choices.size()))
                        : Future.failedFuture(failure));
    }
}
