package io.tuoguan.console.page.adjustment;

import static io.tuoguan.console.view.Text.t;
import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNullElse;

import io.tuoguan.console.client.Failure;
import io.tuoguan.console.page.FieldWords;
import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Text;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.AdjustmentKindJson;
import io.tuoguan.contract.model.AdjustmentRequestJson;
import io.tuoguan.contract.model.ValuationJson;
import io.tuoguan.contract.model.VoucherLineJson;
import io.tuoguan.core.Names;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes an adjustment of any kind, and shows its effect before it is proposed. */
public record NewAdjustmentPage(Visit visit, Page page) {

    public void build() {
        AdjustmentKindJson kind =
                requireNonNullElse(visit.query().choice("kind", AdjustmentKindJson.class), AdjustmentKindJson.VOUCHER);
        page.add(Form.filter()
                .options(
                        "kind!",
                        t("调整类型", "Kind"),
                        FieldWords.options(
                                "kind",
                                Stream.of(AdjustmentKindJson.values())
                                        .map(Names::of)
                                        .toList()))
                .preset(kind));
        ValuationJson last = visit.send(ValuationCalls.getDay(visit.fund(), visit.day()));
        Form form = new Form("propose", FieldWords.code("kind", Names.of(kind)))
                .wide()
                .date("date!", "日期", "Day")
                .preset(last.getDate().plusDays(1))
                .text("reason!", "理由", "Reason");
        page.add(fields(form, kind, last)
                .button("preview", "试算影响", "Show its effect")
                .button("propose", "提交复核", "Propose it")
                .answers(values -> {
                    AdjustmentRequestJson request = request(kind, values);
                    if (!values.pressed("propose")) {
                        return new Form.Result(
                                null,
                                AdjustmentEffect.blocks(
                                        visit.send(ValuationCalls.tryAdjustment(visit.fund(), request))));
                    }
                    int number = visit.send(ValuationCalls.proposeAdjustment(visit.fund(), request))
                            .getNumber();
                    return Form.Result.go(visit.link(Screen.ADJUSTMENT).with("number", number));
                }));
    }

    private Form fields(Form form, AdjustmentKindJson kind, ValuationJson last) {
        List<Form.Option> held = last.getHoldings().stream()
                .map(each -> new Form.Option(each.getSecurity(), Text.of(each.getSecurity() + " " + each.getName())))
                .toList();
        return switch (kind) {
            case VOUCHER -> voucher(form);
            case PRICE ->
                lasting(form.hint("以商定的公允价值代替市价。", "An agreed fair value takes the place of the market's price."))
                        .text("security!", "证券代码", "Security")
                        .suggesting(held)
                        .figure("price!", "价格（元，含应计利息）", "Price in yuan, with any interest");
            case SUSPENSION ->
                lasting(form.hint(
                        "这些日期不估值，其费用和利息由下一次结账补提。", "These days have no close. The next one accrues for them."));
            case NAV ->
                form.hint("两项至少填写一项，且须为协议所允许。净资产不变。", "Give either or both, as the terms allow. Net assets stay.")
                        .field("number", "places", "净值保留位数", "Decimal places")
                        .figure("swingPct", "摆动幅度 %（下调为负）", "Swing % (down: −)");
            case SIDE_POCKET ->
                form.hint("所选证券按上一估值日的价值转出主袋。", "They leave net assets at their value of the previous close.")
                        .checks("securities!", t("特定资产", "Securities"), held);
        };
    }

    private static Form lasting(Form form) {
        return form.date("through", "持续至", "Through").help("只有一日的不必填写。", "Leave it blank for one day.");
    }

    private Form voucher(Form form) {
        List<Form.Option> accounts = visit.send(ValuationCalls.listVoucherAccounts(visit.fund())).getItems().stream()
                .map(each -> new Form.Option(
                        each.getAccount(), Text.of(each.getAccount().replaceFirst(":.*", "") + " " + each.getName())))
                .toList();
        return form.hint(
                        "借贷须相等。证券和所有者权益的科目不能手工记账。", "Debits must equal credits. Securities and equity take no voucher.")
                .lines("lines", t("分录", "Lines"), List.of(1, 2), (line, any) -> line.options(
                                "account", t("科目", "Account"), accounts)
                        .text("key", "新明细（可不填）", "A new sub-account, if any")
                        .figure("debit", "借方", "Debit")
                        .figure("credit", "贷方", "Credit"));
    }

    private static AdjustmentRequestJson request(AdjustmentKindJson kind, FormValues values) {
        List<FormValues> lines = values.lines("lines");
        return new AdjustmentRequestJson()
                .kind(kind)
                .date(values.date("date"))
                .through(values.date("through"))
                .reason(values.text("reason"))
                .lines(IntStream.range(0, lines.size())
                        .mapToObj(index -> line(lines.get(index), "lines." + index + "."))
                        .toList())
                .security(values.has("security") ? values.text("security").toUpperCase(Locale.ROOT) : null)
                .price(values.decimal("price"))
                .places(values.has("places") ? values.wholeNumber("places") : null)
                .swingPct(values.decimal("swingPct"))
                .securities(values.all("securities"));
    }

    private static VoucherLineJson line(FormValues typed, String prefix) {
        BigDecimal debit = typed.decimal("debit");
        BigDecimal credit = typed.decimal("credit");
        if (!typed.has("account")) {
            throw Failure.at(prefix + "account", say("console.required"));
        }
        if ((debit == null) == (credit == null)) {
            throw Failure.at(prefix + "debit", say("console.debit-or-credit"));
        }
        String account = typed.text("account");
        return new VoucherLineJson()
                .account(typed.has("key") ? account.replaceFirst(":.*", "") + ":" + typed.text("key") : account)
                .amount(credit == null ? debit : credit.negate());
    }
}
