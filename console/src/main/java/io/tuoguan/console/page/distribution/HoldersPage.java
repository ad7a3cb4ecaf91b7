package io.tuoguan.console.page.distribution;

import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.LongList;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.contract.call.DistributionCalls;
import io.tuoguan.contract.model.HolderIncomeJson;
import io.tuoguan.contract.model.HolderIncomePageJson;
import io.tuoguan.contract.model.HolderJson;
import io.tuoguan.contract.model.HolderPositionJson;
import io.tuoguan.contract.model.HolderPositionPageJson;
import io.tuoguan.contract.model.LotFeeJson;
import io.tuoguan.contract.model.LotJson;
import io.tuoguan.contract.model.LotStatementJson;
import io.tuoguan.contract.model.LotStatementPageJson;
import io.tuoguan.core.Decimals;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Shows the register, and one holder's units, lots, income and fees. */
public record HoldersPage(Visit visit, Page page) {

    public void build() {
        page.add(Form.filter()
                .field("search", "holder", "基金账号", "Holder's account")
                .date("date", "截至", "As of")
                .date("from", "收益的起始日（默认一个月前）", "Income from (a month back if blank)"));
        LocalDate date = visit.query().date("date");
        if (visit.query().has("holder")) {
            one(visit.send(
                    DistributionCalls.getHolder(visit.fund(), visit.query().text("holder"))
                            .date(date)));
            return;
        }
        RegisterPage.requireOpen(visit, page).ifPresent(register -> {
            // The day is named, so that an export does not run into the next one if that is applied meanwhile.
            LocalDate day = date == null ? register.getAppliedThrough() : date;
            page.add(positions(Table.of(
                            "持有人名册",
                            "Register",
                            visit.slice(
                                    DistributionCalls.listHoldings(visit.fund()).date(day),
                                    HolderPositionPageJson::getItems))
                    .column("基金账号", "Holder", each -> holder(visit, each.getHolder()))
                    .column("名称", "Name", HolderPositionJson::getName)));
        });
    }

    static Cell holder(Visit visit, String holder) {
        return Cell.of(holder).to(visit.link(Screen.HOLDERS).with("holder", holder));
    }

    static Table<LotStatementJson> departures(Visit visit, LongList<LotStatementJson> lots) {
        return Table.of("赎回批次与浮动管理费", "Lots redeemed, and their fees", lots)
                .column("日期", "Day", LotStatementJson::getDate)
                .column("持有人", "Holder", each -> holder(visit, each.getHolder()))
                .column("份额", "Units", LotStatementJson::getUnits)
                .column("持有天数", "Days held", LotStatementJson::getDaysHeld)
                .column(
                        "年化收益 %",
                        "Return %",
                        each -> each.getFloating() == null
                                ? null
                                : Cell.change(each.getFloating().getReturnPct()))
                .column(
                        "基准 %",
                        "Benchmark %",
                        each -> each.getFloating() == null
                                ? null
                                : Cell.change(each.getFloating().getBenchmarkPct()))
                .column(
                        "适用费率 %",
                        "Fee tier %",
                        each -> each.getFloating() == null
                                ? null
                                : each.getFloating().getTierPct())
                .column("退还", "Refunded", each -> Decimals.sum(each.getFees(), LotFeeJson::getRefunded))
                .column("另收", "Taken", each -> Decimals.sum(each.getFees(), LotFeeJson::getTaken))
                .column("赎回费", "Redemption fee", LotStatementJson::getRedemptionFee)
                .whenEmpty("没有按批次计费的赎回。", "No lot has been redeemed.");
    }

    private void one(HolderJson it) {
        page.add(Facts.headline()
                .add("基金账号", "Holder", it.getHolder())
                .add("名称", "Name", it.getName())
                .add("证件号码", "ID number", it.getIdNumber())
                .add("分红方式", "Dividends", it.getDividend())
                .add("截至", "As of", it.getAsOf()));
        page.add(positions(Table.of("持有份额", "Positions", it.getPositions()))
                .whenEmpty("当日没有份额。", "No units on this day."));
        new HolderForms(visit, page, it).build();
        if (it.getPositions().stream().anyMatch(each -> each.getCarry() != null)) {
            List<HolderIncomeJson> income = new ArrayList<>(visit.all(
                    DistributionCalls.listHolderIncome(visit.fund(), it.getHolder())
                            .from(visit.since(it.getAsOf().minusMonths(1), it.getAsOf()))
                            .to(it.getAsOf()),
                    HolderIncomePageJson::getItems));
            Collections.reverse(income);
            page.add(Table.of("每日收益", "Daily income", income)
                    .column("日期", "Day", HolderIncomeJson::getDate)
                    .column("类别", "Class", HolderIncomeJson::getShareClass)
                    .column("收益", "Income", each -> Cell.change(each.getIncome()))
                    .column("份额", "Units", HolderIncomeJson::getUnits)
                    .column("未付收益", "Unpaid", HolderIncomeJson::getUnpaid)
                    .column("计算", "Working", HolderIncomeJson::getWorking));
            return;
        }
        page.add(Table.of("份额批次", "Lots", it.getLots())
                .column("类别", "Class", LotJson::getShareClass)
                .column("渠道", "Channel", LotJson::getChannel)
                .column("确认日", "Confirmed", LotJson::getConfirmed)
                .column("买入净值", "Entry NAV", LotJson::getNav)
                .column("锁定至", "Locked until", LotJson::getLockedUntil)
                .column("份额", "Units", LotJson::getUnits)
                .whenEmpty("没有未赎回的批次。", "No open lots."));
        LongList<LotStatementJson> gone = visit.slice(
                DistributionCalls.listLotStatements(visit.fund()).holder(it.getHolder()),
                LotStatementPageJson::getItems);
        page.add(departures(visit, gone));
        if (!gone.items().isEmpty()) {
            page.add(Table.of("计算过程", "Working", gone.expanded(lot -> lot.getWorking().stream()
                            .map(step -> Map.entry(lot, step))
                            .toList()))
                    .column("日期", "Day", each -> each.getKey().getDate())
                    .column("批次", "Lot", each -> each.getKey().getLot())
                    .column("步骤", "Step", Map.Entry::getValue));
        }
    }

    private static Table<HolderPositionJson> positions(Table<HolderPositionJson> table) {
        return table.column("类别", "Class", HolderPositionJson::getShareClass)
                .column("渠道", "Channel", HolderPositionJson::getChannel)
                .column("份额", "Units", HolderPositionJson::getUnits)
                .column("冻结", "Frozen", HolderPositionJson::getFrozen)
                .column("未付收益", "Unpaid income", HolderPositionJson::getUnpaid)
                .column("结转方式", "Carried", HolderPositionJson::getCarry);
    }
}
