package io.tuoguan.console.page.today;

import static io.tuoguan.console.session.Role.ACCOUNTANT;
import static io.tuoguan.console.session.Role.CLERK;
import static java.util.Objects.requireNonNullElse;

import io.tuoguan.client.Slice;
import io.tuoguan.console.client.Pending;
import io.tuoguan.console.page.system.CalendarNotices;
import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.SearchBox;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.call.ComplianceCalls;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.BulkCloseRequestJson;
import io.tuoguan.contract.model.CloseRequestJson;
import io.tuoguan.contract.model.FundDayJson;
import io.tuoguan.contract.model.FundDayPageJson;
import io.tuoguan.contract.model.FundSupervisionJson;
import io.tuoguan.contract.model.FundSupervisionPageJson;
import io.tuoguan.contract.model.InboxItemJson;
import io.tuoguan.contract.model.InboxItemPageJson;
import io.tuoguan.contract.model.MissingFileJson;
import io.tuoguan.contract.model.VerdictJson;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Shows every fund against each step of its day, with the funds in trouble first. It makes five calls for a thousand
 * funds.
 */
public record TodayPage(Visit visit, Page page) {

    private static final int FILES_SHOWN = 20;

    public void build() {
        LocalDate date = visit.query().date("date");
        Pending<List<FundDayJson>> days =
                Pending.of(() -> visit.all(ValuationCalls.listFundDays().date(date), FundDayPageJson::getItems));
        Pending<List<FundSupervisionJson>> standings = Pending.of(
                () -> visit.inEnglish().all(ComplianceCalls.listFundSupervision(), FundSupervisionPageJson::getItems));
        boolean seesFiles = Screen.INBOX.admits(visit.user());
        Pending<List<MissingFileJson>> missing =
                Pending.of(() -> seesFiles ? InboxBlocks.notCome(visit, date) : List.of());
        if (Screen.CALENDARS.admits(visit.user())) {
            CalendarNotices.of(visit.send(ValuationCalls.listCalendars())).forEach(page::add);
        }
        page.add(Form.filter()
                .field("search", "q", "代码、名称或管理人（可输入多个）", "Codes, names or managers")
                .date("date", "日期（留空为各自的当前日）", "Day (blank: each fund's own)"));
        Map<String, FundSupervisionJson> limits = new HashMap<>();
        page.attempt(() -> standings.get().forEach(each -> limits.put(each.getFund(), each)));
        List<FundProgress> funds = days.get().stream()
                .filter(each -> SearchBox.finds(visit, each.getFund(), each.getName(), each.getManager()))
                .map(each -> new FundProgress(each, limits.get(each.getFund())))
                .sorted(Comparator.comparing(FundProgress::tone))
                .toList();
        Function<Predicate<FundProgress>, Long> count =
                test -> funds.stream().filter(test).count();
        page.add(Facts.headline()
                .add("基金", "Funds", funds.size())
                .add("需要处理", "In trouble", count.apply(each -> each.tone() == Tone.BAD || each.tone() == Tone.WARN))
                .add("已结账", "Closed", count.apply(FundProgress::isClosed))
                .add("复核一致", "Agreed", count.apply(each -> each.day().getVerdict() == VerdictJson.AGREED))
                .add("已发布", "Published", count.apply(each -> each.day().getDecision() != null)));
        List<Form> dismissal = new ArrayList<>();
        if (seesFiles) {
            InboxBlocks inbox = new InboxBlocks(visit, page, FILES_SHOWN);
            Set<String> codes = funds.stream().map(each -> each.day().getFund()).collect(Collectors.toSet());
            page.attempt(() -> inbox.showNeedingAPerson(needingAPerson(codes)).ifPresent(dismissal::add));
            page.attempt(() -> inbox.showNotCome(missing.get().stream()
                    .filter(file -> codes.contains(file.getFund()))
                    .toList()));
        }
        page.add(progress(funds));
        if (visit.is(ACCOUNTANT, CLERK)) {
            page.add(new DropZone(visit).form());
            dismissal.forEach(page::add);
        }
        if (visit.is(ACCOUNTANT)) {

            page.add(new Form("close", "批量结账", "Close these funds")
                    .hint(
                            "为上表的全部基金结账，可先用搜索缩小范围。结账后只能通过追溯调整更改。",
                            "Closes every fund that the search finds. A closed day changes only by a restatement.")
                    .date("through!", "结至", "Through")
                    .preset(date)
                    .answers(values -> close(funds, requireNonNullElse(values.date("through"), visit.today()))));
        }
    }

    /** At least one more than are shown, if there are so many, without reading them all. */
    private List<InboxItemJson> needingAPerson(Set<String> funds) {
        List<InboxItemJson> wanted = new ArrayList<>();
        boolean searching = visit.query().has("q");
        String cursor = "";
        do {
            Slice<InboxItemJson> part = visit.page(
                    ValuationCalls.listInboxItems().limit(searching ? Visit.LARGEST_PAGE : FILES_SHOWN + 1),
                    InboxItemPageJson::getItems,
                    cursor);
            part.items().stream()
                    .filter(item -> !searching || item.getFund() == null || funds.contains(item.getFund()))
                    .forEach(wanted::add);
            cursor = part.next();
        } while (!cursor.isEmpty() && wanted.size() <= FILES_SHOWN);
        return wanted;
    }

    private static Table<FundProgress> progress(List<FundProgress> funds) {
        return Table.of("各基金进度", "Progress", funds)
                .column("代码", "Code", each -> each.day().getFund())
                .column("基金", "Fund", each -> link(each, Cell.of(each.day().getName()), Screen.OVERVIEW))
                .column("估值日", "Day", each -> each.day().getDate())
                .column("数据", "Inputs", FundProgress::inputs)
                .column("结账", "Close", each -> link(each, each.close(), Screen.VALUATION))
                .column("复核", "Review", each -> link(each, each.review(), Screen.REVIEW))
                .column(
                        "监督",
                        "Limits",
                        each -> link(
                                each,
                                each.supervision(),
                                each.supervision().tone() == Tone.BAD
                                                || each.supervision().tone() == Tone.WARN
                                        ? Screen.BREACHES
                                        : Screen.LIMITS))
                .column("发布", "Publication", each -> link(each, each.publication(), Screen.REVIEW))
                .column("等待", "Waiting for", FundProgress::waitingFor)
                .whenEmpty(
                        "没有符合条件的基金。请清空搜索，或用 ./tuoguan run 账套 --url 建账。",
                        "No fund matches. Clear the search, or open one with ./tuoguan run BOOK --url.")
                .liveWhile(funds.stream().anyMatch(FundProgress::isRunning));
    }

    private Form.Result close(List<FundProgress> funds, LocalDate through) {
        List<String> goingOn = funds.stream()
                .map(FundProgress::day)
                .filter(each -> each.getEndedOn() == null)
                .map(FundDayJson::getFund)
                .toList();
        if (!goingOn.isEmpty()) {
            visit.send(ValuationCalls.startCloses(
                    new BulkCloseRequestJson().funds(goingOn).close(new CloseRequestJson().through(through))));
        }
        return Form.Result.go(
                visit.link(Screen.TODAY).with("q", visit.query().text("q")).with("date", through));
    }

    private static Cell link(FundProgress fund, Cell cell, Screen screen) {
        return cell.to(screen.link(fund.day().getFund())
                .with(
                        "date",
                        fund.isClosed() && screen != Screen.BREACHES
                                ? fund.day().getDate()
                                : ""));
    }
}
