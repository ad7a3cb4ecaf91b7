package io.tuoguan.console.page.distribution;

import static io.tuoguan.console.session.Role.ACCOUNTANT;
import static io.tuoguan.console.session.Role.MANAGER;
import static io.tuoguan.console.session.Role.SUPERVISOR;
import static io.tuoguan.console.view.Text.t;
import static java.math.RoundingMode.HALF_UP;

import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.CodeWords;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Link;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.contract.call.DistributionCalls;
import io.tuoguan.contract.model.AllocationsJson;
import io.tuoguan.contract.model.ClassAllocationJson;
import io.tuoguan.contract.model.ClassDividendJson;
import io.tuoguan.contract.model.ConfirmationFindingJson;
import io.tuoguan.contract.model.ConfirmationFindingPageJson;
import io.tuoguan.contract.model.DividendJson;
import io.tuoguan.contract.model.DividendMethodJson;
import io.tuoguan.contract.model.DividendPageJson;
import io.tuoguan.contract.model.DividendPlanJson;
import io.tuoguan.contract.model.DividendTotalJson;
import io.tuoguan.contract.model.EntitlementJson;
import io.tuoguan.contract.model.EntitlementPageJson;
import io.tuoguan.contract.model.LotStatementPageJson;
import io.tuoguan.contract.model.PlanCheckJson;
import io.tuoguan.contract.model.ReconciledLineJson;
import io.tuoguan.contract.model.RegisterReconciliationJson;
import io.tuoguan.contract.model.RegisterStateJson;
import io.tuoguan.contract.model.WithdrawalJson;
import io.tuoguan.core.Decimals;
import io.tuoguan.core.Names;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Shows the state of the register, dividend plans with their checks, and the lots that have left the fund. */
public record DividendPages(Visit visit, Page page) {

    public void list() {
        RegisterStateJson register = RegisterPage.requireOpen(visit, page).orElse(null);
        if (register == null) {
            return;
        }
        LocalDate day = register.getAppliedThrough();
        Optional<RegisterReconciliationJson> agreed =
                visit.find(DistributionCalls.getRegisterReconciliation(visit.fund(), day));
        Facts headline = Facts.headline().add("名册日期", "Register as of", day);
        agreed.stream()
                .flatMap(each -> each.getLines().stream())
                .filter(line -> line.getWhat() == ReconciledLineJson.WhatEnum.UNITS)
                .forEach(line -> headline.add(t("{} 类份额", "{} units").with(line.getSubject()), line.getRegister()));
        page.add(headline.add(
                        "与账务核对",
                        "Against the ledger",
                        agreed.map(each -> CodeWords.of(each.getAgreed() ? "agreed" : "differs"))
                                .orElse(null))
                .add(
                        "前十名占比 %",
                        "Top ten %",
                        agreed.map(RegisterReconciliationJson::getTopTenPct)
                                .map(pct -> pct.setScale(2, HALF_UP))
                                .orElse(null)));
        LocalDate from = visit.since(day.minusMonths(1), day);
        page.add(Form.filter()
                .date("from", "赎回批次和疑点的起始日", "Lots and findings from")
                .preset(from));
        visit.find(DistributionCalls.getAllocation(visit.fund(), day))
                .ifPresentOrElse(this::income, () -> plans(register, from));
        findings(from);
    }

    private void income(AllocationsJson income) {
        page.add(Table.of("当日收益分配", "The day's income", income.getClasses())
                .column("类别", "Class", ClassAllocationJson::getShareClass)
                .column("计息份额", "Base", ClassAllocationJson::getBase)
                .column("收益", "Income", each -> Cell.change(each.getIncome()))
                .column("持有人数", "Holders", ClassAllocationJson::getHolders)
                .column("尾差（分）", "Leftover fen", ClassAllocationJson::getLeftoverFen)
                .column("结转份额", "Carried", ClassAllocationJson::getCarried));
    }

    private void plans(RegisterStateJson register, LocalDate from) {
        page.add(Table.of(
                        "分红方案",
                        "Dividend plans",
                        visit.all(DistributionCalls.listDividends(visit.fund()), DividendPageJson::getItems))
                .column("编号", "Reference", each -> Cell.of(each.getPlan().getRef())
                        .to(link(each)))
                .column("状态", "State", DividendJson::getState)
                .column("每份分红", "Per unit", DividendPages::perUnit)
                .column("基准日", "Base date", each -> each.getPlan().getBaseDate())
                .column("登记日", "Record date", each -> each.getPlan().getRecordDate())
                .column("发放日", "Pay date", each -> each.getPlan().getPayDate())
                .whenEmpty("没有分红方案。管理人提交后即自动审核。", "No plans. One is checked as soon as the manager sends it."));
        page.add(HoldersPage.departures(
                visit,
                visit.slice(
                        DistributionCalls.listLotStatements(visit.fund()).from(from), LotStatementPageJson::getItems)));
        if (visit.is(ACCOUNTANT, MANAGER)) {
            page.add(proposal(RegisterPage.classes(visit, register)));
        }
    }

    private void findings(LocalDate from) {
        page.add(Table.of(
                        "登记数据的疑点",
                        "Findings",
                        visit.slice(
                                DistributionCalls.listConfirmationFindings(visit.fund())
                                        .from(from),
                                ConfirmationFindingPageJson::getItems))
                .column("日期", "Day", ConfirmationFindingJson::getDate)
                .column("持有人", "Holder", ConfirmationFindingJson::getHolder)
                .column("说明", "Finding", ConfirmationFindingJson::getMessage)
                .column("条款", "Clause", ConfirmationFindingJson::getClause)
                .whenEmpty("登记机构的确认与我方计算一致。", "The registrar's confirmations agree with our own working."));
    }

    public void one() {
        DividendJson it = visit.send(
                DistributionCalls.getDividend(visit.fund(), visit.query().wholeNumber("number")));
        page.add(new Facts(t("分红方案 {}", "Dividend {}").with(it.getPlan().getRef()))
                .add("状态", "State", it.getState())
                .add("每份分红", "Per unit", perUnit(it))
                .add("基准日", "Base date", it.getPlan().getBaseDate())
                .add("登记日", "Record date", it.getPlan().getRecordDate())
                .add("发放日", "Pay date", it.getPlan().getPayDate())
                .add(
                        "分配金额",
                        "Amount",
                        it.getTotals().isEmpty() ? null : Decimals.sum(it.getTotals(), DividendTotalJson::getAmount))
                .add("提交人", "Sent by", visit.person(it.getSentBy()))
                .add("复核人", "Approved by", visit.person(it.getApprovedBy())));
        page.add(Table.of("审核结果", "Checks", it.getChecks())
                .column("结果", "Result", each -> CodeWords.of(each.getPassed() ? "pass" : "fail"))
                .column("说明", "Check", PlanCheckJson::getMessage)
                .column("条款", "Clause", PlanCheckJson::getClause)
                .half());
        if (it.getState() == DividendJson.StateEnum.REVIEWED && visit.is(ACCOUNTANT, SUPERVISOR)) {
            page.add(new Form("approve", "复核通过", "Approve")
                    .does(values -> visit.send(DistributionCalls.approveDividend(visit.fund(), it.getNumber()))));
        }
        boolean live =
                it.getState() == DividendJson.StateEnum.REVIEWED || it.getState() == DividendJson.StateEnum.APPROVED;
        if (live && visit.is(ACCOUNTANT, MANAGER)) {
            page.add(new Form("withdraw", "撤回分红方案", "Withdraw the plan")
                    .hint("登记日结账后不能撤回。", "It cannot be withdrawn once its record date is closed.")
                    .text("reason!", "原因", "Reason")
                    .does(values -> visit.send(DistributionCalls.withdrawDividend(
                            visit.fund(), it.getNumber(), new WithdrawalJson().reason(values.text("reason"))))));
        }
        page.add(Table.of(
                        "持有人权益",
                        "Entitlements",
                        visit.slice(
                                DistributionCalls.listEntitlements(visit.fund(), it.getNumber()),
                                EntitlementPageJson::getItems))
                .column("持有人", "Holder", each -> HoldersPage.holder(visit, each.getHolder()))
                .column("类别", "Class", EntitlementJson::getShareClass)
                .column("份额", "Units", EntitlementJson::getUnits)
                .column("金额", "Amount", EntitlementJson::getAmount)
                .column("方式", "Method", EntitlementJson::getMethod)
                .column("再投资份额", "Reinvested", EntitlementJson::getReinvestedUnits)
                .whenEmpty("登记日结账后生成。", "They are fixed when the record date closes."));
    }

    private Form proposal(List<String> classes) {
        Form form = new Form("plan", "提交分红方案", "Send a plan")
                .text("ref!", "编号", "Reference")
                .date("base!", "基准日", "Base date")
                .date("record!", "登记日", "Record date")
                .date("ex", "除息日", "Ex-date")
                .help("留空则与登记日相同。", "Blank means the record date.")
                .date("pay!", "发放日", "Pay date")
                .checks("methods", t("分红方式", "Methods"), Form.optionsOf(List.of(DividendMethodJson.values())))
                .help("不选则按条款。", "With none, the terms decide.");
        IntStream.range(0, classes.size())
                .forEach(i ->
                        form.figure("class" + i, classes.get(i) + " 类每份分红", "Class " + classes.get(i) + ", per unit"));
        return form.answers(values -> Form.Result.go(link(visit.send(DistributionCalls.reviewDividend(
                visit.fund(),
                new DividendPlanJson()
                        .ref(values.text("ref"))
                        .baseDate(values.date("base"))
                        .recordDate(values.date("record"))
                        .exDate(values.date("ex"))
                        .methods(values.all("methods").stream()
                                .flatMap(method -> Names.parse(DividendMethodJson.class, method).stream())
                                .toList())
                        .payDate(values.date("pay"))
                        .classes(IntStream.range(0, classes.size())
                                .filter(i -> values.has("class" + i))
                                .mapToObj(i -> new ClassDividendJson()
                                        .shareClass(classes.get(i))
                                        .perUnit(values.decimal("class" + i)))
                                .toList()))))));
    }

    private Link link(DividendJson it) {
        return visit.link(Screen.DIVIDEND).with("number", it.getNumber());
    }

    private static List<String> perUnit(DividendJson it) {
        return it.getPlan().getClasses().stream()
                .map(each -> each.getShareClass() + " " + each.getPerUnit().toPlainString())
                .toList();
    }
}
