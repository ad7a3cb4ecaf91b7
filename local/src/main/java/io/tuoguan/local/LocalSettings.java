package io.tuoguan.local;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.ConfigValue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/**
 * Configures a service under the profiles {@code dev} and {@code test} from its {@link Workbench}. Quarkus finds this
 * class on the class path, where it is in those two modes only.
 */
public final class LocalSettings implements ConfigSourceFactory {

    /** Below the environment, so that a developer can name another database. */
    private static final int DEV_ORDINAL = 200;

    /** Above the environment, so that tests never write to a database that it names. */
    private static final int TEST_ORDINAL = 350;

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
        ConfigValue name = context.getValue("quarkus.application.name");
        if (name == null || !Workbench.SERVICES.contains(String.valueOf(name.getValue()))) {
            return List.of();
        }
        try {
            if (context.getProfiles().contains("test")) {
                return List.of(source(Workbench.forTests(name.getValue()), TEST_ORDINAL));
            }
            if (context.getProfiles().contains("dev")) {
                return List.of(source(Workbench.forDevelopment(name.getValue()), DEV_ORDINAL));
            }
            return List.of();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ConfigSource source(Workbench workbench, int ordinal) throws IOException {
        return new Source(workbench, workbench.settings(), ordinal);
    }

    /** The database's settings are not listed, so PostgreSQL starts only when a service asks for one by name. */
    private record Source(Workbench workbench, Map<String, String> settings, int ordinal) implements ConfigSource {

        @Override
        public Set<String> getPropertyNames() {
            return settings.keySet();
        }

        @Override
        public @Nullable String getValue(String name) {
            // A database that a developer names does not have the embedded one's owner.
            if (ordinal == DEV_ORDINAL && name.startsWith(Database.OWNER) && System.getenv(Database.URL) != null) {
                return null;
            }
            try {
                return Database.VARIABLES.contains(name)
                        ? workbench.database().asEnvironment().get(name)
                        : settings.get(name);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public int getOrdinal() {
            return ordinal;
        }

        @Override
        public String getName() {
            return "LocalSettings";
        }

        /** Without the settings, which hold secrets. */
        @Override
        public String toString() {
            return getName();
        }
    }
}
