package io.tuoguan.valuation.store.input;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.db.Page;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.valuation.domain.model.InputCells;
import io.tuoguan.valuation.domain.model.InputRow;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the stored rows of any kind of input for people to read, and removes single ones. */
@ApplicationScoped
public class InputRowStore {

    /**
     * Which rows are wanted.
     *
     * @param key a security, a currency, an index or a reference
     * @param importNumber one of the scope's own imports
     */
    public record Wanted(@Nullable String key, @Nullable Integer importNumber, DateRange days) {}

    private final Sql sql;

    InputRowStore(Sql sql) {
        this.sql = sql;
    }

    /** The scope's own rows and the shared ones, in order of their keys. */
    public <T extends InputRow> Uni<Page<T>> page(InputKind<T> kind, String scope, Wanted wanted, Cursor cursor) {
        List<Object> values = new ArrayList<>();
        Function<Object, String> parameter = value -> {
            values.add(value);
            return "?" + values.size();
        };
        List<String> keys = kind.keys();
        List<String> after = new ArrayList<>();
        for (String column : keys) {
            after.add(parameter.apply(isDate(column) ? cursor.date(after.size()) : cursor.text(after.size())));
        }
        // The keys alone let the index be used. Only a row that is both shared and the fund's own needs the scope.
        String select = """
                select * from %s where %s and (%s) >= (%s) and (%3$s, scope <> '*') > (%4$s, %s)
                order by %3$s, scope <> '*' limit %s
                """.formatted(
                        kind.table(),
                        conditions(kind, scope, wanted, parameter),
                        kind.keyColumns(),
                        String.join(", ", after),
                        parameter.apply(Boolean.valueOf(cursor.text(keys.size()))),
                        parameter.apply(cursor.fetch()));
        return sql.list(kind.type(), select, values.toArray())
                .map(found -> cursor.page(found, row -> Stream.concat(
                                key(kind, InputCells.of(row)).stream(),
                                Stream.of(!row.source().shared()))
                        .toList()));
    }

    /** The scope's own row that has the key of these cells. */
    public <T extends InputRow> Uni<Optional<T>> find(InputKind<T> kind, String scope, Map<String, String> cells) {
        return sql.first(kind.type(), "select * from " + withKey(kind), scoped(scope, key(kind, cells)));
    }

    public Uni<Integer> remove(InputKind<?> kind, String scope, Map<String, String> cells) {
        return sql.execute("delete from " + withKey(kind), scoped(scope, key(kind, cells)));
    }

    private static String conditions(
            InputKind<?> kind, String scope, Wanted wanted, Function<Object, String> parameter) {
        List<String> all = new ArrayList<>();
        if (wanted.importNumber != null) {
            all.add("cast(source ->> 'number' as integer) = " + parameter.apply(wanted.importNumber));
        }
        boolean ownOnly = wanted.importNumber != null || scope.equals(Sql.SHARED) || !InputKind.MARKET.contains(kind);
        all.add((ownOnly ? "scope = %s" : "scope in (%s, '*')").formatted(parameter.apply(scope)));
        if (wanted.key != null) {
            String among = " in (%s, %s)"
                    .formatted(parameter.apply(wanted.key), parameter.apply(wanted.key.toUpperCase(Locale.ROOT)));
            String named = kind.keys().stream()
                            .filter(column -> !isDate(column))
                            .findFirst()
                            .orElseThrow()
                    + among;
            all.add(
                    kind.equals(InputKind.TRADES) || kind.equals(InputKind.EVENTS)
                            ? "(" + named + " or security" + among + ")"
                            : named);
        }
        if (!kind.equals(InputKind.SECURITIES)) {
            all.add("%s between %s and %s"
                    .formatted(
                            requireNonNullElse(kind.dateColumn(), "date"),
                            parameter.apply(wanted.days.from()),
                            parameter.apply(wanted.days.to())));
        }
        return String.join(" and ", all);
    }

    private static String withKey(InputKind<?> kind) {
        return "%s where scope = ?1 and (%s) = (%s)"
                .formatted(
                        kind.table(),
                        kind.keyColumns(),
                        IntStream.range(0, kind.keys().size())
                                .mapToObj(part -> "?" + (part + 2))
                                .collect(Collectors.joining(", ")));
    }

    /** A part that is absent or unreadable becomes one that no row has. */
    private static List<Object> key(InputKind<?> kind, Map<String, String> cells) {
        return kind.keys().stream()
                .map(column -> {
                    String cell = requireNonNullElse(cells.get(column.equals("code") ? "index" : column), "");
                    return isDate(column) ? day(cell) : (Object) cell;
                })
                .toList();
    }

    private static LocalDate day(String cell) {
        try {
            return DateRange.only(LocalDate.parse(cell)).to();
        } catch (DateTimeParseException e) {
            return DateRange.EARLIEST;
        }
    }

    private static Object[] scoped(String scope, List<Object> key) {
        return Stream.concat(Stream.of(scope), key.stream()).toArray();
    }

    private static boolean isDate(String column) {
        return column.endsWith("date");
    }
}
