package io.tuoguan.console.view;

import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.console.client.Failure;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Json;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Upload;
import io.tuoguan.core.sheet.Row;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What was typed into a form, or stands in an address. It is read as leniently as a cell of a file is. */
public record FormValues(Map<String, List<String>> texts, Map<String, List<Upload>> uploads) {

    public static final FormValues NONE = new FormValues(Map.of(), Map.of());

    public String text(String name) {
        return texts.getOrDefault(name, List.of()).stream()
                .findFirst()
                .orElse("")
                .strip();
    }

    /** Every value of a name, such as the boxes that were ticked or the rows that were chosen. */
    public List<String> all(String name) {
        return Stream.concat(
                        texts.getOrDefault(name, List.of()).stream(),
                        text(name + RowChoice.EVERY).lines())
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .distinct()
                .toList();
    }

    /** The values of each of a form's repeated lines, under the names of the line's own fields. */
    public List<FormValues> lines(String name) {
        Pattern place = Pattern.compile(Pattern.quote(name) + "\\.(\\d{1,6})\\.(.+)");
        Map<Integer, Map<String, List<String>>> lines = new TreeMap<>();
        texts.forEach((key, values) -> {
            Matcher found = place.matcher(key);
            if (found.matches()) {
                lines.computeIfAbsent(Integer.parseInt(found.group(1)), number -> new HashMap<>())
                        .put(found.group(2), values);
            }
        });
        return lines.values().stream()
                .map(line -> new FormValues(line, Map.of()))
                .toList();
    }

    public boolean pressed(String button) {
        return text("button").equals(button);
    }

    public @Nullable String optional(String name) {
        return text(name).isEmpty() ? null : text(name);
    }

    public boolean has(String name) {
        return !text(name).isEmpty();
    }

    public @Nullable BigDecimal decimal(String name) {
        try {
            return read(name, row -> row.decimal(name));
        } catch (Failure failure) {
            // The reader's advice on a decimal comma names a setting for files, which a field does not have.
            throw text(name).contains(",") ? Failure.at(name, say("console.not-a-number", text(name))) : failure;
        }
    }

    public @Nullable LocalDate date(String name) {
        return read(name, row -> row.date(name));
    }

    /** A number that names something, such as an instruction. It must be there. */
    public int wholeNumber(String name) {
        return wholeNumberOf(text(name));
    }

    public static int wholeNumberOf(String text) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw Failure.malformed(say("console.not-a-whole-number", e.getMessage()));
        }
    }

    /** A date that must be there, written as a browser's date field sends it. */
    public LocalDate day(String name) {
        try {
            return LocalDate.parse(text(name));
        } catch (DateTimeParseException e) {
            throw Failure.malformed(say("console.not-a-date", text(name)));
        }
    }

    public <E extends Enum<E>> @Nullable E choice(String name, Class<E> type) {
        return read(name, row -> row.choice(name, type));
    }

    public List<Upload> files(String name) {
        return uploads.getOrDefault(name, List.of());
    }

    public Upload file(String name) {
        return files(name).stream().findFirst().orElseThrow(() -> Failure.at(name, say("console.no-file")));
    }

    /** Reads the rows of a small table that was uploaded with the form. */
    public <T> List<T> rows(String name, List<String> columns, Function<Row, T> reader) {
        return read(file(name), columns, reader, UnaryOperator.identity());
    }

    private <T> @Nullable T read(String name, Function<Row, T> reader) {
        return has(name)
                ? read(
                                new Upload(name, Json.bytes(List.of(Map.of(name, text(name))))),
                                List.of(name),
                                reader,
                                fault -> fault.atField(name))
                        .stream()
                        .findFirst()
                        .orElse(null)
                : null;
    }

    private static <T> List<T> read(
            Upload file, List<String> columns, Function<Row, T> reader, UnaryOperator<Fault> place) {
        try {
            return io.tuoguan.core.sheet.Table.read(file.name(), file.bytes(), columns)
                    .map(reader);
        } catch (Refusal refusal) {
            throw Failure.of(refusal.faults().stream().map(place).toList());
        }
    }
}
