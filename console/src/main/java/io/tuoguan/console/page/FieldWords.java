package io.tuoguan.console.page;

import static io.tuoguan.console.view.Text.t;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.CodeWords;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Text;
import io.tuoguan.core.Resources;
import io.tuoguan.core.Yaml;
import io.tuoguan.core.terms.TermsReader;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Gives the words for the columns of inputs, the attributes of facts and the audit trail's fields, and their values.
 */
public final class FieldWords {

    private static final JsonNode VOCABULARY = Yaml.read("vocabulary.yaml", Resources.read("vocabulary.yaml"));

    /** The fields that hold one of the product's codes. Any other may hold what a user wrote. */
    private static final Set<String> CODED = Set.of(
            "kind",
            "type",
            "side",
            "business",
            "open_close",
            "listing",
            "traded",
            "fund_type",
            "asset_type",
            "option_type",
            "rate_benchmark",
            "collateral_kind",
            "issuer_type",
            "counterparty_type",
            "fee",
            "list",
            "traits",
            "verdict",
            "decision",
            "state",
            "stage",
            "regime",
            "calendar",
            "methods",
            "matter",
            "rank");

    private FieldWords() {}

    /** The name may be written as {@code settle_date} or as {@code settleDate}. An unknown one is shown as it is. */
    public static Text label(String field) {
        return listed("field." + snake(field))
                .or(() -> listed("column." + snake(field)))
                .or(() -> term(camel(field)))
                .orElse(Text.of(field));
    }

    /** An attribute of a security, as the limits' sentences call it. */
    public static Text attribute(String key) {
        return term(key).orElseGet(() -> label(key));
    }

    public static Text value(String field, String value) {
        if (value.equals("true") || value.equals("false")) {
            return Cell.of(Boolean.valueOf(value)).text();
        }
        return CODED.contains(snake(field)) ? code(field, value) : Text.of(value);
    }

    /** For a value that is known to be one of the product's codes. */
    public static Text code(String field, String code) {
        return listed(snake(field) + "." + code)
                .or(() -> listed(code))
                .or(() -> term(code))
                .or(() -> listed("file." + code))
                .or(() -> listed("document." + code))
                .orElse(Text.of(code));
    }

    public static List<Form.Option> options(String field, List<String> codes) {
        return codes.stream()
                .map(code -> new Form.Option(code, code(field, code)))
                .toList();
    }

    /** The codes that the terms' schema allows for an attribute, if it takes only some. */
    public static List<String> choices(String attribute) {
        return TermsReader.schema()
                .path("$defs")
                .path(attribute)
                .path("enum")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    /** The key of an open item, such as {@code fee:custody:2026-03}, or whatever else a bank entry was matched to. */
    public static Text item(String key) {
        List<String> parts = List.of(key.split(":", 2));
        String rest = parts.size() > 1 ? parts.get(1) : "";
        if (parts.get(0).equals("fee") && rest.contains(":")) {
            return Text.of("{} {}").with(code("fee", rest.replaceFirst(":.*", "")), rest.replaceFirst("[^:]*:", ""));
        }
        if (key.startsWith("instruction:returned:")) {
            return t("指令 {} 的退款", "Return of instruction {}").with(rest.replaceFirst("[^:]*:", ""));
        }
        Text kind = code("item", parts.get(0));
        return rest.isEmpty() ? kind : Text.of("{} {}").with(kind, rest);
    }

    private static Optional<Text> listed(String code) {
        return Optional.of(CodeWords.of(code).text()).filter(text -> !text.zh().equals(code));
    }

    private static Optional<Text> term(String code) {
        return Optional.ofNullable(VOCABULARY.get(code))
                .map(word -> t(word.path(0).asText(), word.path(1).asText()));
    }

    private static String snake(String field) {
        return field.replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
    }

    private static String camel(String field) {
        return Pattern.compile("_([a-z])").matcher(field).replaceAll(gap -> gap.group(1)
                .toUpperCase(Locale.ROOT));
    }
}
