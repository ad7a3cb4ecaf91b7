package io.tuoguan.instruction.store;

import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.FundProfileJson;
import io.tuoguan.core.Json;
import io.tuoguan.instruction.domain.fund.Fund;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.mirror.ProfileMemo;
import io.tuoguan.platform.mirror.Profiles;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/** Keeps the funds as valuation last described them. */
@ApplicationScoped
public class FundStore implements PanacheRepositoryBase<FundRow, String> {

    private final ProfileMemo<Fund> profiles;

    FundStore(Sql sql) {

        this.profiles = new ProfileMemo<>(
                sql,
                (code, json) -> new Fund(
                        code,
                        json.getName(),
                        json.getManager(),
                        json.getEffectiveDate(),
                        json.getOpeningDate(),
                        Profiles.terms(json),
                        json.getTerminatedOn()));
    }

    public Uni<Optional<Fund>> fund(String code) {
        return profiles.find(code);
    }

    /** The fund at a revision that the caller has just read. It costs a query only the first time. */
    Uni<Fund> at(String code, long revision) {
        return profiles.at(code, revision);
    }

    /** Whether it was newer than the one stored. */
    public Uni<Boolean> put(String code, FundProfileJson profile) {
        Profiles.check(profile);
        return findById(code).flatMap(row -> {
            if (row == null) {
                return persistAndFlush(new FundRow(code, profile)).replaceWith(true);
            }
            boolean newer = profile.getRevision() > row.revision;
            if (newer) {
                row.revision = profile.getRevision();
                row.profile = Json.write(profile);
            }
            return Uni.createFrom().item(newer);
        });
    }
}
