package io.tuoguan.console.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Fields that stand together under a title. In a group of repeated lines, {@code fields} are those of a new line. */
final class FieldGroup {

    enum Kind {
        OPEN,
        FOLDED,
        LINES
    }

    final Kind kind;
    final String name;
    final Text title;
    final List<Field> fields = new ArrayList<>();

    /** The lines that the form starts with. */
    final List<List<Field>> given = new ArrayList<>();

    FieldGroup(Kind kind, String name, Text title) {
        this.kind = kind;
        this.name = name;
        this.title = title;
    }

    /** The fields of a line, under names such as {@code lines.0.amount}. */
    List<Field> line(int number, List<Field> pattern) {
        return pattern.stream()
                .map(field -> field.inLine(name + "." + number + "."))
                .toList();
    }

    /** Each line's fields, for the values that were sent. A group that is not repeated is one line. */
    List<List<Field>> linesOf(FormValues typed) {
        return kind == Kind.LINES
                ? IntStream.range(0, typed.lines(name).size())
                        .mapToObj(number -> line(number, fields))
                        .toList()
                : List.of(fields);
    }

    /** Drops the lines that were left blank and numbers the rest from 0, which is how a service will count them. */
    FormValues withoutBlankLines(FormValues sent) {
        if (kind != Kind.LINES) {
            return sent;
        }
        Map<String, List<String>> texts = new HashMap<>(sent.texts());
        texts.keySet().removeIf(key -> key.startsWith(name + "."));
        List<FormValues> filled =
                sent.lines(name).stream().filter(line -> !isBlank(line)).toList();
        for (int number = 0; number < filled.size(); number++) {
            String prefix = name + "." + number + ".";
            filled.get(number).texts().forEach((key, value) -> texts.put(prefix + key, value));
        }
        return new FormValues(texts, sent.uploads());
    }

    private boolean isBlank(FormValues line) {
        return fields.stream()
                .allMatch(field -> field.type.equals("hidden")
                        || line.all(field.name).isEmpty()
                        || line.all(field.name).equals(field.preset));
    }
}
