package io.tuoguan.console.page.limit;

import static io.tuoguan.console.session.Role.MANAGER;
import static io.tuoguan.console.session.Role.SUPERVISOR;
import static io.tuoguan.console.view.Text.t;
import static java.util.Objects.requireNonNullElse;

import io.tuoguan.console.page.LimitSentences;
import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Notice;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.call.Call;
import io.tuoguan.contract.call.ComplianceCalls;
import io.tuoguan.contract.model.BlamedActJson;
import io.tuoguan.contract.model.BreachGroundsJson;
import io.tuoguan.contract.model.BreachJson;
import io.tuoguan.contract.model.BreachLetterJson;
import io.tuoguan.contract.model.BreachPageJson;
import io.tuoguan.contract.model.LetterJson;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Shows breaches with the days that are left to cure them, and the letters about each. These pages need only the
 * compliance service.
 */
public record BreachPages(Visit visit, Page page) {

    public void list() {
        List<BreachJson> breaches =
                visit.all(ComplianceCalls.listBreaches(visit.fund()), BreachPageJson::getItems).stream()
                        .sorted(Comparator.comparing((BreachJson each) ->
                                        Cell.of(each.getStatus()).tone())
                                .thenComparing(BreachJson::getCureBy, Comparator.nullsFirst(Comparator.naturalOrder())))
                        .toList();
        Map<String, String> sentences = LimitSentences.inForce(visit);
        Optional<LocalDate> judged = judgedThrough();
        page.add(Table.of("违规事项", "Breaches", breaches)
                .column("状态", "Status", BreachJson::getStatus)
                .column("限额", "Limit", each -> Cell.of(sentences.getOrDefault(each.getLimit(), each.getLimit()))
                        .to(visit.link(Screen.BREACH).with("number", each.getNumber())))
                .column("对象", "Subject", BreachJson::getSubject)
                .column("发生日", "Opened", BreachJson::getOpened)
                .column("当日比例", "Ratio then", BreachJson::getRatio)
                .column("性质", "Cause", BreachJson::getCause)
                .column("纠正期限", "Cure by", each -> requireNonNullElse(each.getCureBy(), each.getRegime()))
                .column("距最近估值日", "From the last close", each -> left(each, judged))
                .column(
                        "管理人回函",
                        "Reply",
                        each -> each.getReply() == null ? null : each.getReply().getStatus())
                .whenEmpty("没有违规。每次结账后自动监督。", "No breaches. Each close is judged by itself."));
        offerJudgingAgain(judged.orElse(null));
    }

    public void one() {
        BreachJson it =
                visit.send(ComplianceCalls.getBreach(visit.fund(), visit.query().wholeNumber("number")));
        BreachGroundsJson grounds = it.getGrounds();
        page.add(Facts.headline()
                .add("状态", "Status", it.getStatus())
                .add("纠正期限", "Cure by", it.getCureBy())
                .add("距最近估值日", "From the last close", left(it, judgedThrough()))
                .add(
                        "回函期限",
                        "Reply by",
                        it.getReply() == null ? null : it.getReply().getBy()));
        page.add(new Facts(t("违规事项 {}", "Breach {}").with(it.getNumber()))
                .add(
                        "限额",
                        "Limit",
                        Cell.of(LimitSentences.inForce(visit).getOrDefault(it.getLimit(), it.getLimit()))
                                .to(visit.link(Screen.LIMIT)
                                        .with("limit", it.getLimit())
                                        .with("subject", it.getSubject())))
                .add("对象", "Subject", it.getSubject())
                .add("条款", "Clause", it.getClause())
                .add("发生日", "Opened", it.getOpened())
                .add("当日比例", "Ratio then", it.getRatio())
                .add(
                        "剔除主动行为后的比例",
                        "Ratio without the manager's acts",
                        grounds == null ? null : grounds.getRatioWithout())
                .add("性质", "Cause", it.getCause())
                .add("认定依据", "Grounds", grounds == null ? null : grounds.getReason())
                .add("纠正方式", "Regime", it.getRegime())
                .add(
                        "应对措施",
                        "Remedy",
                        it.getRemedy() == null
                                ? null
                                : t(it.getRemedy().getZh(), it.getRemedy().getEn()))
                .add(
                        "加重的行为",
                        "Made worse by",
                        it.getAggravations().stream()
                                .map(each -> each.getDate() + " " + (each.getFund() == null ? "" : each.getFund() + " ")
                                        + each.getTrade())
                                .toList())
                .add("纠正日", "Cured", it.getCured()));
        explain(grounds);
        letters(it);
        offerJudgingAgain(it.getOpened());
    }

    private void explain(@Nullable BreachGroundsJson grounds) {
        if (grounds == null) {
            page.add(Notice.of(
                    Tone.WAIT,
                    t(
                            "此事项的性质仅依据当日交易认定。监督员可重新判定，以剔除管理人行为后的比例为准。",
                            "Its cause was taken from the day's trades alone. A supervisor may judge it again,"
                                    + " without the manager's acts.")));
            return;
        }
        if (grounds.getMissedBuildUp()) {
            page.add(Notice.of(
                    Tone.BAD,
                    t(
                            "建仓期届满时仍不符合该限制，不再给予调整期限。",
                            "The limit was not met when the build-up ended, so there is no further time.")));
        }
        if (!grounds.getActs().isEmpty()) {
            page.add(Table.of("导致违规的行为", "Acts that made the difference", grounds.getActs())
                    .column("类型", "Kind", BlamedActJson::getKind)
                    .column("编号", "Reference", BlamedActJson::getRef)
                    .column("证券", "Security", BlamedActJson::getSecurity)
                    .column("其他组合", "Other portfolio", BlamedActJson::getFund)
                    .column("仅剔除此项后的比例", "Ratio without it alone", BlamedActJson::getRatioWithout));
        }
    }

    private void offerJudgingAgain(@Nullable LocalDate from) {
        if (visit.is(SUPERVISOR)) {
            page.add(new Form("judgements", "重新判定", "Judge again")
                    .date("from!", "起始日", "From")
                    .preset(from)
                    .date("to", "截止日", "To")
                    .hint(
                            "按现有的条款、事实和名单重新判定这些估值日。原判定和往来函件均予保留。",
                            "Judges these days by the terms, facts and lists as they now stand. Earlier judgements"
                                    + " and letters are kept.")
                    .answers(values -> Form.Result.show(Table.of(
                                    "判定有变化的估值日",
                                    "Days that changed",
                                    visit.send(ComplianceCalls.judgeAgain(visit.fund())
                                                    .from(values.date("from"))
                                                    .to(values.date("to")))
                                            .getDays())
                            .column("估值日", "Day", day -> Cell.of(day)
                                    .to(visit.link(Screen.LIMITS).with("date", day)))
                            .whenEmpty("判定结果均无变化。", "Every day was judged as before."))));
        }
    }

    private void letters(BreachJson it) {
        page.add(Table.of("往来函件", "Letters", it.getLetters())
                .column("日期", "Date", BreachLetterJson::getDate)
                .column("类型", "Kind", BreachLetterJson::getKind)
                .column("经办", "By", each -> visit.person(each.getBy()))
                .column("内容", "Text", BreachLetterJson::getText)
                .whenEmpty("尚未发函。监督员可向管理人发出提示函。", "No letters. A supervisor may send the manager a notice.")
                .half());
        boolean noticed = it.getLetters().stream().anyMatch(each -> each.getKind() == BreachLetterJson.KindEnum.NOTICE);
        if (noticed) {
            page.offer(
                    "notice-" + it.getNumber() + ".html",
                    t("提示函", "The notice"),
                    () -> visit.send(ComplianceCalls.printNotice(visit.fund(), it.getNumber())));
        }
        if (visit.is(SUPERVISOR)) {
            letter(
                    new Form("notices", "发出提示函", "Send a notice"),
                    letter -> ComplianceCalls.giveNotice(visit.fund(), it.getNumber(), letter));
            letter(
                    new Form("reports", "记录监管报告", "Record a report to the regulator"),
                    letter -> ComplianceCalls.reportToRegulator(visit.fund(), it.getNumber(), letter));
        }
        if (noticed && visit.is(MANAGER, SUPERVISOR)) {
            letter(
                    visit.is(MANAGER)
                            ? new Form("replies", "回函", "Reply")
                            : new Form("replies", "录入管理人回函", "Record the manager's reply"),
                    letter -> ComplianceCalls.reply(visit.fund(), it.getNumber(), letter));
        }
    }

    private void letter(Form form, Function<LetterJson, Call<BreachJson>> call) {
        page.add(form.area("text!", "内容", "Text")
                .does(values -> visit.send(call.apply(new LetterJson().text(values.text("text"))))));
    }

    private Optional<LocalDate> judgedThrough() {
        return Optional.ofNullable(
                visit.send(ComplianceCalls.getFundSupervision(visit.fund())).getJudgedThrough());
    }

    /** The days that are left are calendar days. */
    private static @Nullable Cell left(BreachJson breach, Optional<LocalDate> judged) {
        if (breach.getCureBy() == null
                || breach.getCured() != null
                || breach.getStatus() == BreachJson.StatusEnum.WITHDRAWN
                || judged.isEmpty()) {
            return null;
        }
        long days = ChronoUnit.DAYS.between(judged.get(), breach.getCureBy());
        return days < 0
                ? Cell.status(t("超过 {} 天", "{} days over").with(-days), Tone.BAD)
                : Cell.status(t("剩 {} 天", "{} days left").with(days), days <= 3 ? Tone.BAD : Tone.WARN);
    }
}
