package io.tuoguan.acceptance.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An overlay, as {@code kubectl kustomize} renders it. */
public record Manifests(List<JsonNode> all) {

    public static Manifests of(String overlay) throws IOException {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "kubectl"))),
                "kubectl is not on the path");
        Process kubectl = new ProcessBuilder(
                        "kubectl",
                        "kustomize",
                        Build.ROOT.resolve("k8s/overlays/" + overlay).toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<JsonNode> all = new YAMLMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(kubectl.getInputStream().readAllBytes())
                .readAll();
        assertThat(kubectl.onExit().join().exitValue()).isZero();
        return new Manifests(all);
    }

    public List<JsonNode> ofKind(String... kinds) {
        return all.stream()
                .filter(each -> List.of(kinds).contains(each.get("kind").asText()))
                .toList();
    }

    public JsonNode get(String kind, String name) {
        return ofKind(kind).stream()
                .filter(each -> name(each).equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + kind + " " + name));
    }

    public static String name(JsonNode resource) {
        return resource.at("/metadata/name").asText();
    }

    public static JsonNode pod(JsonNode workload) {
        return workload.findValue("template");
    }

    public static JsonNode container(JsonNode workload) {
        return pod(workload).at("/spec/containers/0");
    }

    /** Without what comes from secrets. */
    public Map<String, String> environment(JsonNode workload) {
        Map<String, String> environment = new HashMap<>();
        container(workload).findValues("configMapRef").forEach(map -> get(
                        "ConfigMap", map.get("name").asText())
                .get("data")
                .forEachEntry((name, value) -> environment.put(name, value.asText())));
        container(workload)
                .get("env")
                .valueStream()
                .filter(each -> each.has("value"))
                .forEach(each -> environment.put(
                        each.get("name").asText(), each.get("value").asText()));
        return environment;
    }

    /** Whether the network policies let the one pod reach that port of the other. */
    public boolean allow(JsonNode fromLabels, JsonNode toLabels, int port) {
        return admits("egress", "to", fromLabels, toLabels, port)
                && admits("ingress", "from", toLabels, fromLabels, port);
    }

    private boolean admits(String direction, String peers, JsonNode own, JsonNode other, int port) {
        return ofKind("NetworkPolicy").stream()
                .filter(policy -> selects(policy.at("/spec/podSelector"), own))
                .flatMap(policy -> policy.get("spec").path(direction).valueStream())
                .filter(rule -> !rule.has("ports")
                        || rule.get("ports").findValuesAsText("port").contains("" + port))
                .anyMatch(rule -> !rule.has(peers)
                        || rule.get(peers)
                                .valueStream()
                                .anyMatch(peer ->
                                        !peer.has("namespaceSelector") && selects(peer.get("podSelector"), other)));
    }

    public static boolean selects(JsonNode selector, JsonNode labels) {
        return selector.path("matchLabels").propertyStream().allMatch(label -> label.getValue()
                        .equals(labels.get(label.getKey())))
                && selector.path("matchExpressions").valueStream().allMatch(test -> test.get("values")
                        .valueStream()
                        .anyMatch(
                                value -> value.equals(labels.get(test.get("key").asText()))));
    }
}
