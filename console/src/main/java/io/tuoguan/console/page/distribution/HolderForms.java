package io.tuoguan.console.page.distribution;

import static io.tuoguan.console.session.Role.REGISTRAR;
import static io.tuoguan.console.view.Text.t;

import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.contract.call.DistributionCalls;
import io.tuoguan.contract.model.HolderIdentityJson;
import io.tuoguan.contract.model.HolderJson;
import io.tuoguan.contract.model.HolderPositionJson;
import io.tuoguan.contract.model.LotStatementJson;
import io.tuoguan.contract.model.RedemptionQuoteJson;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** What can be asked about one holder: the whole ID number, and what a redemption would give. */
record HolderForms(Visit visit, Page page, HolderJson holder) {
    void build() {
        List<Form.Option> classes = holder.getPositions().stream()
                .map(HolderPositionJson::getShareClass)
                .distinct()
                .map(Form.Option::of)
                .toList();
        if (!classes.isEmpty()) {
            page.add(new Form("quote", "赎回试算", "Quote a redemption")
                    .hint("按最近结账日的净值试算，不产生任何业务。", "It is worked out at the last closed NAV, and books nothing.")
                    .options("class!", t("份额类别", "Class"), classes)
                    .figure("units", "赎回份额", "Units")
                    .help("留空为全部。", "Blank means all.")
                    .answers(values ->
                            quote(visit.send(DistributionCalls.quoteRedemption(visit.fund(), holder.getHolder())
                                    .withQuery("class", values.text("class"))
                                    .withQuery(
                                            "units",
                                            Optional.ofNullable(values.decimal("units"))
                                                    .map(BigDecimal::toPlainString)
                                                    .orElse(null))))));
        }
        // An admin has the auditor's pages, but not this right.
        if (visit.is(REGISTRAR) || visit.user().roles().contains("auditor")) {
            page.add(new Form("identity", "查看完整证件号码", "Reveal the whole ID number")
                    .hint("每次查看均记入审计轨迹。", "Each look is recorded in the audit trail.")
                    .answers(values -> {
                        HolderIdentityJson identity =
                                visit.send(DistributionCalls.revealIdentity(visit.fund(), holder.getHolder()));
                        return Form.Result.show(new Facts(t("持有人身份", "The holder's identity"))
                                .add("基金账号", "Holder", identity.getHolder())
                                .add("名称", "Name", identity.getName())
                                .add(
                                        "证件号码",
                                        "ID number",
                                        identity.getIdNumber() == null
                                                ? t("未登记", "None is kept")
                                                : identity.getIdNumber()));
                    }));
        }
    }

    private static Form.Result quote(RedemptionQuoteJson quote) {
        return Form.Result.show(
                new Facts(t("赎回试算结果", "What the redemption would give"))
                        .add("净值日", "NAV of", quote.getNavDate())
                        .add("份额净值", "NAV", quote.getNav())
                        .add("份额", "Units", quote.getUnits())
                        .add("赎回金额", "Amount", quote.getAmount())
                        .add("赎回费", "Redemption fee", quote.getRedemptionFee())
                        .add("随同支付的收益", "Income paid with it", quote.getIncomePaid())
                        .add("退还的费用", "Fees refunded", quote.getRefunded())
                        .add("超额管理费", "Excess fee", quote.getExcessFee())
                        .add("实得金额", "Proceeds", Cell.of(quote.getProceeds()).strong()),
                Table.of("试算的各批次", "The quote's lots", quote.getLots())
                        .column("批次", "Lot", LotStatementJson::getLot)
                        .column("份额", "Units", LotStatementJson::getUnits)
                        .column("持有天数", "Days held", LotStatementJson::getDaysHeld)
                        .column("赎回费", "Redemption fee", LotStatementJson::getRedemptionFee)
                        .column("计算", "Working", LotStatementJson::getWorking)
                        .whenEmpty("此基金不按批次登记。", "This fund keeps no lots.")
                        .once());
    }
}
