package io.tuoguan.distribution.store;

import io.quarkus.logging.Log;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.Config;

/** The keys to the holders' ID numbers that this replica has. The first encrypts, and all of them decrypt. */
@Startup
@ApplicationScoped
public class RegisterKeys {

    private final Supplier<String> source;
    private volatile List<IdCipher> ciphers;

    @Inject
    RegisterKeys(Config config) {
        this(source(config));
    }

    /** The source gives the keys in Base64, separated by commas or line breaks. */
    RegisterKeys(Supplier<String> source) {
        this.source = source;
        this.ciphers = parse(source.get());
    }

    /** The first is that of the key which encrypts. */
    public List<String> ids() {
        return ciphers.stream().map(IdCipher::id).toList();
    }

    /** Takes up a change of the keys' file. One that cannot be read changes nothing. It blocks for a moment. */
    public void reload() {
        try {
            ciphers = parse(source.get());
        } catch (UncheckedIOException | IllegalStateException unreadable) {
            Log.warn("TUOGUAN_REGISTER_KEY_FILE cannot be read as keys, so the earlier ones stay in use");
        }
    }

    IdCipher current() {
        return ciphers.get(0);
    }

    /** Empty if none of the keys opens it. */
    Optional<String> open(String fund, String holder, String stored) {
        return ciphers.stream()
                .flatMap(cipher -> cipher.open(fund, holder, stored).stream())
                .findFirst();
    }

    /** Another replica may have seen a new key in the file before this one has. */
    String decrypt(String fund, String holder, String stored) {
        return open(fund, holder, stored)
                .or(() -> {
                    reload();
                    return open(fund, holder, stored);
                })
                .orElseThrow(() -> new IllegalStateException(
                        "An ID number of fund " + fund + " does not open with TUOGUAN_REGISTER_KEY"));
    }

    private static Supplier<String> source(Config config) {
        Optional<Path> file = config.getOptionalValue("tuoguan.register.key.file", String.class)
                .map(Path::of);
        String fixed =
                config.getOptionalValue("tuoguan.register.key", String.class).orElse("");
        return () -> file.map(RegisterKeys::read).orElse(fixed);
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException("TUOGUAN_REGISTER_KEY_FILE cannot be read: " + file, e);
        }
    }

    private static List<IdCipher> parse(String keys) {
        return Arrays.stream(keys.replace(',', ' ').strip().split("\\s+", -1))
                .map(IdCipher::new)
                .toList();
    }
}
