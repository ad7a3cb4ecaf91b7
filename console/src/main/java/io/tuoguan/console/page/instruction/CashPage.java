package io.tuoguan.console.page.instruction;

import static io.tuoguan.console.session.Role.CLERK;
import static io.tuoguan.console.session.Role.MANAGER;
import static io.tuoguan.console.view.Text.t;

import io.tuoguan.console.page.FieldWords;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Chart;
import io.tuoguan.console.view.CodeWords;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Notice;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.call.InstructionCalls;
import io.tuoguan.contract.model.AccountOpeningJson;
import io.tuoguan.contract.model.CashForecastJson;
import io.tuoguan.contract.model.CustodyAccountJson;
import io.tuoguan.contract.model.ForecastDayJson;
import io.tuoguan.contract.model.SettlementJson;
import java.math.BigDecimal;
import java.util.List;

/** Shows the cash forecast of each custody account, and the amounts that fall due. */
public record CashPage(Visit visit, Page page) {

    public void build() {
        List<CustodyAccountJson> accounts =
                visit.send(InstructionCalls.listCustodyAccounts(visit.fund())).getItems();
        if (accounts.isEmpty()) {
            page.add(Notice.of(
                    Tone.WAIT,
                    t("尚未登记托管账户。清算员登记后即有头寸预测。", "No custody account. Once a clerk registers one, it has a forecast.")));
        }
        accounts.forEach(account -> {
            page.add(Facts.headline()
                    .add("托管账户", "Account", account.getCurrency() + " " + account.getNumber())
                    .add("余额", "Balance", account.getBalance())
                    .add("已占用", "Reserved", account.getReserved()));
            CashForecastJson forecast = visit.send(InstructionCalls.getCashForecast(visit.fund(), account.getCurrency())
                    .days(5));
            if (forecast.getStopsBefore() != null) {
                page.add(Notice.of(
                        Tone.WARN,
                        t("{} 起的工作日日历尚未录入，预测止于此前。", "The forecast stops before {}, whose working days are not loaded.")
                                .with(forecast.getStopsBefore())));
            }
            page.add(chart(account.getCurrency(), forecast.getDays()));
            page.add(Table.of(
                            account.getCurrency() + " 头寸预测", "Forecast in " + account.getCurrency(), forecast.getDays())
                    .column("日期", "Day", ForecastDayJson::getDate)
                    .column("流入", "In", ForecastDayJson::getIncoming)
                    .column("流出", "Out", ForecastDayJson::getOutgoing)
                    .column("日终余额", "Closing", ForecastDayJson::getClosing)
                    .column(
                            "缺口",
                            "Shortfall",
                            each -> each.getShortfall().signum() == 0
                                    ? null
                                    : Cell.status(Cell.of(each.getShortfall()).text(), Tone.BAD))
                    .column("补足期限", "Fund it by", ForecastDayJson::getFundBy));
        });
        List<SettlementJson> due =
                visit.send(InstructionCalls.listSettlements(visit.fund())).getItems();
        page.add(Table.of("待交收", "Falling due", due)
                .column("日期", "Day", SettlementJson::getDate)
                .column("类型", "Kind", SettlementJson::getKind)
                .column("事项", "Item", each -> FieldWords.item(each.getKey()))
                .column("金额（付款为负）", "Amount (paid out: −)", SettlementJson::getAmount)
                .column("状态", "Status", each -> each.getLate() ? CodeWords.of("overdue") : each.getStatus())
                .column("截止", "Deadline", SettlementJson::getDeadline)
                .column("条款", "Clause", SettlementJson::getClause)
                .whenEmpty("没有待交收的款项。", "Nothing falls due."));
        if (visit.is(MANAGER)) {
            FeeAgreementForm.of(visit, due).ifPresent(page::add);
        }
        if (visit.is(CLERK)) {
            page.add(registration());
        }
    }

    private static Chart chart(String currency, List<ForecastDayJson> days) {
        return Chart.of(
                t("{} 预计日终余额", "Expected closing balance in {}").with(currency),
                List.of(
                        Chart.line(t("日终余额", "Closing"), days, ForecastDayJson::getDate, ForecastDayJson::getClosing),
                        Chart.line(t("透支线", "Overdrawn below"), days, ForecastDayJson::getDate, day -> BigDecimal.ZERO)
                                .asBound()));
    }

    private Form registration() {
        return new Form("account", "登记托管账户", "Register an account")
                .text("currency!", "币种", "Currency")
                .preset("CNY")
                .text("name!", "户名", "Name")
                .text("number!", "账号", "Number")
                .text("bank!", "开户行", "Bank")
                .text("bankCode", "大额支付行号", "Bank code")
                .date("on!", "余额日期", "Balance at the end of")
                .figure("balance!", "余额", "Balance")
                .does(values -> visit.send(InstructionCalls.openCustodyAccount(
                        visit.fund(),
                        values.text("currency"),
                        new AccountOpeningJson()
                                .name(values.text("name"))
                                .number(values.text("number"))
                                .bank(values.text("bank"))
                                .bankCode(values.optional("bankCode"))
                                .openedOn(values.date("on"))
                                .openingBalance(values.decimal("balance")))));
    }
}
