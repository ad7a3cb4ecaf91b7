package io.tuoguan.platform;

import com.fasterxml.jackson.annotation.JacksonAnnotation;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.tuoguan.contract.model.ProblemJson;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A build step that registers, for a native image, every type of ours that Jackson may bind: records, enums, the
 * contract's models, and any class with a getter, a public field or one of Jackson's annotations. So no list has to be
 * kept by hand.
 */
public final class ReflectConfig {

    private static final String FILE = "META-INF/native-image/io.tuoguan/service/reflect-config.json";

    private ReflectConfig() {}

    /** Takes the service's folder of classes, and writes into it. */
    public static void main(String[] args) throws IOException, URISyntaxException, ClassNotFoundException {
        URLClassLoader loader = (URLClassLoader) Thread.currentThread().getContextClassLoader();
        SortedSet<String> names = new TreeSet<>();
        for (URL entry : loader.getURLs()) {
            Path root = Path.of(entry.toURI());
            if (Files.isDirectory(root)) {
                names.addAll(classesIn(root));
            } else if (String.valueOf(root.getFileName()).startsWith("tuoguan-")) {
                try (FileSystem jar = FileSystems.newFileSystem(root)) {
                    names.addAll(classesIn(jar.getPath("/")));
                }
            }
        }
        ArrayNode entries = JsonNodeFactory.instance.arrayNode();
        for (String name : names) {
            if (isBindable(Class.forName(name, false, loader))) {
                entries.addObject()
                        .put("name", name)
                        .put("allDeclaredConstructors", true)
                        .put("allDeclaredMethods", true)
                        .put("allDeclaredFields", true)
                        .put("allRecordComponents", true);
                entries.addObject().put("name", name + "[]");
            }
        }
        Path file = Path.of(args[0], FILE);
        Files.createDirectories(file.getParent());
        Files.writeString(file, entries.toPrettyString());
    }

    private static boolean isBindable(Class<?> type) {
        return type.isRecord()
                || type.isEnum()
                || type.isSealed()
                || type.getPackageName().equals(ProblemJson.class.getPackageName())
                || JsonSerializer.class.isAssignableFrom(type)
                || JsonDeserializer.class.isAssignableFrom(type)
                || Arrays.stream(type.getFields()).anyMatch(field -> !Modifier.isStatic(field.getModifiers()))
                || Arrays.stream(type.getMethods()).anyMatch(ReflectConfig::isGetter)
                || Stream.of(type.getDeclaredMethods(), type.getDeclaredFields(), type.getDeclaredConstructors())
                        .flatMap(Arrays::stream)
                        .flatMap(member -> Arrays.stream(member.getAnnotations()))
                        .anyMatch(mark -> mark.annotationType().isAnnotationPresent(JacksonAnnotation.class));
    }

    private static boolean isGetter(Method method) {
        return method.getParameterCount() == 0
                && method.getDeclaringClass() != Object.class
                && method.getName().matches("(get|is).+");
    }

    private static List<String> classesIn(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.map(file -> root.relativize(file).toString())
                    .filter(file -> file.endsWith(".class"))
                    .map(file -> file.replaceFirst("\\.class$", "").replaceAll("[/\\\\]", "."))
                    .toList();
        }
    }
}
