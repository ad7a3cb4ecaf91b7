package io.tuoguan.valuation.store.fund;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import io.tuoguan.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps the terms that each person is editing for a fund. */
@ApplicationScoped
public class TermsDraftStore {
    /** The text so far, and the version that it began from. */
    public record Draft(String source, @Nullable Integer basedOn) {}

    private final Sql sql;

    TermsDraftStore(Sql sql) {
        this.sql = sql;
    }

    public Uni<Optional<Draft>> find(String fund, String author) {
        return sql.first(
                Draft.class, "select source, based_on from terms_draft where fund = ?1 and author = ?2", fund, author);
    }

    public Uni<Void> put(String fund, String author, Draft draft) {
        String upsert = """
                insert into terms_draft (fund, author, source, based_on) values (?1, ?2, ?3, nullif(?4, 0))
                on conflict (fund, author) do update set source = ?3, based_on = excluded.based_on
                """;
        return sql.execute(upsert, fund, author, draft.source, requireNonNullElse(draft.basedOn, 0))
                .replaceWithVoid();
    }

    /** Tells whether there was one. */
    public Uni<Boolean> remove(String fund, String author) {
        return sql.execute("delete from terms_draft where fund = ?1 and author = ?2", fund, author)
                .map(rows -> rows > 0);
    }
}
