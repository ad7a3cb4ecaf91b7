package io.tuoguan.acceptance.production;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.Jazzer;
import io.tuoguan.acceptance.fuzz.Parsers;
import io.tuoguan.acceptance.fuzz.Seeds;
import io.tuoguan.acceptance.support.Build;
import io.tuoguan.acceptance.support.Child;
import io.tuoguan.core.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Fuzzes each group of parsers with Jazzer, for {@code fuzz.seconds}. An input may take 20 seconds, in a heap of 512
 * MiB. Those that fail are left in {@code target/fuzz}, beside the inputs that a later run goes on from.
 */
class FuzzIT {
    private static final int SECONDS = Integer.getInteger("fuzz.seconds", 60);
    private static final int MOST_FINDINGS = 20;

    @ParameterizedTest
    @EnumSource
    void anyInputGivesAResultOrARefusal(Parsers group) throws IOException, InterruptedException {
        Path folder = Build.ROOT.resolve("acceptance/target/fuzz").resolve(group.folder());
        Path corpus = Files.createDirectories(folder.resolve("corpus"));
        for (byte[] seed : Seeds.of(group)) {
            Files.write(corpus.resolve(Sha256.of(seed)), seed);
        }
        List<String> jazzer = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-XX:-OmitStackTraceInFastThrow",
                "-Dfile.encoding=UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                Jazzer.class.getName(),
                "--target_class=" + Parsers.class.getName(),
                "--target_args=" + group.name(),
                "--instrumentation_includes=io.tuoguan.**",
                "--custom_hook_includes=io.tuoguan.**",
                "--keep_going=" + MOST_FINDINGS,
                "-max_total_time=" + SECONDS,
                "-timeout=20",
                "-max_len=65536");

        try (Child run = Child.start(folder.resolve("jazzer.log"), Map.of(), jazzer, corpus)) {
            assertThat(run.process().waitFor(SECONDS + 180L, TimeUnit.SECONDS)).isTrue();
            assertThat(run.ended(0)).containsPattern("Done [1-9]\\d+ runs").doesNotContain("== Java Exception");
        }
    }
}
