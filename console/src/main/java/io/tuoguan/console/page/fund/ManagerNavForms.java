package io.tuoguan.console.page.fund;

import static io.tuoguan.console.view.Text.t;

import io.tuoguan.console.page.SentTable;
import io.tuoguan.console.page.TypedRows;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.ClassFiguresJson;
import io.tuoguan.contract.model.ValuationJson;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Takes the manager's NAVs without its valuation table: typed for one day, or in a file for many. */
record ManagerNavForms(Visit visit) {

    /** The form carries its day, since a page without a date moves on when another day is closed. */
    Form typed(ValuationJson day) {
        Form form = new Form("navs", "录入管理人净值", "Review the manager's NAVs").hidden("day", day.getDate());
        List<ClassFiguresJson> classes =
                day.getClasses().stream().filter(each -> each.getNav() != null).toList();
        for (ClassFiguresJson each : classes) {
            String name = each.getShareClass();
            if (each.getIncome() == null) {
                form.field(
                        "figure", "nav-" + name + "!", t("{} 类份额净值", "{} NAV").with(name));
            } else {
                form.field(
                                "figure",
                                "income-" + name + "!",
                                t("{} 类万份收益", "{} income per 10,000").with(name))
                        .field(
                                "figure",
                                "yield-" + name,
                                t("{} 类七日年化 %", "{} 7-day yield %").with(name));
            }
        }
        return form.does(values -> TypedRows.send(
                visit,
                classes.stream()
                        .map(each -> row(values.day("day"), each, values))
                        .toList(),
                table -> ValuationCalls.reviewNavs(visit.fund(), table)));
    }

    Form file() {
        return new Form("nav-file", "导入管理人净值", "Review a file of NAVs")
                .hint("须有日期、份额类别和净值三栏，可含多日。", "It has a date, a class and a NAV on each row, for any number of days.")
                .table("净值文件", "File of NAVs")
                .answers(values -> SentTable.of(
                                visit, values, content -> ValuationCalls.reviewNavs(visit.fund(), content))
                        .stay());
    }

    private static Map<String, String> row(LocalDate date, ClassFiguresJson figures, FormValues values) {
        String name = figures.getShareClass();
        return figures.getIncome() == null
                ? Map.of("date", date.toString(), "class", name, "nav", values.text("nav-" + name))
                : Map.of(
                        "date",
                        date.toString(),
                        "class",
                        name,
                        "income_per_10k",
                        values.text("income-" + name),
                        "yield_7d_pct",
                        values.text("yield-" + name));
    }
}
