package io.tuoguan.acceptance.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import io.tuoguan.cli.local.ConsoleLinks;
import io.tuoguan.cli.local.ServiceProcess;
import io.tuoguan.local.LocalKey;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * One console and one Chromium for all the browser tests, which name this class in {@code @ExtendWith}. They are
 * skipped where Chromium is not on the path.
 */
public final class Browsing implements BeforeAllCallback, AfterEachCallback {

    private static Browser browser;
    private static ServiceProcess console;

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        assumeTrue(chromium().isPresent(), "chromium is not on the path");
        if (browser != null) {
            return;
        }
        console = Stack.RUNNING.launchConsole(0);
        Playwright playwright = playwright();
        // Failsafe starts JUnit anew for each class of a fork, so JUnit's own store would close it after the first.
        Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
        browser = launch(playwright);
        console.awaitReady();
    }

    /** A page that was left open would go on refreshing itself. */
    @Override
    public void afterEach(ExtensionContext context) {
        browser.contexts().forEach(BrowserContext::close);
    }

    public static URI console() {
        return console.url();
    }

    /** A browser in which nobody is signed in, for the console at this address. */
    public static Tab signedOut(URI address) {
        return Tab.of(browser, address);
    }

    public static Tab as(String role) throws IOException {
        return as("console-" + role, role);
    }

    public static Tab as(String user, String role, TestFund... funds) throws IOException {
        Tab tab = signedOut(console());
        tab.open(link(new LocalKey.Claims(
                        user, role, Stream.of(funds).map(TestFund::code).toList(), null, Duration.ofHours(1)))
                .toString());
        return tab;
    }

    /** A link that signs in once. */
    public static URI link(LocalKey.Claims claims) throws IOException {
        return new ConsoleLinks(Stack.RUNNING.folder())
                .issue(Stack.RUNNING.key().sign(claims));
    }

    public static Playwright playwright() {
        return Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    }

    /** For a test that has a stack of its own. */
    public static Browser launch(Playwright playwright) {
        return playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(chromium().orElseThrow()));
    }

    private static Optional<Path> chromium() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
