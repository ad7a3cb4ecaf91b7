package io.tuoguan.console.page.duty;

import static io.tuoguan.console.session.Role.ACCOUNTANT;
import static io.tuoguan.console.session.Role.CLERK;
import static io.tuoguan.console.session.Role.MANAGER;
import static io.tuoguan.console.session.Role.SUPERVISOR;
import static io.tuoguan.console.view.Text.t;
import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNullElse;

import io.tuoguan.console.client.Failure;
import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.CodeWords;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Text;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.call.ComplianceCalls;
import io.tuoguan.contract.model.CustodianNoticeJson;
import io.tuoguan.contract.model.CustodianNoticePageJson;
import io.tuoguan.contract.model.DutyJson;
import io.tuoguan.contract.model.DutyPageJson;
import io.tuoguan.contract.model.EscalationJson;
import io.tuoguan.contract.model.EscalationPageJson;
import io.tuoguan.contract.model.HappeningJson;
import io.tuoguan.contract.model.LetterJson;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;

/** Shows one fund's calendar of duties, the manager's notices, and the overdue duties of all funds. */
public record DutyPages(Visit visit, Page page) {
    public void overdue() {
        page.add(Table.of(
                        "逾期事项",
                        "Overdue duties",
                        visit.slice(ComplianceCalls.listEscalations(), EscalationPageJson::getItems))
                .column("基金", "Fund", each -> Cell.of(each.getFund()).to(Screen.DUTIES.link(each.getFund())))
                .column("事项", "Duty", EscalationJson::getName)
                .column("期间或事由", "For", EscalationJson::getSubject)
                .column("责任方", "Owner", each -> CodeWords.of(each.getOwner()))
                .column("到期日", "Due", each -> Cell.status(Text.of(each.getDue()), Tone.BAD))
                .column("已上报至", "Escalated to", EscalationJson::getEscalatedTo)
                .column("上报日", "Since", EscalationJson::getSince)
                .whenEmpty("没有逾期事项。", "Nothing is overdue."));
    }

    public void calendar() {
        List<DutyJson> all = visit.all(ComplianceCalls.listDuties(visit.fund()), DutyPageJson::getItems);
        List<DutyJson> owed = all.stream()
                .filter(each -> each.getEvidence() == null && each.getStatus() != DutyJson.StatusEnum.EXEMPT)
                .sorted(Comparator.comparing(each -> requireNonNullElse(each.getDue(), LocalDate.MAX)))
                .toList();
        page.offer(
                "duties.ics", t("下载日历", "iCalendar"), () -> visit.send(ComplianceCalls.getDutyCalendar(visit.fund())));
        page.add(table("待办", "To do", owed)
                .column("已上报至", "Escalated to", DutyJson::getEscalatedTo)
                .whenEmpty("没有待办事项。", "Nothing is due."));
        if (visit.is(ACCOUNTANT, SUPERVISOR, CLERK)) {
            List<Form.Option> manual = owed.stream()
                    .filter(DutyJson::getManual)
                    .map(each -> new Form.Option(
                            each.getDuty() + " " + each.getSubject(),
                            t(each.getName() + " " + each.getSubject(), each.getDuty() + " " + each.getSubject())))
                    .toList();
            if (!manual.isEmpty()) {
                page.add(new Form("complete", "登记完成", "Record as done")
                        .hint("系统能看到的事项会自动完成。", "What the system can see ends by itself.")
                        .options("duty!", t("事项", "Duty"), manual)
                        .date("date", "完成日", "Done on")
                        .area("evidence!", "依据", "Evidence")
                        .does(this::complete));
            }
            page.add(new Form("event", "登记事件", "Record an event")
                    .hint(
                            "类别是条款中某一事项的 after，如 contract。",
                            "Its kind is the 'after' of a duty in the terms, such as contract.")
                    .text("kind!", "类别", "Kind")
                    .text("subject!", "事由或编号", "Reference")
                    .date("date!", "发生日", "Day")
                    .area("evidence!", "说明", "What happened")
                    .does(values -> visit.send(ComplianceCalls.recordEvent(
                            visit.fund(),
                            new HappeningJson()
                                    .kind(values.text("kind"))
                                    .subject(values.text("subject"))
                                    .date(values.date("date"))
                                    .evidence(values.text("evidence"))))));
        }
        page.add(table(
                        "已了结",
                        "Ended",
                        all.stream()
                                .filter(each -> !owed.contains(each))
                                .sorted(Comparator.comparing(DutyJson::getStarts)
                                        .reversed())
                                .toList())
                .column(
                        "依据",
                        "Evidence",
                        each -> each.getEvidence() == null
                                ? null
                                : t("{} {}：{}", "{} {}: {}")
                                        .with(
                                                (each.getEvidence().getDate() + " "
                                                                + requireNonNullElse(
                                                                        each.getEvidence()
                                                                                .getTime(),
                                                                        ""))
                                                        .strip(),
                                                visit.person(each.getEvidence().getBy()),
                                                Text.ofMessage(
                                                        each.getEvidence().getEvidence()))));
    }

    /** The choice names a duty and its subject, with a space between them. */
    private void complete(FormValues values) {
        String[] chosen = values.text("duty").split(" ", 2);
        if (chosen.length < 2) {
            throw Failure.malformed(say("console.duty.choose"));
        }
        LetterJson evidence = new LetterJson().date(values.date("date")).text(values.text("evidence"));
        visit.send(ComplianceCalls.completeDuty(visit.fund(), chosen[0], chosen[1], evidence));
    }

    public void notices() {
        List<CustodianNoticeJson> notices =
                visit.all(ComplianceCalls.listCustodianNotices(visit.fund()), CustodianNoticePageJson::getItems);
        page.add(Table.of("管理人对托管人的通知", "The manager's notices to us", notices)
                .column("编号", "No.", CustodianNoticeJson::getNumber)
                .column("回函", "Reply", CustodianNoticeJson::getReplyStatus)
                .column("回函期限", "Reply by", CustodianNoticeJson::getReplyBy)
                .column("往来函件", "Letters", each -> each.getLetters().stream()
                        .map(letter ->
                                t("{} {}：{}", "{} {}: {}").with(letter.getDate(), letter.getKind(), letter.getText()))
                        .toList())
                .whenEmpty("管理人没有提出通知。", "The manager has given none."));
        List<Integer> numbers =
                notices.stream().map(CustodianNoticeJson::getNumber).toList();
        if (visit.is(MANAGER)) {
            page.add(new Form("notice", "通知托管人", "Give notice")
                    .area("text!", "内容", "Text")
                    .does(values -> visit.send(ComplianceCalls.noticeCustodian(
                            visit.fund(), new LetterJson().text(values.text("text"))))));
        }
        if (!numbers.isEmpty() && visit.is(MANAGER, SUPERVISOR)) {
            Form form = visit.is(MANAGER)
                    ? new Form("reports", "登记已报告监管机构", "Record a report to the regulator")
                    : new Form("replies", "回函", "Reply");
            page.add(form.choice("number!", "编号", "No.", numbers)
                    .area("text!", "内容", "Text")
                    .does(values -> {
                        int number = values.wholeNumber("number");
                        LetterJson letter = new LetterJson().text(values.text("text"));
                        visit.send(
                                visit.is(MANAGER)
                                        ? ComplianceCalls.reportCustodian(visit.fund(), number, letter)
                                        : ComplianceCalls.answerManager(visit.fund(), number, letter));
                    }));
        }
    }

    private static Table<DutyJson> table(String zh, String en, List<DutyJson> duties) {
        return Table.of(zh, en, duties)
                .column(
                        "到期日",
                        "Due",
                        each -> each.getDue() == null
                                ? Cell.status(t("待载入日历", "Awaits a calendar"), Tone.WAIT)
                                : each.getDueTime() == null ? each.getDue() : each.getDue() + " " + each.getDueTime())
                .column(
                        "状态",
                        "Status",
                        each -> Boolean.TRUE.equals(each.getBeforeOpening())
                                ? t("接手前到期", "Due before the opening")
                                : each.getStatus())
                .column("事项", "Duty", DutyJson::getName)
                .column("期间或事由", "For", DutyJson::getSubject)
                .column("责任方", "Owner", DutyJson::getOwner)
                .column("条款", "Clause", DutyJson::getClause);
    }
}
