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
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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

    /** The container that runs before a service's own, and migrates its database. */
    public static JsonNode migration(JsonNode deployment) {
        return pod(deployment).at("/spec/initContainers/0");
    }

    /** A container's variables as Kubernetes works them out. {@code secrets} gives the keys and values of each. */
    public Map<String, String> environment(JsonNode container, Function<String, Map<String, String>> secrets) {
        Map<String, String> environment = new HashMap<>();
        for (JsonNode source : container.path("envFrom")) {
            environment.putAll(
                    source.has("secretRef")
                            ? secrets.apply(source.at("/secretRef/name").asText())
                            : data(source.at("/configMapRef/name").asText()));
        }
        for (JsonNode variable : container.path("env")) {
            String name = variable.get("name").asText();
            JsonNode key = variable.at("/valueFrom/secretKeyRef");
            if (variable.has("value")) {
                environment.put(name, expanded(variable.get("value").asText(), environment));
            } else if (!key.isMissingNode()) {
                Optional.ofNullable(secrets.apply(key.get("name").asText())
                                .get(key.get("key").asText()))
                        .ifPresent(value -> environment.put(name, value));
            }
        }
        return environment;
    }

    /** Without what comes from secrets. */
    public Map<String, String> environment(JsonNode container) {
        return environment(container, secret -> Map.of());
    }

    public Map<String, String> data(String configMap) {
        return get("ConfigMap", configMap)
                .get("data")
                .propertyStream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, each -> each.getValue().asText()));
    }

    private static String expanded(String value, Map<String, String> earlier) {
        return Pattern.compile("\\$\\((\\w+)\\)")
                .matcher(value)
                .replaceAll(name -> Matcher.quoteReplacement(earlier.getOrDefault(name.group(1), name.group())));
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
