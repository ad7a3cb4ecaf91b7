package io.tuoguan.acceptance.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import io.tuoguan.acceptance.support.Answer;
import io.tuoguan.acceptance.support.Api;
import io.tuoguan.acceptance.support.Build;
import io.tuoguan.acceptance.support.Child;
import io.tuoguan.acceptance.support.Eventually;
import io.tuoguan.acceptance.support.Manifests;
import io.tuoguan.acceptance.support.Stack;
import io.tuoguan.acceptance.support.TestFund;
import io.tuoguan.cli.local.Service;
import io.tuoguan.cli.local.ServiceProcess;
import io.tuoguan.core.Json;
import io.tuoguan.core.Sha256;
import io.tuoguan.core.party.Parties;
import io.tuoguan.local.Database;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The manifests, against the Kubernetes models and against the services themselves. No cluster is involved. */
class KubernetesIT {

    private static final List<String> PROGRAMS =
            List.of("valuation", "compliance", "instruction", "distribution", "console");

    private static final JsonNode POSTGRES = Json.read("{\"cnpg.io/cluster\": \"postgres\"}", JsonNode.class);
    private static final JsonNode GATEWAY =
            Json.read("{\"gateway.networking.k8s.io/gateway-name\": \"tuoguan\"}", JsonNode.class);

    /** The pools of a service's pod. */
    private static final int CONNECTIONS = 20 + 3;

    /** A model keeps a field that it does not know, unless it is made to fail. */
    private static final ObjectMapper STRICT = JsonMapper.builder()
            .annotationIntrospector(new JacksonAnnotationIntrospector() {
                @Override
                public Boolean hasAnySetter(Annotated member) {
                    return false;
                }
            })
            .build();

    @TempDir
    Path temp;

    @ParameterizedTest
    @ValueSource(strings = {"dev", "prod", "restore"})
    void anOverlayParsesStrictlyAndIsHardened(String overlay) throws Exception {
        Manifests manifests = Manifests.of(overlay);
        KubernetesSerialization models = new KubernetesSerialization();
        for (JsonNode resource : manifests.all()) {
            Class<?> model = models.getRegisteredKubernetesResource(
                    resource.get("apiVersion").asText(), resource.get("kind").asText());
            assertThat(model == null)
                    .as("%s has no model", resource.get("kind"))
                    .isEqualTo(resource.get("apiVersion").asText().contains("cnpg.io"));
            if (model != null) {
                STRICT.treeToValue(resource, model);
            }
        }
        assertThat(manifests.ofKind("Secret")).isEmpty();
        assertThat(manifests.ofKind("Deployment", "CronJob")).hasSize(7).allSatisfy(workload -> {
            JsonNode pod = Manifests.pod(workload).get("spec");
            assertThat(pod.at("/securityContext/runAsNonRoot").asBoolean()).isTrue();
            assertThat(Stream.of("initContainers", "containers")
                            .flatMap(kind -> pod.path(kind).valueStream()))
                    .allSatisfy(container -> {
                        assertThat(Answer.row(
                                        container,
                                        "securityContext/readOnlyRootFilesystem",
                                        "volumeMounts/0/mountPath",
                                        "resources/limits/memory",
                                        "image"))
                                .matches("true /tmp \\d+[MG]i .*:" + Build.VERSION);
                        assertThat(manifests.environment(container).keySet())
                                .noneMatch(name -> name.matches(".*(SECRET|PASSWORD|KEY|TOKEN)"));
                    });
        });
        assertThat(manifests.ofKind("CronJob"))
                .allMatch(job -> job.at("/spec/jobTemplate/spec").has("activeDeadlineSeconds"));
    }

    @ParameterizedTest
    @CsvSource({"dev, http, 80, 8080", "prod, https, 443, 8443"})
    void whatCallsAProgramReachesItsPort(String overlay, String scheme, int outer, int inner) throws Exception {
        Manifests manifests = Manifests.of(overlay);
        for (String name : PROGRAMS) {
            JsonNode deployment = manifests.get("Deployment", name);
            JsonNode container = Manifests.container(deployment);
            JsonNode own = labels(deployment);
            boolean service = !name.equals("console");
            assertThat(Manifests.selects(
                            manifests.get("PodDisruptionBudget", name).at("/spec/selector"), own))
                    .isTrue();
            assertThat(Answer.rows(manifests.get("Service", name).at("/spec/ports"), "port", "targetPort"))
                    .containsExactly(outer + " " + inner);
            assertThat(Answer.rows(container.get("ports"), "name", "containerPort"))
                    .containsExactly(scheme + " " + inner);
            assertThat(Answer.rows(container.findValues("httpGet"), "scheme", "port"))
                    .containsOnly(scheme.toUpperCase(Locale.ROOT) + " " + inner);
            assertThat(manifests.ofKind("Deployment", "CronJob"))
                    .allMatch(caller -> manifests.allow(labels(caller), own, inner) == service);
            assertThat(manifests.allow(GATEWAY, own, inner)).isTrue();
            assertThat(manifests.allow(POSTGRES, own, inner)).isFalse();
            assertThat(manifests.allow(own, POSTGRES, 5432)).isEqualTo(service);
            assertThat(manifests.environment(container).get("TUOGUAN_" + name.toUpperCase(Locale.ROOT) + "_URL"))
                    .isEqualTo(service ? scheme + "://" + name : null);
        }
        JsonNode rules = manifests.get("HTTPRoute", "tuoguan").at("/spec/rules");
        assertThat(AccessIT.operations()).allSatisfy(operation -> assertThat(rules.valueStream()
                        .filter(rule -> operation
                                .path()
                                .startsWith(rule.at("/matches/0/path/value").asText()))
                        .map(rule -> Answer.row(rule, "backendRefs/0/name", "backendRefs/0/port"))
                        .findFirst())
                .contains(operation.path().split("/")[1] + " " + outer));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dev", "prod"})
    void theDatabaseIsVerifiedAndHasRoomForARollout(String overlay) throws Exception {
        Manifests manifests = Manifests.of(overlay);
        int connections = 0;
        for (Service service : Service.values()) {
            JsonNode deployment = manifests.get("Deployment", service.id());
            assertThat(manifests.environment(Manifests.container(deployment)).get("TUOGUAN_DB_URL"))
                    .isEqualTo(manifests
                            .environment(Manifests.migration(deployment))
                            .get("TUOGUAN_DB_URL"))
                    .startsWith("postgresql://postgres-rw:5432/" + service.id() + "?sslmode=verify-full&");
            assertThat(Manifests.container(deployment).toString()).doesNotContain('"' + service.id() + "-db");
            int most = manifests
                    .get("HorizontalPodAutoscaler", service.id())
                    .at("/spec/maxReplicas")
                    .asInt();
            // A quarter more, rounded up, are starting, and as many are still stopping.
            connections += CONNECTIONS * (most + 2 * ((most + 3) / 4));
        }
        assertThat(manifests
                        .get("Cluster", "postgres")
                        .findValue("max_connections")
                        .asInt())
                .isGreaterThan(connections);
    }

    private static JsonNode labels(JsonNode workload) {
        return Manifests.pod(workload).at("/metadata/labels");
    }

    @Test
    void theStrictParseCanFail() {
        assertThatThrownBy(() -> STRICT.readValue(
                        "{\"spec\": {\"template\": {\"spec\": {\"container\": []}}}}", Deployment.class))
                .hasMessageContaining("\"container\"");
    }

    @Test
    void theBaseHoldsWhatQuarkusGenerates() {
        assertThat(PROGRAMS).allSatisfy(name -> assertThat(Build.ROOT.resolve("k8s/base/generated/" + name + ".yaml"))
                .hasSameTextualContentAs(Build.ROOT.resolve(
                        (name.equals("console") ? name : name + "-service") + "/target/kubernetes/kubernetes.yml")));
    }

    @Test
    void theAlertsUseMetricsThatTheServicesHave() throws IOException {
        Manifests manifests = Manifests.of("prod");
        String path = manifests.get("PodMonitor", "services").findValue("path").asText();
        List<String> used = Pattern.compile("tuoguan_\\w+(\\{days[^}]*})?")
                .matcher(String.join(
                        " ", manifests.get("PrometheusRule", "tuoguan").findValuesAsText("expr")))
                .results()
                .map(MatchResult::group)
                .toList();

        assertThat(used).hasSizeGreaterThan(3);
        Eventually.get(
                () -> Arrays.stream(Service.values())
                        .map(service -> Stack.as("service")
                                .at(Stack.RUNNING.wiring().url(service))
                                .get(path)
                                .text())
                        .collect(Collectors.joining()),
                served -> used.stream().allMatch(metric -> served.contains("\n" + metric)));
    }

    @Test
    void aPodNeedsAnIssuerAndItsMigrationAndAnswersItsProbes() throws Exception {
        Manifests manifests = Manifests.of("dev");
        JsonNode deployment = manifests.get("Deployment", "compliance");
        List<String> program = Build.program("compliance-service");
        Database server = Stack.RUNNING.wiring().database(Service.COMPLIANCE);
        Stack.sql("create database pod template template0 encoding 'UTF8'");
        int port = ServiceProcess.freePort();
        Map<String, String> here = Map.of(
                "TUOGUAN_DB_URL",
                "postgresql://" + server.server() + "/pod",
                "TUOGUAN_DB_USER",
                server.user(),
                "TUOGUAN_DB_PASSWORD",
                server.password(),
                "TUOGUAN_DB_OWNER",
                server.user(),
                "TUOGUAN_DB_OWNER_PASSWORD",
                server.password(),
                "QUARKUS_HTTP_HOST",
                "127.0.0.1",
                "QUARKUS_HTTP_PORT",
                "" + port);
        try {
            Child.start(temp.resolve("job"), onLoopback(manifests, Manifests.migration(deployment), here), program)
                    .ended(0);

            Map<String, String> withFixedKey = onLoopback(manifests, Manifests.container(deployment), here);
            withFixedKey.remove("QUARKUS_OIDC_AUTH_SERVER_URL");
            withFixedKey.put("QUARKUS_OIDC_PUBLIC_KEY", Stack.RUNNING.key().publicKey());
            assertThat(Child.start(temp.resolve("refused"), withFixedKey, program)
                            .ended(1))
                    .containsIgnoringCase("auth")
                    .containsPattern("(?i)server.url")
                    .doesNotContain("Listening");

            try (Child pod = Child.start(
                    temp.resolve("pod"), onLoopback(manifests, Manifests.container(deployment), here), program)) {
                pod.printed("Listening");
                Api api = Stack.SUPERVISOR.at(URI.create("http://127.0.0.1:" + port));
                List<JsonNode> probes = Manifests.container(deployment).findValues("httpGet");
                assertThat(probes).hasSize(3).allSatisfy(probe -> new Api(api.stack(), null)
                        .get(probe.get("path").asText())
                        .ok());

                pod.close();
                Eventually.get(() -> api.get("/q/health/ready").status(), status -> status == 503);
                assertThat(api.get("/compliance/v1/board").ok().get("items")).isEmpty();
                pod.ended(143);
            }
        } finally {
            Stack.sql("drop database pod with (force)");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"close-day", "month-end"})
    void aCronJobsPodRunsItsShareWithItsClientsCredentials(String name) throws IOException {
        Manifests manifests = Manifests.of("dev");
        JsonNode job = manifests.get("CronJob", name);
        TestFund fund = TestFund.openedOn("2026-03-30");
        int shares = job.findValue("completions").asInt();
        Map<String, String> environment = onLoopback(
                manifests,
                Manifests.container(job),
                Map.of(
                        "TUOGUAN_CLIENT_ID",
                        name,
                        "JOB_COMPLETION_INDEX",
                        "" + Math.floorMod(Sha256.asNumber(Parties.NONE.id("管理人" + fund.code())), shares)));
        List<String> command = new ArrayList<>(Build.cli());
        Manifests.container(job)
                .get("args")
                .forEach(argument -> command.add(argument.asText().replaceFirst("^/", temp + "/")));

        String summary = Child.start(
                        temp.resolve("pod"),
                        environment,
                        command,
                        "--fund",
                        fund.code(),
                        "--allow-old-prices",
                        name.equals("close-day") ? "--date=2026-03-31" : "--month=2026-03")
                .ended(0);

        assertThat(Answer.row(job.get("spec"), "timeZone", "jobTemplate/spec/completionMode"))
                .isEqualTo("Asia/Shanghai Indexed");
        assertThat(Answer.row(Json.read(summary, JsonNode.class), "shards", "funds/0/status", "funds/0/closedThrough"))
                .isEqualTo(shares + " done 2026-03-31");
        assertThat(Answer.rows(Stack.AUDITOR.all(fund.path("/audit")), "action", "actor"))
                .contains("day.closed " + name);
    }

    /** The manifest's settings, with every address replaced by one of the tests' own, and its secrets filled in. */
    private static Map<String, String> onLoopback(Manifests manifests, JsonNode container, Map<String, String> more) {
        Map<String, String> environment = manifests.environment(container);
        environment.putAll(Stack.RUNNING.wiring().addresses());
        environment.remove("TUOGUAN_DB_URL");
        environment.remove("TUOGUAN_DB_PASSWORD_FILES");
        environment.putAll(Map.of(
                "QUARKUS_OIDC_AUTH_SERVER_URL",
                Stack.ISSUER.url(),
                "TUOGUAN_CLIENT_ID",
                container.get("name").asText(),
                "TUOGUAN_CLIENT_SECRET",
                Stack.ISSUER.secret));
        environment.putAll(more);
        assertThat(environment.values())
                .filteredOn(value -> value.contains("://"))
                .allMatch(value -> value.contains("://127.0.0.1:"));
        return environment;
    }
}
