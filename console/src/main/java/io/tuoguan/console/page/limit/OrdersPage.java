package io.tuoguan.console.page.limit;

import static io.tuoguan.console.session.Role.CLERK;
import static io.tuoguan.console.session.Role.SUPERVISOR;
import static io.tuoguan.console.view.Text.t;

import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.CodeWords;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Notice;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.call.ComplianceCalls;
import io.tuoguan.contract.model.AcceptedOrderJson;
import io.tuoguan.contract.model.AcceptedOrderPageJson;
import io.tuoguan.contract.model.OrderCheckJson;
import io.tuoguan.contract.model.OrderFindingJson;
import io.tuoguan.contract.model.OrderJson;
import java.util.List;
import java.util.function.Predicate;

/** Lists the accepted orders, which later checks count, and cancels those that will not be traded. */
public record OrdersPage(Visit visit, Page page) {

    public void build() {
        List<AcceptedOrderJson> orders =
                visit.all(ComplianceCalls.listOrders(visit.fund()), AcceptedOrderPageJson::getItems);
        Table<AcceptedOrderJson> table = Table.of("已接受的委托", "Accepted orders", orders)
                .column(
                        "编号",
                        "Reference",
                        each -> each.getInstructed() ? t("划款指令", "A payment instruction") : each.getRef())
                .column("日期", "Day", AcceptedOrderJson::getDate)
                .column("证券代码", "Security", AcceptedOrderJson::getSecurity)
                .column("方向", "Side", each -> each.getSide() == null ? null : CodeWords.of(each.getSide()))
                .column("数量", "Quantity", AcceptedOrderJson::getQuantity)
                .column("金额", "Amount", AcceptedOrderJson::getValue)
                .column("状态", "Status", each -> each.getCancelled() ? t("已撤销", "Cancelled") : t("占用额度", "Counted"))
                .whenEmpty(
                        "最后结账日之后没有委托。试算通过的交易可在“事前试算”中接受。",
                        "None after the last close. One that passes is accepted under Pre-trade check.");
        page.add(table);
        // An instruction's order ends with the instruction, or its payment would count nowhere.
        Predicate<AcceptedOrderJson> open = each -> !each.getCancelled() && !each.getInstructed();
        if (visit.is(SUPERVISOR, CLERK) && orders.stream().anyMatch(open)) {
            Form form = new Form("cancel", "撤销所选委托", "Cancel the chosen orders");
            table.choose(form, "orders", each -> open.test(each) ? each.getRef() : null);
            page.add(form.does(values -> table.chosen(values)
                    .forEach(each -> visit.send(ComplianceCalls.cancelOrder(visit.fund(), each.getRef())))));
        }
    }

    /** The order is checked again, since another may have taken its headroom meanwhile. */
    static Form acceptance(Visit visit, OrderJson order) {
        return new Form("accept", "接受此委托", "Accept this order")
                .hint(
                        "接受后占用额度，直至撤销、成交入账或当日结账。",
                        "Later checks count it until it is cancelled or booked, or its day is closed.")
                .text("ref!", "委托编号", "Reference")
                .answers(values -> {
                    OrderCheckJson check =
                            visit.send(ComplianceCalls.acceptOrder(visit.fund(), values.text("ref"), order)
                                    .language(visit.language()));
                    return check.getAccepted()
                            ? Form.Result.go(visit.link(Screen.ORDERS))
                            : Form.Result.show(new Notice(
                                    Tone.BAD,
                                    t("再次试算未通过，委托未被接受。", "It no longer passes, and was not accepted."),
                                    check.getFindings().stream()
                                            .map(OrderFindingJson::getSentence)
                                            .toList()));
                });
    }
}
