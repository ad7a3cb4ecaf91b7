package io.tuoguan.console.page.instruction;

import static io.tuoguan.console.session.Role.CLERK;
import static io.tuoguan.console.view.Text.t;

import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Notice;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.call.InstructionCalls;
import io.tuoguan.contract.model.AccountNumberJson;
import io.tuoguan.contract.model.AccountNumberPageJson;
import io.tuoguan.contract.model.BankResultJson;
import io.tuoguan.contract.model.InstructionJson;
import io.tuoguan.contract.model.InstructionStateJson;
import io.tuoguan.core.Upload;
import java.util.List;

/** Does by hand what a bank's gateway would: takes released payments to the bank, and records what became of them. */
public record PaymentPages(Visit visit, Page page) {

    /** Each one that is listed costs a call. */
    private static final int LISTED = 100;

    public void waiting() {
        new RestorePage(visit, page).warnIfHeld();
        record Waiting(String fund, InstructionJson instruction) {}
        List<Waiting> payments = visit
                .send(InstructionCalls.listWaitingPayments().limit(LISTED))
                .getItems()
                .stream()
                .map(each -> new Waiting(
                        each.getFund(), visit.send(InstructionCalls.getInstruction(each.getFund(), each.getNumber()))))
                .toList();
        if (payments.size() == LISTED) {
            page.add(Notice.of(
                    Tone.WARN,
                    t("只列出最早的 {} 笔，办理后显示其余。", "These are the first {}. The rest follow as they are dealt with.")
                            .with(LISTED)));
        }
        Table<Waiting> table = Table.of("已发出、银行尚未取走的付款", "Waiting payments", payments)
                .column("基金", "Fund", Waiting::fund)
                .column("编号", "Reference", each -> Cell.of(
                                each.instruction.getRequest().getRef())
                        .to(Screen.INSTRUCTION.link(each.fund).with("number", each.instruction.getNumber())))
                .column("付款日", "Pay on", each -> each.instruction.getRequest().getPayDate())
                .column("收款人", "Payee", each -> each.instruction.getRequest().getPayeeName())
                .column("币种", "Currency", each -> each.instruction.getRequest().getCurrency())
                .column("金额", "Amount", each -> each.instruction.getRequest().getAmount())
                .whenEmpty("没有等待银行取走的付款。", "No payment waits for the bank.");
        // A list that was cut has no export, which would pass for the whole.
        page.add(payments.size() == LISTED ? table.once() : table);
    }

    public void accountNumbers() {
        page.add(Form.filter().field("search", "q", "基金代码或账号", "Fund or number"));
        page.add(Table.of(
                        "托管账户",
                        "Account numbers",
                        visit.all(InstructionCalls.listAccountNumbers(), AccountNumberPageJson::getItems).stream()
                                .filter(each -> (each.getFund() + " " + each.getNumber())
                                        .contains(visit.query().text("q")))
                                .toList())
                .column("基金", "Fund", each -> Cell.of(each.getFund()).to(Screen.BANK.link(each.getFund())))
                .column("币种", "Currency", AccountNumberJson::getCurrency)
                .column("账号", "Number", AccountNumberJson::getNumber)
                .whenEmpty(
                        "没有符合条件的账户。账户在各基金的“头寸”中登记。",
                        "None fits. An account is registered under its fund's Cash forecast."));
    }

    /** Adds the forms for an instruction that has been released. */
    void steps(InstructionJson it) {
        boolean released = it.getState() == InstructionStateJson.RELEASED;
        if (!visit.is(CLERK) || (!released && it.getState() != InstructionStateJson.EXECUTED)) {
            return;
        }
        if (released && !it.getWithBank()) {
            page.add(new Form("dispatch", "取出付款报文", "Take the payment message")
                    .hint(
                            "报文只给出一次，请交银行。银行确认未收到后才能再取。",
                            "It is given once, for you to take to the bank, and again only if the bank did not get it.")
                    .downloads(values -> new Upload(
                            it.getEndToEndId() + ".xml",
                            visit.send(InstructionCalls.dispatchPayment(visit.fund(), it.getNumber())))));
        }
        page.add(new Form(
                        "result", released ? t("登记银行回执", "Record the bank's answer") : t("登记银行退回", "Record its return"))
                .hint("对账单上有这笔付款的，导入对账单即可，不必在此登记。", "A statement that shows the payment does this by itself.")
                .hidden("attempt", it.getDispatches())
                .choice(
                        "outcome!",
                        "结果",
                        "Outcome",
                        !released
                                ? List.of("returned")
                                : it.getWithBank()
                                        ? List.of("executed", "returned", "not_received")
                                        : List.of("executed", "returned"))
                .date("date", "日期（默认今天）", "Day (default: today)")
                .text("reason", "说明", "Reason")
                .field("checkbox", "sure!", "已与银行核实", "The bank has said so")
                .does(values -> {
                    BankResultJson.OutcomeEnum outcome = values.choice("outcome", BankResultJson.OutcomeEnum.class);
                    visit.send(InstructionCalls.reportPayment(
                            visit.fund(),
                            it.getNumber(),
                            new BankResultJson()
                                    .outcome(outcome)
                                    .attempt(
                                            outcome == BankResultJson.OutcomeEnum.NOT_RECEIVED
                                                    ? values.wholeNumber("attempt")
                                                    : null)
                                    .date(values.date("date"))
                                    .reason(values.optional("reason"))));
                }));
    }
}
