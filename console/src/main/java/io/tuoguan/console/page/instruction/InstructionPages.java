package io.tuoguan.console.page.instruction;

import static io.tuoguan.console.session.Role.CLERK;
import static io.tuoguan.console.session.Role.MANAGER;
import static io.tuoguan.console.session.Role.SUPERVISOR;
import static io.tuoguan.console.view.Text.t;
import static java.util.Objects.requireNonNullElse;

import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.SearchBox;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.CodeWords;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Text;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.call.Call;
import io.tuoguan.contract.call.InstructionCalls;
import io.tuoguan.contract.model.InstructionJson;
import io.tuoguan.contract.model.InstructionPageJson;
import io.tuoguan.contract.model.InstructionRequestJson;
import io.tuoguan.contract.model.InstructionStateJson;
import io.tuoguan.contract.model.InstructionStepJson;
import io.tuoguan.contract.model.QueuedInstructionJson;
import io.tuoguan.contract.model.QueuedInstructionPageJson;
import io.tuoguan.contract.model.ReasonJson;
import io.tuoguan.contract.model.VettingCheckJson;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Shows the queue of all funds' instructions, the instructions of one fund, and one instruction with what may be done
 * to it.
 */
public record InstructionPages(Visit visit, Page page) {

    private static final Set<InstructionStateJson> UNRELEASED = Set.of(
            InstructionStateJson.RECEIVED,
            InstructionStateJson.HELD,
            InstructionStateJson.ACCEPTED,
            InstructionStateJson.APPROVED);

    public void queue() {
        new RestorePage(visit, page).warnIfHeld();
        page.add(Form.filter().field("search", "q", "基金代码、编号或收款人", "Fund, reference or payee"));
        List<QueuedInstructionJson> open =
                visit.all(InstructionCalls.listQueue(), QueuedInstructionPageJson::getItems).stream()
                        .filter(each -> SearchBox.finds(
                                visit,
                                each.getFund(),
                                request(each).getRef(),
                                requireNonNullElse(request(each).getPayeeName(), "")))
                        .sorted(Comparator.comparing(
                                QueuedInstructionJson::getCutOff, Comparator.nullsFirst(Comparator.naturalOrder())))
                        .toList();
        page.add(columns(
                        Table.of("未办结的指令（按期限）", "Open instructions by deadline", open)
                                .column("截止时间", "Cut-off", QueuedInstructionJson::getCutOff)
                                .column("基金", "Fund", each -> Cell.of(each.getFund())
                                        .to(Screen.INSTRUCTIONS.link(each.getFund()))),
                        QueuedInstructionJson::getFund,
                        QueuedInstructionJson::getInstruction)
                .whenEmpty(
                        "没有待办的指令。已办结的在各基金的“划款指令”中。",
                        "Nothing is waiting. Finished ones are under each fund's instructions."));
    }

    public void list() {
        page.add(Form.filter().choice("state", "状态", "State", List.of(InstructionStateJson.values())));
        InstructionStateJson state = visit.query().choice("state", InstructionStateJson.class);
        List<InstructionJson> all = new ArrayList<>(visit.all(
                InstructionCalls.listInstructions(visit.fund()).state(Objects.toString(state, null)),
                InstructionPageJson::getItems));
        Collections.reverse(all);
        page.add(columns(Table.of("划款指令", "Instructions", all), each -> visit.fund(), each -> each)
                .whenEmpty("没有指令。管理人可在“发送指令”中提交。", "None. The manager sends them under Send."));
    }

    public void one() {
        InstructionJson it = visit.send(
                InstructionCalls.getInstruction(visit.fund(), visit.query().wholeNumber("number")));
        InstructionRequestJson request = it.getRequest();
        page.add(Facts.headline()
                .add("状态", "State", it.getState())
                .add(
                        t("金额（{}）", "Amount ({})").with(requireNonNullElse(request.getCurrency(), "CNY")),
                        request.getAmount())
                .add("期限", "Due", due(request))
                .add("编号", "Reference", request.getRef()));
        page.add(new Facts(t("指令要素", "Particulars"))
                .add("类型", "Kind", request.getKind())
                .add("用途", "Purpose", request.getPurpose())
                .add("大写金额", "In capitals", request.getAmountInWords())
                .add("付款人", "Payer", join(request.getPayerName(), request.getPayerAccount()))
                .add("收款人", "Payee", join(request.getPayeeName(), request.getPayeeAccount()))
                .add("收款行", "Payee's bank", join(request.getPayeeBank(), request.getPayeeBankCode()))
                .add("证券", "Security", join(request.getSecurity(), request.getQuantity()))
                .add("发送人", "Sender", visit.person(it.getSender()))
                .add("录入人", "Entered by", visit.person(it.getEnteredBy()))
                .add("收到", "Received", it.getReceivedAt())
                .add(
                        "时效",
                        "Timing",
                        it.getBestEffort() ? Cell.status(t("晚到，尽力执行", "Late: best effort"), Tone.WARN) : null)
                .add("豁免人", "Waived by", visit.person(it.getWaivedBy())));
        page.add(checks(it.getChecks())
                .whenEmpty("正在审核，请稍后刷新。", "It is being vetted. Reload shortly.")
                .half());
        request.getAttachments()
                .forEach(id -> page.offer(
                        "attachment-" + id,
                        t("附件", "Attachment"),
                        () -> visit.send(InstructionCalls.getAttachment(visit.fund(), id))));
        steps(it);
        new PaymentPages(visit, page).steps(it);
        page.add(Table.of("处理记录", "History", it.getHistory())
                .column("时间", "At", InstructionStepJson::getAt)
                .column("状态", "State", InstructionStepJson::getState)
                .column("经办", "By", each -> visit.person(each.getBy()))
                .column("说明", "Note", each -> Text.ofMessage(each.getNote()))
                .liveWhile(it.getState() == InstructionStateJson.RELEASED));
    }

    /** The objections come first. */
    static Table<VettingCheckJson> checks(List<VettingCheckJson> checks) {
        return Table.of(
                        "审核结果",
                        "Checks",
                        checks.stream()
                                .sorted(Comparator.comparing(
                                        each -> Cell.of(each.getResult()).tone()))
                                .toList())
                .column("审核项", "Check", each -> CodeWords.of("check." + each.getCheck()))
                .column("结果", "Result", VettingCheckJson::getResult)
                .column("说明", "Why", VettingCheckJson::getMessage)
                .column("条款", "Clause", VettingCheckJson::getClause);
    }

    private void steps(InstructionJson it) {
        String fund = visit.fund();
        int number = it.getNumber();
        if (it.getState() == InstructionStateJson.ACCEPTED && visit.is(CLERK)) {
            page.add(new Form("approval", "复核通过", "Approve")
                    .hint("须由录入人以外的人办理。", "Whoever entered it may not.")
                    .does(values -> visit.send(InstructionCalls.approveInstruction(fund, number))));
        }
        if (it.getState() == InstructionStateJson.APPROVED && visit.is(CLERK)) {
            page.add(new Form("release", "发往银行", "Release to the bank")
                    .hint("发出后不能撤回。", "It cannot be taken back.")
                    .does(values -> visit.send(InstructionCalls.releaseInstruction(fund, number))));
        }
        if (it.getState() == InstructionStateJson.HELD && visit.is(SUPERVISOR, CLERK, MANAGER)) {
            page.add(new Form("vetting", "重新审核", "Vet it again")
                    .hint("资金或数据到位后也会自动重审。", "That also happens by itself once cash or data arrives.")
                    .does(values -> visit.send(InstructionCalls.vetInstruction(fund, number))));
        }
        if (it.getState() == InstructionStateJson.HELD
                && visit.is(SUPERVISOR)
                && it.getChecks().stream()
                        .anyMatch(each -> each.getCheck().equals("limits")
                                && each.getResult() == VettingCheckJson.ResultEnum.WAIT)) {
            withReason(
                    new Form("waiver", "豁免缺少的数据", "Waive the missing data"),
                    reason -> InstructionCalls.waiveInstruction(fund, number, reason));
        }
        if (UNRELEASED.contains(it.getState()) && visit.is(MANAGER)) {
            withReason(
                    new Form("withdrawal", "撤回", "Withdraw"),
                    reason -> InstructionCalls.withdrawInstruction(fund, number, reason));
        } else if (UNRELEASED.contains(it.getState()) && visit.is(SUPERVISOR, CLERK)) {
            withReason(
                    new Form("rejection", "拒绝执行", "Reject"),
                    reason -> InstructionCalls.rejectInstruction(fund, number, reason));
        }
    }

    private void withReason(Form form, Function<ReasonJson, Call<InstructionJson>> decision) {
        page.add(form.text("reason!", "理由", "Reason")
                .does(values -> visit.send(decision.apply(new ReasonJson().reason(values.optional("reason"))))));
    }

    private static <T> Table<T> columns(
            Table<T> table, Function<T, String> fund, Function<T, InstructionJson> instruction) {
        Function<T, InstructionRequestJson> request =
                each -> instruction.apply(each).getRequest();
        return table.column(
                        "编号", "Reference", each -> Cell.of(request.apply(each).getRef())
                                .to(Screen.INSTRUCTION
                                        .link(fund.apply(each))
                                        .with("number", instruction.apply(each).getNumber())))
                .column("状态", "State", each -> instruction.apply(each).getState())
                .column("期限", "Due", each -> due(request.apply(each)))
                .column("用途", "Purpose", each -> request.apply(each).getPurpose())
                .column("收款人", "Payee", each -> request.apply(each).getPayeeName())
                .column(
                        "币种",
                        "Currency",
                        each -> "CNY".equals(request.apply(each).getCurrency())
                                ? null
                                : request.apply(each).getCurrency())
                .column("金额", "Amount", each -> request.apply(each).getAmount())
                .column("未通过的审核", "Stopped by", each -> instruction.apply(each).getChecks().stream()
                        .filter(check -> check.getResult() == VettingCheckJson.ResultEnum.FAIL
                                || check.getResult() == VettingCheckJson.ResultEnum.WAIT)
                        .map(check -> CodeWords.of("check." + check.getCheck()))
                        .distinct()
                        .toList());
    }

    private static InstructionRequestJson request(QueuedInstructionJson queued) {
        return queued.getInstruction().getRequest();
    }

    private static String due(InstructionRequestJson request) {
        return join(request.getPayDate(), request.getArriveBy());
    }

    private static String join(@Nullable Object first, @Nullable Object second) {
        return (Objects.toString(first, "") + " " + Objects.toString(second, "")).strip();
    }
}
