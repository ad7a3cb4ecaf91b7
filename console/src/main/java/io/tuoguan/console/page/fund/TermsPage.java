package io.tuoguan.console.page.fund;

import static io.tuoguan.console.session.Role.ACCOUNTANT;
import static io.tuoguan.console.session.Role.SUPERVISOR;
import static io.tuoguan.console.view.Text.t;
import static java.util.Objects.requireNonNullElse;

import io.tuoguan.console.page.terms.FirstTerms;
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
import io.tuoguan.core.terms.TermChange;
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
                .column("提交人", "Proposed by", TermsVersionJson::getProposedBy)
                .column("复核人", "Approved by", TermsVersionJson::getApprovedBy)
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
            page.add(new Form("propose", "提交新条款", "Propose terms")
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
                .ifPresent(before -> changes(before, shown));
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
                        "现行投资限制",
                        "Limits in force",
                        visit.send(ComplianceCalls.listLimits(visit.fund()).language(visit.language()))
                                .getItems())
                .column("约定", "Limit", LimitJson::getSentence)
                .column("超限后", "Cure", LimitJson::getCure)
                .column("条款", "Clause", LimitJson::getClause)));
    }

    private void changes(TermsVersionJson before, TermsVersionJson after) {
        page.add(changes(
                        "与第 " + before.getVersion() + " 版相比",
                        "Changes from version " + before.getVersion(),
                        TermChange.between(Json.tree(before.getTerms()), Json.tree(after.getTerms())))
                .whenEmpty("内容相同。", "They are the same."));
    }

    static Table<TermChange> changes(String zh, String en, List<TermChange> changes) {
        return Table.of(zh, en, changes)
                .column("条目", "Term", TermChange::path)
                .column("原为", "Was", each -> requireNonNullElse(each.was(), "–"))
                .column("改为", "Becomes", each -> requireNonNullElse(each.becomes(), "–"));
    }
}
