package io.tuoguan.console.page.fund;

import static io.tuoguan.console.session.Role.ACCOUNTANT;
import static io.tuoguan.console.session.Role.MANAGER;
import static io.tuoguan.console.view.Text.t;
import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNullElse;

import io.tuoguan.console.client.Failure;
import io.tuoguan.console.page.SentTable;
import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Bar;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Notice;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.ClassReviewJson;
import io.tuoguan.contract.model.DecisionJson;
import io.tuoguan.contract.model.DifferenceJson;
import io.tuoguan.contract.model.DifferencePartJson;
import io.tuoguan.contract.model.FaultJson;
import io.tuoguan.contract.model.MissedEventJson;
import io.tuoguan.contract.model.PublicationJson;
import io.tuoguan.contract.model.PublicationRequestJson;
import io.tuoguan.contract.model.ReviewJson;
import io.tuoguan.contract.model.ReviewPageJson;
import io.tuoguan.contract.model.ValuationJson;
import io.tuoguan.contract.model.VerdictJson;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Sets the manager's figures against ours, and lets an accountant decide whether the NAV is published. */
public record ReviewPage(Visit visit, Page page) {

    private record Part(DifferenceJson line, DifferencePartJson part) {}

    public void build() {
        LocalDate date = visit.day();
        LocalDate from = visit.since(date.minusMonths(1), date);
        page.add(Form.filter()
                .date("date", "估值日", "Day")
                .preset(date)
                .date("from", "历次复核的起始日", "Earlier reviews from")
                .preset(from));
        ValuationJson day = visit.send(ValuationCalls.getDay(visit.fund(), date));
        List<ReviewJson> reviews =
                visit.all(ValuationCalls.listReviews(visit.fund()).from(date).to(date), ReviewPageJson::getItems);
        Optional<PublicationJson> published = visit.find(ValuationCalls.getPublication(visit.fund(), date));
        if (reviews.isEmpty()) {
            page.add(Notice.of(
                    Tone.WAIT,
                    t("尚未收到管理人 {} 的净值。请导入其估值表。", "The manager's figures for {} are not in. Send its table.")
                            .with(date)));
        } else {
            ReviewJson review = reviews.get(reviews.size() - 1);
            show(review);
            published.ifPresent(it -> page.add(new Facts(t("发布", "Publication"))
                    .add("结论", "Decision", it.getDecision())
                    .add("理由", "Reason", it.getReason())
                    .add("签发人", "By", visit.person(it.getPublishedBy()))
                    .add("时间", "At", it.getPublishedAt())));
            boolean restatedSince = day.getRecordedAt() != null
                    && published
                            .filter(it -> it.getPublishedAt().isBefore(day.getRecordedAt()))
                            .isPresent();
            if (visit.is(ACCOUNTANT) && (published.isEmpty() || restatedSince)) {
                page.add(decision(review));
            }
        }
        if (visit.is(ACCOUNTANT, MANAGER)) {
            page.add(new Form("table", "导入管理人估值表", "Review the manager's table")
                    .table("拖入或选择 .xls、.xlsx 或 .csv", "Drop or choose an .xls, .xlsx or .csv")
                    .answers(values -> SentTable.of(
                                    visit, values, content -> ValuationCalls.reviewTable(visit.fund(), date, content))
                            .stay()));
            page.add(new ManagerNavForms(visit).typed(day));
            page.add(new ManagerNavForms(visit).file());
        }
        List<ReviewJson> recent = new ArrayList<>(
                visit.all(ValuationCalls.listReviews(visit.fund()).from(from).to(date), ReviewPageJson::getItems));
        Collections.reverse(recent);
        page.add(Table.of("历次复核", "Earlier reviews", recent)
                .column("估值日", "Day", each -> Cell.of(each.getDate())
                        .to(visit.link(Screen.REVIEW).with("date", each.getDate())))
                .column("次", "No.", ReviewJson::getNumber)
                .column("依据", "Of", ReviewJson::getBasis)
                .column("结论", "Verdict", ReviewJson::getVerdict)
                .column("提交人", "Sent by", each -> visit.person(each.getSubmittedBy()))
                .column("时间", "At", ReviewJson::getSubmittedAt));
    }

    private void show(ReviewJson review) {
        page.add(Facts.headline()
                .add("复核结论", "Verdict", review.getVerdict())
                .add("净资产差异（管理人 − 托管人）", "Net assets (manager − ours)", Cell.change(review.getNetAssetsDifference()))
                .add(
                        "差异行数",
                        "Differing lines",
                        review.getNetAssetsDifference() == null
                                ? null
                                : review.getDifferences().size())
                .add("条款", "Clause", review.getClause()));
        if (review.getOffsetting() || !review.getTableProblems().isEmpty()) {
            page.add(new Notice(
                    Tone.WARN,
                    review.getOffsetting()
                            ? t("净值一致，但有差异相互抵销，请逐行查看。", "The NAVs agree only because differences offset. Look at each.")
                            : t("管理人的估值表自身不平。", "The manager's table does not add up."),
                    review.getTableProblems().stream()
                            .map(FaultJson::getMessage)
                            .toList()));
        }
        page.add(Table.of("双方净值", "Both sides", review.getClasses())
                .column("类别", "Class", ClassReviewJson::getShareClass)
                .column(
                        "管理人",
                        "Manager",
                        each -> each.getIncome() == null
                                ? each.getManagerNav()
                                : each.getIncome().getManagerPer10k())
                .column(
                        "托管人",
                        "Ours",
                        each -> each.getIncome() == null
                                ? each.getNav()
                                : each.getIncome().getPer10k())
                .column(
                        "管理人七日年化 %",
                        "Manager's yield %",
                        each -> each.getIncome() == null
                                ? null
                                : each.getIncome().getManagerYieldPct())
                .column(
                        "托管人七日年化 %",
                        "Our yield %",
                        each -> each.getIncome() == null
                                ? null
                                : each.getIncome().getYieldPct())
                .column("偏差 %", "Deviation %", each -> Cell.change(each.getDeviationPct()))
                .column("净资产差异", "Difference in net assets", each -> Cell.change(each.getNetAssetsDifference()))
                .column("结论", "Verdict", ClassReviewJson::getVerdict));
        List<Part> parts = review.getDifferences().stream()
                .flatMap(line -> line.getParts().stream().map(part -> new Part(line, part)))
                .toList();
        BigDecimal largest =
                parts.stream().map(each -> each.part.getEffect().abs()).reduce(BigDecimal.ZERO, BigDecimal::max);
        if (!parts.isEmpty()) {
            page.add(Table.of("差异构成", "Differences", parts)
                    .column("项目", "Line", each -> each.line.getLine())
                    .column("名称", "Name", each -> each.line.getName())
                    .column("原因", "Cause", each -> each.part.getCause())
                    .column("可能遗漏的事项", "Missed event", each -> events(each.line))
                    .column("管理人", "Manager", each -> each.part.getManager())
                    .column("托管人", "Ours", each -> each.part.getOurs())
                    .column("对净资产的影响", "Effect", each -> Cell.change(each.part.getEffect()))
                    .column("", "", each -> Cell.of(Bar.effect(each.part.getEffect(), largest))));
        }
    }

    private static List<Cell> events(DifferenceJson line) {
        return requireNonNullElse(line.getEvents(), List.<MissedEventJson>of()).stream()
                .map(event -> Cell.of(Stream.of(event.getKind(), event.getSubject(), event.getDate())
                        .filter(part -> part != null && !part.equals(""))
                        .toList()))
                .toList();
    }

    /** The form names its review and its day, so that neither a later review nor a later close is signed unseen. */
    private Form decision(ReviewJson review) {
        boolean agreed = review.getVerdict() == VerdictJson.AGREED;
        String id = "publish-" + review.getNumber();
        return (agreed
                        ? new Form(id, "签发净值", "Sign off").area("reason", "说明（有差异行时必填）", "Reason, if any line differs")
                        : new Form(id, "提出异议并发布", "Dispute and publish")
                                .hint(
                                        "将按管理人的净值发布并注明异议，且不能撤回。也可以等管理人更正后再复核。",
                                        "The manager's NAV goes out, marked as disputed, and cannot be"
                                                + " taken back. Or wait for a corrected table.")
                                .area("reason!", "异议理由", "Reason"))
                .hidden("day", review.getDate())
                .does(values -> {
                    if (!values.text("day").equals(review.getDate().toString())) {
                        throw new Failure(409, "not-offered", List.of(say("console.form-gone")));
                    }
                    visit.send(ValuationCalls.publishDay(
                            visit.fund(),
                            review.getDate(),
                            new PublicationRequestJson()
                                    .review(review.getNumber())
                                    .decision(agreed ? DecisionJson.SIGNED_OFF : DecisionJson.DISPUTED)
                                    .reason(values.optional("reason"))));
                });
    }
}
