package io.tuoguan.console.web;

import io.tuoguan.console.client.Failure;
import io.tuoguan.console.page.across.SearchPage;
import io.tuoguan.console.page.across.SignOffPage;
import io.tuoguan.console.page.across.TasksPage;
import io.tuoguan.console.page.adjustment.AdjustmentPage;
import io.tuoguan.console.page.adjustment.NewAdjustmentPage;
import io.tuoguan.console.page.distribution.ConfirmationsPage;
import io.tuoguan.console.page.distribution.DividendPages;
import io.tuoguan.console.page.distribution.HolderAmountsPages;
import io.tuoguan.console.page.distribution.HoldersPage;
import io.tuoguan.console.page.distribution.RegisterPage;
import io.tuoguan.console.page.duty.DisclosurePage;
import io.tuoguan.console.page.duty.DutyPages;
import io.tuoguan.console.page.duty.SafekeepingPages;
import io.tuoguan.console.page.fund.BreaksPage;
import io.tuoguan.console.page.fund.CorrectionsPage;
import io.tuoguan.console.page.fund.FundPages;
import io.tuoguan.console.page.fund.OpenItemsPage;
import io.tuoguan.console.page.fund.ReviewPage;
import io.tuoguan.console.page.fund.StatementsPage;
import io.tuoguan.console.page.fund.TakeoverPage;
import io.tuoguan.console.page.fund.TemplateUpdatePage;
import io.tuoguan.console.page.fund.TermsPage;
import io.tuoguan.console.page.fund.ValuationPages;
import io.tuoguan.console.page.input.ImportsPage;
import io.tuoguan.console.page.input.RowPage;
import io.tuoguan.console.page.input.RowsPage;
import io.tuoguan.console.page.instruction.BankEntryPage;
import io.tuoguan.console.page.instruction.BankPage;
import io.tuoguan.console.page.instruction.CashPage;
import io.tuoguan.console.page.instruction.InstructionPages;
import io.tuoguan.console.page.instruction.MandatesPage;
import io.tuoguan.console.page.instruction.PaymentPages;
import io.tuoguan.console.page.instruction.RestorePage;
import io.tuoguan.console.page.instruction.SendInstructionPage;
import io.tuoguan.console.page.ledger.ClosePage;
import io.tuoguan.console.page.ledger.LedgerPages;
import io.tuoguan.console.page.life.LifeCyclePage;
import io.tuoguan.console.page.life.LiquidationPage;
import io.tuoguan.console.page.limit.BreachPages;
import io.tuoguan.console.page.limit.CoveragePage;
import io.tuoguan.console.page.limit.LimitPages;
import io.tuoguan.console.page.limit.OrdersPage;
import io.tuoguan.console.page.mapping.MappingsPage;
import io.tuoguan.console.page.opening.OpeningPage;
import io.tuoguan.console.page.opening.ParticularsPages;
import io.tuoguan.console.page.reference.FactsPage;
import io.tuoguan.console.page.reference.ListsPage;
import io.tuoguan.console.page.reference.OutsideHoldingsPage;
import io.tuoguan.console.page.system.CalendarsPage;
import io.tuoguan.console.page.system.DeliveryAndAuditPages;
import io.tuoguan.console.page.system.RegisterKeysPage;
import io.tuoguan.console.page.terms.EditTermsPage;
import io.tuoguan.console.page.today.InboxPage;
import io.tuoguan.console.page.today.TodayPage;
import io.tuoguan.console.site.Screen;
import io.tuoguan.console.site.Visit;
import io.tuoguan.console.view.CodeWords;
import io.tuoguan.console.view.Frame;
import io.tuoguan.console.view.Page;
import io.tuoguan.console.view.Text;
import io.tuoguan.contract.call.ValuationCalls;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Names the class that builds each screen, and builds the navigation around it. */
final class PageBuilders {

    private PageBuilders() {}

    static void build(Screen screen, Visit visit, Page page) {
        ofAllFunds(screen, visit, page).run();
    }

    /** The pages that are about no one fund, and those of a fund that are built in the same way. */
    private static Runnable ofAllFunds(Screen screen, Visit visit, Page page) {
        return switch (screen) {
            case TODAY -> new TodayPage(visit, page)::build;
            case SIGN_OFF -> new SignOffPage(visit, page)::build;
            case INBOX -> new InboxPage(visit, page)::build;
            case TASKS -> new TasksPage(visit, page)::build;
            case QUEUE -> new InstructionPages(visit, page)::queue;
            case PAYMENTS -> new PaymentPages(visit, page)::waiting;
            case ACCOUNT_NUMBERS -> new PaymentPages(visit, page)::accountNumbers;
            case RESTORE -> new RestorePage(visit, page)::build;
            case REGISTER_KEYS -> new RegisterKeysPage(visit, page)::build;
            case OVERDUE -> new DutyPages(visit, page)::overdue;
            case FUNDS -> new FundPages(visit, page)::list;
            case SEARCH -> new SearchPage(visit, page)::build;
            case NEW_FUND -> new ParticularsPages(visit, page)::register;
            case MARKET, INPUTS -> new RowsPage(visit, page)::build;
            case MARKET_ROW, ROW -> new RowPage(visit, page)::build;
            case MARKET_IMPORTS, IMPORTS -> new ImportsPage(visit, page)::build;
            case SHARED_FACTS, FACTS -> new FactsPage(visit, page)::build;
            case CALENDARS -> new CalendarsPage(visit, page)::build;
            case MAPPINGS -> new MappingsPage(visit, page)::build;
            case SHARED_AUDIT, AUDIT -> new DeliveryAndAuditPages(visit, page)::audit;
            default -> ofTheBooks(screen, visit, page);
        };
    }

    /** A fund's books, and the review of its NAV. */
    private static Runnable ofTheBooks(Screen screen, Visit visit, Page page) {
        return switch (screen) {
            case OVERVIEW -> new FundPages(visit, page)::overview;
            case VALUATION -> new ValuationPages(visit, page)::table;
            case FIGURE -> new ValuationPages(visit, page)::figure;
            case CLOSE -> new ClosePage(visit, page)::build;
            case TRIAL_BALANCE -> new LedgerPages(visit, page)::trialBalance;
            case ENTRIES -> new LedgerPages(visit, page)::entries;
            case VOUCHERS -> new LedgerPages(visit, page)::vouchers;
            case STATEMENTS -> new StatementsPage(visit, page)::build;
            case OPEN_ITEMS -> new OpenItemsPage(visit, page)::build;
            case BREAKS -> new BreaksPage(visit, page)::build;
            case CORRECTIONS -> new CorrectionsPage(visit, page)::build;
            case ADJUSTMENT -> new AdjustmentPage(visit, page)::build;
            case NEW_ADJUSTMENT -> new NewAdjustmentPage(visit, page)::build;
            case OPENING -> new OpeningPage(visit, page)::build;
            case TAKEOVER -> new TakeoverPage(visit, page)::build;
            case REVIEW -> new ReviewPage(visit, page)::build;
            case PUBLISHED -> new LedgerPages(visit, page)::publishedNavs;
            default -> ofCustody(screen, visit, page);
        };
    }

    /** The rest of a custodian's work for a fund. */
    private static Runnable ofCustody(Screen screen, Visit visit, Page page) {
        return switch (screen) {
            case LIMITS -> new LimitPages(visit, page)::use;
            case LIMIT -> new LimitPages(visit, page)::history;
            case BREACHES -> new BreachPages(visit, page)::list;
            case BREACH -> new BreachPages(visit, page)::one;
            case PRE_TRADE -> new LimitPages(visit, page)::preTrade;
            case ORDERS -> new OrdersPage(visit, page)::build;
            case LISTS -> new ListsPage(visit, page)::build;
            case OUTSIDE_HOLDINGS -> new OutsideHoldingsPage(visit, page)::build;
            case COVERAGE -> new CoveragePage(visit, page)::build;
            case INSTRUCTIONS -> new InstructionPages(visit, page)::list;
            case INSTRUCTION -> new InstructionPages(visit, page)::one;
            case SEND -> new SendInstructionPage(visit, page)::build;
            case MANDATES -> new MandatesPage(visit, page)::build;
            case CASH -> new CashPage(visit, page)::build;
            case BANK -> new BankPage(visit, page)::build;
            case BANK_ENTRY -> new BankEntryPage(visit, page)::build;
            case DISTRIBUTION -> new DividendPages(visit, page)::list;
            case DIVIDEND -> new DividendPages(visit, page)::one;
            case HOLDERS -> new HoldersPage(visit, page)::build;
            case REGISTER -> new RegisterPage(visit, page)::build;
            case CONFIRMATIONS -> new ConfirmationsPage(visit, page)::orders;
            case REGISTER_CHECKS -> new ConfirmationsPage(visit, page)::checks;
            case NAV_ERRORS -> new HolderAmountsPages(visit, page)::navErrors;
            case SIDE_PAYOUTS -> new HolderAmountsPages(visit, page)::sidePayouts;
            case DUTIES -> new DutyPages(visit, page)::calendar;
            case DISCLOSURES -> new DisclosurePage(visit, page)::build;
            case NOTICES -> new DutyPages(visit, page)::notices;
            case SAFEKEEPING -> new SafekeepingPages(visit, page)::property;
            case ARCHIVE -> new SafekeepingPages(visit, page)::archive;
            case TERMS -> new TermsPage(visit, page)::build;
            case EDIT_TERMS -> new EditTermsPage(visit, page)::build;
            case PARTICULARS -> new ParticularsPages(visit, page)::correct;
            case TEMPLATE_UPDATE -> new TemplateUpdatePage(visit, page)::build;
            case LIFE -> new LifeCyclePage(visit, page)::build;
            case LIQUIDATION -> new LiquidationPage(visit, page)::build;
            case DELIVERIES -> new DeliveryAndAuditPages(visit, page)::deliveries;
            default -> throw new IllegalStateException("Nothing builds " + screen);
        };
    }

    static Frame frame(Screen screen, Visit visit) {
        boolean ofFund = !visit.fund().isEmpty();
        List<Frame.Entry> under = entries(
                visit, each -> each.tab() == screen.tab() && each.place().isListed(), screen.listed());
        List<Frame.Entry> siblings = under.size() > 1 ? under : List.of();
        return new Frame(
                visit.user().displayName(),
                visit.user().roles().stream()
                        .sorted()
                        .map(role -> CodeWords.of(role).text())
                        .toList(),
                ofFund ? Text.of(visit.fund() + " " + fundName(visit)) : screen.label(),
                screen.label(),
                entries(visit, each -> each.place() == Screen.Place.TOP, ofFund ? Screen.FUNDS : screen.tab()),
                ofFund ? entries(visit, each -> each.place() == Screen.Place.TAB, screen.tab()) : siblings,
                ofFund ? siblings : List.of());
    }

    private static List<Frame.Entry> entries(Visit visit, Predicate<Screen> listed, Screen current) {
        return Stream.of(Screen.values())
                .filter(each -> listed.test(each) && each.admits(visit.user()))
                .map(each -> new Frame.Entry(each.label(), visit.link(each), each == current))
                .toList();
    }

    /** The other services' pages must open while valuation is down. */
    private static String fundName(Visit visit) {
        try {
            return visit.send(ValuationCalls.getFund(visit.fund())).getName();
        } catch (Failure unknown) {
            return "";
        }
    }
}
