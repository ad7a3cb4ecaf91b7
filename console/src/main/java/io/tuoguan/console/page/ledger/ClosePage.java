package io.tuoguan.console.page.ledger;

import static io.tuoguan.console.session.Role.ACCOUNTANT;
import static io.tuoguan.console.view.Text.t;

import io.tuoguan.console.client.Failure;
import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Notice;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Progress;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Text;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.CloseJson;
import io.tuoguan.contract.model.CloseRequestJson;
import io.tuoguan.contract.model.DayJson;
import io.tuoguan.contract.model.DayPageJson;
import io.tuoguan.contract.model.NoteJson;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Closes one fund through a day, follows that close, and lists the notes of the latest closes. */
public record ClosePage(Visit visit, Page page) {

    public void build() {
        LocalDate last = visit.day();
        boolean running = visit.query().has("number")
                && follow(visit.send(
                        ValuationCalls.getClose(visit.fund(), visit.query().wholeNumber("number"))));
        page.refreshWhile(running);
        if (visit.is(ACCOUNTANT) && !running) {
            page.add(new Form("close", "结账", "Close")
                    .hint(
                            "逐日结到所填日期。结账后只能通过追溯调整更改。",
                            "Every valuation day through that one is closed, and then changes only by a restatement.")
                    .date("through!", "结至", "Through")
                    .preset(last.plusDays(1))
                    .field("checkbox", "stale", "当日没有任何新价格也照常结账", "Close even a day that has no new price")
                    .answers(values -> {
                        CloseRequestJson request = new CloseRequestJson()
                                .through(values.date("through"))
                                .requirePrices(!values.has("stale"));
                        int number = visit.send(ValuationCalls.startClose(visit.fund(), request))
                                .getNumber();
                        return Form.Result.go(visit.link(Screen.CLOSE).with("number", number));
                    }));
        }
        List<DayJson> days = new ArrayList<>(
                visit.all(ValuationCalls.listDays(visit.fund()).from(last.minusWeeks(2)), DayPageJson::getItems));
        Collections.reverse(days);
        page.add(Table.of("最近的结账", "Latest closes", days)
                .column("估值日", "Day", each -> Cell.of(each.getDate())
                        .to(visit.link(Screen.VALUATION).with("date", each.getDate())))
                .column("净资产", "Net assets", DayJson::getNetAssets)
                .column("份额净值", "NAVs", each -> each.getClasses().stream()
                        .map(figures -> Text.of("{} {}").with(figures.getShareClass(), figures.getNav()))
                        .toList())
                .column("提示", "Notes", each -> each.getNotes().stream()
                        .map(NoteJson::getMessage)
                        .toList()));
    }

    /** Returns whether it is still running. */
    private boolean follow(CloseJson close) {
        if (close.getProblem() != null) {
            page.add(new Notice(
                    Tone.BAD,
                    t("已结至 {}，其后一日未能结账：", "It is closed through {}, and the next day was refused:")
                            .with(close.getClosedThrough()),
                    Failure.of(close.getProblem()).details()));
        } else if (close.getStatus() == CloseJson.StatusEnum.DONE) {
            page.add(Notice.of(
                    Tone.GOOD,
                    close.getDaysClosed() == 0
                            ? t("{} 及以前没有待结的估值日。", "No valuation day was due through {}.")
                                    .with(close.getThrough())
                            : t("已结至 {}。", "It is closed through {}.").with(close.getClosedThrough())));
        } else {
            page.add(new Progress(t("结账中", "Closing"), close.getDaysClosed(), close.getDays()));
            if (close.getWaitingFor() != null) {
                page.add(Notice.of(Tone.WAIT, Text.of(close.getWaitingFor())));
            }
        }
        return close.getStatus() == CloseJson.StatusEnum.RUNNING;
    }
}
