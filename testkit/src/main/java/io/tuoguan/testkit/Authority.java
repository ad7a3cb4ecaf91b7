package io.tuoguan.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A private certificate authority for a test, kept in a folder of its own and run with {@code openssl}. */
public record Authority(Path folder) {

    /** A certificate and its private key, both as PEM. */
    public record Issued(String certificate, String key) {}

    private static final String NEW_KEY = "req -x509 -days 2 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 ";

    public static Authority createIn(Path parent) throws IOException {
        Authority authority = new Authority(Files.createTempDirectory(parent, "authority"));
        authority.openssl(NEW_KEY + "-keyout ca.key -out ca.crt -subj /CN=" + authority.folder.getFileName());
        return authority;
    }

    public String certificate() throws IOException {
        return Files.readString(folder.resolve("ca.crt"));
    }

    /** {@code hosts} are names or IPv4 addresses. */
    public Issued issue(List<String> hosts) throws IOException {
        openssl(NEW_KEY + "-keyout tls.key -out tls.crt -subj /O=test -CA ca.crt -CAkey ca.key"
                + " -addext basicConstraints=CA:FALSE -addext subjectAltName="
                + hosts.stream()
                        .map(host -> (host.matches("[\\d.]+") ? "IP:" : "DNS:") + host)
                        .collect(Collectors.joining(",")));
        return new Issued(Files.readString(folder.resolve("tls.crt")), Files.readString(folder.resolve("tls.key")));
    }

    private void openssl(String arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("openssl"));
        command.addAll(List.of(arguments.split(" ", -1)));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(output);
        }
    }
}
