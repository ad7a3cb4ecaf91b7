package io.tuoguan.console.page.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.MissingNode;
import io.tuoguan.console.client.Failure;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.console.view.Text;
import io.tuoguan.core.Fault;
import io.tuoguan.core.terms.TermChange;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EditedTermsTest {
    private static final String OWN = """
            extends: bond-fof
            valuation: {cashInterest: {ratePct: 0.35}}
            fees: {sales_service: null}
            supervision:
              limits:
                own: {select: {kind: stock, rating: {below: AA}}, base: net_assets, maxPct: 5, clause: 补充协议}
            """;

    @Test
    void anEditAddsOnlyWhatChangedAndKeepsWhatNoFieldShows() {
        EditedTerms before = EditedTerms.read(OWN);

        EditedTerms after =
                typed(before, "supervision/limits/own", "base", "net_assets", "maxPct", "7.50", "clause", "补充协议");

        assertThat(TermChange.between(
                        before.own(), EditedTerms.read(after.source()).own()))
                .containsExactly(new TermChange("supervision.limits.own.maxPct", "5", "7.50"));
        assertThat(after.problems()).isEmpty();
    }

    @Test
    void eachWrongValueIsRefusedAtItsField() {
        assertThatThrownBy(() ->
                        typed(EditedTerms.read(OWN), "valuation/cashInterest", "ratePct", "100", "dayBasis", "364"))
                .isInstanceOfSatisfying(Failure.class, failure -> assertThat(failure.faults())
                        .extracting(Fault::field)
                        .containsExactly("ratePct", "dayBasis", "clause"));
    }

    @Test
    void ratesByClassReplaceTheTemplatesAndDoNotBringThemBack() {
        EditedTerms template = EditedTerms.read(OWN).asInTemplate(at("fees"));
        EditedTerms none = typed(template, "fees/sales_service/classRatesPct");
        assertThat(none.problems())
                .extracting(fault -> fault.field() + ": " + fault.message())
                .containsExactly("fees.sales_service: give a rate, rates by class or a yearly amount");

        EditedTerms other = typed(none, "fees/sales_service/classRatesPct", "line.0.key", "A", "line.0.value", "0.1");

        assertThat(other.whole().at("/fees/sales_service/classRatesPct")).hasToString("{\"A\":\"0.1\"}");
    }

    @Test
    void aNewFeeSaysWhatItStillNeeds() {
        EditedTerms terms = EditedTerms.read(OWN).with(at("fees/audit"));

        assertThat(terms.problems())
                .extracting(fault ->
                        new TermWords(terms.whole()).trail(fault.field()).zh())
                .containsExactlyInAnyOrder("费用 › audit › 名称", "费用 › audit › 种类", "费用 › audit › 协议条款");
    }

    @Test
    void everySettingAndChoiceOfTheSchemaHasChineseWords() {
        TermWords words = new TermWords(MissingNode.getInstance());

        assertThat(texts(Setting.TOP, words).map(Text::zh))
                .hasSizeGreaterThan(500)
                .noneMatch(zh -> zh.matches("[a-zA-Z_-]+"));
    }

    private static Stream<Text> texts(Setting setting, TermWords words) {
        Stream<Text> choices = Stream.of(setting, setting.key())
                .flatMap(kind -> kind.choices().stream().map(value -> words.value(kind, value)));
        return Stream.concat(
                choices,
                switch (setting.shape()) {
                    case GROUP ->
                        setting.members().stream()
                                .flatMap(member -> Stream.concat(Stream.of(words.label(member)), texts(member, words)));
                    case ENTRIES -> texts(setting.child("1").orElseThrow(), words);
                    case LIST -> texts(setting.item(), words);
                    default -> Stream.<Text>empty();
                });
    }

    private static Setting at(String address) {
        return Setting.at(List.of(address.split("/"))).orElseThrow();
    }

    private static EditedTerms typed(EditedTerms terms, String part, String... namesAndValues) {
        Map<String, List<String>> texts = new HashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            texts.put(namesAndValues[i], List.of(namesAndValues[i + 1]));
        }
        PartForm form = new PartForm(new Form("edit", Text.NONE), at(part), new TermWords(terms.whole()));
        return terms.edited(whole -> form.read(new FormValues(texts, Map.of()), whole));
    }
}
