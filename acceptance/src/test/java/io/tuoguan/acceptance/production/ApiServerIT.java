package io.tuoguan.acceptance.production;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tuoguan.acceptance.support.Build;
import io.tuoguan.acceptance.support.Manifests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual's commands against a real API server, with strict validation and the restricted Pod Security level. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ApiServerIT {

    private static final String APPLY = "apply --validate=strict ";

    @TempDir
    static Path temp;

    private static ApiServer server;

    @BeforeAll
    static void start() throws IOException {
        server = new ApiServer(temp);
        server.start();
        Files.createSymbolicLink(temp.resolve("k8s"), Build.ROOT.resolve("k8s"));
        server.kubectl("create -f " + server.file(CustomResources.of(Manifests.of("prod"))))
                .ended(0);
        server.kubectl("wait --for condition=established crd --all").ended(0);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Order(1)
    @ParameterizedTest
    @CsvSource({"dev, tuoguan-dev", "prod, tuoguan"})
    void anOverlayIsInstalledAndThenUpgraded(String overlay, String namespace) throws IOException {
        String in = " -n " + namespace;
        Manifests manifests = Manifests.of(overlay);

        assertThat(server.kubectl(APPLY + "-k k8s/overlays/" + overlay).ended(0).lines())
                .hasSameSizeAs(manifests.all())
                .allMatch(line -> line.endsWith(" created"));
        // A controller would make this, and the pods.
        server.kubectl("create serviceaccount default" + in).ended(0);
        for (JsonNode workload : manifests.ofKind("Deployment", "CronJob")) {
            server.kubectl("create --dry-run=server -f " + pod(Manifests.pod(workload)) + in)
                    .ended(0);
        }
        server.kubectl("create job again --from=cronjob/close-day" + in).ended(0);
        server.kubectl("scale deployment valuation --replicas=5" + in).ended(0);

        server.kubectl(APPLY + "-k " + nextRelease(overlay, manifests)).ended(0);

        JsonNode upgraded = server.get("deployments,cronjobs" + in);
        assertThat(upgraded.findValuesAsText("image")).hasSize(11).allMatch(image -> image.endsWith(":next"));
        assertThat(upgraded.findValues("configMapRef").stream().distinct())
                .singleElement()
                .satisfies(settings -> assertThat(
                                server.get("configmap " + settings.get("name").asText() + in)
                                        .at("/data/TUOGUAN_MOST_REQUESTS")
                                        .asText())
                        .isEqualTo("100"));
        assertThat(server.get("deployment valuation" + in).at("/spec/replicas").asInt())
                .as("the autoscaler's choice")
                .isEqualTo(5);
    }

    @Order(2)
    @Test
    void aRestoredClusterHasOneBootstrapAndAnArchiveOfItsOwn() throws IOException {
        server.kubectl(APPLY + "-k k8s/overlays/prod").ended(0);
        server.kubectl("-n tuoguan delete clusters.postgresql.cnpg.io postgres").ended(0);

        server.kubectl(APPLY + "-k k8s/overlays/restore").ended(0);
        server.kubectl(APPLY + "-k k8s/overlays/restore").ended(0);

        JsonNode cluster =
                server.get("clusters.postgresql.cnpg.io postgres -n tuoguan").get("spec");
        assertThat(cluster.get("bootstrap").fieldNames()).toIterable().containsExactly("recovery");
        assertThat(cluster.findValuesAsText("serverName")).containsExactlyInAnyOrder("postgres", "postgres-2");
    }

    @Order(3)
    @Test
    void theServerRefusesAMisspeltFieldAndAPrivilegedPod() throws IOException {
        Manifests manifests = Manifests.of("prod");
        server.kubectl(APPLY + "-f k8s/overlays/prod/namespace.yaml").ended(0);
        for (String kind : List.of("Deployment", "Cluster", "HTTPRoute", "Certificate", "PodMonitor")) {
            JsonNode resource = manifests.ofKind(kind).get(0);
            resource.withObjectProperty("spec").put("misspelt", true);
            assertThat(server.kubectl(APPLY + "--dry-run=server -f " + server.file(resource))
                            .ended(1))
                    .contains("unknown field \"spec.misspelt\"");
        }

        JsonNode template = Manifests.pod(manifests.get("Deployment", "valuation"));
        ((ObjectNode) template.at("/spec/initContainers/0")).remove("securityContext");
        assertThat(server.kubectl("create -n tuoguan --dry-run=server -f " + pod(template))
                        .ended(1))
                .contains("violates PodSecurity \"restricted");
    }

    private static String pod(JsonNode template) throws IOException {
        return server.file(Map.of(
                "apiVersion", "v1", "kind", "Pod", "metadata", Map.of("name", "tried"), "spec", template.get("spec")));
    }

    /** Writes an overlay with another tag and another setting, and gives its folder. */
    private static String nextRelease(String overlay, Manifests manifests) throws IOException {
        StringBuilder next = new StringBuilder("""
                resources: [../k8s/overlays/%s]
                configMapGenerator: [{ name: tuoguan, behavior: merge, literals: [TUOGUAN_MOST_REQUESTS=100] }]
                images:
                """.formatted(overlay));
        for (JsonNode workload : manifests.ofKind("Deployment", "CronJob")) {
            String image = Manifests.container(workload).get("image").asText();
            next.append("  - { name: %s, newTag: next }\n".formatted(image.replaceFirst(":[^:]*$", "")));
        }
        Files.writeString(Files.createDirectory(temp.resolve(overlay)).resolve("kustomization.yaml"), next);
        return overlay;
    }
}
