package io.tuoguan.distribution.fund;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.FundProfileJson;
import io.tuoguan.core.Json;
import io.tuoguan.distribution.domain.Fund;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.mirror.Profiles;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The funds as valuation last described them. Terms are long and seldom change, so each revision is parsed once. */
@ApplicationScoped
public class FundStore {

    record Stored(long revision, String profile) {}

    private record Parsed(long revision, Fund fund) {}

    private final Map<String, Parsed> parsed = new ConcurrentHashMap<>();
    private final Sql sql;

    FundStore(Sql sql) {
        this.sql = sql;
    }

    public Uni<Optional<Fund>> fund(String code) {
        return sql.first(Stored.class, "select * from fund where code = ?1", code)
                .map(found -> found.map(row -> toFund(code, row)));
    }

    /** Whether it was newer than the one stored. */
    public Uni<Boolean> put(String code, FundProfileJson profile) {
        Profiles.check(profile);
        String upsert =
                "insert into fund values (?1, ?2, ?3) on conflict (code) do update set revision = ?2, profile = ?3 where fund.revision < ?2";
        return sql.execute(upsert, code, profile.getRevision(), Json.write(profile))
                .map(rows -> rows > 0);
    }

    private Fund toFund(String code, Stored row) {
        Parsed known = parsed.get(code);
        if (known == null || known.revision != row.revision) {
            FundProfileJson json = Json.read(row.profile, FundProfileJson.class);
            known = new Parsed(
                    row.revision, new Fund(code, json.getManager(), json.getRegistrar(), Profiles.terms(json)));
            parsed.put(code, known);
        }
        return known.fund;
    }
}
