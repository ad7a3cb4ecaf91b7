package io.tuoguan.platform.db;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Json;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import org.hibernate.reactive.mutiny.impl.MutinySessionImpl;
import org.hibernate.reactive.pool.ReactiveConnection;

/**
 * SQL on the present Panache session, for rows that are too many, or too final, to be entities.
 *
 * <p>Rows cross as JSON in both directions, so a record maps to the columns of its components' names, decimals stay
 * exact, and many rows are one statement.
 */
@ApplicationScoped
public class Sql {

    /** The scope of what all funds share. */
    public static final String SHARED = "*";

    /** To a statement, which bounds the memory that it takes.  */
    private static final int MOST_ROWS = 100_000;

    private final ObjectMapper rows = Json.newMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);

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
        return Uni.createFrom().deferred(() -> {
            Gathering gathering = Gathering.open();
            return gathering == null ? rows(row -> row.text(0), select, parameters) : gathering.add(select, parameters);
        });
    }

    /** The lists, documents and texts that {@code reads} asks for at its start go as one statement. It must not write or lock. */
    public <T> Uni<T> together(Uni<T> reads) {
        return Uni.createFrom().emitter(result -> {
            Gathering gathering = Gathering.during(() -> reads.subscribe().with(result::complete, result::fail));
            if (!gathering.isEmpty()) {
                onConnection(connection -> connection.select(gathering.text(), gathering.values()))
                        .map(found -> new Columns(found.next()))
                        .subscribe()
                        .with(gathering::answer, gathering::fail);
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

    /** Inserts the records, each with the {@code common} columns as well. */
    public Uni<Void> insert(String table, Map<String, ?> common, Collection<?> records) {
        return InTurn.map(
                        InTurn.batches(List.copyOf(records), MOST_ROWS),
                        batch -> execute(
                                "insert into " + table + " select * from " + recordset(table, 1), json(common, batch)))
                .replaceWithVoid();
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

    /** Makes this transaction the one writer of a fund, or of the shared data, whichever replica it runs on. */
    public Uni<Void> lock(String scope) {
        return texts("select cast(pg_advisory_xact_lock(hashtextextended(?1, 0)) as text)", scope)
                .replaceWithVoid();
    }

    /** Takes the fund's lock, and then keeps the shared data still until this transaction ends. */
    public Uni<Void> lockAndHoldShared(String fund) {
        return texts(
                        "select cast(pg_advisory_xact_lock_shared(hashtextextended(?2, 0)) as text) from (select pg_advisory_xact_lock(hashtextextended(?1, 0)) offset 0) locked",
                        fund,
                        SHARED)
                .replaceWithVoid();
    }

    private <T> T read(String json, Class<T> type) {
        try {
            return rows.readValue(json, type);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Hibernate's query layer costs more than the queries do. Its connection has its transaction, and sends statements without waiting for earlier answers. */
    private static <T> Uni<T> onConnection(Function<ReactiveConnection, CompletionStage<T>> work) {
        return Panache.getSession().flatMap(session -> Uni.createFrom()
                .completionStage(work.apply(((MutinySessionImpl) session).getReactiveConnection())));
    }
}
