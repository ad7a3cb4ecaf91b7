package io.tuoguan.console.page.limit;

import static io.tuoguan.console.session.Role.CLERK;
import static io.tuoguan.console.session.Role.SUPERVISOR;
import static io.tuoguan.console.view.Text.t;

import io.tuoguan.console.page.FieldWords;
import io.tuoguan.console.page.LimitSentences;
import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Bar;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Chart;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.console.view.Link;
import io.tuoguan.console.view.Notice;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Text;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.call.ComplianceCalls;
import io.tuoguan.contract.model.ContributionJson;
import io.tuoguan.contract.model.ItemJson;
import io.tuoguan.contract.model.JudgementPageJson;
import io.tuoguan.contract.model.LimitResultJson;
import io.tuoguan.contract.model.LimitStatusJson;
import io.tuoguan.contract.model.OrderCheckJson;
import io.tuoguan.contract.model.OrderFindingJson;
import io.tuoguan.contract.model.OrderJson;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows how much of each limit is used, a limit's history, and what an order would do to the limits. */
public record LimitPages(Visit visit, Page page) {

    private record Dated(LocalDate date, LimitResultJson result) {}

    public void use() {
        LocalDate date = visit.day();
        boolean everySubject = visit.query().has("all");
        page.add(Form.filter()
                .date("date", "估值日", "Day")
                .preset(date)
                .field("checkbox", "all", "列出全部对象", "List every subject"));
        List<LimitResultJson> results =
                visit.send(ComplianceCalls.getJudgement(visit.fund(), date)).getResults();
        Map<String, String> sentences = sentences(date);
        page.offer(
                visit.fund() + "-supervision.xlsx",
                t("本月监督报告", "The month's report"),
                () -> visit.send(ComplianceCalls.getSupervisionReport(visit.fund())
                        .from(date.withDayOfMonth(1))
                        .to(date)));
        Facts headline = Facts.headline();
        Stream.of(LimitStatusJson.BREACH, LimitStatusJson.WARNING, LimitStatusJson.UNKNOWN, LimitStatusJson.PASS)
                .forEach(status -> headline.add(
                        Cell.of(status).text(),
                        results.stream()
                                .filter(each -> each.getStatus() == status)
                                .count()));
        page.add(headline);
        Set<String> listed = new HashSet<>();
        List<LimitResultJson> shown = results.stream()
                .sorted(Comparator.comparing((LimitResultJson each) ->
                                Cell.of(each.getStatus()).tone())
                        .thenComparing(LimitPages::used, Comparator.reverseOrder()))
                .filter(each -> everySubject
                        || listed.add(each.getLimit())
                        || each.getStatus() == LimitStatusJson.BREACH
                        || each.getStatus() == LimitStatusJson.WARNING)
                .toList();
        page.add(figures(
                        Table.of(everySubject ? "限额使用" : "限额使用（其余对象只列最接近限额者）", "Use of limits", shown)
                                .column("状态", "Status", LimitResultJson::getStatus)
                                .column("限额", "Limit", each -> Cell.of(
                                                sentences.getOrDefault(each.getLimit(), each.getLimit()))
                                        .to(history(each, date)))
                                .column("对象", "Subject", LimitResultJson::getSubject),
                        each -> each)
                .column("条款", "Clause", LimitResultJson::getClause));
    }

    public void history() {
        LocalDate date = visit.day();
        String limit = visit.query().text("limit");
        String subject = visit.query().text("subject");
        LocalDate from = visit.since(date.minusMonths(3), date);
        page.add(Form.filter()
                .hidden("limit", limit)
                .hidden("subject", subject)
                .date("from", "起始日", "From")
                .preset(from)
                .date("date", "估值日", "Day")
                .preset(date));
        List<Dated> days = visit
                .all(ComplianceCalls.listJudgements(visit.fund()).from(from).to(date), JudgementPageJson::getItems)
                .stream()
                .flatMap(day -> day.getResults().stream()
                        .filter(each -> each.getLimit().equals(limit)
                                && each.getSubject().equals(subject))
                        .map(each -> new Dated(day.getDate(), each)))
                .sorted(Comparator.comparing(Dated::date).reversed())
                .toList();
        page.add(Notice.of(Tone.WAIT, Text.of(subject + " " + sentences(date).getOrDefault(limit, limit))));
        if (days.stream().anyMatch(each -> ratio(each.result) != null)) {
            page.add(Chart.of(
                    days.get(0).result.getUnit() == LimitResultJson.UnitEnum.DAYS
                            ? t("实际与限度（天）", "Against its bound, in days")
                            : t("实际与限度 %", "Against its bound %"),
                    List.of(
                            Chart.line(t("实际", "Actual"), days, Dated::date, each -> ratio(each.result)),
                            Chart.line(t("下限", "Floor"), days, Dated::date, each -> each.result.getMin())
                                    .asBound(),
                            Chart.line(t("上限", "Cap"), days, Dated::date, each -> each.result.getMax())
                                    .asBound())));
        }
        page.add(Table.of(
                        "计入的持仓",
                        "Positions counted",
                        days.isEmpty()
                                ? List.<ContributionJson>of()
                                : days.get(0).result.getPositions())
                .column("代码", "Security", ContributionJson::getSecurity)
                .column("名称", "Name", ContributionJson::getName)
                .column("金额", "Amount", ContributionJson::getAmount)
                .whenEmpty("没有持仓计入此限额。", "No position counts towards it.")
                .half());
        page.add(figures(
                        Table.of("每日结果", "By day", days)
                                .column("估值日", "Day", Dated::date)
                                .column("状态", "Status", each -> each.result.getStatus()),
                        Dated::result)
                .column("缺少的数据", "Missing", each -> each.result.getMissing()));
    }

    /** The check stores nothing, so the order can stand in the address. */
    public void preTrade() {
        FormValues order = visit.query();
        page.add(Form.filter()
                .text("security!", "证券代码", "Security")
                .choice("side!", "方向", "Side", List.of(ItemJson.SideEnum.values()))
                .figure("quantity", "数量", "Quantity")
                .figure("value!", "金额（元）", "Amount (yuan)")
                .figure("fees", "费用（元）", "Fees (yuan)")
                .date("date", "交易日（默认今天）", "Traded on (default: today)")
                .date("settles", "交收日", "Settles on")
                .text("counterparty", "交易对手", "Counterparty")
                .text("method", "结算方式", "Settlement")
                .text("collateral", "担保物种类", "Kind of collateral")
                .suggesting(FieldWords.options("kind", FieldWords.choices("kind")))
                .figure("cover", "担保物市值（元）", "Collateral (yuan)"));
        if (!order.has("security")) {
            page.add(Notice.of(
                    Tone.WAIT,
                    t(
                            "输入一笔拟议交易，查看它对各项限额的影响和剩余额度。试算不留记录。",
                            "Enter an order to see what it would do to each limit, and the"
                                    + " headroom. Nothing is stored.")));
            return;
        }
        ItemJson trade = new ItemJson()
                .security(order.text("security").toUpperCase(Locale.ROOT))
                .side(order.choice("side", ItemJson.SideEnum.class))
                .quantity(order.decimal("quantity"))
                .value(order.decimal("value"))
                .counterparty(order.optional("counterparty"))
                .collateralKind(order.optional("collateral"))
                .collateralValue(order.decimal("cover"))
                .settlementMethod(order.optional("method"));
        OrderJson asked = new OrderJson()
                .trade(trade)
                .date(order.date("date"))
                .fees(order.decimal("fees"))
                .settleDate(order.date("settles"));
        OrderCheckJson check =
                visit.send(ComplianceCalls.checkOrder(visit.fund(), asked).language(visit.language()));
        page.add(Facts.headline()
                .add("结论", "Verdict", check.getVerdict())
                .add("按此价格最多可交易数量", "Headroom: the most at this price", check.getHeadroom())
                .add("受限于", "Set by", check.getHeadroomSetBy())
                .add("依据的估值日", "Based on", check.getBasedOn()));
        page.add(figures(
                        Table.of("受影响的限额", "Limits affected", check.getFindings())
                                .column("影响", "Effect", OrderFindingJson::getEffect)
                                .column("估值日", "At the close of", OrderFindingJson::getDate)
                                .column("限额", "Limit", OrderFindingJson::getSentence)
                                .column("对象", "Subject", each -> each.getAfter().getSubject())
                                .column("交易前", "Before", OrderFindingJson::getRatioBefore),
                        OrderFindingJson::getAfter)
                .column("缺少的数据", "Missing", each -> each.getAfter().getMissing())
                .whenEmpty("不触及任何限额。", "It comes near no limit."));
        if (check.getVerdict() == OrderCheckJson.VerdictEnum.PASS && visit.is(SUPERVISOR, CLERK)) {
            page.add(OrdersPage.acceptance(visit, asked));
        }
    }

    private Link history(LimitResultJson result, LocalDate date) {
        return visit.link(Screen.LIMIT)
                .with("limit", result.getLimit())
                .with("subject", result.getSubject())
                .with("date", date);
    }

    private Map<String, String> sentences(LocalDate date) {
        return LimitSentences.of(
                visit.send(ComplianceCalls.listLimits(visit.fund()).date(date).language(visit.language()))
                        .getItems());
    }

    private static <T> Table<T> figures(Table<T> table, Function<T, LimitResultJson> result) {
        return table.column("实际", "Actual", each -> ratio(result.apply(each)))
                .column("限度", "Bound", each -> bounds(result.apply(each)))
                .column("使用情况", "Use", each -> bar(result.apply(each)));
    }

    /** What is counted while data is lacking is only a part, and would pass for the figure. */
    private static @Nullable BigDecimal ratio(LimitResultJson it) {
        return it.getStatus() == LimitStatusJson.UNKNOWN ? null : it.getRatio();
    }

    private static Text bounds(LimitResultJson it) {
        Text unit = it.getUnit() == LimitResultJson.UnitEnum.DAYS ? t(" 天", " days") : Text.of("%");
        if (it.getMin() != null && it.getMax() != null) {
            return Text.of("{}–{}{}").with(it.getMin(), it.getMax(), unit);
        }
        return it.getMin() != null
                ? Text.of("≥ {}{}").with(it.getMin(), unit)
                : it.getMax() != null ? Text.of("≤ {}{}").with(it.getMax(), unit) : Text.NONE;
    }

    private static @Nullable Cell bar(LimitResultJson it) {
        return ratio(it) == null
                ? null
                : Cell.of(Bar.use(
                        it.getRatio(),
                        Stream.of(it.getMin(), it.getMax())
                                .filter(Objects::nonNull)
                                .toList(),
                        Cell.of(it.getStatus()).tone()));
    }

    private static double used(LimitResultJson it) {
        return it.getRatio() == null
                ? -1
                : it.getMax() == null || it.getMax().signum() == 0
                        ? 0
                        : it.getRatio().doubleValue() / it.getMax().doubleValue();
    }
}
