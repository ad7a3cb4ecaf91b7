package io.tuoguan.compliance.domain.duty;

import io.tuoguan.compliance.domain.breach.Breach;
import io.tuoguan.core.Happening;
import io.tuoguan.core.calendar.ReportingPeriod;
import io.tuoguan.core.terms.DutyTerms;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A draft of 托管人报告. It says only what the records show, and leaves the conclusion to whoever signs it. */
public record CustodianReport(
        String period,
        int daysClosed,
        int daysReviewed,
        int daysDiffering,
        int breaches,
        int uncured,
        int dividends,
        int opinions,
        int dutiesMissed,
        String text) {
    /** {@code breaches} are all the fund's. */
    public static CustodianReport of(String name, ReportingPeriod period, Duties record, List<Breach> breaches) {
        Predicate<LocalDate> within = day -> !day.isBefore(period.first()) && !day.isAfter(period.last());
        Function<String, Stream<Happening>> ofKind =
                kind -> record.happenings().stream().filter(each -> each.kind().matches(kind));
        Map<String, Boolean> differed = differedByDay(ofKind.apply(Happening.NAV_REVIEWED), within);
        List<String> differing = differed.keySet().stream()
                .filter(day -> differed.getOrDefault(day, false))
                .toList();
        List<Breach> open = breaches.stream()
                .filter(each -> !each.opened().isAfter(period.last())
                        && (each.cured() == null || !each.cured().isBefore(period.first())))
                .toList();
        Predicate<Breach> uncured = each -> each.cured() == null || each.cured().isAfter(period.last());
        List<Happening> dividends = ofKind.apply(Happening.DIVIDEND)
                .filter(each -> within.test(each.date()))
                .toList();
        List<Happening> opinions = ofKind.apply("(monthly|quarterly|interim|annual)_opinion")
                .filter(each ->
                        within.test(ReportingPeriod.parse(each.subject()).last()))
                .toList();
        List<Duty> missed = record.between(period.first(), period.last()).stream()
                .filter(duty -> duty.owner() == DutyTerms.Party.CUSTODIAN
                        && (duty.status() == Duty.Status.OVERDUE || duty.status() == Duty.Status.DONE_LATE))
                .toList();
        int closed = (int) record.closedDays().stream().filter(within).count();
        String text = """
    %s %s 托管人报告（草稿）

    一、托管人履职情况
    报告期为 %s 至 %s，%s托管本基金，完成 %d 个估值日的核算。%s
    二、对管理人投资运作、净值计算和利润分配的说明
    已复核 %d 个估值日的净值。%s%s%s
    三、对财务信息的意见
    %s""".formatted(
                record.fund().name(),
                name,
                period.first(),
                period.last(),
                record.fund().custodian(),
                closed,
                listed(
                        "托管人的事项均按期完成或尚未到期。",
                        "托管人有下列事项未按期完成：",
                        missed.stream().map(duty -> duty.name() + " " + duty.subject())),
                differed.size(),
                listed("未发现差异。", "下列估值日曾有差异：", differing.stream()),
                listed(
                        "未发现违反投资限制的情形。",
                        "发现下列违反投资限制的情形：",
                        open.stream().map(each -> describe(each, uncured.test(each)))),
                listed(
                        record.fund().terms().on(record.fund().openingDate()).isMoneyFund() ? "收益按日分配。" : "未进行利润分配。",
                        "利润分配如下：",
                        dividends.stream().map(each -> each.date() + " " + each.evidence())),
                listed(
                        "尚未对本期的报告出具复核意见。",
                        "已复核下列报告：",
                        opinions.stream().map(each -> each.subject() + " " + each.evidence())));
        return new CustodianReport(
                name,
                closed,
                differed.size(),
                differing.size(),
                open.size(),
                (int) open.stream().filter(uncured).count(),
                dividends.size(),
                opinions.size(),
                missed.size(),
                text);
    }

    /** A review's subject is its day and its number, and its evidence the verdict. */
    private static Map<String, Boolean> differedByDay(Stream<Happening> reviews, Predicate<LocalDate> within) {
        return reviews.filter(each -> within.test(LocalDate.parse(each.subject().substring(0, 10))))
                .collect(Collectors.toMap(
                        each -> each.subject().substring(0, 10),
                        each -> !each.evidence().equals("agreed"),
                        Boolean::logicalOr,
                        TreeMap::new));
    }

    private static String describe(Breach it, boolean uncured) {
        return "%s 起，协议%s %s，%s，%s"
                .formatted(
                        it.opened(),
                        it.clause(),
                        it.subject(),
                        it.active() ? "主动" : "被动",
                        uncured ? "期末尚未纠正" : it.cured() + " 已纠正");
    }

    private static String listed(String none, String some, Stream<String> lines) {
        String list = lines.map(line -> "  - " + line + "\n").collect(Collectors.joining());
        return list.isEmpty() ? none + "\n" : some + "\n" + list;
    }
}
