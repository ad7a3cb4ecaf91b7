package io.tuoguan.valuation.store.input;

import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Upload;
import io.tuoguan.core.sheet.ReadSettings;
import io.tuoguan.platform.Readings;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.Page;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.identity.Callers;
import io.tuoguan.valuation.domain.model.Source;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps every file that added something, byte for byte. The files are numbered within their scope, which is a fund's
 * code or the shared data.
 */
@ApplicationScoped
public class FileStore {

    private static final String INSERT = """
            insert into import (scope, number, kind, name, sha256, content, received_by, received_at, read_settings)
            values (?1, ?2, ?3, ?4, ?5, ?6, ?7, cast(cast(?8 as text) as timestamptz), nullif(?9, ''))
            """;

    /** How the name of a movement's kept message begins. */
    public static final String MOVEMENT = "movement ";

    private static final String SELECT = """
            select number, kind, name, sha256, received_by, received_at, withdrawn_rows
            from import left join withdrawal using (scope, number) where scope = ?1
            """;

    public record Kept(
            int number,
            String kind,
            String name,
            String sha256,
            String receivedBy,
            Instant receivedAt,
            @Nullable Integer withdrawnRows) {}

    private final Sql sql;
    private final Callers callers;
    private final Clock clock;

    FileStore(Sql sql, Callers callers, Clock clock) {
        this.sql = sql;
        this.callers = callers;
        this.clock = clock;
    }

    /** What this file's rows will cite if it is kept. The scope's lock keeps the number free. */
    public Uni<Source> nextSource(String scope, Upload file) {
        return sql.scalar(Integer.class, "select coalesce(max(number), 0) + 1 from import where scope = ?1", scope)
                .map(number -> new Source(scope.equals(Sql.SHARED), number, file.name(), 1));
    }

    public Uni<Void> keep(String scope, Source source, String kind, Upload file) {
        return keep(scope, source, kind, file, file.sha256());
    }

    /** Keeps a file under the next number, where nothing had to cite it first. */
    public Uni<Source> add(String scope, String kind, Upload file) {
        return nextSource(scope, file).call(source -> keep(scope, source, kind, file));
    }

    public Uni<Optional<Kept>> withHash(String scope, String kind, String sha256) {
        return sql.first(Kept.class, SELECT + " and kind = ?2 and sha256 = ?3", scope, kind, sha256);
    }

    public Uni<Void> keep(String scope, Source source, String kind, Upload file, String sha256) {
        return sql.execute(
                        INSERT,
                        scope,
                        source.number(),
                        kind,
                        file.name(),
                        sha256,
                        file.bytes(),
                        callers.name(),
                        clock.instant().toString(),
                        requireNonNullElse(Readings.settingsOf(file.name()), ""))
                .replaceWithVoid();
    }

    public Uni<Boolean> has(String scope, String kind, Upload file) {
        return sql.scalar(
                Boolean.class,
                "select exists (select from import where scope = ?1 and kind = ?2 and sha256 = ?3)",
                scope,
                kind,
                file.sha256());
    }

    /** Without a {@code kind}, it lists those of every kind. */
    public Uni<Page<Kept>> list(String scope, @Nullable String kind, boolean newestFirst, Cursor cursor) {
        String order = newestFirst ? "(number < ?2 or ?2 = 0) order by number desc" : "number > ?2 order by number";
        return sql.list(
                        Kept.class,
                        SELECT + " and ?4 in (kind, '') and " + order + " limit ?3",
                        scope,
                        cursor.number(0),
                        cursor.fetch(),
                        requireNonNullElse(kind, ""))
                .map(found -> cursor.page(found, kept -> List.of(kept.number())));
    }

    public Uni<Kept> get(String scope, int number) {
        return sql.first(Kept.class, SELECT + " and number = ?2", scope, number)
                .map(found -> found.orElseThrow(
                        () -> Refusal.notFound("unknown-import", say("valuation.import.unknown", number))));
    }

    public Uni<byte[]> content(String scope, int number) {
        return get(scope, number)
                .chain(() -> sql.scalar(
                        byte[].class, "select content from import where scope = ?1 and number = ?2", scope, number));
    }

    /** The file with the settings that its sender gave, so that it is read as it was when it arrived. */
    public Uni<byte[]> toReadAgain(String scope, int number) {
        String select = "select coalesce(read_settings, '') from import where scope = ?1 and number = ?2";
        return content(scope, number).flatMap(bytes -> sql.scalar(String.class, select, scope, number)
                .map(settings -> ReadSettings.parse(settings).attachedTo(bytes)));
    }

    public Uni<Integer> markWithdrawn(String scope, int number, int rows) {
        return sql.execute(
                "insert into withdrawal (scope, number, withdrawn_rows) values (?1, ?2, ?3)", scope, number, rows);
    }
}
