package io.tuoguan.console.page.fund;

import static io.tuoguan.console.session.Role.ACCOUNTANT;
import static io.tuoguan.console.view.Text.t;

import io.tuoguan.console.page.SentTable;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.CodeWords;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.AssumptionJson;
import io.tuoguan.contract.model.AssumptionPageJson;
import io.tuoguan.contract.model.PastNavJson;
import io.tuoguan.contract.model.PastNavPageJson;
import java.util.List;

/** Shows what a takeover assumed, for an accountant to confirm, and the NAVs from before it. */
public record TakeoverPage(Visit visit, Page page) {

    public void build() {
        assumptions();
        page.add(Table.of(
                        "接管前净值",
                        "NAVs before the opening",
                        visit.slice(ValuationCalls.listPastNavs(visit.fund()), PastNavPageJson::getItems))
                .column("日期", "Date", PastNavJson::getDate)
                .column("份额类别", "Class", PastNavJson::getShareClass)
                .column("份额净值", "NAV", PastNavJson::getNav)
                .column("累计净值", "Cumulative NAV", PastNavJson::getCumulativeNav)
                .column("资产净值", "Net assets", PastNavJson::getNetAssets)
                .column("万份收益", "Income per 10,000", PastNavJson::getIncomePer10k)
                .whenEmpty("没有接管前净值，净值增长率自建账日起算。", "There are none, so growth runs from the opening."));
        if (visit.is(ACCOUNTANT)) {
            page.add(new Form("past-navs", "导入接管前净值", "Import past NAVs")
                    .table("净值文件", "File of NAVs")
                    .answers(values -> SentTable.of(
                                    visit, values, content -> ValuationCalls.importPastNavs(visit.fund(), content))
                            .stay()));
        }
    }

    private void assumptions() {
        List<AssumptionJson> all =
                visit.all(ValuationCalls.listAssumptions(visit.fund()), AssumptionPageJson::getItems);
        page.add(Table.of("接管时的假设", "What the takeover assumed", all)
                .column("编号", "No.", AssumptionJson::getNumber)
                .column(
                        "状态",
                        "Status",
                        each -> CodeWords.of(
                                each.getConfirmedBy() == null ? "Assumption.open" : "Assumption.confirmed"))
                .column("科目", "Line", AssumptionJson::getLine)
                .column("名称", "Name", AssumptionJson::getName)
                .column("项目", "What", each -> CodeWords.of("Assumption." + each.getField()))
                .column(
                        "取值",
                        "Taken as",
                        each -> each.getField().equals("treat_as")
                                ? CodeWords.inGroup("treat_as", each.getValue())
                                : each.getValue())
                .column("理由", "Why", each -> CodeWords.of("Assumption." + each.getReason()))
                .column("确认人", "Confirmed by", each -> visit.person(each.getConfirmedBy()))
                .whenEmpty("没有假设。", "Nothing was assumed."));
        if (!all.isEmpty()) {
            page.offer(
                    "opening-details.csv",
                    t("下载接管明细", "The details file"),
                    () -> visit.send(ValuationCalls.getOpeningDetails(visit.fund())));
        }
        List<Integer> open = all.stream()
                .filter(each -> each.getConfirmedBy() == null)
                .map(AssumptionJson::getNumber)
                .toList();
        if (visit.is(ACCOUNTANT) && !open.isEmpty()) {
            page.add(new Form("confirm", "确认假设", "Confirm an assumption")
                    .choice("number!", "编号", "Assumption", open)
                    .hint("确认只记录已核对，不改变账务。", "This records that it was checked, and changes nothing in the books.")
                    .does(values ->
                            visit.send(ValuationCalls.confirmAssumption(visit.fund(), values.wholeNumber("number")))));
        }
    }
}
