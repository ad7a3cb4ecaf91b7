package io.tuoguan.console.page.system;

import static io.tuoguan.console.view.Text.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tuoguan.console.page.FieldWords;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.CodeWords;
import io.tuoguan.console.view.Text;
import io.tuoguan.core.Json;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts an entry of an audit trail into words. The entry itself stays as it was hashed. */
final class AuditWords {

    /** Enough of a checksum to tell two files apart by eye. */
    private static final int SHORT_CHECKSUM = 12;

    /** In these records, the named field holds one of the product's codes, although elsewhere it is a user's text. */
    private static final Set<String> CODES = Set.of(
            "grounds.reason",
            "break.party",
            "break.subject",
            "breaks.party",
            "breaks.subject",
            "change.party",
            "items.cause");

    private static final Set<String> MESSAGES = Set.of("message", "cause", "rule");

    private AuditWords() {}

    /** An action is its subject and a step, as in {@code day.closed}. */
    static Text action(String code) {
        int dot = code.lastIndexOf('.');
        Text step = CodeWords.inGroup("audit.step", code.substring(dot + 1));
        if (dot < 0) {
            return step;
        }
        String subject = code.substring(0, dot);
        Text own = CodeWords.inGroup("audit", subject);
        Text named = own.zh().equals(subject) ? CodeWords.inGroup("file", subject) : own;
        return t(named.zh() + "：" + step.zh(), (subject + " " + step.en()).replace('-', ' '));
    }

    /** A record at the top of the detail is shown as its fields alone, since the action names it. */
    static Text detail(String json, boolean wholeChecksums, Function<String, @Nullable String> person) {
        JsonNode detail = Json.read(json, JsonNode.class);
        return new Wording(wholeChecksums, person).fields("", detail.has("was") ? asOneRow(detail) : detail);
    }

    /** A corrected row is shown once, with both forms of each cell that changed. */
    private static JsonNode asOneRow(JsonNode detail) {
        ObjectNode shown = detail.deepCopy();
        JsonNode now = shown.remove("cells");
        ObjectNode row = (ObjectNode) shown.remove("was");
        if (now != null && !now.isEmpty()) {
            Stream.concat(row.propertyStream(), now.propertyStream())
                    .map(Map.Entry::getKey)
                    .distinct()
                    .toList()
                    .stream()
                    .filter(column -> !row.path(column).equals(now.path(column)))
                    .forEach(column -> {
                        String was = row.path(column).asText();
                        row.putObject(column)
                                .put("was", was)
                                .put("cells", now.path(column).asText());
                    });
        }
        return shown.set("row", row);
    }

    private record Wording(boolean wholeChecksums, Function<String, @Nullable String> person) {

        /** The checksums come last, and blank fields are left out. */
        Text fields(String owner, JsonNode record) {
            return Cell.of(record.propertyStream()
                            .filter(field -> !isBlank(field.getValue()))
                            .sorted(Comparator.comparing(field -> isChecksum(field.getKey())))
                            .map(field -> field(owner, field.getKey(), field.getValue()))
                            .toList())
                    .text();
        }

        private Text field(String owner, String name, JsonNode value) {
            if (owner.isEmpty() && value.isObject() && !name.equals("verdicts")) {
                return fields(name, value);
            }
            Text label = owner.equals("verdicts") ? Text.of(name.replaceFirst("#.*", "")) : FieldWords.label(name);
            return t("{} {}", "{}: {}").with(label, value(owner, name, value));
        }

        private Text value(String owner, String name, JsonNode value) {
            if (value.isArray()) {
                List<Text> parts = value.valueStream()
                        .map(each -> value(owner, name, each))
                        .toList();
                return t(
                        parts.stream().map(Text::zh).collect(Collectors.joining("、")),
                        parts.stream().map(Text::en).collect(Collectors.joining(", ")));
            }
            if (value.has("was")) {
                return Text.of("{} → {}")
                        .with(value(owner, name, value.path("was")), value(owner, name, value.path("cells")));
            }
            if (value.isObject()) {
                return name.equals("remedy")
                        ? t(value.path("zh").asText(), value.path("en").asText())
                        : t("（{}）", "({})").with(fields(name, value));
            }
            String text = value.asText();
            if (isChecksum(name)) {
                return Text.of(
                        wholeChecksums || text.length() <= SHORT_CHECKSUM ? text : text.substring(0, SHORT_CHECKSUM));
            }
            if (owner.equals("verdicts") || CODES.contains(owner + "." + name)) {
                return FieldWords.code(name, text);
            }
            if (name.endsWith("By") || name.equals("by") || name.equals("author")) {
                return Cell.of(person.apply(text)).text();
            }
            if (name.equals("as")) {
                return FieldWords.item(text);
            }
            return MESSAGES.contains(name) ? Text.ofMessage(text) : FieldWords.value(name, text);
        }
    }

    private static boolean isChecksum(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith("sha256");
    }

    private static boolean isBlank(JsonNode value) {
        return value.isNull()
                || (value.isContainerNode() ? value.isEmpty() : value.asText().isEmpty());
    }
}
