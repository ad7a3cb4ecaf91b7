package io.tuoguan.console.page.terms;

import static io.tuoguan.console.view.Text.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Text;
import io.tuoguan.contract.model.TermsVersionJson;
import io.tuoguan.core.Json;
import io.tuoguan.core.terms.TermChange;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Shows how two sets of terms differ, under the labels that the forms use. */
public final class TermChanges {
    private TermChanges() {}

    public static Table<TermChange> since(TermsVersionJson before, JsonNode after) {
        JsonNode was = Json.tree(before.getTerms());
        return table(
                t("与第 {} 版相比", "Changes from version {}").with(before.getVersion()),
                TermChange.between(was, after),
                was,
                after);
    }

    /** For a fund's first terms. Whole terms have no template to differ from. */
    public static Optional<Table<TermChange>> fromTemplate(String source, JsonNode whole) {
        return EditedTerms.read(source)
                .bare()
                .map(template -> table(
                        t("与模板相比", "Changes from the template"),
                        TermChange.between(template.whole(), whole),
                        template.whole(),
                        whole));
    }

    /** The terms before and after give the names of fees, duties and the like. */
    public static Table<TermChange> table(Text title, List<TermChange> changes, JsonNode before, JsonNode after) {
        return Table.of(title.zh(), title.en(), changes)
                .column("条目", "Term", each -> new TermWords(each.becomes() == null ? before : after).trail(each.path()))
                .column("原为", "Was", each -> value(before, each.path(), each.was()))
                .column("改为", "Becomes", each -> value(after, each.path(), each.becomes()))
                .whenEmpty("内容相同。", "They are the same.");
    }

    private static Text value(JsonNode terms, String path, @Nullable String text) {
        if (text == null) {
            return Text.of("–");
        }
        Setting setting = Setting.nearest(path);
        boolean freeText = setting.rule().path("type").asText().equals("string");
        JsonNode value = !freeText && text.matches("(?s)true|false|\\[.*]")
                ? Json.read(text, JsonNode.class)
                : TextNode.valueOf(text);
        return new TermWords(terms).value(setting, value);
    }
}
