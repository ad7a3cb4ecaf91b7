package io.tuoguan.acceptance.production;

import static io.tuoguan.acceptance.support.Answer.row;
import static io.tuoguan.acceptance.support.Answer.rows;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import io.tuoguan.acceptance.support.Answer;
import io.tuoguan.acceptance.support.Api;
import io.tuoguan.acceptance.support.Browsing;
import io.tuoguan.acceptance.support.Build;
import io.tuoguan.acceptance.support.Child;
import io.tuoguan.acceptance.support.Eventually;
import io.tuoguan.acceptance.support.Tab;
import io.tuoguan.acceptance.support.TestFund;
import io.tuoguan.cli.local.Service;
import io.tuoguan.core.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** Signing in, for people and for programs, against real Keycloak with the realm that we ship. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class KeycloakIT {

    private static final int USUAL_TOKEN_SECONDS = 300;
    private static final int BRIEF_TOKEN_SECONDS = 4;

    private static KeycloakStack stack;
    private static Keycloak keycloak;
    private static Playwright playwright;
    private static Browser browser;

    @BeforeAll
    static void start(@TempDir Path logs) throws IOException {
        stack = new KeycloakStack(logs);
        keycloak = stack.keycloak;
        stack.start();
        playwright = Browsing.playwright();
        browser = Browsing.launch(playwright);
    }

    @AfterEach
    void restore() throws IOException {
        keycloak.line.open();
        keycloak.setTokenLife("console", USUAL_TOKEN_SECONDS);
        browser.contexts().forEach(BrowserContext::close);
    }

    @AfterAll
    static void stop() throws IOException {
        if (playwright != null) {
            playwright.close();
        }
        if (stack != null) {
            stack.close();
        }
    }

    @Test
    @Order(1)
    void whatStartedWithoutTheProviderSaysSoAndRecoversByItself() throws IOException {
        Api accountant = stack.as("kuaiji");
        Tab tab = Tab.of(browser, stack.console);

        assertThat(accountant.get("funds").status()).isEqualTo(503);
        keycloak.line.close();
        Answer refusal = accountant.get("funds");
        refusal.refused(503, "issuer-unavailable");
        assertThat(refusal.retryAfter()).isNotNull();
        assertThat(tab.open("/funds")).isEqualTo(503);
        tab.shows("body", "身份认证服务没有响应");

        keycloak.line.open();
        accountant.get("funds").ok();
        signIn("kuaiji", "/funds").shows("header", "王芳 (kuaiji)");
    }

    @Test
    void theRealmHoldsNoSecretAndEachClientIsGivenItsOwn() throws IOException {
        JsonNode realm =
                Json.read(Files.readString(Build.ROOT.resolve("k8s/keycloak/tuoguan-realm.json")), JsonNode.class);

        assertThat(Stream.of("secret", "credentials", "privateKey").flatMap(key -> realm.findValues(key).stream()))
                .isEmpty();
        assertThat(realm.get("users")).allMatch(user -> user.has("serviceAccountClientId"));
        assertThat(realm.findValuesAsText("clientId").stream().map(keycloak::secretOf))
                .hasSize(7)
                .doesNotHaveDuplicates()
                .allMatch(secret -> secret.length() >= 32);
        assertThat(keycloak.admin("GET", "/users/profile", "").get("attributes"))
                .allSatisfy(attribute ->
                        assertThat(attribute.at("/permissions/edit")).hasToString("[\"admin\"]"));
    }

    @Test
    void peopleAreShownByNameAndSigningOutEndsTheProvidersSession() {
        String id = keycloak.addUser("shenji", "auditor", "'fullName': ['赵敏']");
        TestFund fund = stack.open("K1");

        Tab tab = signIn("shenji", "/funds/K1/audit");
        tab.shows("header", "赵敏 (shenji)", "审计").shows("main table", "王芳 (kuaiji)", "李明 (jiandu)");
        tab.at(fund, "terms").shows("main", "王芳 (kuaiji)", "李明 (jiandu)");
        assertThat(sessionsOf(id)).hasSize(1);

        tab.page().click("header [action='/sign-out'] button");
        tab.page().waitForSelector("#username");
        assertThat(sessionsOf(id)).isEmpty();
        tab.open("/funds");
        assertThat(tab.has("#username")).isTrue();
        assertThat(tab.faults()).isEmpty();
    }

    @Test
    void aSessionOutlastsItsTokenAndCanStillBeEndedAfterwards() throws Exception {
        String id = keycloak.addUser("xiuxi", "accountant", "");
        keycloak.setTokenLife("console", BRIEF_TOKEN_SECONDS);
        TestFund fund = stack.open("K2");
        Tab tab = signIn("xiuxi", "/funds?q=K2");
        List<String> asked = new ArrayList<>();
        tab.page().onRequest(request -> asked.add(request.url()));

        outlastTheToken();
        tab.follow(fund.code()).shows("main", "7,300,000.00");

        assertThat(asked).isNotEmpty().noneMatch(url -> url.startsWith(keycloak.issuer()));
        assertThat(tab.page().context().cookies())
                .filteredOn(cookie -> cookie.name.startsWith("q_session") || cookie.name.equals("csrf-token"))
                .hasSizeGreaterThan(1)
                .as("cookies that outlast the hour for which the realm lets a session be idle")
                .allMatch(cookie -> cookie.expires > Instant.now().getEpochSecond() + 3600);
        outlastTheToken();
        tab.page().click("header [action='/sign-out'] button");
        tab.page().waitForSelector("#username");
        assertThat(sessionsOf(id)).isEmpty();
    }

    @Test
    void aFormSurvivesTheEndOfItsSessionAndALinkSignsInAgain() throws Exception {
        String id = keycloak.addUser("wufan", "accountant", "");
        keycloak.setTokenLife("console", BRIEF_TOKEN_SECONDS);
        TestFund fund = stack.open("K3");
        Tab tab = signIn("wufan", "/today?date=2026-03-03&q=K3");
        tab.drop("files", "K3-prices.csv", TestFund.PRICES + "2026-03-03,S.SH,close,10.5");

        keycloak.admin("POST", "/users/" + id + "/logout", "");
        outlastTheToken();
        tab.page().locator("#files .send button").first().click();
        Page other = tab.page().waitForPopup(() -> tab.page().click("#signed-out a"));
        logIn(other, "wufan");
        other.close();
        tab.send("files").shows("#files-received", "已导入");
        assertThat(actors(fund, Service.VALUATION)).contains("wufan");

        keycloak.admin("POST", "/users/" + id + "/logout", "");
        outlastTheToken();
        tab.page().click("header a[href='/funds']");
        logIn(tab.page(), "wufan");
        assertThat(tab.page().url()).isEqualTo(stack.console + "/funds");
        assertThat(tab.faults()).isEmpty();
    }

    /** The first file waits for its fund's lock until the token that the upload began with has expired. */
    @Test
    void anUploadOutlastsItsToken() throws Exception {
        keycloak.setTokenLife("console", BRIEF_TOKEN_SECONDS);
        List<TestFund> funds = List.of(stack.open("K4"), stack.open("K5"));
        Tab tab = signIn("kuaiji", "/today?date=2026-03-03&q=K4");
        String prices = TestFund.PRICES + "2026-03-03,S.SH,close,10.";
        tab.drop("files", "K4-prices.csv", prices + "4", "K5-prices.csv", prices + "5");

        try (Connection holder =
                        stack.services().wiring().database(Service.VALUATION).connect();
                Statement sql = holder.createStatement()) {
            sql.execute("select pg_advisory_lock(hashtextextended('K4', 0))");
            tab.page().locator("#files .send button").first().click();
            Eventually.get(
                    () -> sql.executeQuery("select from pg_locks where not granted")
                            .next(),
                    waits -> waits);
            outlastTheToken();
        }

        tab.shows("#files-received tbody tr:nth-child(1)", "K4", "已导入")
                .shows("#files-received tbody tr:nth-child(2)", "K5", "已导入");
        assertThat(funds).allSatisfy(fund -> assertThat(rows(stack.as("kuaiji").all(fund.path("/audit")), "action"))
                .filteredOn("prices.imported"::equals)
                .hasSize(2));
    }

    @Test
    void theServicesAndTheBatchActUnderTheirOwnCredentials() throws IOException {
        TestFund fund = stack.open("K6");
        stack.as("kuaiji")
                .upload(fund.path("/inputs/prices"), TestFund.PRICES + "2026-03-03,S.SH,close,11")
                .ok();
        Object[] close = {"batch", "close-day", "--date", "2026-03-03", "--fund", "K6"};

        try (Child wrong = stack.batch("wrong", close)) {
            assertThat(wrong.ended(3)).contains("check the client's id and secret");
        }
        try (Child batch = stack.batch(keycloak.secretOf("batch"), close)) {
            assertThat(batch.ended(0)).contains("1 done, 0 failed");
        }

        assertThat(actors(fund, Service.VALUATION)).contains("service-account-batch");
        assertThat(actors(fund, Service.COMPLIANCE)).contains("service-account-valuation");
        for (Service service : Service.values()) {
            Api own = new Api(stack.services().url(), keycloak.tokenOfClient(service.id()));
            own.get(fund.path("")).ok();
            own.get(fund.path("/audit")).refused(403, "forbidden");
            Api monitor = new Api(stack.services().wiring().url(service), keycloak.tokenOfClient("prometheus"));
            assertThat(monitor.get("/q/metrics").status()).isEqualTo(200);
        }
    }

    @Test
    void aManagerSeesItsFundsAloneAndInstructsUnderTheNameInItsMandate() {
        List.of("K7", "K8", "K9").forEach(stack::open);
        keycloak.addUser("zhang", "manager", "'fullName': ['张三'], 'signatory': ['张三'], 'funds': ['K7']");
        keycloak.addUser("namesake", "manager", "'fullName': ['张三'], 'funds': ['K7', 'K8']");
        keycloak.addUser("firm", "manager", "'party': ['管理人K9']");
        Api zhang = stack.as("zhang");

        assertThat(Stream.of("zhang", "namesake", "firm")
                        .map(login -> rows(stack.as(login).all("funds"), "code")))
                .containsExactly(List.of("K7"), List.of("K7", "K8"), List.of("K9"));
        zhang.get("funds/K8").refused(404, "unknown-fund");
        zhang.get("funds/K7/audit").refused(403, "forbidden");
        Tab tab = signIn("zhang", "/funds").shows("main table", "K7");
        assertThat(tab.open("/funds/K8/overview")).isEqualTo(404);

        String path = "/instruction/v1/funds/K7";
        Eventually.get(() -> zhang.get(path + "/mandates").status(), status -> status == 200);
        zhang.post(path + "/mandates", "{'senders': [{'sender': '张三'}]}").ok();
        stack.as("qingsuan").put(path + "/mandates/1/confirmation", "").ok();
        assertThat(authority(zhang, path, "A")).isEqualTo("pass");
        assertThat(authority(stack.as("namesake"), path, "B")).isEqualTo("fail");
        delivered(path);
    }

    @Test
    void aNewSigningKeyIsTakenUpAndAWithdrawnOneIsDroppedWithNoRestart() {
        TestFund fund = stack.open("KA");
        Api before = stack.as("kuaiji");
        Tab tab = signIn("kuaiji", "/funds");
        String oldKey = keycloak.admin("GET", "/components?name=rsa-generated", "")
                .at("/0/id")
                .asText();

        keycloak.admin("POST", "/components", """
                {'name': 'next', 'providerId': 'rsa-generated', 'providerType': 'org.keycloak.keys.KeyProvider',
                 'config': {'priority': ['200']}}""");
        Api after = stack.as("kuaiji");
        assertThat(after.token().split("\\.")[0]).isNotEqualTo(before.token().split("\\.")[0]);
        Eventually.get(() -> after.get("funds").status(), status -> status == 200);
        before.get("funds").ok();

        keycloak.admin("DELETE", "/components/" + oldKey, "");
        for (Service service : Service.values()) {
            String trail = "/" + service.id() + "/v1/" + fund.path("/audit");
            Eventually.get(() -> before.get(trail).status(), status -> status == 401);
        }
        tab.at(fund, "overview").shows("main", "7,300,000.00");
        delivered("/valuation/v1/" + stack.open("KB").path(""));
    }

    @Test
    void whileTheProviderHangsTokensStillHoldAndMessagesWait() throws Exception {
        TestFund fund = stack.open("KC");
        delivered("/valuation/v1/" + fund.path(""));
        Api accountant = stack.as("kuaiji");
        Tab tab = signIn("kuaiji", "/funds");

        keycloak.line.silence();
        outlastTheToken();
        accountant
                .put(fund.path("/particulars"), fund.particulars(", 'registrar': '登记机构'"))
                .ok();
        Eventually.get(
                () -> accountant.get(fund.path("/deliveries")).text(),
                text -> text.contains("OIDC Server is not available"));
        tab.at(fund, "overview").shows("main", "7,300,000.00");

        keycloak.line.open();
        delivered("/valuation/v1/" + fund.path(""));
    }

    private static Tab signIn(String login, String path) {
        Tab tab = Tab.of(browser, stack.console);
        tab.open(path);
        logIn(tab.page(), login);
        return tab;
    }

    private static void logIn(Page page, String login) {
        page.fill("#username", login);
        page.fill("#password", keycloak.password);
        page.click("#kc-login");
        page.waitForSelector("header .user");
        page.waitForLoadState();
    }

    private static void outlastTheToken() throws InterruptedException {
        Thread.sleep((BRIEF_TOKEN_SECONDS + 1) * 1000L);
    }

    private static JsonNode sessionsOf(String id) {
        return keycloak.admin("GET", "/users/" + id + "/sessions", "");
    }

    private static List<String> actors(TestFund fund, Service service) {
        return rows(stack.as("jiandu").all("/" + service.id() + "/v1/" + fund.path("/audit")), "actorName");
    }

    private static String authority(Api sender, String path, String ref) {
        return sender.post(path + "/instructions", "{'ref': '" + ref + "', 'kind': 'other', 'amount': '1'}")
                .ok()
                .get("checks")
                .valueStream()
                .filter(check -> row(check, "check").equals("authority"))
                .map(check -> row(check, "result"))
                .findFirst()
                .orElseThrow();
    }

    /** Waits until the fund's outbox under this path is empty. */
    private static void delivered(String path) {
        Api supervisor = stack.as("jiandu");
        Eventually.get(() -> supervisor.get(path + "/deliveries").ok().get("items"), JsonNode::isEmpty);
    }
}
