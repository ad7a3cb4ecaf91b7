package io.tuoguan.acceptance.production;

import static io.tuoguan.acceptance.production.Installation.FUND;
import static io.tuoguan.acceptance.production.Installation.OF_FUND;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.acceptance.support.Answer;
import io.tuoguan.acceptance.support.Eventually;
import io.tuoguan.cli.local.Service;
import io.tuoguan.core.Json;
import io.tuoguan.testkit.Authority;
import java.math.BigDecimal;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** Every container of the production overlay, as a process. The tests are the steps of one installation's life. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class PodsIT {

    private static final Pattern SAMPLE =
            Pattern.compile("(?m)^((?:tuoguan|http_server_requests|jvm_memory)_\\w+)(?:\\{(.*)})? (\\d\\S*)$");

    @TempDir
    static Path temp;

    private static Installation prod;

    @BeforeAll
    static void install() throws Exception {
        prod = new Installation(temp, "prod");
        prod.issue(prod.authority, "compliance-tls", List.of("another-name"));
        prod.start();
        prod.openFund();
    }

    @AfterAll
    static void stop() throws Exception {
        prod.close();
    }

    @Order(1)
    @Test
    void nothingIsSentToAServiceWhoseCertificateNamesAnother() throws Exception {
        Eventually.get(() -> get(OF_FUND + "/deliveries").text(), waiting -> waiting.contains("SSLHandshakeException"));

        assertThat(prod.postgres.sql("compliance", "select count(*) from fund")).isEqualTo("0");
    }

    /** It follows the manual's steps, with no pod started again. */
    @Order(2)
    @Test
    void theAuthorityTheCertificatesAndThePasswordsChangeWithNoOutage() throws Exception {
        Authority next = Authority.createIn(temp);
        prod.trust(prod.authority.certificate() + next.certificate());
        prod.issueCertificates(next);
        prod.postgres.present(next.issue(List.of("postgres-rw")));
        for (Service service : Service.values()) {
            prod.node.set(service.id() + "-app-db", Map.of("next-password", "changed"));
            prod.postgres.sql("postgres", "alter role " + service.id() + "_app password 'changed'");
        }
        for (String program : List.of("valuation", "compliance", "instruction", "distribution", "console")) {
            Eventually.get(
                    () -> {
                        get(OF_FUND).ok();
                        Thread.sleep(1000);
                        return signerOf(program);
                    },
                    signer -> signer.equals("CN=" + next.folder().getFileName()));
        }
        prod.trust(next.certificate());

        // Open connections would hide a password or a certificate that no longer works.
        prod.postgres.sql(
                "postgres", "select pg_terminate_backend(pid, 5000) from pg_stat_activity where usename like '%_app'");
        Eventually.get(() -> get(OF_FUND).status(), status -> status == 200);
        prod.call("accountant", "POST", OF_FUND + "/deliveries/retry", "").ok();
        assertThat(prod.batch("close-day", "--date=2026-03-30")).isEqualTo("2026-03-30");
        get("/compliance/v1/funds/" + FUND + "/judgements/2026-03-30").ok();
        assertThat(prod.consolePage("/funds/" + FUND + "/overview"))
                .startsWith("200")
                .contains("示例债券基金");
    }

    @Order(3)
    @Test
    void thePodsGoOnWorkingOnALaterReleasesSchema() throws Exception {
        for (Service service : Service.values()) {
            prod.postgres.sql(service.id(), """
                insert into flyway_schema_history
                values (9999, '9999', 'later', 'SQL', 'V9999__later.sql', 1, 'test', now(), 1, true)""");
            String alterations = prod.postgres.sql(service.id(), """
                select string_agg(format('alter table %I add added_later integer not null default 7', tablename), ';')
                from pg_tables where schemaname = 'public' and tablename <> 'flyway_schema_history'""");
            for (String alteration : alterations.split(";")) {
                prod.postgres.sql(service.id(), alteration);
            }
        }

        prod.migrate(Service.VALUATION).ended(0);
        prod.call(
                        "accountant",
                        "POST",
                        OF_FUND + "/inputs/prices?name=later.csv",
                        "date,security,type,value\n2026-03-31,S.SH,close,11")
                .ok();
        assertThat(prod.batch("month-end", "--month=2026-03")).isEqualTo("2026-03-31");
        get("/compliance/v1/funds/" + FUND + "/judgements/2026-03-31").ok();
    }

    @Order(4)
    @Test
    void theAlertsAndTheDashboardReadTheRealMetrics() throws Exception {
        prod.call("service", "PUT", OF_FUND + "/bank-accounts/CNY", """
            {'revision': 1, 'openedOn': '2026-03-27', 'provenThrough': '2026-03-31', 'inTransit': [],
             'balances': [{'date': '2026-03-31', 'amount': '6299999.99'}]}""").ok();
        Eventually.get(() -> metrics(Service.VALUATION), text -> text.contains("\ntuoguan_cash_break_funds 1.0"));

        Map<String, String> series = new HashMap<>();
        for (Service service : Service.values()) {
            SAMPLE.matcher(metrics(service))
                    .results()
                    .forEach(sample -> series.put(
                            "%s{namespace=\"tuoguan\",container=\"%s\",pod=\"%2$s-0\",%s}"
                                    .formatted(
                                            sample.group(1),
                                            service.id(),
                                            sample.group(2) == null ? "" : sample.group(2)),
                            new BigDecimal(sample.group(3)).toPlainString() + "x30"));
        }
        Promtool promtool = new Promtool(temp, prod.manifests, series);
        // What the calendars' alerts say turns on today's date.
        promtool.expectFiring("20m", "Cas.*|Clo.*|[^C].*", List.of("CashBreak", "CloseIsLate"));
        JsonNode dashboard = Json.read(prod.manifests.data("dashboard").get("tuoguan.json"), JsonNode.class);
        assertThat(dashboard.findValuesAsText("expr")).isNotEmpty().allSatisfy(promtool::expectAnswer);
    }

    @Order(5)
    @Test
    void thePodsOnlyReadASchemaThatTheyCannotWriteTo() throws Exception {
        prod.postgres.sql("valuation", "call refuse_writers_before(1000)");

        Answer refused = prod.call(
                "accountant",
                "POST",
                OF_FUND + "/inputs/prices?name=refused.csv",
                "date,security,type,value\n2026-04-01,S.SH,close,12");

        assertThat(refused.status()).as(refused.text()).isEqualTo(503);
        assertThat(get(OF_FUND).ok().get("closedThrough").asText()).isEqualTo("2026-03-31");
    }

    private static Answer get(String path) throws Exception {
        return prod.call("auditor", "GET", path, "");
    }

    private static String metrics(Service service) throws Exception {
        String path =
                prod.manifests.get("PodMonitor", "services").findValue("path").asText();
        return prod.call("service", "GET", prod.address(service.id()).resolve(path), "")
                .text();
    }

    private static String signerOf(String program) throws Exception {
        X509Certificate shown = (X509Certificate)
                prod.send(HttpRequest.newBuilder(prod.address(program).resolve("/q/health/live")))
                        .sslSession()
                        .orElseThrow()
                        .getPeerCertificates()[0];
        return shown.getIssuerX500Principal().getName();
    }
}
