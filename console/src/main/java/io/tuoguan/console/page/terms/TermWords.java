package io.tuoguan.console.page.terms;

import static io.tuoguan.console.view.Text.t;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.CodeWords;
import io.tuoguan.console.view.Text;
import io.tuoguan.core.Resources;
import io.tuoguan.core.Yaml;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Names the settings of some terms, and their values, in the reader's words. */
record TermWords(JsonNode terms) {
    private static final JsonNode OWN = read("term-words.yaml");
    private static final JsonNode OF_LIMITS = read("vocabulary.yaml");

    Text label(Setting setting) {
        List<String> path = setting.path();
        String name = setting.name();
        // The members of a list's items have no place of their own in the terms.
        Optional<Setting> parent = Setting.at(path.subList(0, Math.max(0, path.size() - 1)));
        if (parent.filter(above -> above.shape() == Setting.Shape.ENTRIES).isPresent()) {
            return entry(parent.get(), name);
        }
        return word(OWN, (path.size() < 2 ? "" : path.get(path.size() - 2)) + "." + name)
                .or(() -> word(OWN, name))
                .orElse(Text.of(name));
    }

    /** Such as 费用 › 管理费 › 费率. */
    Text trail(Setting setting) {
        return IntStream.rangeClosed(1, setting.path().size())
                .mapToObj(depth -> Setting.at(setting.path().subList(0, depth)).orElseThrow())
                .map(this::label)
                .reduce((above, below) -> t("{} › {}", "{} › {}").with(above, below))
                .orElse(t("条款", "Terms"));
    }

    /** The trail of a dotted path, which may go on into a list or a condition. */
    Text trail(String dotted) {
        Setting setting = Setting.nearest(dotted);
        Text trail = trail(setting);
        String rest = dotted.substring(
                Math.min(dotted.length(), String.join(".", setting.path()).length()));
        for (String name : rest.split("\\.", -1)) {
            if (!name.isEmpty()) {
                trail = t("{} › {}", "{} › {}")
                        .with(
                                trail,
                                name.matches("\\d{1,4}")
                                        ? t("第 {} 行", "line {}").with(Integer.parseInt(name) + 1)
                                        : word(OF_LIMITS, name)
                                                .or(() -> word(OWN, name))
                                                .orElse(Text.of(name)));
            }
        }
        return trail;
    }

    Text value(Setting setting, JsonNode value) {
        if (value.isArray()) {
            Setting item = setting.shape() == Setting.Shape.LIST ? setting.item() : setting;
            return Cell.of(value.valueStream().map(each -> value(item, each)).toList())
                    .text();
        } else if (value.isObject()) {
            return value.properties().stream()
                    .map(each -> t("{}：{}", "{}: {}")
                            .with(
                                    setting.child(each.getKey())
                                            .map(this::label)
                                            .orElse(Text.of(each.getKey())),
                                    value(setting.child(each.getKey()).orElse(setting), each.getValue())))
                    .reduce((some, more) -> t("{}，{}", "{}, {}").with(some, more))
                    .orElse(Text.NONE);
        } else if (value.isBoolean()) {
            return Cell.of(value.asBoolean()).text();
        }
        String code = value.asText();
        if (setting.shape() == Setting.Shape.CONDITION) {
            return named(terms.at("/supervision/sets").path(code))
                    .or(() -> word(OF_LIMITS, code))
                    .orElse(Text.of(code));
        }
        return switch (setting.name()) {
            case "earnedFee", "fees" -> named(terms.path("fees").path(code)).orElse(Text.of(code));
            case "cure" -> cure(code);
            case "measure", "groupBy", "traits", "only", "except" ->
                word(OF_LIMITS, code).orElseGet(() -> code(code));
            case "after", "doneBy", "include" -> code(code);
            default -> setting.choices().isEmpty() ? Text.of(code) : code(code);
        };
    }

    private Text entry(Setting entries, String key) {
        JsonNode value = entries.in(terms).path(key);
        if (entries.name().equals("cures")) {
            return cure(key);
        } else if (entries.name().equals("limits") && value.has("clause")) {
            return t("{}（{}）", "{} ({})").with(value.path("clause").asText(), key);
        }
        return named(value).orElseGet(() -> entries.key().choices().isEmpty() ? Text.of(key) : code(key));
    }

    private Text cure(String id) {
        JsonNode cure = terms.at("/supervision/cures").path(id);
        Text regime = code(cure.path("regime").asText(id));
        if (cure.has("days")) {
            return t("{}，{} 日（{}）", "{}, {} days ({})")
                    .with(regime, cure.path("days").asText(), id);
        }
        return t("{}（{}）", "{} ({})").with(regime, id);
    }

    private static Optional<Text> named(JsonNode value) {
        return value.has("zh")
                ? Optional.of(t(value.path("zh").asText(), value.path("en").asText()))
                : Optional.of(value.path("name")).filter(JsonNode::isTextual).map(name -> Text.of(name.asText()));
    }

    private static Text code(String code) {
        return word(OWN, "value." + code).orElseGet(() -> CodeWords.of(code).text());
    }

    private static Optional<Text> word(JsonNode words, String key) {
        return Optional.ofNullable(words.get(key))
                .map(both -> t(both.path(0).asText(), both.path(1).asText()));
    }

    private static JsonNode read(String name) {
        return Yaml.read(name, Resources.read(name));
    }
}
