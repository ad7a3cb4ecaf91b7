package io.tuoguan.acceptance.flows;

import static io.tuoguan.acceptance.support.Browsing.as;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.FormData;
import com.microsoft.playwright.options.RequestOptions;
import io.tuoguan.acceptance.support.Browsing;
import io.tuoguan.acceptance.support.PageChecks;
import io.tuoguan.acceptance.support.Paying;
import io.tuoguan.acceptance.support.Registering;
import io.tuoguan.acceptance.support.Tab;
import io.tuoguan.acceptance.support.TestFund;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What every form and every table of the console does, shown on one of each. */
@ExtendWith(Browsing.class)
class FormsAndExportsIT {

    @Test
    void aRefusedFormKeepsItsTextAndItsFileAndActsOnceHoweverOftenItIsSent() throws IOException {
        Paying paying = Paying.opened().ready("6300000", false);
        Tab manager = as("m", "manager", paying.fund()).inChineseOnly().at(paying.fund(), "send");
        Page page = manager.page();

        ConsoleInputs.fillIn(manager.drop("send", "发票.csv", "发票"), "P1", "一千").shows("#send--amount-error", "“一千”不是数字");
        PlaywrightAssertions.assertThat(page.locator("#send > .notice")).isFocused();
        assertThat(page.inputValue("#send [name=purpose]")).isEqualTo("审计费");
        assertThat(PageChecks.axe(page)).isEmpty();
        page.fill("#send [name=amount]", "1000");
        page.press("#send [name=amount]", "Enter");
        manager.shows(".headline", "待复核");
        assertThat(paying.get("/instructions/1").at("/request/attachments")).hasSize(1);

        Tab clerk = as("settlement-clerk").at(paying.fund(), "instruction?number=1");
        FormData approval = FormData.create();
        clerk.page()
                .locator("#approval input")
                .all()
                .forEach(field -> approval.set(field.getAttribute("name"), field.inputValue()));
        String address = clerk.page().url();
        List<String> sent = new ArrayList<>();
        clerk.page().onRequest(request -> sent.add(request.method()));
        clerk.page().locator("#approval button").evaluate("button => { button.click(); button.click(); }");
        clerk.shows("#release", "发往银行");
        assertThat(sent).containsOnlyOnce("POST");

        // The page no longer has the form, so only the first sending's answer can make this a success.
        RequestOptions again = RequestOptions.create().setMultipart(approval).setMaxRedirects(0);
        assertThat(clerk.page().request().post(address, again).status()).isEqualTo(303);
    }

    @Test
    void aFormThatHasGoneFromItsPageStaysInTheBrowser() throws IOException {
        Paying paying = Paying.opened().ready("6300000", false);
        var instruction = paying.send(Paying.expense("P1", "10", ""));
        Tab manager = as("m", "manager", paying.fund()).at(paying.fund(), "instruction?number=1");
        paying.release(instruction);

        manager.send("withdrawal", "reason", "很长的理由").shows("#refusals", "已不能办理");

        assertThat(manager.page().inputValue("#withdrawal [name=reason]")).isEqualTo("很长的理由");
    }

    @Test
    void aRegisterIsPagedByKeyboardAndExportedWhole() throws IOException {
        List<String> holders =
                IntStream.range(0, 2500).mapToObj("H%04d"::formatted).toList();
        TestFund fund = Registering.moneyFund(holders.stream()
                        .map(holder -> holder + ",A,400,0,monthly")
                        .collect(Collectors.joining("\n")))
                .fund();
        Tab tab = as("accountant").at(fund, "holders?from-register=900");
        Page page = tab.page();

        page.locator("#register .move").last().press("Enter");
        tab.shows("#register .count", "1001–1100 / 2000+");
        PlaywrightAssertions.assertThat(page.locator("#register .scroll")).isFocused();

        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(tab.export("register")))) {
            assertThat(workbook.getFirstSheet().read().stream().skip(1).map(row -> row.getCellText(0)))
                    .isEqualTo(holders);
        }
        assertThat(Files.readAllLines(
                        page.waitForDownload(() -> page.click("#register .export-csv"))
                                .path(),
                        UTF_8))
                .hasSize(2501)
                .last()
                .asString()
                .startsWith("H2499,");
    }
}
