package io.tuoguan.console.page.fund;

import static io.tuoguan.console.session.Role.ACCOUNTANT;
import static io.tuoguan.console.session.Role.SUPERVISOR;
import static io.tuoguan.console.view.Text.t;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.console.page.terms.TermChanges;
import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Notice;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.TemplateUpdateJson;
import io.tuoguan.contract.model.TermsPageJson;
import io.tuoguan.core.Json;
import io.tuoguan.core.terms.TermChange;

/** Shows what a corrected template changes in a fund's terms, and lets a person propose to take it. */
public record TemplateUpdatePage(Visit visit, Page page) {
    public void build() {
        TemplateUpdateJson update = visit.send(ValuationCalls.getTemplateUpdate(visit.fund()));
        if (!update.getProblems().isEmpty()) {
            page.add(new Notice(
                    Tone.BAD,
                    t(
                            "本基金自定的条款与更正后的模板不再相符。请修改后在“协议条款”重新提交。",
                            "The fund's own terms no longer fit the corrected template."
                                    + " Edit them, and propose them under Terms."),
                    update.getProblems()));
            return;
        }
        if (!update.getChanges().isEmpty() && visit.is(ACCOUNTANT, SUPERVISOR)) {
            page.add(new Form("take", "提交采用更正后的模板", "Propose to take the corrected template")
                    .hint(
                            "本基金自定的条款不变。经另一人复核后生效，已结账的日期不受影响。",
                            "The fund's own terms stay. It takes effect once someone else approves,"
                                    + " and changes no closed day.")
                    .date("from", "生效日（留空为最早可行日）", "From (blank: as soon as possible)")
                    .answers(values -> Form.Result.go(visit.link(Screen.TERMS)
                            .with(
                                    "version",
                                    visit.send(ValuationCalls.proposeTemplateUpdate(visit.fund())
                                                    .effectiveFrom(values.date("from")))
                                            .getVersion()))));
        }
        JsonNode terms = visit.all(ValuationCalls.listTerms(visit.fund()), TermsPageJson::getItems).stream()
                .filter(each -> each.getVersion().equals(update.getVersion()))
                .<JsonNode>map(each -> Json.tree(each.getTerms()))
                .findFirst()
                .orElseThrow();
        page.add(TermChanges.table(
                        t("现行模板对第 {} 版的更改", "What the current template changes in version {}")
                                .with(update.getVersion()),
                        update.getChanges().stream()
                                .map(each -> new TermChange(each.getPath(), each.getWas(), each.getBecomes()))
                                .toList(),
                        terms,
                        terms)
                .whenEmpty("条款与现行模板一致。", "The terms have all of the current template."));
    }

    /** Says on another page that there is an update, if there is one. */
    public void notice() {
        visit.find(ValuationCalls.getTemplateUpdate(visit.fund()))
                .filter(update ->
                        !update.getChanges().isEmpty() || !update.getProblems().isEmpty())
                .ifPresent(update -> page.add(Notice.of(
                        Tone.WARN,
                        t(
                                "本基金的条款所依据的模板已有更正。请在“协议条款 › 模板更新”查看并采用。",
                                "The template of this fund's terms has been corrected."
                                        + " See and take the changes under Terms › Template update."))));
    }
}
