package io.tuoguan.acceptance.production;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.fabric8.kubernetes.api.model.Quantity;
import io.tuoguan.acceptance.support.Build;
import io.tuoguan.acceptance.support.Child;
import io.tuoguan.acceptance.support.Manifests;
import io.tuoguan.core.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Does what a Kubernetes node does, with processes for containers: it runs an image's entry point with the rendered
 * arguments, settings and secrets, and keeps the mounted secrets up to date. Only paths and addresses are changed.
 */
final class Node implements AutoCloseable {

    private record Mount(JsonNode volume, Path folder) {}

    private final Path folder;
    private final Manifests manifests;
    private final UnaryOperator<String> addresses;
    private final Map<String, Map<String, String>> secrets = new HashMap<>();
    private final List<Mount> mounts = new ArrayList<>();
    private final List<Child> started = new ArrayList<>();

    /** {@code addresses} turns each setting's addresses into the test's. No name resolves but those in the cluster. */
    Node(Path folder, Manifests manifests, UnaryOperator<String> addresses) throws IOException {
        this.folder = folder;
        this.manifests = manifests;
        this.addresses = addresses;
        StringBuilder hosts = new StringBuilder(
                "127.0.0.1 localhost postgres-rw " + InetAddress.getLocalHost().getHostName());
        manifests.ofKind("Service").forEach(service -> hosts.append(' ').append(Manifests.name(service)));
        Files.writeString(folder.resolve("hosts"), hosts.append('\n'));
    }

    /** Adds or changes these keys of a Secret, or of a ConfigMap that the overlay leaves to its user. */
    void set(String secret, Map<String, String> keys) throws IOException {
        secrets.computeIfAbsent(secret, first -> new HashMap<>()).putAll(keys);
        for (Mount mount : mounts) {
            fill(mount);
        }
    }

    Map<String, String> secret(String name) {
        assertThat(secrets).containsKey(name);
        return secrets.get(name);
    }

    Child run(JsonNode workload, JsonNode container, Map<String, String> settings, String... more) throws IOException {
        Path root = Files.createTempDirectory(folder, Manifests.name(workload));
        UnaryOperator<String> inRoot = value -> value.replaceAll("/(secrets/|statements$)", root + "$0");
        for (JsonNode mounted : container.get("volumeMounts")) {
            Mount mount = new Mount(
                    Manifests.pod(workload)
                            .at("/spec/volumes")
                            .valueStream()
                            .filter(volume -> volume.get("name").equals(mounted.get("name")))
                            .findFirst()
                            .orElseThrow(),
                    Files.createDirectories(
                            Path.of(root + mounted.get("mountPath").asText())));
            mounts.add(mount);
            fill(mount);
        }
        Map<String, String> environment = manifests.environment(container, this::secret);
        environment.replaceAll((name, value) -> inRoot.apply(addresses.apply(value)));
        environment.putAll(settings);
        environment.put(
                "JAVA_TOOL_OPTIONS",
                String.join(
                        " ",
                        "-XX:MaxRAM="
                                + new Quantity(container
                                                .at("/resources/limits/memory")
                                                .asText())
                                        .getNumericalAmount()
                                        .longValue(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.io.tmpdir=" + root.resolve("tmp"),
                        "-Djdk.net.hosts.file=" + folder.resolve("hosts"),
                        "-Dvertx.disableDnsResolver=true"));
        List<String> command = entryPoint(container.get("image").asText().replaceAll(".*/|:.*", ""));
        container.path("args").forEach(argument -> command.add(inRoot.apply(argument.asText())));
        Child child = Child.start(root.resolve("log"), environment, command, (Object[]) more);
        started.add(child);
        return child;
    }

    private static List<String> entryPoint(String image) throws IOException {
        boolean batch = image.equals("batch");
        String module = image.equals("console") ? image : image + "-service";
        Path context = Build.ROOT.resolve(batch ? "cli/target" : module + "/target/quarkus-app");
        String line = Files.readString(Build.ROOT.resolve("k8s/images/" + (batch ? "batch" : "jvm") + ".Containerfile"))
                .replaceAll("(?s).*ENTRYPOINT ", "")
                .replace("/app/", context + "/");
        List<String> command = new ArrayList<>(List.of(Json.read(line, String[].class)));
        command.set(
                0,
                Path.of(System.getProperty("java.home"), "bin", command.get(0)).toString());
        return command;
    }

    private void fill(Mount mount) throws IOException {
        String name = mount.volume
                .at("/secret/secretName")
                .asText(mount.volume.at("/configMap/name").asText());
        if (name.isEmpty()) {
            return;
        }
        Map<String, String> files = new HashMap<>();
        JsonNode items = mount.volume.at("/secret/items");
        items.forEach(item -> files.put(
                item.get("path").asText(), secret(name).get(item.get("key").asText())));
        for (Map.Entry<String, String> file : (items.isEmpty() ? secret(name) : files).entrySet()) {
            Files.move(
                    Files.writeString(folder.resolve("written"), file.getValue()),
                    mount.folder.resolve(file.getKey()),
                    ATOMIC_MOVE);
        }
    }

    @Override
    public void close() {
        started.forEach(child -> child.process().destroyForcibly().onExit().join());
    }
}
