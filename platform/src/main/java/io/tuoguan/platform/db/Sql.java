package io.tuoguan.platform.db;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.hibernate.orm.runtime.PersistenceUnitUtil;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.hibernate.reactive.panache.common.runtime.SessionOperations;
import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Json;
import io.vertx.core.Vertx;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hibernate.reactive.mutiny.impl.MutinySessionImpl;
import org.hibernate.reactive.pool.ReactiveConnection;

/**
 * SQL on the present Panache session, for rows that are too many, or too final, to be entities.
 *
 * <p>A record maps to the columns of its components' names, decimals stay exact, and many rows are one statement.
 */
@ApplicationScoped
public class Sql {

    /** The scope of what all funds share. */
    public static final String SHARED = "*";

    /** The most rows in one insert, which bounds the memory that it takes. */
    private static final int MOST_ROWS = 100_000;

    /** Work that takes longer is taken for stuck, and loses its transaction. */
    private static final Duration LONGEST_COMPUTATION = Duration.ofMinutes(30);

    private static final String WITH_PATIENCE = " from (select set_config('lock_timeout', ?2, true) offset 0) patience";

    private final ObjectMapper rows = Json.newMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);

    private final Map<Class<?>, Set<String>> propertiesOfType = new ConcurrentHashMap<>();
    private final Map<String, List<BulkInsert.Column>> columnsOfTable = new ConcurrentHashMap<>();

    private final Waits waits;
    private final Turnstile turnstile;
    private final Vertx vertx;

    Sql(Waits waits, Turnstile turnstile, Vertx vertx) {
        this.waits = waits;
        this.turnstile = turnstile;
        this.vertx = vertx;
    }

    public <T> Uni<List<T>> list(Class<T> type, String select, Object... parameters) {
        return texts("select cast(row_to_json(q) as text) from (" + select + ") q", parameters)
                .map(found -> found.stream().map(json -> read(json, type)).toList());
    }

    /** The rows that an update or a delete touched. */
    public <T> Uni<List<T>> returning(Class<T> type, String statement, Object... parameters) {
        return rows(
                row -> read(row.text(0), type),
                "with q as (" + statement + " returning *) select cast(row_to_json(q) as text) from q",
                parameters);
    }

    /** For a query with one column, which holds a stored JSON document. */
    public <T> Uni<List<T>> documents(Class<T> type, String select, Object... parameters) {
        return texts(select, parameters)
                .map(found -> found.stream().map(json -> Json.read(json, type)).toList());
    }

    public <T> Uni<Optional<T>> first(Class<T> type, String select, Object... parameters) {
        return list(type, select + " limit 1", parameters)
                .map(found -> found.stream().findFirst());
    }

    /** For a query with one column of text. */
    public Uni<List<String>> texts(String select, Object... parameters) {
        return Uni.createFrom().context(context -> QueryBatch.openIn(context)
                .map(batch -> batch.add(select, parameters))
                .orElseGet(() -> rows(row -> row.text(0), select, parameters)));
    }

    /**
     * Sends as one statement the lists, documents and texts that {@code reads} asks for at its start. It must not write
     * or lock. A call inside another joins the outer one's statement.
     */
    public <T> Uni<T> together(Uni<T> reads) {
        return Uni.createFrom().context(context -> QueryBatch.openIn(context).isPresent() ? reads : batched(reads));
    }

    private static <T> Uni<T> batched(Uni<T> reads) {
        return Uni.createFrom().emitter(result -> {
            QueryBatch batch = new QueryBatch();
            reads.subscribe().with(batch.asContext(), result::complete, result::fail);
            batch.close();
            if (!batch.isEmpty()) {
                onConnection(connection -> connection.select(batch.text(), batch.values()))
                        .map(found -> new Columns(found.next()))
                        .subscribe()
                        .with(batch::answer, batch::fail);
            }
        });
    }

    /** For the columns as they are, without JSON between. */
    public <T> Uni<List<T>> rows(Function<Columns, T> reader, String select, Object... parameters) {
        Statement statement = Statement.of(select);
        return onConnection(connection -> connection.select(statement.text(), statement.bind(parameters)))
                .map(result -> {
                    List<T> found = new ArrayList<>(result.size());
                    result.forEachRemaining(row -> found.add(reader.apply(new Columns(row))));
                    return found;
                });
    }

    /** For a query with one column of bytes. */
    public Uni<List<byte[]>> blobs(String select, Object... parameters) {
        return rows(row -> row.bytes(0), select, parameters);
    }

    /** For a query with one column. It gives null if there is no row. */
    public <T> Uni<T> scalar(Class<T> type, String select, Object... parameters) {
        return rows(row -> Optional.ofNullable(row.optional(0, type)), select, parameters)
                .flatMap(found -> Uni.createFrom().optional(found.isEmpty() ? Optional.empty() : found.get(0)));
    }

    /** Returns the number of rows changed. */
    public Uni<Integer> execute(String sql, Object... parameters) {
        Statement statement = Statement.of(sql);
        return onConnection(connection -> connection.update(statement.text(), statement.bind(parameters)));
    }

    /**
     * Inserts the records, each with the {@code common} columns as well. The statement names those columns and the
     * records' own, so a column that a later migration adds gets its default.
     */
    public Uni<Void> insert(String table, Map<String, ?> common, Collection<?> records) {
        return InTurn.map(InTurn.batches(List.copyOf(records), MOST_ROWS), batch -> insertBatch(table, common, batch))
                .replaceWithVoid();
    }

    private Uni<Integer> insertBatch(String table, Map<String, ?> common, List<?> batch) {
        Set<String> own = propertiesOfType.computeIfAbsent(batch.get(0).getClass(), this::properties);
        return columns(table)
                .map(all -> new BulkInsert(
                        table,
                        all.stream()
                                .filter(column -> common.containsKey(column.name()) || own.contains(column.name()))
                                .toList()))
                .flatMap(insert -> execute(
                        insert.statement(),
                        insert.parameters(
                                rows.valueToTree(common),
                                batch.stream().<JsonNode>map(rows::valueToTree).toList())));
    }

    /** The database is asked once for each table. A column that is added later is not one that this release fills. */
    private Uni<List<BulkInsert.Column>> columns(String table) {
        List<BulkInsert.Column> known = columnsOfTable.get(table);
        return known != null
                ? Uni.createFrom().item(known)
                : list(BulkInsert.Column.class, BulkInsert.COLUMNS_OF_TABLE, table)
                        .invoke(found -> columnsOfTable.put(table, found));
    }

    private Set<String> properties(Class<?> type) {
        return rows.getSerializationConfig().introspect(rows.constructType(type)).findProperties().stream()
                .map(BeanPropertyDefinition::getName)
                .collect(Collectors.toSet());
    }

    /** A table expression over the parameter with this number, whose value comes from {@link #json}. */
    public static String recordset(String table, int parameter) {
        return "json_populate_recordset(cast(null as " + table + "), cast(cast(?" + parameter + " as text) as json))";
    }

    /** A table expression with one column {@code value}, over a parameter that is a JSON array of strings. */
    public static String strings(int parameter) {
        return "json_array_elements_text(cast(cast(?" + parameter + " as text) as json))";
    }

    public String json(Map<String, ?> common, Collection<?> records) {
        ObjectNode shared = rows.valueToTree(common);
        ArrayNode array = rows.createArrayNode();
        records.forEach(each -> array.add(rows.<ObjectNode>valueToTree(each).<ObjectNode>setAll(shared)));
        return Json.write(array);
    }

    /**
     * Runs a transaction that will take the scope's lock, once it is its turn in this replica. Inside a session it does
     * not queue, as it may already hold what those ahead of it wait for. Like {@link Transactions#whole}, it cannot be
     * cancelled.
     */
    public <T> Uni<T> writing(String scope, Supplier<Uni<T>> work) {
        return Transactions.uncancellable(() -> inSession()
                ? Panache.withTransaction(work)
                : turnstile.pass(scope, () -> Panache.withTransaction(work)));
    }

    /** Makes this transaction the one writer of a fund, or of the shared data, whichever replica it runs on. */
    public Uni<Void> lock(String scope) {
        String select = scope.equals(SHARED)
                ? "select cast(lock_giving_way(hashtextextended(?1, 0), cast(cast(?2 as text) as integer)) as text)"
                : "select cast(pg_advisory_xact_lock(hashtextextended(?1, 0)) as text)" + WITH_PATIENCE;
        return texts(select, scope, patienceInMillis()).replaceWithVoid();
    }

    /** Takes the fund's lock, and then keeps the shared data still until this transaction ends. */
    public Uni<Void> lockAndHoldShared(String fund) {
        String select = "select cast(pg_advisory_xact_lock_shared(hashtextextended(?3, 0)) as text)"
                + " from (select pg_advisory_xact_lock(hashtextextended(?1, 0))" + WITH_PATIENCE + " offset 0) locked";
        return texts(select, fund, patienceInMillis(), SHARED).replaceWithVoid();
    }

    /**
     * Shows the database now and then that we are alive, while a long computation leaves the session idle. So the limit
     * on an idle transaction can be short, and still ends only those of a replica that is gone or stuck.
     */
    public <T> Uni<T> keepingAlive(Uni<T> computation) {
        return Uni.createFrom().deferred(() -> {
            Instant last = Instant.now().plus(LONGEST_COMPUTATION);
            long timer = vertx.setPeriodic(waits.idleTransaction().toMillis() / 3, id -> {
                if (inSession() && Instant.now().isBefore(last)) {
                    // If the connection is lost, the work's own next statement says so.
                    texts("select ''").subscribe().with(alive -> {}, lost -> vertx.cancelTimer(id));
                }
            });
            return computation.onTermination().invoke(() -> vertx.cancelTimer(timer));
        });
    }

    private String patienceInMillis() {
        return String.valueOf(waits.lockNow().toMillis());
    }

    private static boolean inSession() {
        return SessionOperations.getCurrentSession(PersistenceUnitUtil.DEFAULT_PERSISTENCE_UNIT_NAME) != null;
    }

    private <T> T read(String json, Class<T> type) {
        try {
            return rows.readValue(json, type);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * This is the one place that goes past Hibernate Reactive's public API, which offers no way to a session's
     * connection. Its native queries cost several times the processor time of a query on the connection
     * (docs/development.md), and cannot be sent without waiting for earlier answers. The connection is in the session's
     * transaction.
     */
    private static <T> Uni<T> onConnection(Function<ReactiveConnection, CompletionStage<T>> work) {
        return Panache.getSession().flatMap(session -> Uni.createFrom()
                .completionStage(work.apply(((MutinySessionImpl) session).getReactiveConnection())));
    }
}
