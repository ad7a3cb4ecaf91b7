package io.tuoguan.acceptance.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.tuoguan.cli.local.Service;
import io.tuoguan.core.Json;
import io.tuoguan.core.Money;
import io.tuoguan.core.limits.Limit;
import io.tuoguan.core.terms.Terms;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * What a native image would lack at run time, looked for in the sources-only build that its compiler would be given.
 */
class NativeIT {

    /** The classes whose methods bind JSON or YAML to a type that is named in the call. */
    private static final Pattern BINDERS = Pattern.compile(".*\\.(Json|Sql|ObjectMapper|Idempotency\\$Attempt)");

    @ParameterizedTest
    @EnumSource(Service.class)
    void everyBoundTypeAndEveryResourceIsDeclared(Service service) throws IOException {
        NativeSources sources = new NativeSources(service);
        JavaClasses code = new ClassFileImporter().importPaths(sources.folders);

        assertThat(bound(code))
                .contains(Terms.class.getName(), Limit.class.getName(), Money.class.getName())
                .isSubsetOf(sources.registered);
        assertThat(withProperties(code, sources))
                .contains(Terms.class.getName())
                .isSubsetOf(sources.registered);
        assertThat(sources.arguments).contains("-H:+AddAllCharsets");
        for (Path folder : sources.folders) {
            try (Stream<Path> files = Files.walk(folder)) {
                assertThat(files.filter(Files::isRegularFile)
                                .map(file -> folder.relativize(file).toString())
                                .filter(file -> !file.matches(".*\\.class|application.properties|META-INF/.*")))
                        .allMatch(sources::includes);
            }
        }
    }

    /** Every class in which Jackson finds something to write, since a value of any type may be handed to it. */
    private static Set<String> withProperties(JavaClasses code, NativeSources sources) throws IOException {
        List<URL> jars = new ArrayList<>();
        for (Path jar : sources.jars) {
            jars.add(jar.toUri().toURL());
        }
        SerializationConfig jackson = Json.newMapper().getSerializationConfig();
        Set<String> found = new TreeSet<>();
        try (URLClassLoader loader = oursFrom(jars)) {
            for (JavaClass each : code) {
                Class<?> type = loader.loadClass(each.getName());
                if (!type.isInterface()
                        && jackson.introspect(jackson.constructType(type)).findProperties().stream()
                                .anyMatch(BeanPropertyDefinition::couldSerialize)) {
                    found.add(type.getName());
                }
            }
        } catch (ClassNotFoundException e) {
            throw new AssertionError(e);
        }
        return found;
    }

    /** The tests have some of a service's classes too, but without the libraries that they need. */
    private static URLClassLoader oursFrom(List<URL> jars) {
        ClassLoader allButOurs = new ClassLoader(NativeIT.class.getClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                if (name.startsWith("io.tuoguan.")) {
                    throw new ClassNotFoundException(name);
                }
                return super.loadClass(name, resolve);
            }
        };
        return new URLClassLoader(jars.toArray(URL[]::new), allButOurs);
    }

    /**
     * The types that are named or passed where a binder is called, those of the contract, and all that their fields
     * lead to. The fields of one that is written as a single value are not bound.
     */
    private static Set<String> bound(JavaClasses code) {
        Deque<JavaClass> ahead = new ArrayDeque<>();
        for (JavaClass type : code) {
            for (JavaCodeUnit unit : type.getCodeUnits()) {
                if (unit.getMethodCallsFromSelf().stream()
                        .anyMatch(call ->
                                BINDERS.matcher(call.getTargetOwner().getName()).matches())) {
                    unit.getReferencedClassObjects()
                            .forEach(named -> ahead.add(named.getValue().getBaseComponentType()));
                }
            }
            if (type.getPackageName().equals("io.tuoguan.contract.model")) {
                ahead.add(type);
            }
        }
        Set<String> bound = new TreeSet<>();
        while (!ahead.isEmpty()) {
            JavaClass type = ahead.pop();
            if (type.getName().startsWith("io.tuoguan.")
                    && bound.add(type.getName())
                    && type.getMethods().stream()
                            .noneMatch(
                                    method -> method.isAnnotatedWith("com.fasterxml.jackson.annotation.JsonValue"))) {
                type.getFields().stream()
                        .filter(field -> !field.getModifiers().contains(JavaModifier.STATIC))
                        .forEach(field -> ahead.addAll(field.getAllInvolvedRawTypes()));
            }
        }
        return bound;
    }
}
