package io.tuoguan.cli.backup;

import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a backup holds. It is a stored format: a zip of this as JSON, and of each table as {@code SERVICE/TABLE} in the
 * text format of PostgreSQL's COPY.
 *
 * @param registerKey encrypts the holders' ID numbers
 */
public record Manifest(
        int format,
        Instant takenAt,
        Map<String, Contents> databases,
        @Nullable String registerKey) {

    static final String NAME = "manifest.json";
    static final int FORMAT = 1;

    /**
     * One service's database.
     *
     * @param schema the last migration that it had
     * @param checksums of the migrations, by version
     * @param rows by table
     * @param sequences the last value of each that was used
     */
    public record Contents(
            String schema, Map<String, Long> checksums, Map<String, Long> rows, Map<String, Long> sequences) {}

    public long rows() {
        return databases.values().stream()
                .flatMap(each -> each.rows.values().stream())
                .mapToLong(Long::longValue)
                .sum();
    }
}
