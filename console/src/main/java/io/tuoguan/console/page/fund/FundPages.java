package io.tuoguan.console.page.fund;

import static io.tuoguan.console.view.Text.t;

import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.SearchBox;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Bar;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Chart;
import io.tuoguan.console.view.CodeWords;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Notice;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.ClassFiguresJson;
import io.tuoguan.contract.model.DailyIncomeJson;
import io.tuoguan.contract.model.DayJson;
import io.tuoguan.contract.model.DayPageJson;
import io.tuoguan.contract.model.FundJson;
import io.tuoguan.contract.model.FundPageJson;
import io.tuoguan.contract.model.HoldingJson;
import io.tuoguan.contract.model.NoteJson;
import io.tuoguan.contract.model.TemplateUpdateJson;
import io.tuoguan.contract.model.TemplateUpdatePageJson;
import io.tuoguan.contract.model.ValuationJson;
import io.tuoguan.core.Decimals;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Shows the list of funds, and the overview of one fund. */
public record FundPages(Visit visit, Page page) {

    private record Point(
            LocalDate date,
            ClassFiguresJson figures,
            @Nullable BigDecimal changePct,
            @Nullable BigDecimal deviationPct) {

        @Nullable
        BigDecimal income(Function<DailyIncomeJson, BigDecimal> figure) {
            return figures.getIncome() == null ? null : figure.apply(figures.getIncome());
        }
    }

    public void list() {
        Form filter = Form.filter().field("search", "q", "代码、名称或管理人", "Codes, names or managers");
        if (Screen.TEMPLATE_UPDATE.admits(visit.user())) {
            filter.field("checkbox", "outdated", "仅列模板已有更正的基金", "Only those whose template was corrected");
        }
        page.add(filter);
        boolean onlyOutdated = visit.query().has("outdated");
        List<String> outdated = onlyOutdated
                ? visit.all(ValuationCalls.listTemplateUpdates(), TemplateUpdatePageJson::getItems).stream()
                        .map(TemplateUpdateJson::getFund)
                        .toList()
                : List.of();
        Screen usual = Screen.OVERVIEW.admits(visit.user()) ? Screen.OVERVIEW : Screen.DISTRIBUTION;
        Screen first = onlyOutdated ? Screen.TEMPLATE_UPDATE : usual;
        List<FundJson> funds = visit.all(ValuationCalls.listFunds(), FundPageJson::getItems).stream()
                .filter(each -> SearchBox.finds(visit, each.getCode(), each.getName(), each.getManager()))
                .filter(each -> !onlyOutdated || outdated.contains(each.getCode()))
                .toList();
        page.add(Table.of("基金", "Funds", funds)
                .column("代码", "Code", FundJson::getCode)
                .column("名称", "Name", each -> Cell.of(each.getName())
                        .to((each.getOpeningDate() == null && Screen.OPENING.admits(visit.user())
                                        ? Screen.OPENING
                                        : first)
                                .link(each.getCode())))
                .column("管理人", "Manager", FundJson::getManager)
                .column("合同生效日", "In effect since", FundJson::getEffectiveDate)
                .column("建账日", "Opened", FundJson::getOpeningDate)
                .column("已结至", "Closed through", FundJson::getClosedThrough)
                .whenEmpty(
                        "没有找到基金。管理人和登记机构只能看到其令牌所列的基金。",
                        "No fund found. A manager or registrar sees only the funds that its token names."));
    }

    public void overview() {
        LocalDate date = visit.day();
        ValuationJson day = visit.send(ValuationCalls.getDay(visit.fund(), date));
        LocalDate from = visit.since(date.minusYears(1), date);
        page.add(Form.filter()
                .date("from", "起始日", "From")
                .preset(from)
                .date("date", "估值日", "Day")
                .preset(date));
        List<DayJson> days =
                visit.all(ValuationCalls.listDays(visit.fund()).from(from).to(date), DayPageJson::getItems);
        Map<String, List<Point>> classes = points(days);
        boolean money =
                day.getDeviationPct() != null || day.getClasses().stream().anyMatch(each -> each.getIncome() != null);
        Facts headline =
                Facts.headline().add("估值日", "Day", date).add("净资产（元）", "Net assets (yuan)", day.getNetAssets());
        classes.forEach((code, points) -> {
            Point last = points.get(points.size() - 1);
            headline.add(
                            (money ? t("{} 类万份收益", "{} income per 10,000") : t("{} 类净值", "{} NAV")).with(code),
                            money ? last.income(DailyIncomeJson::getPer10k) : last.figures.getNav())
                    .add(t("{} 类日涨跌 %", "{} change %").with(code), money ? null : Cell.change(last.changePct));
        });
        page.add(headline.add("偏离度 %", "Deviation %", Cell.change(day.getDeviationPct())));
        new TemplateUpdatePage(visit, page).notice();
        if (!day.getNotes().isEmpty()) {
            page.add(new Notice(
                    Tone.WARN,
                    t("结账时的提示：", "Notes from the close:"),
                    day.getNotes().stream().map(NoteJson::getMessage).toList()));
        }
        page.add(Chart.of(
                money ? t("七日年化收益率 %", "7-day yield %") : t("份额净值", "NAV per unit"),
                classes.entrySet().stream()
                        .map(each -> Chart.line(
                                t("{} 类", "Class {}").with(each.getKey()),
                                each.getValue(),
                                Point::date,
                                point -> money ? point.income(DailyIncomeJson::getYield7dPct) : point.figures.getNav()))
                        .toList()));
        if (money) {
            page.add(OverviewCharts.deviation(days));
        }
        page.attempt(() -> page.add(OverviewCharts.growth(visit, from, date)));
        allocation(day);
        history(
                classes.values().stream()
                        .flatMap(List::stream)
                        .sorted(Comparator.comparing(Point::date).reversed())
                        .toList(),
                money);
    }

    private void allocation(ValuationJson day) {
        Map<String, BigDecimal> kinds = day.getHoldings().stream()
                .filter(each -> each.getValue().signum() > 0)
                .collect(Collectors.toMap(HoldingJson::getKind, HoldingJson::getValue, BigDecimal::add));
        kinds.put("cash_and_other", day.getAssets().subtract(Decimals.sum(kinds.values(), value -> value)));
        Function<BigDecimal, BigDecimal> pct =
                value -> day.getAssets().signum() == 0 ? BigDecimal.ZERO : Decimals.percent(value, day.getAssets(), 2);
        page.add(Table.of(
                        "资产配置",
                        "Allocation",
                        kinds.entrySet().stream()
                                .sorted(Map.Entry.<String, BigDecimal>comparingByValue()
                                        .reversed())
                                .toList())
                .column("类别", "Kind", each -> CodeWords.of(each.getKey()))
                .column("金额", "Amount", Map.Entry::getValue)
                .column("占总资产 %", "% of assets", each -> pct.apply(each.getValue()))
                .column("", "", each -> Cell.of(Bar.share(pct.apply(each.getValue()))))
                .half());
    }

    private void history(List<Point> points, boolean money) {
        page.add(Table.of("历史净值", "History", points)
                .column("估值日", "Day", each -> Cell.of(each.date)
                        .to(visit.link(Screen.VALUATION).with("date", each.date)))
                .column("类别", "Class", each -> each.figures.getShareClass())
                .column("净资产", "Net assets", each -> each.figures.getNetAssets())
                .column("份额", "Units", each -> each.figures.getUnits())
                .column("份额净值", "NAV", each -> money ? null : each.figures.getNav())
                .column("累计净值", "Cumulative", each -> money ? null : each.figures.getCumulativeNav())
                .column("涨跌 %", "Change %", each -> money ? null : Cell.change(each.changePct))
                .column("万份收益", "Per 10,000", each -> each.income(DailyIncomeJson::getPer10k))
                .column("七日年化 %", "7-day yield %", each -> each.income(DailyIncomeJson::getYield7dPct))
                .column("偏离度 %", "Deviation %", each -> Cell.change(each.deviationPct)));
    }

    /** A dividend is no fall, so the change is that of the cumulative NAV. */
    private static Map<String, List<Point>> points(List<DayJson> days) {
        Map<String, List<Point>> classes = new TreeMap<>();
        days.forEach(day -> day.getClasses().stream()
                .filter(each -> each.getNav() != null)
                .forEach(figures -> {
                    List<Point> points = classes.computeIfAbsent(figures.getShareClass(), code -> new ArrayList<>());
                    ClassFiguresJson before = points.isEmpty() ? null : points.get(points.size() - 1).figures;
                    BigDecimal change = before == null || before.getNav().signum() == 0
                            ? null
                            : Decimals.percent(
                                    figures.getCumulativeNav().subtract(before.getCumulativeNav()), before.getNav(), 2);
                    points.add(new Point(day.getDate(), figures, change, day.getDeviationPct()));
                }));
        return classes;
    }
}
