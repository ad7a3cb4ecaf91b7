package io.tuoguan.acceptance.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One user's browser. {@code faults} are what scripts threw, what the content security policy had to block, and any
 * English that a tab which is {@code chineseOnly} was shown.
 */
public record Tab(Page page, URI console, List<String> faults, boolean chineseOnly) {

    public static Tab of(Browser browser, URI console) {
        Tab tab = new Tab(browser.newPage(), console, new ArrayList<>(), false);
        tab.page.onPageError(tab.faults::add);
        tab.page.onDialog(dialog -> {
            tab.faults.add("dialog " + dialog.message());
            dialog.dismiss();
        });
        tab.page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                tab.faults.add(message.text());
            }
        });
        return tab;
    }

    public Tab inChineseOnly() {
        return new Tab(page, console, faults, true);
    }

    /** Returns the status. */
    public int open(String path) {
        int status = page.navigate(console.resolve(path).toString()).status();
        read();
        return status;
    }

    public Tab at(TestFund fund, String screen) {
        assertThat(open("/funds/" + fund.code() + "/" + screen))
                .as(page.content())
                .isEqualTo(200);
        return this;
    }

    public Tab follow(String text) {
        return follow("main", text);
    }

    public Tab follow(String within, String text) {
        return answered(() -> page.locator(within + " a", new Page.LocatorOptions().setHasText(text))
                .first()
                .click());
    }

    /** Fills in names and values in turn, and sends the form. */
    public Tab send(String form, String... fields) {
        fill(form, fields);
        return answered(() -> page.locator("#" + form + " .send button").first().click());
    }

    public Tab fill(String form, String... fields) {
        for (int i = 0; i < fields.length; i += 2) {
            Locator field = page.locator("#" + form + " [name='" + fields[i] + "']");
            if (field.evaluate("it => it.tagName").equals("SELECT")) {
                field.selectOption(fields[i + 1]);
            } else {
                field.fill(fields[i + 1]);
            }
        }
        return this;
    }

    /** Sends a form by one of its several buttons. */
    public Tab press(String form, String button) {
        return answered(() ->
                page.locator("#" + form + " .send [value='" + button + "']").click());
    }

    /** Names and contents in turn. */
    public Tab drop(String form, String... files) {
        page.locator("#" + form + " [type=file]")
                .first()
                .setInputFiles(IntStream.range(0, files.length / 2)
                        .mapToObj(i -> new FilePayload(files[2 * i], "text/csv", files[2 * i + 1].getBytes(UTF_8)))
                        .toArray(FilePayload[]::new));
        return this;
    }

    public Tab shows(String selector, String... texts) {
        for (String text : texts) {
            PlaywrightAssertions.assertThat(page.locator(selector).first())
                    .containsText(text, new LocatorAssertions.ContainsTextOptions().setTimeout(60_000));
        }
        assertThat(faults).isEmpty();
        return this;
    }

    public boolean has(String selector) {
        return page.locator(selector).count() > 0;
    }

    public byte[] export(String table) throws IOException {
        return Files.readAllBytes(page.waitForDownload(
                        () -> page.locator("#" + table + " .export").click())
                .path());
    }

    /** Waits until htmx has put another page in this one's place. */
    private Tab answered(Runnable step) {
        page.evaluate("document.querySelector('#refusals').dataset.old = 1");
        step.run();
        page.locator("body:not(.htmx-settling) #refusals:not([data-old])")
                .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.ATTACHED));
        read();
        return this;
    }

    private void read() {
        if (chineseOnly) {
            PageChecks.english(page).forEach(fault -> faults.add(page.url() + " " + fault));
        }
    }
}
