package io.tuoguan.acceptance.flows;

import static io.tuoguan.acceptance.support.Browsing.as;
import static io.tuoguan.acceptance.support.Browsing.link;
import static io.tuoguan.acceptance.support.Stack.ACCOUNTANT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FormData;
import com.microsoft.playwright.options.RequestOptions;
import io.tuoguan.acceptance.support.Browsing;
import io.tuoguan.acceptance.support.Build;
import io.tuoguan.acceptance.support.Child;
import io.tuoguan.acceptance.support.Registering;
import io.tuoguan.acceptance.support.Stack;
import io.tuoguan.acceptance.support.Tab;
import io.tuoguan.acceptance.support.TestFund;
import io.tuoguan.cli.local.ServiceProcess;
import io.tuoguan.local.LocalKey;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Signing in to the console and out of it, and the pages that each user may reach. */
@ExtendWith(Browsing.class)
class ConsoleSessionIT {

    /** 100.00 of income on 1,000,000 units. */
    @Test
    void aRegistrarLooksUpAHolderAndNobodyReachesAnothersPages() throws IOException {
        Registering register = Registering.moneyFund("H1,A,750000,0,monthly\nH2,A,250000,0,monthly");
        TestFund fund = register.fund();
        register.close("2026-03-03");
        Tab registrar = as("r", "registrar", fund).follow("测试基金" + fund.code()).follow("持有人");
        registrar.send("filter", "holder", "H9").shows(".notice:visible", "没有找到");
        registrar.send("filter", "holder", "H2").shows("#daily-income", "+25.00");

        String pages = "/funds/" + fund.code() + "/";
        assertThat(Stream.of("/today", pages + "valuation", pages + "instructions")
                        .map(registrar::open))
                .containsOnly(403);
        assertThat(Stream.of(pages + "audit", pages + "deliveries", "/calendars")
                        .map(as("m", "manager", fund)::open))
                .containsOnly(403);
        assertThat(as("accountant").open(pages + "send")).isEqualTo(403);
        assertThat(as("portal").open(pages + "holders")).isEqualTo(403);
        Tab outsider = as("m", "manager", TestFund.opened());
        assertThat(Stream.of("overview", "holders?holder=H1", "breaches").map(screen -> outsider.open(pages + screen)))
                .containsOnly(404);
        outsider.open("/today");
        assertThat(outsider.page().locator("#progress tbody tr").count()).isEqualTo(1);
    }

    @Test
    void aLinkWorksOnceAScriptCannotReadTheSessionAndAForgedFormDoesNothing() throws IOException {
        TestFund fund = TestFund.opened();
        URI link = link(LocalKey.Claims.staff("someone", "accountant"));
        Tab first = Browsing.signedOut(Browsing.console());
        Tab second = Browsing.signedOut(Browsing.console());
        assertThat(List.of(first.open(link.toString()), second.open(link.toString())))
                .containsExactly(200, 403);
        second.open("/today");
        second.shows("body", "您尚未登录");
        second.open(link(new LocalKey.Claims("late", "admin", List.of(), null, Duration.ofHours(-1)))
                .toString());
        second.shows("body", "您尚未登录");
        assertThat(first.page().evaluate("document.cookie")).isEqualTo("");

        FormData forged = FormData.create()
                .set("action", "close")
                .set("through", "2026-03-03")
                .set("csrf-token", "guess");
        assertThat(first.page()
                        .request()
                        .post(
                                Browsing.console() + "/today?q=" + URLEncoder.encode("测试基金" + fund.code(), UTF_8),
                                RequestOptions.create().setMultipart(forged))
                        .status())
                .isEqualTo(400);
        ACCOUNTANT.get(fund.path("/closes/1")).refused(404, "unknown-close");
        first.page().click(".user button");
        first.shows("body", "您尚未登录").open("/today");
        first.shows("body", "您尚未登录");
    }

    /** This console is set up as in production, and nothing answers where it looks for compliance. */
    @Test
    void theCodeFlowSignsInAndOneServiceBeingDownLeavesTheOtherPages(@TempDir Path logs) throws Exception {
        TestFund fund = TestFund.opened();
        URI address = URI.create("http://127.0.0.1:" + ServiceProcess.freePort());
        Map<String, String> environment = Stack.RUNNING.wiring().addresses();
        environment.putAll(Map.of(
                "QUARKUS_HTTP_HOST",
                address.getHost(),
                "QUARKUS_HTTP_PORT",
                "" + address.getPort(),
                "QUARKUS_OIDC_AUTH_SERVER_URL",
                Stack.ISSUER.url(),
                "QUARKUS_OIDC_CLIENT_ID",
                "tuoguan",
                "QUARKUS_OIDC_CREDENTIALS_SECRET",
                Stack.ISSUER.secret,
                "TUOGUAN_COMPLIANCE_URL",
                "http://127.0.0.1:" + ServiceProcess.freePort()));
        try (Child production = Child.start(logs.resolve("log"), environment, Build.program("console"))) {
            production.printed("Listening");
            Tab tab = Browsing.signedOut(address).at(fund, "overview").shows("body", "from-the-issuer", "7,300,000.00");
            assertThat(Stack.ISSUER.signIns).singleElement().satisfies(asked -> assertThat(asked)
                    .containsEntry("code", "granted")
                    .containsKey("code_verifier"));
            assertThat(tab.open("/funds/" + fund.code() + "/breaches")).isEqualTo(503);
            tab.shows("main", "服务暂时不可用", "compliance");
            tab.open("/today?q=测试基金" + fund.code());
            tab.shows("main", "服务暂时不可用", "已结账");
            assertThat(tab.open(link(LocalKey.Claims.staff("x", "admin"))
                            .toString()
                            .replace(Browsing.console().toString(), "")))
                    .isEqualTo(403);
        }
    }
}
