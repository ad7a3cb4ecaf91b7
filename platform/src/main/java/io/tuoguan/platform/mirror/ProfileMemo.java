package io.tuoguan.platform.mirror;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.FundProfileJson;
import io.tuoguan.platform.db.Memo;
import io.tuoguan.platform.db.Sql;
import java.util.Optional;
import java.util.function.BiFunction;

/** Each fund as its latest profile describes it. Terms are long and seldom change, so a revision is read once. */
public final class ProfileMemo<F> {
    private static final int MOST_FUNDS = 20_000;
    private final Memo<String, F> parsed = new Memo<>(MOST_FUNDS);
    private final Sql sql;
    private final BiFunction<String, FundProfileJson, F> parse;

    public ProfileMemo(Sql sql, BiFunction<String, FundProfileJson, F> parse) {
        this.sql = sql;
        this.parse = parse;
    }

    public Uni<Optional<F>> find(String code) {
        return sql.scalar(Long.class, "select revision from fund where code = ?1", code)
                .flatMap(revision -> revision == null
                        ? Uni.createFrom().item(Optional.empty())
                        : at(code, revision).map(Optional::of));
    }
    /** This revision, or a later one that has come meanwhile. */
    public Uni<F> at(String code, long revision) {
        return parsed.load(code + " " + revision, () -> sql.documents(
                        FundProfileJson.class, "select profile from fund where code = ?1", code)
                .map(found -> parse.apply(code, found.get(0))));
    }
}
