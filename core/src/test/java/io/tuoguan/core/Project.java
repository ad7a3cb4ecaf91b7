package io.tuoguan.core;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where tests find the project's examples, and the public files that may not be copied into it. */
public final class Project {

    public static final Path ROOT =
            Path.of(System.getProperty("tuoguan.root", "..")).toAbsolutePath().normalize();

    private Project() {}

    /** Skips the test, visibly, where the folder is absent. */
    public static Path shared(String name) {
        Path file = ROOT.resolveSibling("shared").resolve(name);
        assumeTrue(Files.exists(file), "../shared/" + name + " is not here");
        return file;
    }
}
