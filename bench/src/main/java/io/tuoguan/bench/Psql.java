package io.tuoguan.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tuoguan.cli.local.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Pattern;

/** Runs a baseline script on the stack's own server. */
record Psql(Database database, Path baselines) {

    private static final Pattern TIME = Pattern.compile("(?m)^Time: ([0-9.]+) ms");

    /** The sum of the times that the script has psql print. */
    Duration timed(String script, String variable) throws IOException {
        Path file = baselines.resolve(script);
        if (!Files.exists(file)) {
            throw new IOException("there is no " + file + "; name its folder with --baselines");
        }
        ProcessBuilder builder = new ProcessBuilder(
                        "psql",
                        "-X",
                        "-U",
                        database.user(),
                        "-v",
                        "ON_ERROR_STOP=1",
                        "-v",
                        variable,
                        "-f",
                        file.toString(),
                        database.url())
                .redirectErrorStream(true);
        builder.environment().put("PGPASSWORD", database.password());
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException("psql failed: " + output);
        }
        return Duration.ofMillis(Math.round(TIME.matcher(output)
                .results()
                .mapToDouble(time -> Double.parseDouble(time.group(1)))
                .sum()));
    }
}
