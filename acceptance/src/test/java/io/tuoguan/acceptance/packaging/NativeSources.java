package io.tuoguan.acceptance.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.acceptance.support.Build;
import io.tuoguan.cli.local.Service;
import io.tuoguan.core.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** What the native compiler would be given for one service: its jars, its arguments, and what they declare. */
final class NativeSources {

    private static final String AT_RUN_TIME = "--initialize-at-run-time=";

    final List<Path> jars;
    final List<String> arguments;

    /** Our classes and resources as we wrote them, without what Quarkus generates. */
    final List<Path> folders;

    /** The types whose methods can be reached by reflection. */
    final Set<String> registered = new HashSet<>();

    final Set<String> bundles = new HashSet<>();

    private final List<Pattern> resources = new ArrayList<>();

    /** It skips the test where the build made no such sources. */
    NativeSources(Service service) throws IOException {
        Path sources = Build.target(service).resolve("native-sources");
        assumeTrue(Files.exists(sources.resolve("native-image.args")), "a quick build has no native sources");
        folders = List.of(
                Build.target(service).resolve("classes"),
                Build.ROOT.resolve("core/target/classes"),
                Build.ROOT.resolve("platform/target/classes"),
                Build.ROOT.resolve("contract/target/classes"));
        arguments =
                List.of(Files.readString(sources.resolve("native-image.args")).split("\\s+"));
        try (Stream<Path> files = Files.walk(sources)) {
            jars = files.filter(file -> file.toString().endsWith(".jar")).toList();
        }
        for (Path jar : jars) {
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    if (entry.getName().matches("META-INF/native-image/.*(reflect|resource)-config.json")) {
                        declare(Json.read(new String(zip.getInputStream(entry).readAllBytes(), UTF_8), JsonNode.class));
                    }
                }
            }
        }
    }

    boolean includes(String resource) {
        return resources.stream().anyMatch(pattern -> pattern.matcher(resource).matches());
    }

    /** Quarkus has every other class initialised while the image is built. The name has slashes. */
    boolean initialisesAtRunTime(String type) {
        return arguments.stream()
                .filter(argument -> argument.startsWith(AT_RUN_TIME))
                .map(argument -> argument.substring(AT_RUN_TIME.length()).replace('.', '/'))
                .anyMatch(name -> type.equals(name) || type.startsWith(name + "/"));
    }

    private void declare(JsonNode config) {
        config.valueStream()
                .filter(type -> type.path("allDeclaredMethods").asBoolean())
                .forEach(type -> registered.add(type.path("name").asText()));
        config.at("/resources/includes")
                .forEach(resource ->
                        resources.add(Pattern.compile(resource.path("pattern").asText())));
        config.path("bundles").forEach(bundle -> bundles.add(bundle.path("name").asText()));
    }
}
