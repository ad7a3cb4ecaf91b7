package io.tuoguan.acceptance.flows;

import static io.tuoguan.acceptance.support.Stack.ACCOUNTANT;
import static org.assertj.core.api.Assertions.assertThat;

import io.tuoguan.acceptance.support.Browsing;
import io.tuoguan.acceptance.support.PageChecks;
import io.tuoguan.acceptance.support.Paying;
import io.tuoguan.acceptance.support.Registering;
import io.tuoguan.acceptance.support.Tab;
import io.tuoguan.acceptance.support.TestFund;
import io.tuoguan.console.site.Screen;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Opens every {@link Screen} of a fund that has something on most of them, so a new page needs no line here. A page
 * about one record is reached by a link from another, and the fund must have such a record.
 */
@ExtendWith(Browsing.class)
class EveryScreenIT {

    private static final String TERMS = TestFund.TERMS + "holders: {register: {daily: true}}\n";

    /** The other tests' funds are on the shared pages too, and their users write what they like. */
    private static final String DROP_OTHER_FUNDS = """
            code => document.querySelectorAll('tbody tr, option').forEach(row =>
                /T\\d{4}/.test(row.textContent) && !row.textContent.includes(code) && row.remove())""";

    private final List<String> faults = new ArrayList<>();
    private final Set<String> links = new LinkedHashSet<>();

    @Test
    void eachIsInChineseCanBeUsedByAllAndFitsAPhoneAndPaper() throws IOException {
        String code = busyFund().code();
        Tab chinese = Browsing.as("admin");
        Tab english = Browsing.as("admin");

        Stream.of(Screen.values())
                .sorted(Comparator.comparing(screen -> !screen.place().isListed()))
                .forEach(screen -> {
                    String address = addressOf(screen, code);
                    check(chinese, address, code);
                    String inEnglish = Browsing.console() + address + (address.contains("?") ? "&" : "?") + "lang=en";
                    if (!english.page().request().get(inEnglish).ok()) {
                        faults.add(address + " does not open in English");
                    }
                });

        assertThat(faults).isEmpty();
        assertThat(chinese.faults()).isEmpty();
    }

    private String addressOf(Screen screen, String code) {
        String own = screen.link(code).toString();
        String plain = screen.place().isOfFund()
                ? own
                : own + (screen == Screen.MARKET ? "?kind=securities&key=" + code + ".SH" : "?q=" + code);
        return screen.place().isListed()
                ? plain
                : links.stream()
                        .filter(link -> link.startsWith(own + "?") && !link.contains("export="))
                        .findFirst()
                        .orElse(plain);
    }

    private void check(Tab tab, String address, String code) {
        int status = tab.open(address);
        if (status != 200 || tab.has(".notice.bad:visible")) {
            faults.add(address + " answers " + status + ": "
                    + tab.page().locator(".notice:visible").allInnerTexts());
        }
        tab.page().evaluate(DROP_OTHER_FUNDS, code);
        ((List<?>) tab.page().locator("main a").evaluateAll("all => all.map(link => link.getAttribute('href'))"))
                .forEach(link -> links.add(String.valueOf(link)));
        PageChecks.all(tab.page()).forEach(fault -> faults.add(address + " " + fault));
    }

    /** It has breaches, a review that differs, a dividend, an adjustment, a refused instruction and a strange entry. */
    private static TestFund busyFund() {
        TestFund fund = TestFund.withTerms(TERMS);
        fund.send("securities", "security,name,kind,market,currency,issuer\nS.SH,甲股份,stock,SH,CNY,甲公司")
                .ok();
        ACCOUNTANT
                .upload(
                        "market/inputs/securities",
                        "security,name,kind,market,currency\n" + fund.code() + ".SH,乙股份,stock,SH,CNY")
                .ok();
        fund.send("prices", TestFund.PRICES + "2026-03-30,S.SH,close,10\n2026-03-31,S.SH,close,10.5")
                .ok();
        ACCOUNTANT
                .upload(fund.path("/opening?date=2026-03-30"), TestFund.OPENING)
                .ok();
        Registering register = new Registering(fund).delivered();
        register.send("/register", "holder,name,class,units,confirm_date\nH1,持有人甲,A,7300000,2025-01-02")
                .ok();
        fund.send("trades", TestFund.TRADES + "2026-03-31,1,S.SH,buy,100,1050,0,2026-04-01")
                .ok();
        register.close("2026-03-31");
        ACCOUNTANT.post(register.path("/dividends"), """
                {'ref': 'D1', 'baseDate': '2026-03-31', 'recordDate': '2026-04-02', 'payDate': '2026-04-07',
                 'classes': [{'shareClass': 'A', 'perUnit': '0.05'}]}""").ok();
        String table = ConsoleInputs.managersTable("10", "1000000", "7299880", "1.0000");
        ACCOUNTANT
                .upload(fund.path("/days/2026-03-31/manager-table"), table.replace("03-03", "03-31"))
                .ok();
        ACCOUNTANT.upload(fund.path("/adjustments/vouchers"), """
                date,ref,account,debit,credit,reason
                2026-04-01,V1,6605.01,10,,补提费用
                2026-04-01,V1,2241.01,,10,补提费用""").ok();
        Paying paying = new Paying(fund).delivered().ready("6300000", false);
        paying.send(Paying.expense("P1", "7000001", ""));
        paying.statement("2026-04-01,B1,-15.00,,6299985.00");
        return paying.delivered().fund();
    }
}
