package io.tuoguan.console.page.fund;

import static io.tuoguan.console.view.Text.t;

import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Form;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Text;
import io.tuoguan.console.view.Tone;
import io.tuoguan.console.view.Tree;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.BalanceJson;
import io.tuoguan.contract.model.ExplanationJson;
import io.tuoguan.contract.model.HoldingJson;
import io.tuoguan.contract.model.PostingJson;
import io.tuoguan.contract.model.SourceJson;
import io.tuoguan.contract.model.ValuationJson;
import io.tuoguan.contract.model.VoucherJson;
import io.tuoguan.core.Decimals;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shows the valuation table (估值表) as a tree, and the vouchers, inputs and clauses behind each of its figures. */
public record ValuationPages(Visit visit, Page page) {

    private record Line(VoucherJson voucher, PostingJson posting, boolean first) {}

    public void table() {
        LocalDate date = visit.day();
        page.add(Form.filter().date("date", "估值日", "Day").preset(date));
        ValuationJson day = visit.send(ValuationCalls.getDay(visit.fund(), date));
        page.offer(
                visit.fund() + "-" + date + ".xlsx",
                t("估值表", "Valuation table"),
                () -> visit.send(ValuationCalls.getValuationTable(visit.fund(), date)));
        Facts headline = Facts.headline()
                .add("资产", "Assets", day.getAssets())
                .add("负债", "Liabilities", day.getLiabilities())
                .add("净资产", "Net assets", explained(day.getNetAssets(), "net-assets", date));
        day.getClasses()
                .forEach(each -> headline.add(
                        t("{} 类净值", "{} NAV").with(each.getShareClass()),
                        explained(each.getNav(), "class:" + each.getShareClass(), date)));
        page.add(headline.add("版本", "Version", day.getVersion()));
        Map<String, HoldingJson> holdings =
                day.getHoldings().stream().collect(Collectors.toMap(HoldingJson::getSecurity, each -> each));
        List<Tree.Branch> branches = new ArrayList<>();
        day.getBalances().stream()
                .filter(each -> each.getAccount().compareTo("4") < 0)
                .collect(Collectors.groupingBy(
                        each -> each.getAccount().substring(0, 4), TreeMap::new, Collectors.toList()))
                .forEach((digits, balances) -> branches.add(new Tree.Branch(
                        row(
                                day,
                                digits,
                                balances.get(0).getName().replaceFirst("-.*", ""),
                                null,
                                Decimals.sum(balances, BalanceJson::getAmount)),
                        leaves(day, balances, holdings))));
        branches.add(new Tree.Branch(row(day, t("净资产", "Net assets"), "", null, day.getNetAssets()), List.of()));
        page.add(new Tree(
                t("估值表（展开科目，点击查看凭证、数据和条款）", "Valuation table (open an account for its vouchers, inputs and clause)"),
                List.of(
                        t("科目", "Account"),
                        t("名称", "Name"),
                        t("数量", "Quantity"),
                        t("价格", "Price"),
                        t("金额（负债为负）", "Amount (owed: −)"),
                        t("占净值 %", "% of NAV")),
                branches));
        page.add(Table.of("持仓", "Holdings", day.getHoldings())
                .column("代码", "Security", each -> explained(each.getSecurity(), each.getFigure(), date))
                .column("名称", "Name", HoldingJson::getName)
                .column("数量", "Quantity", HoldingJson::getQuantity)
                .column("价格", "Price", HoldingJson::getPrice)
                .column(
                        "价格日期",
                        "Price of",
                        each -> each.getStale()
                                ? Cell.status(Text.of(each.getPriceDate()), Tone.WARN)
                                : each.getPriceDate())
                .column("成本", "Cost", HoldingJson::getCost)
                .column("市值", "Value", HoldingJson::getValue)
                .column("估值增值", "Gain", each -> Cell.change(each.getUnrealisedGain()))
                .whenEmpty("当日没有证券持仓。", "It holds no securities on this day."));
    }

    private static Text figureInWords(String figure) {
        String subject = figure.substring(figure.indexOf(':') + 1);
        if (figure.equals("net-assets")) {
            return t("净资产", "Net assets");
        } else if (figure.startsWith("class:")) {
            return t("{} 类份额", "Class {}").with(subject);
        }
        return figure.startsWith("holding:")
                ? t("持仓 {}", "Holding {}").with(subject)
                : t("科目 {}", "Account {}").with(figure);
    }

    public void figure() {
        ExplanationJson it = visit.send(ValuationCalls.explainFigure(
                visit.fund(), visit.day(), visit.query().text("figure")));
        page.add(Facts.headline()
                .add("项目", "Figure", figureInWords(it.getFigure()))
                .add("估值日", "Day", it.getDate())
                .add("数值", "Value", it.getValue())
                .add("协议条款", "Clauses", it.getClauses()));
        page.add(Table.of("计算过程", "Working", it.getWorking())
                .column("步骤", "Step", step -> step)
                .half());
        page.add(Table.of("来源数据", "Inputs", it.getInputs())
                .column("文件", "File", SourceJson::getFile)
                .column("行", "Row", SourceJson::getRow)
                .column("导入批次", "Import", SourceJson::getNumber)
                .column("公共数据", "Shared", SourceJson::getShared)
                .whenEmpty("当日没有用到导入的数据。", "No imported row was used on this day.")
                .half());
        List<Line> lines = it.getVouchers().stream()
                .flatMap(voucher -> IntStream.range(0, voucher.getPostings().size())
                        .mapToObj(i -> new Line(voucher, voucher.getPostings().get(i), i == 0)))
                .toList();
        page.add(Table.of("当日凭证", "Vouchers", lines)
                .column(
                        "凭证",
                        "Voucher",
                        each -> each.first ? each.voucher.getNumber() + " " + each.voucher.getMemo() : null)
                .column(
                        "科目",
                        "Account",
                        each -> explained(each.posting.getName(), each.posting.getAccount(), it.getDate()))
                .column("借方", "Debit", each -> each.posting.getDebit().signum() == 0 ? null : each.posting.getDebit())
                .column(
                        "贷方",
                        "Credit",
                        each -> each.posting.getCredit().signum() == 0 ? null : each.posting.getCredit())
                .column("计算", "Working", each -> each.first ? each.voucher.getWorking() : null)
                .column("条款", "Clause", each -> each.first ? each.voucher.getClause() : null)
                .whenEmpty("当日没有凭证，余额来自此前的估值日。", "No voucher on this day; the balance is from earlier ones."));
    }

    /** A holding's cost, interest and gain are one line. */
    private List<List<Cell>> leaves(ValuationJson day, List<BalanceJson> balances, Map<String, HoldingJson> holdings) {
        Function<BalanceJson, Optional<HoldingJson>> held =
                each -> Optional.ofNullable(holdings.get(each.getAccount().replaceFirst("[^:]*:?", "")))
                        .filter(any -> !each.getAccount().startsWith("1203"));
        return balances.stream()
                .collect(Collectors.groupingBy(
                        each -> held.apply(each).map(HoldingJson::getFigure).orElse(each.getAccount()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .entrySet()
                .stream()
                .map(each -> {
                    BalanceJson first = each.getValue().get(0);
                    Optional<HoldingJson> holding = held.apply(first);
                    return row(
                            day,
                            explained(
                                    holding.map(HoldingJson::getSecurity).orElse(first.getAccount()),
                                    each.getKey(),
                                    day.getDate()),
                            holding.map(HoldingJson::getName).orElse(first.getName()),
                            holding.orElse(null),
                            Decimals.sum(each.getValue(), BalanceJson::getAmount));
                })
                .toList();
    }

    private static List<Cell> row(
            ValuationJson day, Object account, String name, @Nullable HoldingJson holding, BigDecimal amount) {
        return List.of(
                Cell.of(account),
                Cell.of(name),
                Cell.of(holding == null ? null : holding.getQuantity()),
                Cell.of(holding == null ? null : holding.getPrice()),
                Cell.of(amount),
                Cell.of(day.getNetAssets().signum() == 0 ? null : Decimals.percent(amount, day.getNetAssets(), 2)));
    }

    private Cell explained(@Nullable Object value, String figure, LocalDate date) {
        return Cell.of(value).to(visit.link(Screen.FIGURE).with("date", date).with("figure", figure));
    }
}
