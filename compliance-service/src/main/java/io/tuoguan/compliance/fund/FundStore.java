package io.tuoguan.compliance.fund;

import static java.util.Objects.requireNonNull;

import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import io.tuoguan.compliance.domain.portfolio.Profile;
import io.tuoguan.contract.model.FundProfileJson;
import io.tuoguan.core.Json;
import io.tuoguan.core.Names;
import io.tuoguan.core.Refusal;
import io.tuoguan.platform.mirror.Profiles;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The funds. Their terms are long and seldom change, so each revision is parsed once. */
@ApplicationScoped
public class FundStore implements PanacheRepositoryBase<FundRow, String> {

    private record Parsed(long revision, Profile profile) {}

    private final Map<String, Parsed> parsed = new ConcurrentHashMap<>();

    public static String familyOf(String manager) {
        return Names.squeeze(manager);
    }

    public Uni<Optional<Supervised>> fund(String code) {
        return findById(code).map(row -> Optional.ofNullable(row).map(this::toFund));
    }

    /** All of one manager's funds. */
    public Uni<List<Supervised>> family(String family) {
        return list("family = ?1 order by code", family)
                .map(rows -> rows.stream().map(this::toFund).toList());
    }

    /** Whether it was newer than the one stored. */
    public Uni<Boolean> put(String code, FundProfileJson profile) {
        String family = familyOf(profile.getManager());
        return findById(code).flatMap(row -> {
            if (row != null && row.revision >= profile.getRevision()) {
                return Uni.createFrom().item(false);
            }
            Profiles.check(profile);
            if (row == null) {
                return persistAndFlush(new FundRow(code, family, profile)).replaceWith(true);
            }
            if (!row.family.equals(family)) {
                throw Refusal.conflict("fund-differs", "fund " + code + " has another manager");
            }
            row.revision = profile.getRevision();
            row.profile = Json.write(profile);
            return Uni.createFrom().item(true);
        });
    }

    public Uni<Supervised> markDelivered(String code, LocalDate day) {
        return findById(code)
                .invoke(row -> row.lastDay = row.lastDay == null || day.isAfter(row.lastDay) ? day : row.lastDay)
                .map(this::toFund);
    }

    private Supervised toFund(FundRow row) {
        Parsed known = parsed.compute(
                row.code,
                (code, old) -> old != null && old.revision() == row.revision
                        ? old
                        : new Parsed(row.revision, parse(code, Json.read(row.profile, FundProfileJson.class))));
        return new Supervised(requireNonNull(known).profile(), row.family, row.lastDay);
    }

    private static Profile parse(String code, FundProfileJson json) {

        return new Profile(
                code,
                json.getName(),
                json.getManager(),
                json.getCustodian(),
                json.getEffectiveDate(),
                json.getOpeningDate(),
                Profiles.terms(json));
    }
}
