package io.tuoguan.console.page.opening;

import static io.tuoguan.console.session.Role.ACCOUNTANT;
import static io.tuoguan.console.session.Role.SUPERVISOR;
import static io.tuoguan.console.view.Text.t;

import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.CodeWords;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Notice;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Text;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.BalanceJson;
import io.tuoguan.contract.model.ClassFiguresJson;
import io.tuoguan.contract.model.ContractJson;
import io.tuoguan.contract.model.HoldingJson;
import io.tuoguan.contract.model.NoteJson;
import io.tuoguan.contract.model.OpeningDraftJson;
import io.tuoguan.contract.model.OpeningLineJson;
import io.tuoguan.contract.model.ValuationJson;
import io.tuoguan.contract.model.WithdrawalJson;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Shows the books that a draft would open, for one person to check and submit and for another to approve. */
record DraftReview(Visit visit, Page page, OpeningDraftJson draft) {
    private static final Set<String> PLACEMENTS = Set.of("time_deposit", "reverse_repo", "repo", "margin_loan");

    void build() {
        boolean submitted = draft.getStatus() == OpeningDraftJson.StatusEnum.SUBMITTED;
        page.add((submitted ? OpeningStep.APPROVAL : OpeningStep.CHECK).among(visit));
        page.offer(
                draft.getFile(),
                t("下载原文件", "The file"),
                () -> visit.download(ValuationCalls.getOpeningDraftFile(visit.fund())));
        if (draft.getReturnReason() != null) {
            page.add(Notice.of(
                    Tone.WARN,
                    t("已被 {} 退回：{}", "Sent back by {}: {}")
                            .with(visit.person(draft.getReturnedBy()), draft.getReturnReason())));
        }
        ValuationJson day = draft.getDay();
        if (day == null) {
            page.add(new Notice(
                    Tone.BAD,
                    t(
                            "按现在的条款和明细，此草稿不能建账。请修改明细，或回到上一步。",
                            "On the present terms and details, the draft cannot open the fund."
                                    + " Correct the details, or go back a step."),
                    draft.getProblems()));
            page.add(Table.of("已填写的明细", "The details that were given", draft.getGiven())
                    .column("科目", "Line", each -> line(each.getLine())));
            return;
        }
        page.add(Facts.headline()
                .add("建账日", "Opening day", day.getDate())
                .add("资产（元）", "Assets", day.getAssets())
                .add("负债（元）", "Liabilities", day.getLiabilities())
                .add("净资产（元）", "Net assets", day.getNetAssets())
                .add("条款版本", "Terms version", day.getTermsVersion())
                .add("提交人", "Submitted by", visit.person(draft.getSubmittedBy())));
        warnings(day);
        page.add(classes(day.getClasses()));
        if (!draft.getLines().isEmpty()) {
            assumptions();
        }
        if (submitted) {
            approval();
        } else if (visit.is(ACCOUNTANT)) {
            submission();
        }
        books(day);
    }

    static Table<ClassFiguresJson> classes(List<ClassFiguresJson> classes) {
        return Table.of("份额类别", "Classes", classes)
                .column("类别", "Class", ClassFiguresJson::getShareClass)
                .column("份额", "Units", ClassFiguresJson::getUnits)
                .column("净资产", "Net assets", ClassFiguresJson::getNetAssets)
                .column("份额净值", "NAV", ClassFiguresJson::getNav)
                .column("累计净值", "Cumulative NAV", ClassFiguresJson::getCumulativeNav);
    }

    private void warnings(ValuationJson day) {
        List<String> notes = Stream.concat(day.getNotes().stream(), draft.getNotes().stream())
                .filter(note -> !note.getCode().equals("assumed"))
                .map(NoteJson::getMessage)
                .toList();
        if (!notes.isEmpty()) {
            page.add(new Notice(Tone.WARN, t("请留意：", "Please note:"), notes));
        }
        List<Map.Entry<OpeningLineJson, String>> madeUp = draft.getLines().stream()
                .flatMap(row -> day.getHoldings().stream()
                        .filter(holding -> PLACEMENTS.contains(holding.getKind()))
                        .map(HoldingJson::getSecurity)
                        .filter(code -> code.startsWith(row.getLine().replace("_", "") + "."))
                        .map(code -> Map.entry(row, code)))
                .toList();
        if (!madeUp.isEmpty()) {
            page.add(Notice.of(
                    Tone.WARN,
                    t(
                            "估值表没有给出下列存款或回购的代码。如日后的交易文件会用到，请点击科目，填写交易文件中的代码。",
                            "The table gives no code for these deposits or repos. If later trades will name them,"
                                    + " open the line and give the code that those trades use.")));
            page.add(Table.of("系统代编的代码", "Codes that were made up", madeUp)
                    .column("科目", "Line", each -> line(each.getKey().getLine()))
                    .column("名称", "Name", each -> each.getKey().getName())
                    .column("代码", "Code", Map.Entry::getValue));
        }
    }

    private void assumptions() {
        page.add(Table.of("待确认的假设", "Assumptions to confirm", draft.getAssumptions())
                .column("科目", "Line", each -> line(each.getLine()))
                .column("名称", "Name", each -> Text.ofMessage(each.getName()))
                .column("项目", "What", each -> CodeWords.of("Assumption." + each.getField()))
                .column("取值", "Taken as", each -> OpeningLinePage.inWords(each.getField(), each.getValue()))
                .column("理由", "Why", each -> CodeWords.of("Assumption." + each.getReason()))
                .whenEmpty("没有假设。", "Nothing is assumed."));
    }

    private void submission() {
        Form form = new Form("submit", "提交复核", "Submit for approval")
                .hint(
                        "如有不符，点击科目更正，或回到前面的步骤。经另一人复核后才入账。",
                        "To correct something, open its line or go back a step. Nothing is"
                                + " booked until someone else approves.")
                .hidden("digest", draft.getDigest());
        if (!draft.getAssumptions().isEmpty()) {
            form.field(
                            "checkbox",
                            "checked",
                            t("以上 {} 项假设均已核对", "I have checked all {} assumptions")
                                    .with(draft.getAssumptions().size()))
                    .help("不勾选的，建账后在“接管”页逐项确认。", "Otherwise they wait under Takeover, to be confirmed one by one.");
        }
        page.add(form.wide()
                .does(values -> visit.send(ValuationCalls.submitOpening(visit.fund())
                        .assumptionsChecked(values.has("checked"))
                        .withQuery("digest", values.text("digest")))));
    }

    private void approval() {
        String me = visit.user().name();
        if (me.equals(draft.getSubmittedBy()) || me.equals(draft.getDraftedBy()) || !visit.is(ACCOUNTANT, SUPERVISOR)) {
            page.add(
                    Notice.of(Tone.WAIT, t("已提交，等待另一人复核。", "It is submitted, and waits for someone else's approval.")));
        } else {
            Form form =
                    new Form("approve", "复核通过并建账", "Approve, and open the books").hidden("digest", draft.getDigest());
            if (draft.getAssumptions().isEmpty() || Boolean.TRUE.equals(draft.getAssumptionsChecked())) {
                form.hint("提交人已核对全部内容。基金只能建账一次。", "The sender has checked all of it. A fund is opened only once.");
            } else {
                form.hint("各项假设尚未确认。基金只能建账一次。", "The assumptions are not confirmed yet. A fund is opened only once.");
            }
            page.add(form.does(values -> visit.send(
                    ValuationCalls.approveOpening(visit.fund()).withQuery("digest", values.text("digest")))));
        }
        if (visit.is(ACCOUNTANT, SUPERVISOR)) {
            page.add(new Form("return", "退回修改", "Send it back")
                    .text("reason!", "原因", "Reason")
                    .does(values -> visit.send(ValuationCalls.returnOpening(
                            visit.fund(), new WithdrawalJson().reason(values.text("reason"))))));
        }
    }

    private void books(ValuationJson day) {
        boolean ofTable = !draft.getLines().isEmpty();
        if (ofTable) {
            page.add(Table.of(
                            "估值表各科目的处理",
                            "What becomes of the table's lines",
                            draft.getLines().stream()
                                    .filter(each -> !each.getCells().isEmpty())
                                    .toList())
                    .column("科目", "Line", each -> line(each.getLine()))
                    .column("名称", "Name", each -> Text.ofMessage(each.getName()))
                    .column("金额", "Amount", OpeningLinePage::amount)
                    .column("明细", "Details", each -> OpeningLinePage.inWords(each.getCells())));
        }
        page.add(Table.of("持仓", "Holdings", day.getHoldings())
                .column(
                        "代码",
                        "Code",
                        each -> ofTable && each.getKind().equals("stock")
                                ? line(each.getSecurity())
                                : each.getSecurity())
                .column("名称", "Name", HoldingJson::getName)
                .column("品种", "Kind", each -> CodeWords.of(each.getKind()))
                .column("数量", "Quantity", HoldingJson::getQuantity)
                .column("成本", "Cost", HoldingJson::getCost)
                .column("价格", "Price", HoldingJson::getPrice)
                .column("市值", "Value", HoldingJson::getValue)
                .whenEmpty("没有持仓。", "There are none."));
        if (!day.getContracts().isEmpty()) {
            page.add(Table.of("衍生品合约", "Contracts", day.getContracts())
                    .column("代码", "Code", ContractJson::getSecurity)
                    .column("名称", "Name", ContractJson::getName)
                    .column("方向", "Side", ContractJson::getSide)
                    .column("数量", "Quantity", ContractJson::getQuantity)
                    .column("合约价值", "Marked at", ContractJson::getMarked));
        }
        page.add(Table.of("科目余额", "Balances", day.getBalances())
                .column("科目", "Account", BalanceJson::getName)
                .column("借方", "Debit", each -> each.getAmount().signum() > 0 ? each.getAmount() : null)
                .column(
                        "贷方",
                        "Credit",
                        each -> each.getAmount().signum() < 0 ? each.getAmount().negate() : null));
    }

    private Cell line(String line) {
        Cell cell = Cell.of(OpeningLinePage.title(line));
        return visit.is(ACCOUNTANT) && !line.equals("shares")
                ? cell.to(visit.link(Screen.OPENING).with("line", line))
                : cell;
    }
}
