package io.tuoguan.console.page.terms;

import static io.tuoguan.console.view.Text.t;
import static io.tuoguan.core.message.Messages.say;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.tuoguan.console.client.Failure;
import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.console.view.Text;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.TermsDraftJson;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Json;
import io.tuoguan.core.terms.Templates;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a new fund's terms from a template and the few things that no template knows. */
public final class FirstTerms {
    private FirstTerms() {}

    public static Form form(Visit visit) {
        return new Form("first", "按模板拟定条款", "Write terms from a template")
                .hint(
                        "增值税和股息红利税均予启用。费率、份额类别等与模板不同的，请选“逐项修改”。",
                        "VAT and dividend tax are both turned on. If fees, classes or anything else differ from the"
                                + " template, edit the terms first.")
                .options("template!", t("模板", "Template"), templates(visit))
                .figure("rate!", "托管账户年利率 %", "The custody account's yearly rate %")
                .text("etf", "目标 ETF（联接基金）", "Target ETF, for a feeder")
                .button("propose", "提交复核", "Propose them")
                .button("edit", "逐项修改", "Edit them first")
                .wide()
                .answers(values -> {
                    if (values.pressed("edit")) {
                        visit.send(ValuationCalls.putTermsDraft(
                                visit.fund(), new TermsDraftJson().source(source(values))));
                        return Form.Result.go(visit.link(Screen.EDIT_TERMS));
                    }
                    List<Fault> problems = EditedTerms.read(source(values)).problems();
                    if (!problems.isEmpty()) {
                        throw Failure.of(
                                problems.stream().map(FirstTerms::placed).toList());
                    }
                    visit.send(ValuationCalls.proposeTerms(
                            visit.fund(), source(values).getBytes(UTF_8)));
                    return Form.Result.go(visit.link(Screen.OPENING));
                });
    }

    static List<Form.Option> templates(Visit visit) {
        return visit.send(ValuationCalls.listTemplates()).getItems().stream()
                .map(each -> new Form.Option(each.getName(), title(each.getTitle())))
                .toList();
    }

    /** Puts a fault at the field that can mend it. Any other is for the editor. */
    private static Fault placed(Fault fault) {
        String path = requireNonNullElse(fault.field(), "");
        if (path.endsWith("cashInterest.ratePct")) {
            return new Fault(fault.code(), say("console.terms.not-a-rate"), null, null, "rate");
        }
        return path.startsWith("targetEtf") || path.endsWith(".excludes")
                ? fault.atField("etf")
                : new Fault(fault.code(), say("console.terms.needs-editing"), null, null, "template");
    }

    /** A template's title has its English in brackets after the Chinese. */
    private static Text title(String title) {
        Matcher both = Pattern.compile("(.+?) \\((.+)\\)").matcher(title);
        return both.matches() ? t(both.group(1), both.group(2)) : Text.of(title);
    }

    private static String source(FormValues values) {
        String terms = "extends: %s\nvaluation:\n  cashInterest: {ratePct: %s}\n  tax: %s\n"
                .formatted(
                        Json.write(values.text("template")),
                        requireNonNull(values.decimal("rate")).toPlainString(),
                        Templates.USUAL_TAX);
        return terms
                + (values.has("etf")
                        ? "targetEtf: {security: "
                                + Json.write(values.text("etf").toUpperCase(Locale.ROOT)) + "}\n"
                        : "");
    }
}
