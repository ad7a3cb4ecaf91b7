package io.tuoguan.console.page.fund;

import static io.tuoguan.console.session.Role.ACCOUNTANT;
import static io.tuoguan.console.session.Role.SUPERVISOR;
import static io.tuoguan.console.view.Text.t;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.tuoguan.console.page.terms.FirstTerms;
import io.tuoguan.console.page.terms.LimitTrial;
import io.tuoguan.console.page.terms.TermChanges;
import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.contract.call.ComplianceCalls;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.LimitJson;
import io.tuoguan.contract.model.TermsPageJson;
import io.tuoguan.contract.model.TermsVersionJson;
import io.tuoguan.core.Json;
import io.tuoguan.core.terms.Terms;
import java.util.Comparator;
import java.util.List;

/** Shows a fund's terms in words, and what each version changes. */
public record TermsPage(Visit visit, Page page) {

    public void build() {
        List<TermsVersionJson> versions = visit.all(ValuationCalls.listTerms(visit.fund()), TermsPageJson::getItems);
        new TemplateUpdatePage(visit, page).notice();
        page.add(Table.of("版本", "Versions", versions)
                .column("版本", "Version", each -> Cell.of(
                                t("第 {} 版", "Version {}").with(each.getVersion()))
                        .to(visit.link(Screen.TERMS).with("version", each.getVersion())))
                .column("状态", "Status", TermsVersionJson::getStatus)
                .column("生效日", "From", TermsVersionJson::getEffectiveFrom)
                .column("提交人", "Proposed by", each -> visit.person(each.getProposedBy()))
                .column("复核人", "Approved by", each -> visit.person(each.getApprovedBy()))
                .column(
                        "修改",
                        "Edit",
                        each -> visit.is(ACCOUNTANT, SUPERVISOR)
                                ? Cell.of(t("以此为基础修改", "Edit from this"))
                                        .to(visit.link(Screen.EDIT_TERMS).with("version", each.getVersion()))
                                : null)
                .whenEmpty("尚无条款。请在下方提交。", "No terms yet. Propose them below."));
        versions.stream()
                .filter(each -> !visit.query().has("version")
                        || visit.query()
                                .text("version")
                                .equals(each.getVersion().toString()))
                .reduce((earlier, later) -> later)
                .ifPresent(shown -> show(shown, versions));
        if (versions.isEmpty() && visit.is(ACCOUNTANT, SUPERVISOR)) {
            page.add(FirstTerms.form(visit));
        }
        if (visit.is(ACCOUNTANT, SUPERVISOR)) {
            page.add(new Form("propose", "上传条款文件", "Propose a file of terms")
                    .date("from!", "生效日（晚于最后结账日）", "From (after the last close)")
                    .field("file", "file!", "YAML 或 JSON", "YAML or JSON")
                    .answers(values -> Form.Result.go(visit.link(Screen.TERMS)
                            .with(
                                    "version",
                                    visit.upload(values.file("file"), content -> ValuationCalls.proposeTerms(
                                                            visit.fund(), content)
                                                    .effectiveFrom(values.day("from")))
                                            .getVersion()))));
        }
    }

    private void show(TermsVersionJson shown, List<TermsVersionJson> versions) {
        versions.stream()
                .filter(each -> each.getStatus() == TermsVersionJson.StatusEnum.APPROVED
                        && !each.getVersion().equals(shown.getVersion())
                        && !each.getEffectiveFrom().isAfter(shown.getEffectiveFrom()))
                .max(Comparator.comparing(TermsVersionJson::getEffectiveFrom)
                        .thenComparing(TermsVersionJson::getVersion))
                .map(before -> TermChanges.since(before, Json.tree(shown.getTerms())))
                .or(() -> TermChanges.fromTemplate(shown.getSource(), Json.tree(shown.getTerms())))
                .ifPresent(page::add);
        if (shown.getStatus() == TermsVersionJson.StatusEnum.PROPOSED) {
            new LimitTrial(visit, page).build(visit.send(ValuationCalls.getFund(visit.fund())), shown.getSource());
        }
        if (shown.getStatus() == TermsVersionJson.StatusEnum.PROPOSED && visit.is(ACCOUNTANT, SUPERVISOR)) {
            page.add(new Form(
                            "approve-" + shown.getVersion(),
                            "复核通过第 " + shown.getVersion() + " 版",
                            "Approve version " + shown.getVersion())
                    .hint("须由提交人以外的人办理。", "The proposer may not.")
                    .answers(values -> {
                        visit.send(ValuationCalls.approveTerms(visit.fund(), shown.getVersion()));
                        return visit.send(ValuationCalls.getFund(visit.fund())).getOpeningDate() == null
                                ? Form.Result.go(visit.link(Screen.OPENING))
                                : Form.Result.show();
                    }));
        }
        page.add(Table.of(
                        "第 " + shown.getVersion() + " 版的主要条款",
                        "Main terms of version " + shown.getVersion(),
                        TermsInWords.of(Json.convert(Json.tree(shown.getTerms()), Terms.class)))
                .column("事项", "Subject", TermsInWords.Sentence::subject)
                .column("约定", "Term", TermsInWords.Sentence::text)
                .column("条款", "Clause", TermsInWords.Sentence::clause));
        page.attempt(() -> page.add(Table.of(
                        shown.getStatus() == TermsVersionJson.StatusEnum.PROPOSED ? "此版的投资限制" : "现行投资限制",
                        shown.getStatus() == TermsVersionJson.StatusEnum.PROPOSED
                                ? "Limits of this version"
                                : "Limits in force",
                        limits(shown))
                .column("约定", "Limit", LimitJson::getSentence)
                .column("超限后", "Cure", LimitJson::getCure)
                .column("条款", "Clause", LimitJson::getClause)));
    }

    private List<LimitJson> limits(TermsVersionJson shown) {
        boolean inForce = shown.getStatus() == TermsVersionJson.StatusEnum.APPROVED
                && visit.send(ValuationCalls.getFund(visit.fund())).getOpeningDate() != null;
        return inForce
                ? visit.send(ComplianceCalls.listLimits(visit.fund()).language(visit.language()))
                        .getItems()
                : visit.send(ComplianceCalls.wordLimits(shown.getSource().getBytes(UTF_8))
                                .language(visit.language()))
                        .getItems();
    }
}
