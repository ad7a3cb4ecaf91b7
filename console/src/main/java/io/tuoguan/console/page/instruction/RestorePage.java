package io.tuoguan.console.page.instruction;

import static io.tuoguan.console.session.Role.CLERK;
import static io.tuoguan.console.session.Role.SUPERVISOR;
import static io.tuoguan.console.view.Text.t;

import io.tuoguan.console.page.SentTable;
import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Notice;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Text;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.call.InstructionCalls;
import io.tuoguan.contract.model.ForgottenPaymentJson;
import io.tuoguan.contract.model.ForgottenPaymentPageJson;
import io.tuoguan.contract.model.InstructionStateJson;
import io.tuoguan.contract.model.OtherPaymentJson;
import io.tuoguan.contract.model.PossibleRepeatJson;
import io.tuoguan.contract.model.RestoreApprovalJson;
import io.tuoguan.contract.model.RestoreDeclarationJson;
import io.tuoguan.contract.model.RestoreJson;
import io.tuoguan.contract.model.RestoresJson;
import io.tuoguan.contract.model.SamePaymentJson;
import java.util.List;
import java.util.Objects;

/** Takes people through the reconciliation with the bank that must follow a restore of the database. */
public record RestorePage(Visit visit, Page page) {

    /** A forgotten payment, and one instruction that may be it. */
    private record Pair(ForgottenPaymentJson payment, PossibleRepeatJson instruction) {

        String key() {
            return payment.getFund() + " " + instruction.getNumber() + " " + payment.getEndToEndId();
        }

        boolean isApproved() {
            return instruction.getState() == InstructionStateJson.APPROVED
                    || instruction.getState() == InstructionStateJson.RELEASED;
        }
    }

    /** For the pages on which staff expect payments to move. */
    public void warnIfHeld() {
        if (Screen.RESTORE.admits(visit.user())
                && visit.send(InstructionCalls.listRestores()).getHeld()) {
            page.add(Notice.of(
                    Tone.BAD,
                    t(
                            "数据库已恢复，划款暂停。请在“恢复后对账”中与银行核对。",
                            "Payments are held. Reconcile them with the bank under After a restore.")));
        }
    }

    public void build() {
        RestoresJson restores = visit.send(InstructionCalls.listRestores());
        if (restores.getHeld()) {
            hold(restores.getItems().get(0));
        } else {
            page.add(Notice.of(Tone.GOOD, t("划款未因数据库恢复而暂停。", "No restore is holding payments.")));
        }
        if (!restores.getItems().isEmpty()) {
            forgotten(restores.getHeld());
            page.add(Table.of("恢复记录", "Restores", restores.getItems())
                    .column("发现时间", "Noticed", RestoreJson::getNoticedAt)
                    .column("原因", "Reason", RestoreJson::getReason)
                    .column("起始日期", "From", RestoreJson::getSince)
                    .column("银行清单", "The bank's list", RestoreJson::getFile)
                    .column("导入人", "Sent by", each -> visit.person(each.getListedBy()))
                    .column("复核人", "Approved by", each -> visit.person(each.getApprovedBy())));
        }
        if (visit.is(CLERK, SUPERVISOR) && !restores.getHeld()) {
            page.add(new Form("declare", "登记恢复并暂停划款", "Declare a restore and hold payments")
                    .hint(
                            "仅用于系统无法自行发现的恢复，如回退虚拟机快照。全部基金的划款将暂停。",
                            "Only for one that the system cannot notice, such as a virtual machine's snapshot."
                                    + " It holds the payments of all funds.")
                    .date("since!", "恢复到的日期", "Restored to")
                    .text("reason!", "原因", "Reason")
                    .does(values -> visit.send(InstructionCalls.declareRestore(new RestoreDeclarationJson()
                            .since(values.date("since"))
                            .reason(values.text("reason"))))));
        }
    }

    private void hold(RestoreJson restore) {
        page.add(Notice.of(
                Tone.BAD,
                t(
                        "数据库已恢复，划款暂停。请向银行索取自 %s 起受理的全部付款（含尚未执行的），导入后由他人复核。".formatted(restore.getSince()),
                        "Payments are held after a restore. Ask the bank for every payment that it has"
                                + " received from %s on, made or not. Send that list, and have someone else approve it."
                                        .formatted(restore.getSince()))));
        if (restore.getSha256() != null) {
            page.add(Facts.headline()
                    .add("银行清单", "The bank's list", restore.getFile())
                    .add("笔数", "Payments", restore.getPayments())
                    .add("合计金额", "Total", restore.getTotal())
                    .add("导入人", "Sent by", visit.person(restore.getListedBy())));
            if (visit.is(CLERK, SUPERVISOR) && !visit.user().name().equals(restore.getListedBy())) {
                page.add(new Form("approve", "复核清单并恢复划款", "Approve the list and resume payments")
                        .hint(
                                "请先向银行核实笔数与合计金额，并确认原系统已停止。",
                                "Confirm the figures with the bank first, and that the old system has stopped.")
                        .hidden("sha256", restore.getSha256())
                        .does(values -> visit.send(InstructionCalls.approveRestore(
                                restore.getNumber(), new RestoreApprovalJson().sha256(values.text("sha256"))))));
            }
        }
        if (visit.is(CLERK)) {
            page.add(new Form("list", "导入银行付款清单", "Send the bank's list")
                    .hint(
                            "须有日期、付款账号、端到端标识号和金额四列。再次导入将替换尚未复核的清单。",
                            "It needs date, payer_account, end_to_end_id and amount. It replaces an earlier list.")
                    .table("付款清单", "List of payments")
                    .figure("count!", "银行告知的笔数", "Payments, as the bank states")
                    .figure("total!", "银行告知的合计金额", "Total, as the bank states")
                    .answers(values -> SentTable.of(visit, values, content -> InstructionCalls.sendBankPayments(
                                            restore.getNumber(), content)
                                    .count(values.wholeNumber("count"))
                                    .total(Objects.requireNonNull(values.decimal("total"))))
                            .stay()));
        }
    }

    private void forgotten(boolean held) {
        List<ForgottenPaymentJson> payments =
                visit.all(InstructionCalls.listForgottenPayments(), ForgottenPaymentPageJson::getItems);
        List<Pair> pairs = payments.stream()
                .flatMap(payment -> payment.getInstructions().stream().map(each -> new Pair(payment, each)))
                .toList();
        if (!held && !pairs.isEmpty()) {
            decisions(pairs);
        }
        page.add(Table.of("银行已受理而系统未记录的付款", "Payments that the bank has and we have forgotten", payments)
                .column("基金", "Fund", ForgottenPaymentJson::getFund)
                .column("日期", "Date", ForgottenPaymentJson::getDate)
                .column("币种", "Currency", ForgottenPaymentJson::getCurrency)
                .column("金额", "Amount", ForgottenPaymentJson::getAmount)
                .column("收款人", "Payee", ForgottenPaymentJson::getPayee)
                .column("端到端标识号", "End-to-end id", ForgottenPaymentJson::getEndToEndId)
                .whenEmpty("没有。", "None."));
    }

    private void decisions(List<Pair> pairs) {
        Table<Pair> table = Table.of("可能重复付款的指令", "Instructions that may be paid already", pairs)
                .column("基金", "Fund", each -> each.payment.getFund())
                .column("指令", "Instruction", each -> Cell.of(each.instruction.getRef())
                        .to(Screen.INSTRUCTION
                                .link(each.payment.getFund())
                                .with("number", each.instruction.getNumber())))
                .column("状态", "State", each -> each.instruction.getState())
                .column("金额", "Amount", each -> each.payment.getAmount())
                .column("银行付款日期", "The bank's date", each -> each.payment.getDate())
                .column("银行付款的收款人", "The bank's payee", each -> each.payment.getPayee())
                .column(
                        "依据",
                        "Why",
                        each -> each.instruction.getCertain() ? t("标识相同", "Same id") : t("金额相同", "Same amount"));
        page.add(table);
        if (visit.is(CLERK)) {
            Form same = new Form("same", "确认所选为同一笔付款", "The chosen ones are the same payment")
                    .hint(
                            "指令将记为已发银行，不再发出报文。指令须先经复核。",
                            "They count as sent, and no message leaves. An instruction must be approved first.");
            table.choose(same, "pair", each -> each.isApproved() ? each.key() : null);
            page.add(same.does(values -> table.chosen(values)
                    .forEach(each -> visit.send(InstructionCalls.confirmSamePayment(
                            each.payment.getFund(),
                            each.instruction.getNumber(),
                            new SamePaymentJson().endToEndId(each.payment.getEndToEndId()))))));
        }
        List<Form.Option> doubtful = pairs.stream()
                .filter(each -> !each.instruction.getCertain())
                .map(each -> new Form.Option(
                        each.key(),
                        Text.of("%s %s ≠ %s %s %s"
                                .formatted(
                                        each.payment.getFund(),
                                        each.instruction.getRef(),
                                        each.payment.getDate(),
                                        each.payment.getAmount().toPlainString(),
                                        each.payment.getEndToEndId()))))
                .toList();
        if (visit.is(SUPERVISOR) && !doubtful.isEmpty()) {
            page.add(new Form("other", "确认为另一笔付款", "It is another payment")
                    .hint("确认后该指令可以照常付款。", "The instruction can then be paid.")
                    .options("pair!", t("指令与银行付款", "Instruction and payment"), doubtful)
                    .text("reason!", "理由", "Reason")
                    .does(values -> pairs.stream()
                            .filter(each -> each.key().equals(values.text("pair")))
                            .forEach(each -> visit.send(InstructionCalls.confirmOtherPayment(
                                    each.payment.getFund(),
                                    each.instruction.getNumber(),
                                    new OtherPaymentJson()
                                            .endToEndId(each.payment.getEndToEndId())
                                            .reason(values.text("reason")))))));
        }
    }
}
