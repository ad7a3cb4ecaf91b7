package io.tuoguan.console.page.across;

import static io.tuoguan.console.session.Role.ACCOUNTANT;
import static io.tuoguan.console.view.Text.t;
import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNull;

import io.tuoguan.console.client.Failure;
import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Progress;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Text;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.ClassReviewJson;
import io.tuoguan.contract.model.IncomeReviewJson;
import io.tuoguan.contract.model.SeenReviewJson;
import io.tuoguan.contract.model.SignOffJson;
import io.tuoguan.contract.model.SignOffRequestJson;
import io.tuoguan.contract.model.SignOffResultJson;
import io.tuoguan.contract.model.SignOffResultPageJson;
import io.tuoguan.contract.model.UnsignedNavJson;
import io.tuoguan.contract.model.UnsignedNavPageJson;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Lets an accountant sign off and publish many funds' NAVs at once, and shows how that goes. */
public record SignOffPage(Visit visit, Page page) {

    private static final String CHOSEN = "reviews";

    public void build() {
        if (visit.query().has("run")) {
            progress(visit.query().text("run"));
            return;
        }
        page.add(Form.filter().field("search", "q", "基金代码、名称或管理人（可输入多个）", "Funds' codes, names or managers"));
        Map<Boolean, List<UnsignedNavJson>> byReadiness = visit
                .all(ValuationCalls.listUnsignedNavs().q(visit.query().optional("q")), UnsignedNavPageJson::getItems)
                .stream()
                .collect(Collectors.partitioningBy(day -> day.getObstacle() == null));
        List<UnsignedNavJson> ready = requireNonNull(byReadiness.get(true));
        List<UnsignedNavJson> held = requireNonNull(byReadiness.get(false));
        Table<UnsignedNavJson> table = columns(Table.of("可批量签发的净值", "NAVs that agree", ready))
                .whenEmpty("没有复核一致、等待签发的净值。", "No NAV that agrees waits for a sign-off.");
        page.add(table);
        if (visit.is(ACCOUNTANT)) {
            Form form = new Form("sign-off", "签发并发布所选净值", "Sign off and publish those chosen")
                    .hint(
                            "只签发上表所列的那一次复核。此后收到新数据或作了追溯调整的基金不会签发。发布后不能撤回。",
                            "Only the review that is listed is signed, so a fund with new figures or a restatement"
                                    + " since is left out. A publication cannot be taken back.")
                    .wide()
                    .answers(this::start);
            table.choose(form, CHOSEN, day -> day.getFund() + " " + day.getDate() + " " + day.getReview());
            if (ready.isEmpty()) {
                page.awaits(form);
            } else {
                page.add(form);
            }
        }
        if (!held.isEmpty()) {
            page.add(columns(Table.of("须单独处理的净值", "NAVs to decide one by one", held))
                    .column(
                            "管理人的净值",
                            "The manager's",
                            day -> figures(day, ClassReviewJson::getManagerNav, IncomeReviewJson::getManagerPer10k))
                    .column("原因", "Why", UnsignedNavJson::getObstacle));
        }
    }

    /** It sends what the boxes name, and not what is listed now, so the service refuses a review that is overtaken. */
    private Form.Result start(FormValues values) {
        List<SeenReviewJson> seen =
                values.all(CHOSEN).stream().map(SignOffPage::seen).toList();
        if (seen.isEmpty()) {
            throw new Failure(422, "none-chosen", List.of(say("console.none-chosen")));
        }
        SignOffJson started = visit.send(ValuationCalls.startSignOff(new SignOffRequestJson().reviews(seen)));
        return Form.Result.go(visit.link(Screen.SIGN_OFF).with("run", started.getId()));
    }

    private static SeenReviewJson seen(String key) {
        String[] parts = key.split(" ", -1);
        if (parts.length != 3) {
            throw Failure.malformed(say("console.chosen-gone"));
        }
        FormValues named = new FormValues(Map.of("date", List.of(parts[1])), Map.of());
        return new SeenReviewJson().fund(parts[0]).date(named.day("date")).review(FormValues.wholeNumberOf(parts[2]));
    }

    private void progress(String id) {
        SignOffJson run = visit.send(ValuationCalls.getSignOff(id));
        int done = run.getSignedOff() + run.getRefused();
        page.add(new Progress(t("批量签发", "Sign-off"), done, done + run.getWaiting()));
        page.add(Facts.headline()
                .add("已发布", "Published", run.getSignedOff())
                .add("未签发", "Not signed", run.getRefused())
                .add("等待中", "Waiting", run.getWaiting()));
        List<SignOffResultJson> results =
                visit.all(ValuationCalls.listSignOffResults(id), SignOffResultPageJson::getItems).stream()
                        .sorted(Comparator.comparing(
                                each -> Cell.of(each.getStatus()).tone()))
                        .toList();
        page.add(Table.of("各基金的结果", "Results", results)
                .column("代码", "Code", each -> Cell.of(each.getFund())
                        .to(Screen.REVIEW.link(each.getFund()).with("date", each.getDate())))
                .column("估值日", "Day", SignOffResultJson::getDate)
                .column("复核次序", "Review", SignOffResultJson::getReview)
                .column("结果", "Result", SignOffResultJson::getStatus)
                .column("原因", "Why", SignOffResultJson::getDetail));
        page.refreshWhile(run.getWaiting() > 0);
    }

    private static Table<UnsignedNavJson> columns(Table<UnsignedNavJson> table) {
        return table.column("代码", "Code", UnsignedNavJson::getFund)
                .column("基金", "Fund", day -> Cell.of(day.getFundName())
                        .to(Screen.REVIEW.link(day.getFund()).with("date", day.getDate())))
                .column("估值日", "Day", UnsignedNavJson::getDate)
                .column("复核次序", "Review", UnsignedNavJson::getReview)
                .column("结论", "Verdict", UnsignedNavJson::getVerdict)
                .column("份额净值", "Our NAVs", day -> figures(day, ClassReviewJson::getNav, IncomeReviewJson::getPer10k));
    }

    /** A money fund's NAV is fixed, and what it publishes is its income. */
    private static List<Text> figures(
            UnsignedNavJson day,
            Function<ClassReviewJson, BigDecimal> nav,
            Function<IncomeReviewJson, BigDecimal> per10k) {
        return day.getClasses().stream()
                .map(each -> each.getIncome() == null
                        ? t("{} {}", "{} {}").with(each.getShareClass(), nav.apply(each))
                        : t("{} 每万份收益 {}", "{} {} per 10,000")
                                .with(each.getShareClass(), per10k.apply(each.getIncome())))
                .toList();
    }
}
