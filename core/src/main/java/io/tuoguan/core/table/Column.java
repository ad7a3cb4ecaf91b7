package io.tuoguan.core.table;

import io.tuoguan.core.Names;
import java.util.regex.Pattern;

/** The columns of a 估值表, with the labels that producers give them. */
enum Column {
    CODE("科目(代码|编码|编号|号)"),
    NAME("科目名称|名称"),
    CURRENCY("币种|币别|货币"),
    RATE("(估值)?汇率"),
    QUANTITY("(证券|持仓)?数量"),
    UNIT_COST("单位成本(原币|本币)?"),
    COST_SHARE("成本(占.*|比例)"),
    FOREIGN_COST("(证券)?成本原币|原币成本"),
    COST("(证券|持仓)?成本(金额)?(本币|本位币)?|本币成本"),
    PRICE("(市价|行情|行情价格?|行情收市价|估值价格?|收盘价|估值单价)(原币|本币)?"),
    VALUE_SHARE("市值(占.*|比例)"),
    FOREIGN_VALUE("(证券)?市值原币|原币市值"),
    VALUE("((证券|持仓)?市值|公允价值)(金额)?(本币|本位币)?|本币市值"),
    GAIN("(估值增值|浮动盈亏)(本币|本位币)?");

    private static final Pattern PUNCTUATION = Pattern.compile("\\(元\\)|[-_()%]");

    private final Pattern labels;

    Column(String labels) {
        this.labels = Pattern.compile(labels);
    }

    boolean isLabelled(String label) {
        return labels.matcher(PUNCTUATION.matcher(Names.squeeze(label)).replaceAll(""))
                .matches();
    }
}
