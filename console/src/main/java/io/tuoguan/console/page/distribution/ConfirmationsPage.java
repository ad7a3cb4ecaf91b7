package io.tuoguan.console.page.distribution;

import static io.tuoguan.console.session.Role.ACCOUNTANT;
import static io.tuoguan.console.session.Role.REGISTRAR;
import static io.tuoguan.console.view.Text.t;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.tuoguan.console.page.SentTable;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.CodeWords;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Text;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.call.DistributionCalls;
import io.tuoguan.contract.model.AllocationCheckJson;
import io.tuoguan.contract.model.IncomeDifferenceJson;
import io.tuoguan.contract.model.PendingImportJson;
import io.tuoguan.contract.model.PendingImportPageJson;
import io.tuoguan.contract.model.ReceiptJson;
import io.tuoguan.contract.model.ReconciledLineJson;
import io.tuoguan.contract.model.RegisterReconciliationJson;
import io.tuoguan.contract.model.RegisterStateJson;
import io.tuoguan.contract.model.WithdrawalJson;
import java.time.LocalDate;
import java.util.List;

/** Takes the registrar's confirmations and takes them back, and sets the registrar's figures against ours. */
public record ConfirmationsPage(Visit visit, Page page) {
    public void orders() {
        if (RegisterPage.requireOpen(visit, page).isEmpty()) {
            return;
        }
        if (visit.is(ACCOUNTANT, REGISTRAR)) {
            page.add(importForm());
        }
        List<PendingImportJson> pending =
                visit.all(DistributionCalls.listPendingImports(visit.fund()), PendingImportPageJson::getItems);
        page.add(Table.of("尚未入账的确认数据", "Confirmations that are not applied yet", pending)
                .column("编号", "No.", PendingImportJson::getNumber)
                .column("文件", "File", PendingImportJson::getName)
                .column("笔数", "Orders", PendingImportJson::getRows)
                .column("最早确认日", "First confirmed", PendingImportJson::getFirstDate)
                .column("最晚确认日", "Last confirmed", PendingImportJson::getLastDate)
                .whenEmpty("没有。确认数据在其确认日结账时入账。", "None. Confirmations are applied when their day closes."));
        if (!pending.isEmpty() && visit.is(ACCOUNTANT)) {
            page.add(new Form("withdraw", "撤回确认数据", "Withdraw confirmations")
                    .hint("只撤回该文件中尚未入账的记录。", "Only the file's rows that are not applied yet are withdrawn.")
                    .options(
                            "number!",
                            t("文件", "File"),
                            pending.stream()
                                    .map(each -> new Form.Option(
                                            each.getNumber().toString(),
                                            Text.of(each.getNumber() + " " + each.getName())))
                                    .toList())
                    .text("reason!", "原因", "Reason")
                    .does(values -> visit.send(DistributionCalls.withdrawConfirmations(
                            visit.fund(),
                            values.wholeNumber("number"),
                            new WithdrawalJson().reason(values.text("reason"))))));
        }
    }

    public void checks() {
        RegisterStateJson register = RegisterPage.requireOpen(visit, page).orElse(null);
        if (register == null) {
            return;
        }
        LocalDate day = requireNonNullElse(visit.query().date("date"), register.getAppliedThrough());
        page.add(Form.filter().date("date", "日期", "Day").preset(day));
        page.add(Table.of(
                        "名册与账务核对",
                        "The register against the ledger",
                        visit.find(DistributionCalls.getRegisterReconciliation(visit.fund(), day))
                                .map(RegisterReconciliationJson::getLines)
                                .orElse(List.of()))
                .column("项目", "What", ReconciledLineJson::getWhat)
                .column("对象", "Of", each -> CodeWords.of(each.getSubject()))
                .column("账务", "Ledger", ReconciledLineJson::getLedger)
                .column("名册", "Register", ReconciledLineJson::getRegister)
                .column("结果", "Result", each -> CodeWords.of(each.getAgreed() ? "agreed" : "differs"))
                .whenEmpty("该日没有结账。", "That day was not closed."));
        if (!visit.is(ACCOUNTANT, REGISTRAR)) {
            return;
        }
        page.add(new Form("registrar", "核对登记机构的余额或分红", "Check the registrar's balances or dividends")
                .hint(
                        "各列为日期、基金账号、份额类别，以及份额或金额。核对不改变名册。",
                        "Its columns are date, holder, class, and units or amount. The register stays as it is.")
                .options(
                        "subject!",
                        t("核对内容", "What"),
                        List.of(
                                new Form.Option("balances", t("份额余额", "Balances")),
                                new Form.Option("dividends", t("分红明细", "Dividends"))))
                .table("登记机构的文件", "The registrar's file")
                .answers(values -> SentTable.of(
                                visit,
                                values,
                                content ->
                                        DistributionCalls.checkRegistrar(visit.fund(), values.text("subject"), content))
                        .then(receipt -> Form.Result.show(new Facts(t("核对结果", "The result"))
                                .add("核对行数", "Rows compared", receipt.getRows())
                                .add(
                                        "结果",
                                        "Result",
                                        receipt.getNotes().isEmpty()
                                                ? CodeWords.of("agreed")
                                                : Cell.status(t("请看上列说明", "See the notes"), Tone.WARN))))));
        if (visit.find(DistributionCalls.getAllocation(visit.fund(), register.getAppliedThrough()))
                        .isPresent()
                || visit.find(DistributionCalls.getAllocation(visit.fund(), day))
                        .isPresent()) {
            page.add(new Form("allocation", "核对登记机构的每日收益分配", "Check the registrar's allocation of income")
                    .hint(
                            "各列为基金账号和当日收益；持有多个类别的另加份额类别。",
                            "Its columns are holder and income, and class for a holder of several.")
                    .date("day!", "收益日", "Day of the income")
                    .preset(day)
                    .table("登记机构的文件", "The registrar's file")
                    .answers(values -> SentTable.of(
                                    visit,
                                    values,
                                    content -> DistributionCalls.checkAllocation(
                                            visit.fund(), requireNonNull(values.date("day")), content))
                            .then(this::allocation)));
        }
    }

    static Facts receipt(ReceiptJson receipt, boolean dryRun) {
        return new Facts(dryRun ? t("试导入通过，未保存", "The dry run passed, and stored nothing") : t("已导入", "Imported"))
                .add("行数", "Rows", receipt.getRows())
                .add("新增", "New", receipt.getAdded())
                .add("已有", "There already", receipt.getUnchanged());
    }

    private Form importForm() {
        return new Form("confirmations", "导入确认数据", "Import confirmations")
                .hint("登记机构的交换文件请在“今日”导入。", "The registrar's exchange files go in under Today.")
                .table("确认数据表", "Table of confirmations")
                .date("splitOn", "份额折算日", "Day of a unit split")
                .help(
                        "仅当折算日尚未结账，而文件含其后确认的记录时填写。",
                        "Only if that day is not closed, and the file has orders confirmed after it.")
                .field("checkbox", "dry", "试导入，不保存", "Dry run")
                .field(
                        "checkbox",
                        "confirm",
                        "接受与净值相差 0.5% 及以上的记录",
                        "Accept orders that are 0.5% or more off their NAV")
                .wide()
                .answers(values -> SentTable.of(
                                visit, values, content -> DistributionCalls.importConfirmations(visit.fund(), content)
                                        .splitOn(values.date("splitOn"))
                                        .dryRun(values.has("dry"))
                                        .confirm(values.has("confirm")))
                        .then(receipt ->
                                values.has("dry") ? Form.Result.show(receipt(receipt, true)) : Form.Result.show()));
    }

    private Form.Result allocation(AllocationCheckJson check) {
        return Form.Result.show(
                new Facts(t("收益核对结果", "The allocation's check"))
                        .add("行数", "Rows", check.getRows())
                        .add("一致", "Agreed", check.getAgreed())
                        .add("仅尾差归属不同", "Differ only by a tie", check.getTied())
                        .add("不一致", "Differ", check.getDiffering())
                        .add("文件中缺少的持有人", "Holders that the file lacks", check.getAbsent())
                        .add("登记机构合计", "The registrar's total", check.getTotal())
                        .add("我方合计", "Our total", check.getOurTotal()),
                Table.of("收益差异（至多列出 1,000 条）", "Differences in income, up to 1,000", check.getDifferences())
                        .column("行", "Row", IncomeDifferenceJson::getRow)
                        .column("持有人", "Holder", each -> HoldersPage.holder(visit, each.getHolder()))
                        .column("登记机构", "Registrar", IncomeDifferenceJson::getRegistrar)
                        .column("我方", "Ours", IncomeDifferenceJson::getOurs)
                        .column("仅为尾差", "A tie", IncomeDifferenceJson::getTie)
                        .whenEmpty("文件中的各行均一致。", "Every row of the file agrees.")
                        .once());
    }
}
