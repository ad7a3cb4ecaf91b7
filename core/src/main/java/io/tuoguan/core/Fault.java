package io.tuoguan.core;

import static io.tuoguan.core.message.Messages.say;

import java.io.Serializable;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing wrong with an input.
 *
 * @param code stable, for programs
 * @param row counted from 1, as a spreadsheet shows it
 */
public record Fault(
        String code,
        String message,
        @Nullable String file,
        @Nullable Integer row,
        @Nullable String field) implements Serializable {

    public static Fault of(String code, String message) {
        return new Fault(code, message, null, null, null);
    }

    public static Fault inFile(String code, String message, String file) {
        return new Fault(code, message, file, null, null);
    }

    /** The same fault at a field of a form, and in no file or row. */
    public Fault atField(@Nullable String name) {
        return new Fault(code, message, null, null, name);
    }

    /** Such as {@code trades.csv row 3, quantity: … [oversale]}. */
    public String describe() {
        return withoutCode() + " [" + code + "]";
    }

    /** Its place and its message, for a note that carries the code itself. */
    public String withoutCode() {
        String place = Stream.of(file, row == null ? null : say("core.row", row))
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "));
        if (field != null) {
            place = place.isEmpty() ? field : place + ", " + field;
        }
        return (place.isEmpty() ? "" : place + ": ") + message;
    }
}
