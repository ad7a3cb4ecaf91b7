package io.tuoguan.platform.db;

import static java.util.Objects.requireNonNull;

import io.vertx.core.buffer.Buffer;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** One row of a query, by position from 0. */
public final class Columns {
    private final @Nullable Object[] values;

    Columns(@Nullable Object[] values) {
        this.values = values;
    }

    public <T> T get(int column, Class<T> type) {
        return requireNonNull(optional(column, type));
    }

    public <T> @Nullable T optional(int column, Class<T> type) {
        Object value = values[column];
        if (value instanceof Number number && !type.isInstance(value)) {
            return type.cast(
                    type == BigDecimal.class
                            ? new BigDecimal(number.toString())
                            : type == Long.class
                                    ? (Object) number.longValue()
                                    : (Object) Math.toIntExact(number.longValue()));
        }
        return type.cast(value instanceof Buffer buffer ? buffer.getBytes() : value);
    }

    public String text(int column) {
        return get(column, String.class);
    }

    public byte[] bytes(int column) {
        return get(column, byte[].class);
    }
}
