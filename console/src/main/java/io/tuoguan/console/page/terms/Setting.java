package io.tuoguan.console.page.terms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tuoguan.core.terms.TermsReader;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A place in a fund's terms, with what the schema says may stand there.
 *
 * @param path the names that lead to it from the top. An item of a list has its list's path
 * @param rule its schema, with the definition that it refers to merged in
 */
record Setting(List<String> path, JsonNode rule, boolean required) {
    private static final JsonNode SCHEMA = TermsReader.schema();
    static final Setting TOP = new Setting(List.of(), SCHEMA, true);

    enum Shape {
        VALUE,
        /** Which assets a limit is about. A form can only name a set for it. */
        CONDITION,
        LIST,
        /** Settings under names that the schema gives. */
        GROUP,
        /** Entries under names that the terms give, such as fees by their ids. */
        ENTRIES
    }

    Shape shape() {
        if (rule.at("/else/properties/notIn").isObject()) {
            return Shape.CONDITION;
        }
        return switch (rule.path("type").asText()) {
            case "array" -> Shape.LIST;
            case "object" -> rule.path("additionalProperties").isObject() ? Shape.ENTRIES : Shape.GROUP;
            default -> Shape.VALUE;
        };
    }

    String name() {
        return path.isEmpty() ? "" : path.get(path.size() - 1);
    }

    Setting parent() {
        return at(path.subList(0, Math.max(0, path.size() - 1))).orElseThrow();
    }

    /** Those of a group, with the clause and its remark last. */
    List<Setting> members() {
        return rule.path("properties").properties().stream()
                .map(Map.Entry::getKey)
                .sorted(Comparator.comparing(name -> name.equals("clause") || name.equals("example")))
                .flatMap(name -> child(name).stream())
                .toList();
    }

    Optional<Setting> child(String name) {
        JsonNode inner = shape() == Shape.ENTRIES
                ? rule.path("additionalProperties")
                : rule.path("properties").path(name);
        boolean needed = rule.path("required").valueStream().anyMatch(each -> each.asText()
                .equals(name));
        return Optional.of(inner)
                .filter(JsonNode::isObject)
                .map(found -> new Setting(
                        Stream.concat(path.stream(), Stream.of(name)).toList(), resolved(found), needed));
    }

    /** What each of a list's items is. */
    Setting item() {
        JsonNode items = rule.has("items") ? rule.path("items") : rule.at("/else/items");
        ObjectNode item = resolved(items);
        // A list of prices may also be one that the schema spells out.
        rule.at("/if/const").forEach(whole -> item.withArrayProperty("enum").add(whole));
        return new Setting(path, item, true);
    }

    /** What an entry's name must be. */
    Setting key() {
        return new Setting(path, resolved(rule.path("propertyNames")), true);
    }

    /** The values that the schema lists for it, if it lists any. */
    List<JsonNode> choices() {
        if (rule.has("const")) {
            return List.of(rule.path("const"));
        } else if (rule.path("type").asText().equals("boolean")) {
            return List.of(BooleanNode.TRUE, BooleanNode.FALSE);
        }
        return (rule.has("enum") ? rule.path("enum") : rule.at("/then/enum"))
                .valueStream()
                .toList();
    }

    boolean isWholeNumber() {
        return rule.path("type").asText().equals("integer");
    }

    /** The schema takes a decimal as text, or as a whole number. */
    boolean isDecimal() {
        return rule.path("type").isArray();
    }

    JsonNode in(JsonNode terms) {
        JsonNode node = terms;
        for (String name : path) {
            node = node.path(name);
        }
        return node;
    }

    /** Puts the value here, or takes away what is here if the value is missing. */
    void put(ObjectNode terms, JsonNode value) {
        ObjectNode holder = terms;
        for (String name : path.subList(0, path.size() - 1)) {
            holder = holder.get(name) instanceof ObjectNode inner ? inner : holder.putObject(name);
        }
        if (value.isMissingNode()) {
            holder.remove(name());
        } else {
            holder.set(name(), value);
        }
    }

    /** As it stands in an address. */
    String address() {
        return String.join("/", path);
    }

    static Optional<Setting> at(List<String> path) {
        Optional<Setting> found = Optional.of(TOP);
        for (String name : path) {
            found = found.flatMap(setting -> setting.child(name));
        }
        return found;
    }

    /** The deepest setting on a dotted path. The name of an entry that is one value may itself have dots. */
    static Setting nearest(String dotted) {
        Setting setting = TOP;
        List<String> names = List.of(dotted.split("\\.", -1));
        for (int i = 0; i < names.size(); i++) {
            Optional<Setting> next = setting.child(names.get(i));
            if (next.isEmpty()) {
                break;
            } else if (setting.shape() == Shape.ENTRIES && next.get().shape() == Shape.VALUE) {
                return setting.child(String.join(".", names.subList(i, names.size())))
                        .orElseThrow();
            }
            setting = next.get();
        }
        return setting;
    }

    private static ObjectNode resolved(JsonNode schema) {
        ObjectNode rule = schema.has("$ref")
                ? resolved(SCHEMA.at(schema.path("$ref").asText().substring(1)))
                : JsonNodeFactory.instance.objectNode();
        merge(rule, schema);
        rule.remove("$ref");
        return rule;
    }

    private static void merge(ObjectNode into, JsonNode more) {
        more.properties().forEach(entry -> {
            JsonNode had = into.get(entry.getKey());
            if (had instanceof ObjectNode inner && entry.getValue().isObject()) {
                merge(inner, entry.getValue());
            } else if (had instanceof ArrayNode names && entry.getKey().equals("required")) {
                entry.getValue().forEach(names::add);
            } else {
                into.set(entry.getKey(), entry.getValue().deepCopy());
            }
        });
    }
}
