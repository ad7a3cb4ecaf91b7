package io.tuoguan.console.site;

import static io.tuoguan.console.view.Text.t;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.tuoguan.console.session.Role;
import io.tuoguan.console.session.User;
import io.tuoguan.console.view.Link;
import io.tuoguan.console.view.Text;
import io.tuoguan.core.Names;
import java.net.URLEncoder;
import java.util.EnumSet;
import java.util.function.Predicate;

/**
 * The console's pages, with who may see each. A page that belongs to a tab is listed under that tab, unless it shows a
 * single record.
 */
public enum Screen {
    TODAY("今日", "Today", Place.TOP, Readers.BOOKS),
    SIGN_OFF("批量签发", "Sign off NAVs", Place.TOP_TAB, Readers.STAFF),
    INBOX("文件", "Files", Place.TOP_TAB, Readers.STAFF),
    TASKS("我的待办", "My tasks", Place.TOP, Readers.BOOKS),
    QUEUE("指令队列", "Queue", Place.TOP, Readers.BOOKS),
    PAYMENTS("待发银行", "Waiting payments", Place.TOP_TAB, Readers.CLERKS),
    ACCOUNT_NUMBERS("托管账户", "Account numbers", Place.TOP_TAB, Readers.STAFF),
    RESTORE("恢复后对账", "After a restore", Place.TOP_TAB, Readers.STAFF),
    OVERDUE("逾期事项", "Overdue", Place.TOP, Readers.STAFF),
    FUNDS("基金", "Funds", Place.TOP, Readers.ALL),
    SEARCH("搜索", "Search", Place.TOP_DETAIL, Readers.ALL),
    NEW_FUND("新基金建账", "Open a fund", Place.TOP_TAB, Readers.STAFF),
    MARKET("公共数据", "Shared data", Place.TOP, Readers.STAFF),
    MARKET_ROW("单行数据", "A row", Place.TOP_DETAIL, Readers.STAFF),
    MARKET_IMPORTS("导入记录", "Imports", Place.TOP_TAB, Readers.STAFF),
    SHARED_FACTS("监督数据", "Facts", Place.TOP_TAB, Readers.STAFF),
    CALENDARS("日历", "Calendars", Place.TOP_TAB, Readers.STAFF),
    MAPPINGS("文件映射", "Mappings", Place.TOP_TAB, Readers.STAFF),
    SHARED_AUDIT("公共数据审计", "Shared data's audit", Place.TOP, Readers.AUDIT),
    REGISTER_KEYS("名册密钥", "The register's keys", Place.TOP_TAB, Readers.AUDIT),

    OVERVIEW("概览", "Overview", Place.TAB, Readers.BOOKS),
    INPUTS("数据", "Inputs", Place.TAB, Readers.STAFF),
    ROW("单行数据", "A row", Place.DETAIL, Readers.STAFF),
    IMPORTS("导入记录", "Imports", Place.UNDER, Readers.STAFF),
    VALUATION("估值表", "Valuation", Place.TAB, Readers.BOOKS),
    FIGURE("取数依据", "Where a figure comes from", Place.DETAIL, Readers.BOOKS),
    CLOSE("结账", "Close", Place.UNDER, Readers.BOOKS),
    TRIAL_BALANCE("科目余额表", "Trial balance", Place.UNDER, Readers.BOOKS),
    ENTRIES("明细账", "An account's entries", Place.DETAIL, Readers.BOOKS),
    VOUCHERS("凭证", "Vouchers", Place.UNDER, Readers.BOOKS),
    STATEMENTS("报表", "Statements", Place.UNDER, Readers.BOOKS),
    OPEN_ITEMS("未交收款项", "Open items", Place.UNDER, Readers.BOOKS),
    BREAKS("对账差异", "Breaks", Place.UNDER, Readers.BOOKS),
    CORRECTIONS("调整与更正", "Corrections", Place.UNDER, Readers.BOOKS),
    ADJUSTMENT("调整详情", "Adjustment", Place.DETAIL, Readers.BOOKS),
    NEW_ADJUSTMENT("提出调整", "Propose an adjustment", Place.UNDER, Readers.ACCOUNTANTS),
    OPENING("建账", "Opening", Place.UNDER, Readers.STAFF),
    TAKEOVER("接管", "Takeover", Place.UNDER, Readers.BOOKS),
    REVIEW("净值复核", "NAV review", Place.TAB, Readers.BOOKS),
    PUBLISHED("已发布净值", "Published NAVs", Place.UNDER, Readers.BOOKS),
    LIMITS("投资监督", "Limits", Place.TAB, Readers.BOOKS),
    LIMIT("限额走势", "A limit's history", Place.DETAIL, Readers.BOOKS),
    BREACHES("违规事项", "Breaches", Place.UNDER, Readers.BOOKS),
    BREACH("违规详情", "Breach", Place.DETAIL, Readers.BOOKS),
    PRE_TRADE("事前试算", "Pre-trade check", Place.UNDER, Readers.ORDERS),
    ORDERS("委托", "Orders", Place.UNDER, Readers.BOOKS),
    LISTS("名单", "Lists", Place.UNDER, Readers.BOOKS),
    FACTS("监督数据", "Facts", Place.UNDER, Readers.STAFF),
    OUTSIDE_HOLDINGS("其他托管人处持仓", "Holdings elsewhere", Place.UNDER, Readers.BOOKS),
    COVERAGE("条款覆盖", "Coverage", Place.UNDER, Readers.BOOKS),
    INSTRUCTIONS("划款指令", "Instructions", Place.TAB, Readers.BOOKS),
    INSTRUCTION("指令详情", "Instruction", Place.DETAIL, Readers.BOOKS),
    SEND("发送指令", "Send", Place.UNDER, Readers.SENDERS),
    MANDATES("授权", "Authorisations", Place.UNDER, Readers.BOOKS),
    CASH("头寸", "Cash forecast", Place.UNDER, Readers.BOOKS),
    BANK("银行对账", "Bank reconciliation", Place.UNDER, Readers.BOOKS),
    BANK_ENTRY("银行流水", "Bank entry", Place.DETAIL, Readers.BOOKS),

    DISTRIBUTION("收益分配", "Distribution", Place.TAB, Readers.ALL),
    DIVIDEND("分红方案", "Dividend", Place.DETAIL, Readers.ALL),
    HOLDERS("持有人", "Holders", Place.UNDER, Readers.ALL),
    REGISTER("名册维护", "Register", Place.UNDER, Readers.ALL),
    CONFIRMATIONS("确认数据", "Confirmations", Place.UNDER, Readers.ALL),
    REGISTER_CHECKS("份额核对", "Checks of units", Place.UNDER, Readers.ALL),
    NAV_ERRORS("净值差错", "NAV errors", Place.UNDER, Readers.ALL),
    SIDE_PAYOUTS("侧袋分配", "Side payouts", Place.UNDER, Readers.ALL),
    DUTIES("履职事项", "Duties", Place.TAB, Readers.BOOKS),
    DISCLOSURES("信息披露", "Disclosure", Place.UNDER, Readers.BOOKS),
    NOTICES("管理人核查", "The manager's notices", Place.UNDER, Readers.BOOKS),
    SAFEKEEPING("财产保管", "Safekeeping", Place.UNDER, Readers.BOOKS),
    ARCHIVE("档案", "Archive", Place.UNDER, Readers.BOOKS),
    TERMS("协议条款", "Terms", Place.TAB, Readers.BOOKS),
    EDIT_TERMS("修改条款", "Edit the terms", Place.UNDER, Readers.STAFF),
    PARTICULARS("基本信息", "Particulars", Place.UNDER, Readers.BOOKS),
    TEMPLATE_UPDATE("模板更新", "Template update", Place.UNDER, Readers.BOOKS),
    LIFE("成立与变更", "Life cycle", Place.UNDER, Readers.BOOKS),
    LIQUIDATION("清算", "Liquidation", Place.UNDER, Readers.BOOKS),
    DELIVERIES("系统记录", "Records", Place.TAB, Readers.STAFF),
    AUDIT("审计轨迹", "Audit trail", Place.UNDER, Readers.AUDIT);

    /**
     * The first three are about no one fund: {@code TOP} stands in the header, and {@code TOP_TAB} and
     * {@code TOP_DETAIL} belong to the {@code TOP} before them. {@code UNDER} and {@code DETAIL} belong to the fund's
     * {@code TAB} before them. No menu lists a detail.
     */
    public enum Place {
        TOP,
        TOP_TAB,
        TOP_DETAIL,
        TAB,
        UNDER,
        DETAIL;

        public boolean isOfFund() {
            return this == TAB || this == UNDER || this == DETAIL;
        }

        public boolean isListed() {
            return this != TOP_DETAIL && this != DETAIL;
        }
    }

    private enum Readers {
        ALL,
        BOOKS,
        STAFF,
        CLERKS,
        ACCOUNTANTS,
        AUDIT,
        ORDERS,
        SENDERS
    }

    private final String zh;
    private final String en;
    private final Place place;
    private final Readers readers;

    Screen(String zh, String en, Place place, Readers readers) {
        this.zh = zh;
        this.en = en;
        this.place = place;
        this.readers = readers;
    }

    public Link link(String fund) {
        return Link.to((place.isOfFund() ? "/funds/" + URLEncoder.encode(fund, UTF_8) + "/" : "/") + segment());
    }

    public boolean admits(User user) {
        return switch (readers) {
            case ALL -> user.is(Role.values());
            case BOOKS -> user.is(Role.ACCOUNTANT, Role.SUPERVISOR, Role.CLERK, Role.AUDITOR, Role.MANAGER);
            case STAFF -> user.is(Role.ACCOUNTANT, Role.SUPERVISOR, Role.CLERK, Role.AUDITOR);
            case ACCOUNTANTS -> user.is(Role.ACCOUNTANT);
            case CLERKS -> user.is(Role.CLERK);
            case AUDIT -> user.is(Role.ACCOUNTANT, Role.SUPERVISOR, Role.AUDITOR);
            case ORDERS -> user.is(Role.SUPERVISOR, Role.CLERK, Role.MANAGER);
            case SENDERS -> user.is(Role.CLERK, Role.MANAGER);
        };
    }

    public String segment() {
        return Names.of(this).replace('_', '-');
    }

    public Text label() {
        return t(zh, en);
    }

    public Place place() {
        return place;
    }

    /** The page that the menus mark while this one is shown. For a detail, it is the listed one before it. */
    public Screen listed() {
        return lastUpToHere(each -> each.place.isListed());
    }

    /** The entry of the header, or the tab of a fund, to which it belongs. */
    public Screen tab() {
        return lastUpToHere(each -> each.place == Place.TAB || each.place == Place.TOP);
    }

    private Screen lastUpToHere(Predicate<Screen> wanted) {
        return EnumSet.range(values()[0], this).stream()
                .filter(wanted)
                .reduce((earlier, later) -> later)
                .orElse(this);
    }
}
