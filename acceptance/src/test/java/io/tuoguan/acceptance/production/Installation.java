package io.tuoguan.acceptance.production;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.acceptance.support.Answer;
import io.tuoguan.acceptance.support.Child;
import io.tuoguan.acceptance.support.Eventually;
import io.tuoguan.acceptance.support.Issuer;
import io.tuoguan.acceptance.support.Manifests;
import io.tuoguan.cli.local.Service;
import io.tuoguan.cli.local.ServiceProcess;
import io.tuoguan.core.Json;
import io.tuoguan.core.Sha256;
import io.tuoguan.core.TrustedAuthorities;
import io.tuoguan.core.party.Parties;
import io.tuoguan.local.DataFolder;
import io.tuoguan.local.LocalKey;
import io.tuoguan.testkit.Authority;
import io.tuoguan.testkit.TlsPostgres;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * An overlay, running on a {@link Node}. This stands in for the person who makes the secrets, for CloudNativePG and for
 * cert-manager, and does for each what the rendered resources ask of it.
 */
final class Installation implements AutoCloseable {

    static final String FUND = "990001";
    static final String OF_FUND = "/valuation/v1/funds/" + FUND;

    private static final String MANAGER = "示例基金管理有限公司";

    final Manifests manifests;
    final Node node;
    final Authority authority;
    final TlsPostgres postgres;

    private final Path folder;
    private final LocalKey key;
    private final Issuer issuer;
    private final int closedPort = ServiceProcess.freePort();
    private final Map<String, Integer> ports = new HashMap<>();

    Installation(Path folder, String overlay) throws Exception {
        this.folder = folder;
        this.manifests = Manifests.of(overlay);
        this.key = LocalKey.of(new DataFolder(Files.createDirectory(folder.resolve("issuer"))));
        this.issuer = new Issuer(key, LocalKey.Claims.staff("at-the-console", "auditor"));
        this.authority = Authority.createIn(folder);
        this.node = new Node(folder, manifests, this::onLoopback);
        for (JsonNode deployment : manifests.ofKind("Deployment")) {
            ports.put(Manifests.name(deployment), ServiceProcess.freePort());
        }
        for (String client : List.of("valuation", "compliance", "instruction", "distribution", "batch")) {
            node.set(client, Map.of("TUOGUAN_CLIENT_ID", client, "TUOGUAN_CLIENT_SECRET", issuer.secret));
        }
        node.set(
                "distribution",
                Map.of("TUOGUAN_REGISTER_KEY", Base64.getEncoder().encodeToString(new byte[32])));
        node.set(
                "console",
                Map.of("QUARKUS_OIDC_CLIENT_ID", "tuoguan", "QUARKUS_OIDC_CREDENTIALS_SECRET", issuer.secret));
        trust(authority.certificate());
        issueCertificates(authority);
        this.postgres = new TlsPostgres(
                folder.resolve("database"),
                authority.issue(List.of("postgres-rw")),
                cluster()
                        .at("/postgresql/pg_hba")
                        .valueStream()
                        .map(JsonNode::asText)
                        .toList());
    }

    /** Makes the databases, and returns once each pod has migrated, started and passed its probes. */
    void start() throws Exception {
        createDatabases();
        List<Child> migrations = new ArrayList<>();
        for (Service service : Service.values()) {
            migrations.add(migrate(service));
        }
        for (Child migration : migrations) {
            migration.ended(0);
        }
        Map<JsonNode, Child> pods = new HashMap<>();
        for (JsonNode deployment : manifests.ofKind("Deployment")) {
            pods.put(deployment, serve(Manifests.name(deployment)));
        }
        for (Map.Entry<JsonNode, Child> pod : pods.entrySet()) {
            awaitProbes(Manifests.name(pod.getKey()), pod.getValue());
        }
    }

    Child migrate(Service service) throws IOException {
        JsonNode deployment = manifests.get("Deployment", service.id());
        return node.run(
                deployment,
                Manifests.migration(deployment),
                Map.of("QUARKUS_HTTP_HOST", "127.0.0.1", "QUARKUS_HTTP_PORT", "0"));
    }

    private Child serve(String name) throws IOException {
        JsonNode deployment = manifests.get("Deployment", name);
        return node.run(
                deployment,
                Manifests.container(deployment),
                Map.of(
                        "QUARKUS_HTTP_HOST",
                        "127.0.0.1",
                        scheme(name).equals("https") ? "QUARKUS_HTTP_SSL_PORT" : "QUARKUS_HTTP_PORT",
                        "" + ports.get(name),
                        "TUOGUAN_GAUGES_EVERY",
                        "3s"));
    }

    private void awaitProbes(String name, Child pod) throws IOException {
        assertThat(pod.printed("Listening on: ")
                        .split("Listening on: ")[1]
                        .split("\"")[0]
                        .strip())
                .as("all that it listens on")
                .isEqualTo(address(name).toString());
        List<JsonNode> probes =
                Manifests.container(manifests.get("Deployment", name)).findValues("httpGet");
        assertThat(probes).hasSize(3);
        for (JsonNode probe : probes) {
            Eventually.get(
                    () -> send(HttpRequest.newBuilder(
                                    address(name).resolve(probe.get("path").asText())))
                            .statusCode(),
                    status -> status == 200);
        }
    }

    /** Runs the pod of a CronJob that takes the fund, and gives the last day that is then closed. */
    String batch(String cronJob, String period) throws IOException {
        JsonNode job = manifests.get("CronJob", cronJob);
        long index = Math.floorMod(
                Sha256.asNumber(Parties.NONE.id(MANAGER)),
                job.findValue("completions").asInt());
        String output = node.run(
                        job,
                        Manifests.container(job),
                        Map.of("JOB_COMPLETION_INDEX", "" + index),
                        period,
                        "--allow-old-prices")
                .ended(0);
        return Json.read(output.substring(output.indexOf('{')), JsonNode.class)
                .at("/funds/0/closedThrough")
                .asText();
    }

    /** It opens on 2026-03-27, with 6,300,000.00 in cash. */
    void openFund() throws Exception {
        String particulars = "{'name': '示例债券基金', 'manager': '%s', 'custodian': '托管银行', 'effectiveDate': '2020-01-01'}";
        call("accountant", "PUT", OF_FUND, particulars.formatted(MANAGER)).ok();
        call("accountant", "POST", OF_FUND + "/terms", "extends: bond-fof\nvaluation: {cashInterest: {ratePct: 0}}\n")
                .ok();
        call("supervisor", "PUT", OF_FUND + "/terms/1/approval", "").ok();
        call(
                        "accountant",
                        "POST",
                        OF_FUND + "/inputs/securities?name=s.csv",
                        "security,name,kind,market,currency\nS.SH,甲股份,stock,SH,CNY")
                .ok();
        call(
                        "accountant",
                        "POST",
                        OF_FUND + "/inputs/prices?name=p.csv",
                        "date,security,type,value\n2026-03-27,S.SH,close,10")
                .ok();
        call("accountant", "PUT", OF_FUND + "/opening?date=2026-03-27", """
                kind,key,quantity,amount
                position,S.SH,100000,900000
                cash,,,6300000
                class,A,7300000,7300000
                unrealised,A,,100000""").ok();
    }

    Answer call(String role, String method, String path, String body) throws Exception {
        return call(role, method, address(path.split("/")[1]).resolve(path), body);
    }

    /** A body that starts with a brace is JSON, in which ' stands for ". */
    Answer call(String role, String method, URI address, String body) throws Exception {
        boolean json = body.isEmpty() || body.startsWith("{");
        HttpResponse<byte[]> response = send(HttpRequest.newBuilder(address)
                .header("Authorization", "Bearer " + key.sign(LocalKey.Claims.staff("test-" + role, role)))
                .header("Content-Type", json ? "application/json" : "application/octet-stream")
                .method(method, HttpRequest.BodyPublishers.ofString(body.replace('\'', '"'))));
        return new Answer(response.statusCode(), response.body(), null);
    }

    /** Follows the redirects of the sign-in, with their cookies. */
    String consolePage(String path) throws Exception {
        Map<String, String> cookies = new HashMap<>();
        URI address = address("console").resolve(path);
        for (int redirects = 0; redirects < 6; redirects++) {
            HttpResponse<byte[]> response = send(HttpRequest.newBuilder(address)
                    .header("Accept", "text/html")
                    .header("Cookie", String.join("; ", cookies.values())));
            response.headers()
                    .allValues("Set-Cookie")
                    .forEach(cookie -> cookies.put(cookie.split("=")[0], cookie.split(";")[0]));
            if (response.statusCode() / 100 != 3) {
                return response.statusCode() + " " + new String(response.body(), UTF_8);
            }
            address = address.resolve(response.headers().firstValue("Location").orElseThrow());
        }
        throw new AssertionError("still redirected, to " + address);
    }

    /** Each request has a connection, and so a handshake, of its own. */
    HttpResponse<byte[]> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .sslContext(
                        TrustedAuthorities.onlyIn(folder.resolve("trusted.crt")).asContext())
                .build()
                .send(request.timeout(Duration.ofMinutes(1)).build(), HttpResponse.BodyHandlers.ofByteArray());
    }

    URI address(String program) {
        return URI.create(scheme(program) + "://127.0.0.1:" + ports.get(program));
    }

    /** Gives the pods, and the test, these authorities for the services and for PostgreSQL. */
    void trust(String certificates) throws IOException {
        Files.move(
                Files.writeString(folder.resolve("trusting"), certificates),
                folder.resolve("trusted.crt"),
                ATOMIC_MOVE);
        node.set("tuoguan-ca", Map.of("ca.crt", certificates));
        node.set("postgres-ca", Map.of("ca.crt", certificates));
    }

    void issueCertificates(Authority by) throws IOException {
        for (JsonNode wanted : manifests.ofKind("Certificate")) {
            issue(
                    by,
                    wanted.at("/spec/secretName").asText(),
                    wanted.at("/spec/dnsNames")
                            .valueStream()
                            .map(JsonNode::asText)
                            .toList());
        }
    }

    /** The certificate also names the address by which the test calls. The pods call each other by name. */
    void issue(Authority by, String secret, List<String> names) throws IOException {
        List<String> hosts = new ArrayList<>(names);
        hosts.add("127.0.0.1");
        Authority.Issued issued = by.issue(hosts);
        node.set(secret, Map.of("tls.crt", issued.certificate(), "tls.key", issued.key()));
    }

    private void createDatabases() throws IOException, SQLException {
        for (JsonNode role : cluster().at("/managed/roles")) {
            String password = UUID.randomUUID().toString();
            node.set(
                    role.at("/passwordSecret/name").asText(),
                    Map.of("username", role.get("name").asText(), "password", password));
            postgres.sql(
                    "postgres",
                    "create role %s login password '%s'"
                            .formatted(role.get("name").asText(), password));
        }
        List<String> databases = new ArrayList<>(Answer.rows(manifests.ofKind("Database"), "spec/name", "spec/owner"));
        databases.add(Answer.row(cluster().at("/bootstrap/initdb"), "database", "owner"));
        for (String database : databases) {
            postgres.sql(
                    "postgres",
                    "create database %s template template0 encoding 'UTF8'"
                            .formatted(database.replace(" ", " owner ")));
        }
    }

    private JsonNode cluster() {
        return manifests.get("Cluster", "postgres").get("spec");
    }

    private String scheme(String program) {
        return manifests.get("Service", program).at("/spec/ports/0/name").asText();
    }

    private String onLoopback(String setting) {
        String host = setting.replaceFirst("^https?://", "");
        if (!host.equals(setting)) {
            if (ports.containsKey(host)) {
                return setting + ":" + ports.get(host);
            }
            // What is not the issuer is the collector of traces, which here takes none.
            return host.startsWith("login.") ? issuer.url() : "http://127.0.0.1:" + closedPort;
        }
        return setting.replace("postgres-rw:5432", "postgres-rw:" + postgres.port());
    }

    @Override
    public void close() throws IOException {
        node.close();
        postgres.close();
    }
}
