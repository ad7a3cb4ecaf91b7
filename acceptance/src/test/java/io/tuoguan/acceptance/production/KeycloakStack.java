package io.tuoguan.acceptance.production;

import io.tuoguan.acceptance.support.Api;
import io.tuoguan.acceptance.support.Build;
import io.tuoguan.acceptance.support.Child;
import io.tuoguan.acceptance.support.TestFund;
import io.tuoguan.cli.local.LocalStack;
import io.tuoguan.cli.local.Sandbox;
import io.tuoguan.cli.local.Service;
import io.tuoguan.cli.local.ServiceProcess;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The four services and the console, set up as in production, with {@link Keycloak} as their identity provider. */
final class KeycloakStack implements AutoCloseable {

    /** A service renews its token 10 seconds before the end, so with this it asks again after one second. */
    private static final int SERVICE_TOKEN_SECONDS = 11;

    final URI console;
    final Keycloak keycloak;

    private final Path logs;
    private LocalStack services;
    private Child consoleProcess;

    KeycloakStack(Path logs) throws IOException {
        this.logs = logs;
        console = URI.create("http://127.0.0.1:" + ServiceProcess.freePort());
        keycloak = new Keycloak(logs, console);
    }

    /** Everything starts while the provider hangs. */
    void start() throws IOException {
        keycloak.awaitReady();
        keycloak.setTokenLife("valuation", SERVICE_TOKEN_SECONDS);
        keycloak.addUser("kuaiji", "accountant", "'fullName': ['王芳']");
        keycloak.addUser("jiandu", "supervisor", "'fullName': ['李明']");
        keycloak.addUser("qingsuan", "settlement-clerk", "");
        keycloak.line.silence();
        List<String> settings = new ArrayList<>(Sandbox.from(OffsetDateTime.parse("2026-04-01T09:00+08:00")));
        settings.addAll(List.of(
                "-Dquarkus.profile=prod",
                "-Dquarkus.oidc.public-key=",
                "-Dquarkus.oidc.token.issuer=",
                "-Dquarkus.oidc.auth-server-url=" + keycloak.issuer(),
                "-Dtuoguan.issuer-keys.every=5s",
                "-Dtuoguan.client.id=${quarkus.application.name}",
                "-Dtuoguan.client.secret=${secret.${quarkus.application.name}}"));
        for (Service service : Service.values()) {
            settings.add("-Dsecret." + service.id() + "=" + keycloak.secretOf(service.id()));
        }
        services = LocalStack.throwaway(System.getenv(), settings, System.out::println);
        Map<String, String> environment = services.wiring().addresses();
        environment.putAll(Map.of(
                "QUARKUS_HTTP_HOST", console.getHost(),
                "QUARKUS_HTTP_PORT", String.valueOf(console.getPort()),
                "QUARKUS_OIDC_AUTH_SERVER_URL", keycloak.issuer(),
                "QUARKUS_OIDC_CLIENT_ID", "console",
                "QUARKUS_OIDC_CREDENTIALS_SECRET", keycloak.secretOf("console")));
        consoleProcess = Child.start(logs.resolve("console.log"), environment, Build.program("console"));
        consoleProcess.printed("Listening");
    }

    LocalStack services() {
        return services;
    }

    Api as(String login) {
        return new Api(services.url(), keycloak.tokenOf(login));
    }

    /** The fund that {@link TestFund#opened} makes, on this stack. */
    TestFund open(String code) {
        TestFund fund = new TestFund(code);
        Api accountant = as("kuaiji");
        accountant.put(fund.path(""), fund.particulars("")).ok();
        accountant.upload(fund.path("/terms"), TestFund.TERMS).ok();
        as("jiandu").put(fund.path("/terms/1/approval"), "").ok();
        accountant
                .upload(fund.path("/inputs/securities"), "security,name,kind,market,currency\nS.SH,甲股份,stock,SH,CNY")
                .ok();
        accountant
                .upload(fund.path("/inputs/prices"), TestFund.PRICES + "2026-03-02,S.SH,close,10")
                .ok();
        accountant
                .upload(fund.path("/opening?date=2026-03-02"), TestFund.OPENING)
                .ok();
        return fund;
    }

    /** Runs the command line as the batch's pod does, with its own client. */
    Child batch(String secret, Object... arguments) throws IOException {
        Map<String, String> environment = services.wiring().addresses();
        environment.putAll(Map.of(
                "QUARKUS_OIDC_AUTH_SERVER_URL",
                keycloak.issuer(),
                "TUOGUAN_CLIENT_ID",
                "batch",
                "TUOGUAN_CLIENT_SECRET",
                secret));
        return Child.start(logs.resolve("batch.log"), environment, Build.cli(), arguments);
    }

    @Override
    public void close() throws IOException {
        if (consoleProcess != null) {
            consoleProcess.close();
        }
        if (services != null) {
            services.close();
        }
        keycloak.close();
    }
}
