package io.tuoguan.console.page.ledger;

import static io.tuoguan.console.view.Text.t;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Link;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.EntryJson;
import io.tuoguan.contract.model.EntryPageJson;
import io.tuoguan.contract.model.PostingJson;
import io.tuoguan.contract.model.PublishedDayJson;
import io.tuoguan.contract.model.PublishedNavJson;
import io.tuoguan.contract.model.TrialBalanceJson;
import io.tuoguan.contract.model.TrialBalanceLineJson;
import io.tuoguan.contract.model.VoucherJson;
import io.tuoguan.contract.model.VoucherPageJson;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shows the trial balance (科目余额表), one account's detail (明细账) and the vouchers of a period. */
public record LedgerPages(Visit visit, Page page) {

    private record Period(LocalDate from, LocalDate to) {}

    private record Line(VoucherJson voucher, PostingJson posting, boolean first) {}

    public void trialBalance() {
        Period period = period(Form.filter(), day -> day.withDayOfMonth(1));
        TrialBalanceJson balance = visit.send(
                ValuationCalls.getTrialBalance(visit.fund()).from(period.from).to(period.to));
        page.offer(
                visit.fund() + "-" + period.to + ".beancount",
                t("全部账簿（Beancount）", "The whole ledger (Beancount)"),
                () -> visit.download(ValuationCalls.exportLedger(visit.fund()).to(period.to)));
        page.add(Facts.headline()
                .add("借方发生额", "Debits", balance.getDebits())
                .add("贷方发生额", "Credits", balance.getCredits()));
        page.add(Table.of("科目余额表（余额借为正）", "Trial balance", balance.getLines())
                .column("科目", "Account", each -> Cell.of(each.getAccount()).to(entries(each.getAccount(), period)))
                .column("名称", "Name", TrialBalanceLineJson::getName)
                .column("期初余额", "Opening (debit +)", TrialBalanceLineJson::getOpening)
                .column("借方发生额", "Debits", TrialBalanceLineJson::getDebits)
                .column("贷方发生额", "Credits", TrialBalanceLineJson::getCredits)
                .column("期末余额", "Closing", TrialBalanceLineJson::getClosing));
    }

    public void entries() {
        String account = requireNonNullElse(visit.query().optional("account"), "1002");
        Period period =
                period(Form.filter().text("account!", "科目", "Account").preset(account), day -> day.withDayOfMonth(1));
        page.add(Table.of(
                        "明细账",
                        "Entries",
                        visit.slice(
                                ValuationCalls.listEntries(visit.fund(), account)
                                        .from(period.from)
                                        .to(period.to),
                                EntryPageJson::getItems))
                .column("日期", "Day", each -> Cell.of(each.getDate())
                        .to(visit.link(Screen.VOUCHERS)
                                .with("from", each.getDate())
                                .with("to", each.getDate())))
                .column("凭证号", "Voucher", EntryJson::getVoucher)
                .column("摘要", "Memo", EntryJson::getMemo)
                .column("科目", "Account", EntryJson::getAccount)
                .column("借方", "Debit", each -> unlessZero(each.getDebit()))
                .column("贷方", "Credit", each -> unlessZero(each.getCredit()))
                .column("余额（借为正）", "Balance (debit +)", EntryJson::getBalance)
                .whenEmpty("此期间没有发生额。", "Nothing was booked to it in this period."));
    }

    public void vouchers() {
        Period period = period(Form.filter(), day -> day);
        page.add(Table.of(
                        "记账凭证",
                        "Vouchers",
                        visit.slice(
                                ValuationCalls.listVouchers(visit.fund())
                                        .from(period.from)
                                        .to(period.to),
                                LedgerPages::lines))
                .column("日期", "Day", each -> each.voucher.getDate())
                .column("凭证号", "No.", each -> each.voucher.getNumber())
                .column("摘要", "Memo", each -> each.first ? each.voucher.getMemo() : null)
                .column("科目", "Account", each -> Cell.of(each.posting.getAccount())
                        .to(entries(each.posting.getAccount(), period)))
                .column("名称", "Name", each -> each.posting.getName())
                .column("借方", "Debit", each -> unlessZero(each.posting.getDebit()))
                .column("贷方", "Credit", each -> unlessZero(each.posting.getCredit()))
                .column("计算", "Working", each -> each.first ? each.voucher.getWorking() : null)
                .whenEmpty("此期间没有凭证。", "There is no voucher in this period."));
    }

    public void publishedNavs() {
        record Published(PublishedDayJson day, PublishedNavJson nav) {}
        Period period = period(Form.filter(), day -> day.minusMonths(1));
        page.add(Table.of(
                        "已发布的净值",
                        "Published NAVs",
                        visit.slice(
                                ValuationCalls.listPublishedNavs(visit.fund())
                                        .from(period.from)
                                        .to(period.to),
                                days -> days.getItems().stream()
                                        .flatMap(day -> day.getNavs().stream().map(nav -> new Published(day, nav)))
                                        .toList()))
                .column("估值日", "Day", each -> Cell.of(each.day.getDate())
                        .to(visit.link(Screen.REVIEW).with("date", each.day.getDate())))
                .column("类别", "Class", each -> each.nav.getShareClass())
                .column("份额净值", "NAV", each -> each.nav.getNav())
                .column("累计净值", "Cumulative", each -> each.nav.getCumulativeNav())
                .column("万份收益", "Income per 10,000", each -> each.nav.getIncomePer10k())
                .column("七日年化 %", "7-day yield %", each -> each.nav.getYield7dPct())
                .column("结论", "Decision", each -> each.day.getDecision())
                .whenEmpty("此期间没有发布净值。", "None was published in this period."));
    }

    /** Adds the filter. Unless it says otherwise, the period ends at the last close. */
    private Period period(Form filter, UnaryOperator<LocalDate> start) {
        LocalDate to = requireNonNullElseGet(visit.query().date("to"), visit::day);
        LocalDate from = requireNonNullElse(visit.query().date("from"), start.apply(to));
        page.add(filter.date("from", "起始日", "From")
                .preset(from)
                .date("to", "截止日", "To")
                .preset(to));
        return new Period(from, to);
    }

    private Link entries(String account, Period period) {
        return visit.link(Screen.ENTRIES)
                .with("account", account)
                .with("from", period.from)
                .with("to", period.to);
    }

    private static List<Line> lines(VoucherPageJson vouchers) {
        return vouchers.getItems().stream()
                .flatMap(voucher -> IntStream.range(0, voucher.getPostings().size())
                        .mapToObj(
                                index -> new Line(voucher, voucher.getPostings().get(index), index == 0)))
                .toList();
    }

    private static @Nullable BigDecimal unlessZero(BigDecimal amount) {
        return amount.signum() == 0 ? null : amount;
    }
}
