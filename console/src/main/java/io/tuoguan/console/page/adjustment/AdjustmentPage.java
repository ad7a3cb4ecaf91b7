package io.tuoguan.console.page.adjustment;

import static io.tuoguan.console.session.Role.ACCOUNTANT;
import static io.tuoguan.console.session.Role.SUPERVISOR;
import static io.tuoguan.console.view.Text.t;
import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNullElse;

import io.tuoguan.console.client.Failure;
import io.tuoguan.console.page.FieldWords;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.CodeWords;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Notice;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.AdjustmentJson;
import io.tuoguan.contract.model.AdjustmentPageJson;
import io.tuoguan.contract.model.BalanceJson;
import io.tuoguan.contract.model.VoucherLineJson;
import io.tuoguan.contract.model.WithdrawalJson;
import io.tuoguan.core.Names;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Shows one adjustment. While it waits, the page has its effect, and a second person approves it there. */
public record AdjustmentPage(Visit visit, Page page) {

    public void build() {
        int number = visit.query().wholeNumber("number");
        AdjustmentJson it =
                visit.all(ValuationCalls.listAdjustments(visit.fund()), AdjustmentPageJson::getItems).stream()
                        .filter(each -> each.getNumber() == number)
                        .findFirst()
                        .orElseThrow(() -> new Failure(
                                404, "unknown-adjustment", List.of(say("valuation.adjustment.unknown", number))));
        page.add(new Facts(t("第 {} 号调整", "Adjustment {}").with(number))
                .add("类型", "Kind", FieldWords.code("kind", Names.of(it.getKind())))
                .add("日期", "Day", it.getDate())
                .add("持续至", "Through", it.getDate().equals(it.getThrough()) ? null : it.getThrough())
                .add("证券", "Securities", it.getSecurity() == null ? it.getSecurities() : it.getSecurity())
                .add("价格", "Price", it.getPrice())
                .add("净值位数", "Places", it.getPlaces())
                .add("摆动 %", "Swing %", it.getSwingPct())
                .add("理由", "Reason", it.getReason())
                .add("制单", "Proposed by", visit.person(it.getProposedBy()))
                .add("复核", "Approved by", standing(visit, it))
                .add("撤回或退回人", "Withdrawn by", visit.person(it.getWithdrawnBy()))
                .add("撤回理由", "Withdrawn because", it.getWithdrawnFor()));
        if (!it.getLines().isEmpty()) {
            page.add(lines(it));
        }
        if (it.getApprovedBy() != null || it.getWithdrawnBy() != null) {
            return;
        }
        // One that can no longer be approved, as when its day has been closed, is refused here with the cause.
        page.attempt(() -> {
            AdjustmentEffect.blocks(visit.send(ValuationCalls.previewAdjustment(visit.fund(), number)))
                    .forEach(page::add);
            if (it.getProposedBy().equals(visit.user().name())) {
                page.add(Notice.of(
                        Tone.WAIT,
                        t("等待另一人复核。复核前不影响结账。", "It waits for someone else, and counts for nothing until then.")));
            } else if (visit.is(ACCOUNTANT, SUPERVISOR)) {
                page.add(new Form("approve", "复核通过", "Approve")
                        .hint("复核后不能撤销。", "It cannot be taken back.")
                        .does(values -> visit.send(ValuationCalls.approveAdjustment(visit.fund(), number))));
            }
        });
        if (visit.is(ACCOUNTANT, SUPERVISOR)) {
            page.add(new Form("withdraw", "撤回或退回", "Take it back, or send it back")
                    .text("reason!", "理由", "Reason")
                    .does(values -> visit.send(ValuationCalls.withdrawAdjustment(
                            visit.fund(), number, new WithdrawalJson().reason(values.text("reason"))))));
        }
    }

    /** Its approver, or else why it has none. */
    public static Object standing(Visit visit, AdjustmentJson it) {
        return requireNonNullElse(
                visit.person(it.getApprovedBy()), CodeWords.of(it.getWithdrawnBy() == null ? "proposed" : "withdrawn"));
    }

    private Table<VoucherLineJson> lines(AdjustmentJson it) {
        Map<String, String> names = visit.send(ValuationCalls.listVoucherAccounts(visit.fund())).getItems().stream()
                .collect(Collectors.toMap(BalanceJson::getAccount, BalanceJson::getName));
        return Table.of("分录", "Lines", it.getLines())
                .column("科目", "Account", VoucherLineJson::getAccount)
                .column(
                        "名称",
                        "Name",
                        each -> names.getOrDefault(
                                each.getAccount(), names.get(each.getAccount().replaceFirst(":.*", ""))))
                .column(
                        "借方",
                        "Debit",
                        each -> each.getAmount().signum() > 0 ? each.getAmount().setScale(2) : null)
                .column(
                        "贷方",
                        "Credit",
                        each -> each.getAmount().signum() < 0
                                ? each.getAmount().negate().setScale(2)
                                : null);
    }
}
