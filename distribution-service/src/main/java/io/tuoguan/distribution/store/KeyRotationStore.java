package io.tuoguan.distribution.store;

import io.smallrye.mutiny.Uni;
import io.tuoguan.platform.Workers;
import io.tuoguan.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps which key the ID numbers are to have, and encrypts them anew with it, a few at a time. */
@ApplicationScoped
public class KeyRotationStore {

    private static final int AT_ONCE = 2000;

    /** The ends of the index show whether any other key is in use, however many holders there are. */
    private static final String OTHER_KEY = """
            select coalesce(nullif(min(key_id), ?1), nullif(max(key_id), ?1)) from holder where id_number is not null
            """;

    /** As a range in order, so that it is read from the index and not by passing the rows that are done. */
    private static final String CLAIM = """
            select fund, holder, id_number, key_id from holder
            where id_number is not null and key_id between ?1 and ?1 order by key_id limit ?2 for update skip locked
            """;

    public record Rotation(String keyId, String startedBy, OffsetDateTime startedAt) {}

    /** {@code keyId} is empty where it was not kept, and null where no key opened the number. */
    public record Use(@Nullable String keyId, long idNumbers) {}

    record Sealed(
            String fund,
            String holder,
            String idNumber,
            @Nullable String keyId) {}

    private final Sql sql;
    private final RegisterKeys keys;
    private final Workers workers;

    KeyRotationStore(Sql sql, RegisterKeys keys, Workers workers) {
        this.sql = sql;
        this.keys = keys;
        this.workers = workers;
    }

    public Uni<Optional<Rotation>> latest() {
        return sql.first(Rotation.class, "select * from key_rotation order by number desc");
    }

    public Uni<List<Use>> uses() {
        return sql.list(
                Use.class,
                "select key_id, count(*) as id_numbers from holder where id_number is not null group by 1 order by 1");
    }

    public Uni<Integer> start(String keyId, String by) {
        String insert = """
                insert into key_rotation (number, key_id, started_by)
                select coalesce(max(number), 0) + 1, ?1, ?2 from key_rotation
                """;
        return sql.execute(insert, keyId, by);
    }

    /** Has the numbers that no key opened tried again. */
    public Uni<Integer> retryUnreadable() {
        return sql.execute("update holder set key_id = '' where id_number is not null and key_id is null");
    }

    /**
     * Works on some rows, and returns whether there were any. It takes no fund's lock, and passes over a row that an
     * import is writing. A replica that does not yet encrypt with the wanted key leaves the work to the others.
     */
    public Uni<Boolean> rotateSome() {
        IdCipher cipher = keys.current();
        return latest().chain(wanted ->
                wanted.filter(each -> each.keyId.equals(cipher.id())).isEmpty()
                        ? Uni.createFrom().item(false)
                        : sql.scalar(String.class, OTHER_KEY, cipher.id())
                                .chain(other -> other == null ? Uni.createFrom().item(false) : rotate(other, cipher)));
    }

    private Uni<Boolean> rotate(String otherKey, IdCipher cipher) {
        String update = """
                update holder h set id_number = anew.id_number, key_id = anew.key_id from %s anew
                where h.fund = anew.fund and h.holder = anew.holder
                """.formatted(Sql.recordset("holder", 1));
        return sql.list(Sealed.class, CLAIM, otherKey, AT_ONCE)
                .chain(rows -> workers.compute(() -> sql.json(
                        Map.of(), rows.stream().map(row -> anew(row, cipher)).toList())))
                .chain(json -> sql.execute(update, json))
                .map(rows -> rows > 0);
    }

    private Sealed anew(Sealed row, IdCipher cipher) {
        return keys.open(row.fund, row.holder, row.idNumber)
                .map(clear ->
                        new Sealed(row.fund, row.holder, cipher.encrypt(row.fund, row.holder, clear), cipher.id()))
                .orElseGet(() -> new Sealed(row.fund, row.holder, row.idNumber, null));
    }
}
