package io.tuoguan.console.page.distribution;

import static io.tuoguan.console.view.Text.t;
import static java.util.Objects.requireNonNullElse;

import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.CodeWords;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Notice;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.call.DistributionCalls;
import io.tuoguan.contract.model.NavErrorJson;
import io.tuoguan.contract.model.NavErrorPageJson;
import io.tuoguan.contract.model.SidePayoutJson;
import io.tuoguan.contract.model.SidePayoutPageJson;
import java.time.LocalDate;

/** Shows what each holder lost or gained by a wrong NAV, and what each gets from a side pocket. */
public record HolderAmountsPages(Visit visit, Page page) {
    public void navErrors() {
        if (RegisterPage.requireOpen(visit, page).isEmpty()) {
            return;
        }
        page.add(Form.filter().date("from", "自", "From").date("to", "至", "To"));
        page.add(Table.of(
                        "按错误净值成交的申赎",
                        "Orders dealt at a wrong NAV",
                        visit.slice(
                                DistributionCalls.listNavErrors(visit.fund())
                                        .from(visit.query().date("from"))
                                        .to(visit.query().date("to")),
                                NavErrorPageJson::getItems))
                .column("申请日", "Applied", NavErrorJson::getApplyDate)
                .column("编号", "Reference", NavErrorJson::getRef)
                .column("持有人", "Holder", each -> HoldersPage.holder(visit, each.getHolder()))
                .column("类别", "Class", NavErrorJson::getShareClass)
                .column("业务", "Business", each -> CodeWords.of(each.getBusiness()))
                .column("份额", "Units", NavErrorJson::getUnits)
                .column("错误净值", "Wrong NAV", NavErrorJson::getWrongNav)
                .column("更正后净值", "Right NAV", NavErrorJson::getNav)
                .column("持有人损失（负数为基金损失）", "The holder's loss (negative: the fund's)", NavErrorJson::getHolderLoss)
                .whenEmpty("没有申赎按事后被更正的净值成交。", "No order was dealt at a NAV that was restated later."));
    }

    public void sidePayouts() {
        RegisterPage.requireOpen(visit, page).ifPresent(register -> {
            LocalDate day = requireNonNullElse(visit.query().date("date"), register.getAppliedThrough());
            page.add(Form.filter().date("date", "支付日", "Day of the payout").preset(day));
            if (visit.find(DistributionCalls.listSidePayouts(visit.fund(), day).limit(1))
                    .isEmpty()) {
                page.add(Notice.of(Tone.WAIT, t("该日没有侧袋账户的支付。", "The side pocket paid nothing on that day.")));
                return;
            }
            page.add(Table.of(
                            "侧袋账户变现款的分配",
                            "The side pocket's payout by holder",
                            visit.slice(
                                    DistributionCalls.listSidePayouts(visit.fund(), day), SidePayoutPageJson::getItems))
                    .column("持有人", "Holder", each -> HoldersPage.holder(visit, each.getHolder()))
                    .column("金额", "Amount", SidePayoutJson::getAmount)
                    .whenEmpty("该日没有侧袋账户的支付。", "The side pocket paid nothing on that day."));
        });
    }
}
