package io.tuoguan.console.page.adjustment;

import static io.tuoguan.console.view.Text.t;

import io.tuoguan.console.view.Block;
import io.tuoguan.console.view.Cell;
import io.tuoguan.console.view.Facts;
import io.tuoguan.console.view.Notice;
import io.tuoguan.console.view.Table;
import io.tuoguan.console.view.Text;
import io.tuoguan.console.view.Tone;
import io.tuoguan.contract.model.AccountEffectJson;
import io.tuoguan.contract.model.AdjustmentEffectJson;
import io.tuoguan.contract.model.ClassFiguresJson;
import io.tuoguan.contract.model.FaultJson;
import io.tuoguan.contract.model.NoteJson;
import io.tuoguan.contract.model.TriedCloseJson;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows the close that an adjustment bears on, without it and with it. */
final class AdjustmentEffect {

    private record Figure(
            Text name,
            @Nullable BigDecimal without,
            @Nullable BigDecimal with) {
        Cell change() {
            return Cell.change(without == null || with == null ? null : with.subtract(without));
        }
    }

    private AdjustmentEffect() {}

    static List<Block> blocks(AdjustmentEffectJson effect) {
        TriedCloseJson without = effect.getUnadjusted();
        TriedCloseJson with = effect.getAdjusted();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Facts(t("对结账的影响（按现有数据试算，未保存）", "Its effect on the close, from the inputs so far"))
                .add("试算的估值日", "At the close of", effect.getDate())
                .add("最后结账日", "Last close", effect.getBasedOn())
                .add("不再估值的日期", "Days without a close", effect.getSuspendedDays()));
        if (!with.getFaults().isEmpty()) {
            blocks.add(refusal(Tone.BAD, t("按现有数据，作此调整后仍无法结账：", "With it, the close would be refused:"), with));
            return blocks;
        }
        if (!without.getFaults().isEmpty()) {
            blocks.add(refusal(
                    Tone.WARN,
                    t(
                            "不作此调整则无法结账，故各科目与最后结账日比较：",
                            "Without it the close would be refused, so the accounts are set against the last close:"),
                    without));
        }
        if (effect.getAwaitsRegister()) {
            blocks.add(Notice.of(
                    Tone.WARN,
                    t(
                            "持有人名册在正式结账时才给出这几日的申赎、分红、收益结转和逐笔费用，下列两栏均未计入。",
                            "Only the real close gets these days' orders, dividends, carried income and fees"
                                    + " by lot from the register. Neither column has them.")));
        }
        blocks.add(Table.of("净值与净资产", "Effect on the NAV", figures(without, with))
                .column("项目", "Figure", Figure::name)
                .column("不调整", "Without it", Figure::without)
                .column("调整后", "With it", Figure::with)
                .column("变动", "Change", Figure::change)
                .once());
        blocks.add(Table.of("科目余额（借为正）", "Effect on the accounts", effect.getAccounts())
                .column("科目", "Account", AccountEffectJson::getAccount)
                .column("名称", "Name", AccountEffectJson::getName)
                .column("不调整", "Without it (debit +)", AccountEffectJson::getUnadjusted)
                .column("调整后", "With it", AccountEffectJson::getAdjusted)
                .column("变动", "Change", each -> Cell.change(each.getAdjusted().subtract(each.getUnadjusted())))
                .whenEmpty("各科目余额不变。", "No balance changes.")
                .once());
        if (!with.getNotes().isEmpty()) {
            blocks.add(Table.of("结账时的提示", "Notes of that close", with.getNotes())
                    .column("对象", "About", NoteJson::getSubject)
                    .column("说明", "Details", NoteJson::getMessage)
                    .once());
        }
        return blocks;
    }

    private static Notice refusal(Tone tone, Text text, TriedCloseJson close) {
        return new Notice(
                tone,
                text,
                close.getFaults().stream().map(FaultJson::getMessage).toList());
    }

    private static List<Figure> figures(TriedCloseJson without, TriedCloseJson with) {
        List<Figure> figures = new ArrayList<>();
        for (ClassFiguresJson after : with.getClasses()) {
            ClassFiguresJson before = without.getClasses().stream()
                    .filter(each -> each.getShareClass().equals(after.getShareClass()))
                    .findFirst()
                    .orElseGet(ClassFiguresJson::new);
            String name = after.getShareClass();
            figures.add(new Figure(t("{} 类份额净值", "{} NAV").with(name), before.getNav(), after.getNav()));
            figures.add(new Figure(t("{} 类万份收益", "{} income per 10,000").with(name), per10k(before), per10k(after)));
            if (with.getClasses().size() > 1) {
                figures.add(new Figure(
                        t("{} 类净资产", "{} net assets").with(name), before.getNetAssets(), after.getNetAssets()));
            }
        }
        figures.add(new Figure(t("净资产", "Net assets"), without.getNetAssets(), with.getNetAssets()));
        figures.add(new Figure(t("资产", "Assets"), without.getAssets(), with.getAssets()));
        figures.add(new Figure(t("负债", "Liabilities"), without.getLiabilities(), with.getLiabilities()));
        figures.add(new Figure(t("偏离度 %", "Deviation %"), without.getDeviationPct(), with.getDeviationPct()));
        return figures.stream()
                .filter(each -> each.without != null || each.with != null)
                .toList();
    }

    private static @Nullable BigDecimal per10k(ClassFiguresJson figures) {
        return figures.getIncome() == null ? null : figures.getIncome().getPer10k();
    }
}
