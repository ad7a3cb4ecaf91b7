package io.tuoguan.console.page.fund;

import static io.tuoguan.console.view.Text.t;

import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Chart;
import io.tuoguan.console.view.Text;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.ClassGrowthJson;
import io.tuoguan.contract.model.DayJson;
import io.tuoguan.contract.model.GrowthDayJson;
import io.tuoguan.contract.model.GrowthJson;
import io.tuoguan.contract.model.NoteJson;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * Draws a fund's growth against its benchmark, and a money fund's deviation against the levels that call for action.
 */
final class OverviewCharts {

    private OverviewCharts() {}

    static Chart growth(Visit visit, LocalDate from, LocalDate to) {
        GrowthJson growth = visit.send(ValuationCalls.getGrowth(visit.fund(), from + "_" + to));
        List<GrowthDayJson> days = growth.getDays();
        List<Chart.Line> lines = new ArrayList<>();
        days.stream()
                .flatMap(day -> day.getClasses().stream())
                .map(ClassGrowthJson::getShareClass)
                .distinct()
                .forEach(code -> lines.add(Chart.line(
                        t("{} 类", "Class {}").with(code), days, GrowthDayJson::getDate, day -> day.getClasses().stream()
                                .filter(each -> each.getShareClass().equals(code))
                                .map(ClassGrowthJson::getGrowthPct)
                                .findFirst()
                                .orElse(null))));
        lines.add(Chart.line(t("业绩比较基准", "Benchmark"), days, GrowthDayJson::getDate, GrowthDayJson::getBenchmarkPct));
        List<Text> remarks = new ArrayList<>(growth.getNotes().stream()
                .map(NoteJson::getMessage)
                .map(Text::of)
                .toList());
        if (!growth.getHasBenchmark()) {
            remarks.add(t("协议条款中没有业绩比较基准。", "The terms state no benchmark."));
        }
        return Chart.of(t("累计净值增长率与业绩比较基准 %", "Growth against the benchmark %"), lines)
                .remarking(remarks);
    }

    /** The levels are the same for every fund: article 12 of 货币市场基金监督管理办法 sets them. */
    static Chart deviation(List<DayJson> days) {
        List<DayJson> priced =
                days.stream().filter(day -> day.getDeviationPct() != null).toList();
        return Chart.of(
                t("影子定价偏离度 %", "Shadow price deviation %"),
                List.of(
                        Chart.line(t("偏离度", "Deviation"), priced, DayJson::getDate, DayJson::getDeviationPct),
                        level(t("暂停申购", "Stop subscriptions"), "0.5", priced),
                        level(t("限期调整", "Bring back"), "-0.25", priced),
                        level(t("弥补损失", "Make good"), "-0.5", priced)));
    }

    private static Chart.Line level(Text action, String pct, List<DayJson> days) {
        return Chart.line(action, days, DayJson::getDate, day -> new BigDecimal(pct))
                .asBound();
    }
}
