package io.tuoguan.console.page.terms;

import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.tuoguan.console.client.Failure;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.console.view.Text;
import io.tuoguan.core.Fault;
import io.tuoguan.core.terms.Templates;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The field for a setting that is one value or a list of values, and the reading of what was typed into it. */
record ValueField(Setting setting, String name, TermWords words) {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final List<String> PERIODS = List.of(
            "month",
            "quarter",
            "first_half",
            "half",
            "year",
            "start",
            "half_of_age",
            "year_of_age",
            "confirmation_day");

    /** {@code marked} shows a required field as such, which a line that may stay blank must not. */
    void addTo(Form form, Text label, JsonNode value, boolean marked) {
        boolean list = setting.shape() == Setting.Shape.LIST;
        String field = marked && setting.required() && !list ? name + "!" : name;
        List<String> texts = texts(value);
        List<Form.Option> options = options(texts);
        if (list && options.isEmpty()) {
            form.field("area", field, label).preset(String.join("\n", texts)).help("每行一项。", "One to a line.");
        } else if (list) {
            form.checks(field, label, options).preset(texts);
        } else if (setting.name().matches("after|doneBy")) {
            form.field("text", field, label).suggesting(options).preset(value.asText());
        } else if (!options.isEmpty()) {
            form.options(field, label, options).preset(value.asText());
        } else {
            form.field(type(), field, label).preset(value.asText());
        }
    }

    /** What stood there is kept as it was written unless it was changed. Each fault is added under {@code field}. */
    JsonNode read(FormValues values, JsonNode was, String field, List<Fault> faults) {
        boolean list = setting.shape() == Setting.Shape.LIST;
        boolean ticked = list && !options(List.of()).isEmpty();
        List<String> typed = ticked
                ? values.all(name)
                : values.text(name)
                        .lines()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty())
                        .toList();
        boolean same = ticked ? Set.copyOf(typed).equals(Set.copyOf(texts(was))) : typed.equals(texts(was));
        try {
            if (same && !was.isMissingNode()) {
                return was;
            } else if (list) {
                return list(typed);
            } else if (typed.isEmpty() && setting.required()) {
                throw Failure.at(name, say("console.required"));
            }
            return typed.isEmpty() ? MissingNode.getInstance() : one(setting, values.text(name));
        } catch (Failure failure) {
            failure.faults().forEach(fault -> faults.add(fault.atField(field)));
            return was;
        }
    }

    private JsonNode list(List<String> typed) {
        if (typed.isEmpty() && !setting.required()) {
            return MissingNode.getInstance();
        } else if (typed.size() < setting.rule().path("minItems").asInt()) {
            throw Failure.at(name, say("console.required"));
        }
        return NODES.arrayNode()
                .addAll(typed.stream()
                        .distinct()
                        .map(text -> one(setting.item(), text))
                        .toList());
    }

    private JsonNode one(Setting kind, String text) {
        if (!kind.choices().isEmpty()) {
            return kind.choices().stream()
                    .filter(choice -> choice.asText().equals(text))
                    .findFirst()
                    .orElseThrow(() -> Failure.at(name, say("console.terms.not-a-choice", text)));
        } else if (kind.isWholeNumber() || kind.isDecimal()) {
            return number(kind, text);
        }
        JsonNode rule = kind.rule();
        if (text.length() > rule.path("maxLength").asInt(Integer.MAX_VALUE)) {
            throw Failure.at(
                    name, say("console.terms.too-long", rule.path("maxLength").asInt()));
        }
        Predicate<String> fits =
                Pattern.compile(rule.path("pattern").asText("")).asPredicate();
        return Stream.of(text, text.toUpperCase(Locale.ROOT), text.toLowerCase(Locale.ROOT))
                .filter(fits)
                .findFirst()
                .map(NODES::textNode)
                .orElseThrow(() -> Failure.at(name, misspelt(text)));
    }

    private String misspelt(String text) {
        return switch (setting.name()) {
            case "alsoOn" -> say("console.terms.not-month-day", text);
            case "creditCode" -> say("console.terms.not-credit-code", text);
            default ->
                type().equals("time") ? say("console.terms.not-a-time", text) : say("console.terms.not-a-code", text);
        };
    }

    private JsonNode number(Setting kind, String text) {
        BigDecimal figure = requireNonNull(new FormValues(Map.of(name, List.of(text)), Map.of()).decimal(name));
        JsonNode rule = kind.rule();
        // An agreement's 0.30% is shown as it was typed, with its last zero.
        String plain = kind.isDecimal() && text.matches("(0|[1-9]\\d*)\\.\\d{1,8}") ? text : figure.toPlainString();
        if (rule.has("minimum") && figure.compareTo(rule.path("minimum").decimalValue()) < 0) {
            throw Failure.at(
                    name, say("console.terms.at-least", rule.path("minimum").asText()));
        } else if (rule.has("maximum")
                && figure.setScale(0, RoundingMode.DOWN)
                                .compareTo(rule.path("maximum").decimalValue())
                        > 0) {
            throw Failure.at(
                    name, say("console.terms.at-most", rule.path("maximum").asText()));
        } else if (plain.matches("-?\\d{1,9}")) {
            return NODES.numberNode(figure.intValueExact());
        } else if (kind.isWholeNumber()) {
            throw Failure.at(name, say("console.terms.not-whole", text));
        } else if (!plain.matches(rule.path("pattern").asText())) {
            throw Failure.at(name, say("console.terms.too-many-digits", text));
        }
        return NODES.textNode(plain);
    }

    private String type() {
        String pattern = setting.rule().path("pattern").asText();
        if (setting.isWholeNumber() || setting.isDecimal()) {
            return "figure";
        }
        return pattern.endsWith(":[0-5][0-9]$") ? "time" : pattern.startsWith("^[0-9]{4}-") ? "date" : "text";
    }

    /**
     * The schema's choices, or what the terms themselves define. A value that stands there now is always among them.
     */
    private List<Form.Option> options(List<String> present) {
        Setting kind = setting.shape() == Setting.Shape.LIST ? setting.item() : setting;
        List<JsonNode> known = kind.choices().isEmpty()
                ? defined(kind).<JsonNode>map(NODES::textNode).toList()
                : kind.choices();
        return Stream.concat(
                        known.stream(),
                        present.stream()
                                .filter(text -> !known.isEmpty()
                                        && known.stream()
                                                .noneMatch(each -> each.asText().equals(text)))
                                .map(NODES::textNode))
                .map(each -> new Form.Option(each.asText(), words.value(kind, each)))
                .toList();
    }

    private Stream<String> defined(Setting kind) {
        JsonNode terms = words.terms();
        if (kind.shape() == Setting.Shape.CONDITION) {
            return names(terms.at("/supervision/sets"));
        }
        return switch (kind.name()) {
            case "earnedFee", "fees" -> kind.path().size() == 1 ? Stream.empty() : names(terms.path("fees"));
            case "cure" -> names(terms.at("/supervision/cures"));
            case "include" -> Templates.packNames().stream();
            case "after", "doneBy" ->
                Stream.concat(
                                PERIODS.stream().filter(any -> kind.name().equals("after")),
                                terms.at("/duties/items").findValuesAsText(kind.name()).stream())
                        .distinct();
            default -> isClass(kind) ? texts(terms.at("/classes/codes")).stream() : Stream.empty();
        };
    }

    /** Whether it names one of the fund's classes, as the key of a rate by class does. */
    private static boolean isClass(Setting kind) {
        return kind.address().matches(".*/classMoves/(from|to)")
                || (kind.rule().isEmpty()
                        && kind.name().matches("classRatesPct|codes|subscriptionFees|redemptionFees"));
    }

    private static Stream<String> names(JsonNode entries) {
        return entries.propertyStream().map(Map.Entry::getKey);
    }

    private static List<String> texts(JsonNode value) {
        if (value.isArray()) {
            return value.valueStream().map(JsonNode::asText).toList();
        }
        return value.asText()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }
}
