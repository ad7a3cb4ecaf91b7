package io.tuoguan.console.page.limit;

import static io.tuoguan.console.session.Role.SUPERVISOR;
import static io.tuoguan.console.view.Text.t;

import io.tuoguan.console.page.LimitSentences;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Text;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.call.ComplianceCalls;
import io.tuoguan.contract.model.AttestationRequestJson;
import io.tuoguan.contract.model.CoverageItemJson;
import io.tuoguan.contract.model.CoverageJson;
import io.tuoguan.contract.model.ManualCheckJson;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Shows which limit or manual check answers for each item of the agreement. */
public record CoveragePage(Visit visit, Page page) {

    public void build() {
        CoverageJson coverage =
                visit.send(ComplianceCalls.getCoverage(visit.fund()).language(visit.language()));
        page.add(Facts.headline()
                .add("协议条目", "Items", coverage.getItems().size())
                .add("含数值的条目", "With a figure", coverage.getWithFigures())
                .add("其中完全自动监督", "Of those, wholly automatic", coverage.getWhollyAutomaticWithFigures())
                .add("覆盖不全的条目", "Items with a part that nothing checks", coverage.getIncomplete()));
        page.add(Table.of("人工核查", "Manual checks", coverage.getManualChecks())
                .column("事项", "Subject", ManualCheckJson::getTitle)
                .column("不能自动的原因", "Why it is manual", ManualCheckJson::getReason)
                .column(
                        "上次核查",
                        "Last attested",
                        each -> each.getLatest() == null
                                ? null
                                : each.getLatest().getDate())
                .column(
                        "下次到期",
                        "Next due",
                        each -> Cell.status(Text.of(each.getNextDue()), each.getOverdue() ? Tone.BAD : Tone.GOOD)));
        Map<String, String> sentences = LimitSentences.inForce(visit);
        Map<String, String> titles = coverage.getManualChecks().stream()
                .collect(Collectors.toMap(ManualCheckJson::getId, ManualCheckJson::getTitle));
        page.add(Table.of("逐条覆盖", "Items of the agreement", coverage.getItems())
                .column("条目", "Item", CoverageItemJson::getItem)
                .column("覆盖情况", "Covered", CoverageItemJson::getStatus)
                .column("自动限额", "Limits", each -> inWords(each.getLimits(), sentences))
                .column("人工核查", "Manual checks", each -> inWords(each.getManualChecks(), titles))
                .column("缺少的限额或核查", "Lacking", CoverageItemJson::getLacking));
        if (visit.is(SUPERVISOR) && !coverage.getManualChecks().isEmpty()) {
            page.add(new Form("attest", "登记人工核查", "Attest a check")
                    .options(
                            "check!",
                            t("事项", "Check"),
                            coverage.getManualChecks().stream()
                                    .map(each -> new Form.Option(each.getId(), Text.of(each.getTitle())))
                                    .toList())
                    .choice("complied!", "是否合规", "Complied", List.of("is_so", "is_not"))
                    .area("note!", "核查情况", "What was seen")
                    .does(values -> visit.send(ComplianceCalls.attest(
                            visit.fund(),
                            values.text("check"),
                            new AttestationRequestJson()
                                    .complied(values.text("complied").equals("is_so"))
                                    .note(values.text("note"))))));
        }
    }

    /** The full stops go, as a cell joins its parts with semicolons. */
    private static List<String> inWords(List<String> ids, Map<String, String> words) {
        return ids.stream()
                .map(id -> words.getOrDefault(id, id).replaceFirst("[。.]$", ""))
                .toList();
    }
}
