package io.tuoguan.console.page.fund;

import static io.tuoguan.console.session.Role.ACCOUNTANT;
import static io.tuoguan.console.session.Role.SUPERVISOR;
import static io.tuoguan.console.view.Text.t;
import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.console.client.Failure;
import io.tuoguan.console.page.FieldWords;
import io.tuoguan.console.page.RestatementDrafts;
import io.tuoguan.console.page.SentTable;
import io.tuoguan.console.page.adjustment.AdjustmentPage;
import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.CodeWords;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.console.view.Link;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.contract.call.DistributionCalls;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.AdjustmentJson;
import io.tuoguan.contract.model.AdjustmentPageJson;
import io.tuoguan.contract.model.CorrectionFileJson;
import io.tuoguan.contract.model.DayErrorJson;
import io.tuoguan.contract.model.DealtAtErrorJson;
import io.tuoguan.contract.model.HolderDifferenceJson;
import io.tuoguan.contract.model.HolderDifferencePageJson;
import io.tuoguan.contract.model.IncomeErrorJson;
import io.tuoguan.contract.model.IncomeSettlementJson;
import io.tuoguan.contract.model.RemovalJson;
import io.tuoguan.contract.model.RestatementJson;
import io.tuoguan.contract.model.RestatementOutcomeJson;
import io.tuoguan.contract.model.RestatementPageJson;
import io.tuoguan.core.Json;
import io.tuoguan.core.Names;
import io.tuoguan.core.Sha256;
import java.util.List;
import java.util.Optional;

/** Lists adjustments and restatements, and shows a restatement to the second person who approves it. */
public record CorrectionsPage(Visit visit, Page page) {

    private static final List<String> KINDS =
            List.of("prices", "trades", "fx", "actions", "events", "registrar", "payments");

    public void build() {
        if (visit.query().has("number")) {
            restatement(visit.send(ValuationCalls.previewRestatement(
                    visit.fund(), visit.query().wholeNumber("number"))));
            return;
        }
        List<AdjustmentJson> adjustments =
                visit.all(ValuationCalls.listAdjustments(visit.fund()), AdjustmentPageJson::getItems);
        page.add(Table.of("估值调整", "Adjustments", adjustments)
                .column("编号", "No.", AdjustmentJson::getNumber)
                .column("类型", "Kind", each -> Cell.of(FieldWords.code("kind", Names.of(each.getKind())))
                        .to(visit.link(Screen.ADJUSTMENT).with("number", each.getNumber())))
                .column("日期", "Day", AdjustmentJson::getDate)
                .column("至", "Through", AdjustmentJson::getThrough)
                .column(
                        "证券",
                        "Securities",
                        each -> each.getSecurity() == null ? each.getSecurities() : each.getSecurity())
                .column("价格", "Price", AdjustmentJson::getPrice)
                .column("净值位数", "Places", AdjustmentJson::getPlaces)
                .column("摆动 %", "Swing %", AdjustmentJson::getSwingPct)
                .column("分录（借为正）", "Lines (debit +)", each -> each.getLines().stream()
                        .map(line -> t("{} {}", "{} {}").with(line.getAccount(), Cell.change(line.getAmount())))
                        .toList())
                .column("理由", "Reason", AdjustmentJson::getReason)
                .column("制单", "Proposed by", each -> visit.person(each.getProposedBy()))
                .column("复核", "Approved by", each -> AdjustmentPage.standing(visit, each))
                .whenEmpty("没有调整。基金会计可在“提出调整”中提交。", "None. An accountant proposes one under Propose an adjustment."));
        page.add(Table.of(
                        "追溯调整",
                        "Restatements",
                        visit.all(ValuationCalls.listRestatements(visit.fund()), RestatementPageJson::getItems))
                .column("编号", "No.", each -> Cell.of(each.getNumber()).to(link(each)))
                .column("理由", "Reason", each -> Cell.of(each.getReason()).to(link(each)))
                .column("制单", "Drafted by", each -> each.getAuthors().stream()
                        .map(visit::person)
                        .toList())
                .column("复核", "Approved by", each -> visit.approver(each.getApprovedBy()))
                .whenEmpty("没有已结账日被更正过。", "No closed day has been corrected."));
        if (visit.is(ACCOUNTANT)) {
            page.add(new Form("vouchers", "导入手工凭证", "Propose vouchers from a file")
                    .table("凭证文件", "File of vouchers")
                    .answers(values -> SentTable.of(
                                    visit, values, content -> ValuationCalls.proposeVouchers(visit.fund(), content))
                            .stay()));
            page.add(draft());
        }
    }

    private Form draft() {
        RestatementDrafts drafts = new RestatementDrafts(visit);
        return RestatementDrafts.asking(new Form("draft", "起草追溯调整", "Draft a restatement")
                        .hint(
                                "先预览影响，经另一人复核后才生效。只改一行的，可在“数据”中找到该行直接更正。",
                                "You see its effect first, and it counts only once someone else approves."
                                        + " To change one row, find it under Inputs."))
                .choice("kind!", "数据类别", "Kind of rows", KINDS)
                .table("迟到或更正的数据", "Late or corrected rows")
                .answers(values -> addFile(drafts.draft(values, List.of()), values));
    }

    private Form.Result addFile(int number, FormValues values) {
        return SentTable.of(
                        visit,
                        values,
                        content -> ValuationCalls.addCorrection(visit.fund(), number, values.text("kind"), content))
                .then(sent -> Form.Result.go(link(sent)));
    }

    private void restatement(RestatementJson it) {
        RestatementOutcomeJson outcome = it.getOutcome();
        page.add(new Facts(t("追溯调整 {}", "Restatement {}").with(it.getNumber()))
                .add("理由", "Reason", it.getReason())
                .add(
                        "文件",
                        "Files",
                        it.getFiles().stream().map(CorrectionFileJson::getName).toList())
                .add(
                        "撤销的记录",
                        "Removed",
                        it.getRemovals().stream().map(RemovalJson::getRef).toList())
                .add("处理方式", "Treatment", outcome.getTreatment())
                .add("应赔持有人", "Owed to holders", outcome.getOwedToHolders())
                .add("应赔基金", "Owed to the fund", outcome.getOwedToFund())
                .add("管理人承担", "The manager pays", outcome.getManagerPays())
                .add("托管人承担", "The custodian pays", outcome.getCustodianPays())
                .add("条款", "Clause", outcome.getClause())
                .add("复核", "Approved by", visit.approver(it.getApprovedBy())));
        if (it.getApprovedBy() == null && visit.is(ACCOUNTANT, SUPERVISOR)) {
            page.add(new Form("apply", "复核并生效", "Approve and apply")
                    .hint("须由未参与起草的人办理。", "Only someone who had no hand in the draft may.")
                    .hidden("seen", fingerprint(it))
                    .does(values -> {
                        if (!values.text("seen").equals(fingerprint(it))) {
                            throw new Failure(409, "not-offered", List.of(say("console.draft-changed")));
                        }
                        visit.send(ValuationCalls.applyRestatement(visit.fund(), it.getNumber()));
                    }));
        }
        if (it.getApprovedBy() == null && visit.is(ACCOUNTANT)) {
            page.add(new Form("more", "追加数据", "Add rows to the draft")
                    .hint("追加者也成为起草人，不能再复核。", "That makes you one of its authors, who may not approve it.")
                    .choice("kind!", "数据类别", "Kind of rows", KINDS)
                    .table("迟到或更正的数据", "Late or corrected rows")
                    .answers(values -> addFile(it.getNumber(), values)));
        }
        if (!outcome.getIncomes().isEmpty()) {
            incomes(it);
            return;
        }
        page.add(Table.of("各日差错", "Errors by day", outcome.getDays())
                .column("估值日", "Day", DayErrorJson::getDate)
                .column("类别", "Class", DayErrorJson::getShareClass)
                .column("净资产变动", "Change in net assets", each -> Cell.change(each.getNetAssetsChange()))
                .column("原净值", "Wrong NAV", DayErrorJson::getWrongNav)
                .column("正确净值", "Right NAV", DayErrorJson::getNav)
                .column("偏差 %", "Deviation %", each -> Cell.change(each.getDeviationPct()))
                .column("档位", "Step", DayErrorJson::getVerdict)
                .column("已发布", "Published", DayErrorJson::getPublished));
        page.add(Table.of("按错误净值成交", "Dealt at a wrong NAV", outcome.getDealt())
                .column("申请日", "Applied", DealtAtErrorJson::getApplyDate)
                .column("持有人", "Holder", DealtAtErrorJson::getHolder)
                .column("业务", "Business", each -> CodeWords.of(each.getBusiness()))
                .column("份额", "Units", DealtAtErrorJson::getUnits)
                .column("持有人损失", "Holder's loss", DealtAtErrorJson::getHolderLoss)
                .whenEmpty("没有人按已发布的错误净值成交。", "Nobody dealt at a published wrong NAV."));
    }

    /** A money fund's incomes, and what the register has made of them. */
    private void incomes(RestatementJson it) {
        page.add(Table.of("各日收益差错", "Income errors by day", it.getOutcome().getIncomes())
                .column("估值日", "Day", IncomeErrorJson::getDate)
                .column("类别", "Class", IncomeErrorJson::getShareClass)
                .column("原收益", "Wrong income", IncomeErrorJson::getWrongIncome)
                .column("正确收益", "Right income", IncomeErrorJson::getIncome)
                .column("原万份收益", "Wrong per 10,000", IncomeErrorJson::getWrongPer10k)
                .column("正确万份收益", "Right per 10,000", IncomeErrorJson::getPer10k)
                .column("已发布", "Published", IncomeErrorJson::getPublished));
        Optional<IncomeSettlementJson> booked = visit.find(
                        DistributionCalls.getIncomeSettlement(visit.fund(), it.getNumber()))
                .filter(found -> found.getBookedOn() != null);
        if (booked.isEmpty()) {
            page.add(Table.of("各持有人差额", "Differences by holder", List.of())
                    .whenEmpty(
                            "生效后的下一次结账逐户计算。以上金额按类别轧差，逐户轧差后可能更大。",
                            "The first close after approval works them out."
                                    + " The sums above are netted by class, and may be larger by holder."));
            return;
        }
        IncomeSettlementJson sums = booked.get();
        page.add(new Facts(t("逐户轧差后入账", "As booked, netted by holder"))
                .add("入账日", "Booked on", sums.getBookedOn())
                .add("应赔持有人", "Owed to holders", sums.getOwedToHolders())
                .add("应赔基金", "Owed to the fund", sums.getOwedToFund())
                .add("管理人承担", "The manager pays", sums.getManagerPays())
                .add("托管人承担", "The custodian pays", sums.getCustodianPays()));
        page.add(Table.of(
                        "各持有人差额",
                        "Differences by holder",
                        visit.slice(
                                DistributionCalls.listHolderDifferences(visit.fund(), it.getNumber()),
                                HolderDifferencePageJson::getItems))
                .column("持有人", "Holder", HolderDifferenceJson::getHolder)
                .column("差额（少分为正）", "Difference (too little +)", each -> Cell.change(each.getDifference()))
                .whenEmpty("各持有人的差额均已相抵。", "Every holder's differences cancel out."));
    }

    /** A draft's authors can add rows, and a further close changes its outcome, after the approver has read it. */
    private static String fingerprint(RestatementJson it) {
        return Sha256.of(Json.write(List.of(it.getFiles(), it.getRemovals(), it.getOutcome())));
    }

    private Link link(RestatementJson it) {
        return visit.link(Screen.CORRECTIONS).with("number", it.getNumber());
    }
}
