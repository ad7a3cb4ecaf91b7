package io.tuoguan.acceptance.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import io.tuoguan.cli.local.Service;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * What would stop a native build, or fail in its image, in all the code that a service can reach in itself and in the
 * libraries that no Quarkus extension prepares.
 */
class NativeLibrariesIT {

    /** The jars that read users' files. */
    private static final Pattern FOLLOWED = Pattern.compile(".*(poi|commons-(compress|io|codec|lang3|math3"
            + "|collections4)|fastexcel|opczip|aalto|stax2|jsoup|networknt|itu-|fastcsv|SparseBitSet|snakeyaml"
            + "|dataformat-yaml|tukaani|zstd-jni|re2j).*");

    /** Each class that looks a class up by its name, and why an image can do without what it looks for. */
    private static final Map<String, String> LOOK_UPS = Map.of(
            "io/tuoguan/platform/ReflectConfig", "It runs only in the build",
            "com/networknt/schema/utils/Classes", "It asks for engines of regular expressions that we do not use",
            "org/jsoup/helper/Regex", "It serves selectors, which we do not use",
            "com/github/luben/zstd/util/Native", "ZipParts refuses the files that would need it",
            "org/yaml/snakeyaml/nodes/Tag", "It runs while the image is built",
            "org/apache/poi/poifs/crypt/CryptoFunctions", "It serves encrypted workbooks, which we refuse",
            "org/apache/poi/util/XMLHelper", "It serves encrypted workbooks, which we refuse");

    /** Each library's class that reads a resource, with one that it reads. */
    private static final Map<String, String> RESOURCES = Map.of(
            "com/ethlo/time/internal/util/DefaultLeapSecondHandler", "leap_second_dates.csv",
            "com/networknt/schema/resource/ClasspathSchemaLoader", "draft/2020-12/schema",
            "com/networknt/schema/utils/UCDLoader", "ucd/RFC5892-appendix-B.txt",
            "org/apache/poi/ss/formula/function/FunctionMetadataReader",
                    "org/apache/poi/ss/formula/function/functionMetadata.txt");

    /** The second holds translations alone, and falls back on its English. */
    private static final Set<String> BUNDLE_READERS = Set.of(
            "com/networknt/schema/i18n/ResourceBundleMessageSource",
            "org/apache/commons/math3/exception/util/LocalizedFormats");

    /** What must not be made while the image is built: it would be frozen into it, or is refused there. */
    private static final String NOT_FOR_THE_BUILD = "java/(awt/.*|util/\\w*Random|security/SecureRandom"
            + "|lang/Thread|net/\\w*Socket)\\.<init>|java/util/concurrent/Executors\\..*|java/net/http/.*"
            + "|java/time/\\w+\\.(now|systemDefault\\w*)|java/lang/System\\.(getenv|currentTimeMillis|nanoTime)"
            + "|java/lang/Runtime\\..*|com/github/luben/zstd/util/Native\\.load";

    @ParameterizedTest
    @EnumSource(Service.class)
    void allThatAServiceCanReachIsInItsImage(Service service) throws IOException {
        NativeSources sources = new NativeSources(service);
        Reachable code = new Reachable(sources.folders, sources.jars, NativeLibrariesIT::isFollowed);

        assertThat(users(code, use -> code.isAbsent(use.type())))
                .as("classes that need an absent one, which Quarkus has the compiler refuse")
                .isEmpty();
        assertThat(users(code, calls("java/lang/Class\\.forName|java/.*Loader\\.(load|loadClass)")))
                .as("classes that look others up")
                .containsExactlyInAnyOrderElementsOf(LOOK_UPS.keySet());
        assertThat(users(code, calls("java/lang/\\w+\\.getResource.*").and(use -> !isOurs(use))))
                .filteredOn(type -> !type.startsWith("com/github/luben/zstd/"))
                .as("classes that read resources, but for Zstandard, which ZipParts keeps from running")
                .containsExactlyInAnyOrderElementsOf(RESOURCES.keySet());
        assertThat(RESOURCES.values()).allMatch(sources::includes);
        assertThat(users(code, calls("java/util/ResourceBundle\\.getBundle"))).isEqualTo(BUNDLE_READERS);
        assertThat(sources.bundles).contains("jsv-messages");
        assertThat(users(code, calls(NOT_FOR_THE_BUILD).and(use -> use.method().equals("<clinit>"))))
                .contains("org/apache/poi/ss/format/CellFormatPart")
                .allMatch(sources::initialisesAtRunTime);
        assertThat(code.uses()
                        .filter(use -> isOurs(use) && use.type().equals("java/util/Locale"))
                        .map(Reachable.Use::member))
                .as("the locales that we use, since an image has English alone")
                .isSubsetOf("ROOT", "ENGLISH");
        assertThat(sources.arguments).contains("-H:IncludeLocales=en-US");
    }

    @Test
    void aLibraryThatIsLeftOutIsNoticed() throws IOException {
        NativeSources sources = new NativeSources(Service.VALUATION);
        List<Path> withoutXz = sources.jars.stream()
                .filter(jar -> !jar.toString().contains("tukaani"))
                .toList();
        Reachable code = new Reachable(sources.folders, withoutXz, NativeLibrariesIT::isFollowed);

        assertThat(users(code, use -> code.isAbsent(use.type())))
                .containsExactly("org/apache/commons/compress/compressors/xz/XZCompressorInputStream");
    }

    private static boolean isFollowed(Path jar) {
        return FOLLOWED.matcher(jar.getFileName().toString()).matches();
    }

    private static boolean isOurs(Reachable.Use use) {
        return use.from().startsWith("io/tuoguan/");
    }

    private static Predicate<Reachable.Use> calls(String members) {
        Predicate<String> wanted = Pattern.compile(members).asMatchPredicate();
        return use -> wanted.test(use.type() + "." + use.member());
    }

    private static Set<String> users(Reachable code, Predicate<Reachable.Use> wanted) {
        return code.uses().filter(wanted).map(Reachable.Use::from).collect(Collectors.toCollection(TreeSet::new));
    }
}
