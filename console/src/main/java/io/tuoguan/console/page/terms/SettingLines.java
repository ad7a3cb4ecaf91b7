package io.tuoguan.console.page.terms;

import static io.tuoguan.console.view.Text.t;
import static io.tuoguan.core.message.Messages.say;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.console.view.Text;
import io.tuoguan.core.Fault;
import java.util.ArrayList;
import java.util.List;

/** The repeated lines for a list of small records, for prices in their order, or for values by name. */
record SettingLines(Setting setting, String name, TermWords words) {
    private static final String KEY = "key";
    private static final String VALUE = "value";

    static boolean fits(Setting setting) {
        return switch (setting.shape()) {
            case ENTRIES -> setting.child("").orElseThrow().shape() == Setting.Shape.VALUE;
            case LIST ->
                setting.item().shape() == Setting.Shape.GROUP || setting.name().equals("use");
            default -> false;
        };
    }

    void addTo(Form form, Text title) {
        form.lines(
                name, title, lines(setting.in(words.terms())), (line, given) -> fields().forEach(field -> field.addTo(
                        line,
                        label(field),
                        given.orElse(MissingNode.getInstance()).path(field.name()),
                        false)));
    }

    JsonNode read(FormValues values, List<Fault> faults) {
        JsonNode was = setting.in(words.terms());
        List<JsonNode> before = lines(was);
        List<JsonNode> after = new ArrayList<>();
        for (FormValues typed : values.lines(name)) {
            String prefix = name + "." + after.size() + ".";
            JsonNode old = after.size() < before.size() ? before.get(after.size()) : MissingNode.getInstance();
            ObjectNode line = JsonNodeFactory.instance.objectNode();
            for (ValueField field : fields()) {
                JsonNode value = field.read(typed, old.path(field.name()), prefix + field.name(), faults);
                if (!value.isMissingNode()) {
                    line.set(field.name(), value);
                }
            }
            if (line.has(KEY)
                    && after.stream().anyMatch(other -> other.path(KEY).equals(line.path(KEY)))) {
                faults.add(
                        new Fault("bad-value", say("console.terms.twice", typed.text(KEY)), null, null, prefix + KEY));
            }
            after.add(line);
        }
        if (after.equals(before)) {
            return was;
        }
        return after.isEmpty() && !setting.required() ? MissingNode.getInstance() : whole(after);
    }

    private List<ValueField> fields() {
        if (setting.shape() == Setting.Shape.ENTRIES) {
            Setting value = setting.child(VALUE).orElseThrow();
            return List.of(
                    new ValueField(setting.key(), KEY, words),
                    new ValueField(new Setting(value.path(), value.rule(), true), VALUE, words));
        }
        return isOfRecords()
                ? setting.item().members().stream()
                        .map(member -> new ValueField(member, member.name(), words))
                        .toList()
                : List.of(new ValueField(setting.item(), VALUE, words));
    }

    private Text label(ValueField field) {
        if (isOfRecords()) {
            return words.label(field.setting());
        }
        return field.name().equals(KEY) ? t("类别或代码", "Class or code") : words.label(setting);
    }

    private boolean isOfRecords() {
        return setting.shape() == Setting.Shape.LIST && setting.item().shape() == Setting.Shape.GROUP;
    }

    /** Each line as a record of its fields. */
    private List<JsonNode> lines(JsonNode value) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        if (value.isObject()) {
            return value.propertyStream()
                    .map(entry -> nodes.objectNode().put(KEY, entry.getKey()).<JsonNode>set(VALUE, entry.getValue()))
                    .toList();
        }
        return value.valueStream()
                .map(item -> isOfRecords() ? item : nodes.objectNode().<JsonNode>set(VALUE, item))
                .toList();
    }

    private JsonNode whole(List<JsonNode> lines) {
        if (setting.shape() == Setting.Shape.ENTRIES) {
            ObjectNode entries = JsonNodeFactory.instance.objectNode();
            lines.forEach(line -> entries.set(line.path(KEY).asText(), line.path(VALUE)));
            return entries;
        }
        return JsonNodeFactory.instance
                .arrayNode()
                .addAll(lines.stream()
                        .map(line -> isOfRecords() ? line : line.path(VALUE))
                        .toList());
    }
}
