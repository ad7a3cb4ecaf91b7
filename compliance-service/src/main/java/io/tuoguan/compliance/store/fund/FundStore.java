package io.tuoguan.compliance.store.fund;

import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import io.tuoguan.compliance.domain.fund.FamilyNames;
import io.tuoguan.compliance.domain.fund.Profile;
import io.tuoguan.compliance.domain.fund.SupervisedFund;
import io.tuoguan.contract.model.FundProfileJson;
import io.tuoguan.core.Json;
import io.tuoguan.core.Names;
import io.tuoguan.platform.db.Columns;
import io.tuoguan.platform.db.InTurn;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.mirror.ProfileMemo;
import io.tuoguan.platform.mirror.Profiles;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Keeps the funds that valuation has told us of, and counts the writes about each manager's funds. */
@ApplicationScoped
public class FundStore implements PanacheRepositoryBase<FundRow, String> {

    private static final String SELECT = """
            select code, revision, family, last_day, cast(
                coalesce((select number from revision where scope = 'manager ' || family), 0)
                + coalesce((select number from revision where scope = '*'), 0) as bigint), left_on
            from fund
            """;

    private final Sql sql;
    private final ProfileMemo<Profile> profiles;

    FundStore(Sql sql) {
        this.sql = sql;
        this.profiles = new ProfileMemo<>(sql, FundStore::parse);
    }

    /** The family that a fund is in while it has this manager. A new name begins as a family of its own. */
    public Uni<String> familyOf(String code, String manager) {
        String name = Names.squeeze(manager);
        String select = "select family from fund where code = ?1 and split_part(manager_names, chr(10), 1) = ?2";
        return sql.texts(select, code, name)
                .map(found -> found.stream().findFirst().orElse(name));
    }

    public Uni<List<FamilyNames.Funds>> byManagerNames() {
        return sql.list(FamilyNames.Funds.class, """
                select family, coalesce(manager_names, family) as manager_names, count(*) as count
                from fund group by 1, 2 order by 1, 2
                """);
    }

    public Uni<Boolean> move(FamilyNames.Funds funds, String to) {
        String update = """
                update fund set family = ?3, manager_names = ?2
                where family = ?1 and coalesce(manager_names, family) = ?2
                """;
        return sql.execute(update, funds.family(), funds.managerNames(), to).chain(() -> moved(funds.family(), to));
    }

    public Uni<Optional<SupervisedFund>> fund(String code) {
        return where("code = ?1", code).map(found -> found.stream().findFirst());
    }

    public Uni<List<SupervisedFund>> among(Collection<String> codes) {
        return where("code in (select * from " + Sql.strings(1) + ")", Json.write(codes));
    }

    /** All of one manager's funds. */
    public Uni<List<SupervisedFund>> family(String family) {
        return where("family = ?1 order by code", family);
    }

    /** Whether it was newer than the one stored. */
    public Uni<Boolean> put(String code, String family, FundProfileJson profile) {
        return findById(code).flatMap(row -> {
            if (row != null && row.revision >= profile.getRevision()) {
                return Uni.createFrom().item(false);
            }
            Profiles.check(profile);
            String names =
                    FamilyNames.of(profile.getManager(), Profiles.terms(profile).on(LocalDate.MAX));
            if (row == null) {
                return persistAndFlush(new FundRow(code, family, names, profile))
                        .replaceWith(true);
            }
            String former = row.family;
            row.family = family;
            row.managerNames = names;
            row.revision = profile.getRevision();
            row.profile = Json.write(profile);
            return former.equals(family) ? Uni.createFrom().item(true) : moved(former, family);
        });
    }

    public Uni<Integer> markDelivered(String code, LocalDate day) {
        return sql.execute("update fund set last_day = greatest(last_day, ?2) where code = ?1", code, day);
    }

    public Uni<Integer> markLeft(String code, LocalDate day) {
        return sql.execute("update fund set left_on = ?2 where code = ?1", code, day);
    }

    /** The family of the fund with this code, or empty text if there is no such fund. */
    public Uni<String> familyOfFund(String code) {
        return sql.texts("select family from fund where code = ?1", code)
                .map(found -> found.stream().findFirst().orElse(""));
    }

    /** Counts a write under this lock, by which every replica knows that what it remembers is out of date. */
    public Uni<Integer> raiseRevision(String scope) {
        String upsert = """
                insert into revision (scope, number) values (?1, 1)
                on conflict (scope) do update set number = revision.number + 1
                """;
        return sql.execute(upsert, scope);
    }

    /** Both families have changed, and the fund's revision must not fall back to one that it has had. */
    private Uni<Boolean> moved(String from, String to) {
        String upsert = """
                insert into revision (scope, number)
                select scope, (select coalesce(max(number), 0) + 1 from revision where scope in (?1, ?2))
                from (values (?1), (?2)) moved (scope)
                on conflict (scope) do update set number = excluded.number
                """;
        return sql.execute(upsert, "manager " + from, "manager " + to).replaceWith(true);
    }

    private Uni<List<SupervisedFund>> where(String condition, String value) {
        return sql.rows(Function.identity(), SELECT + "where " + condition, value)
                .flatMap(rows -> InTurn.map(rows, this::withProfile));
    }

    private Uni<SupervisedFund> withProfile(Columns row) {
        return profiles.at(row.text(0), row.get(1, Long.class))
                .map(profile -> new SupervisedFund(
                        profile,
                        row.text(2),
                        row.optional(3, LocalDate.class),
                        row.optional(5, LocalDate.class),
                        row.get(4, Long.class)));
    }

    private static Profile parse(String code, FundProfileJson json) {

        return new Profile(
                code,
                json.getName(),
                json.getManager(),
                json.getCustodian(),
                json.getEffectiveDate(),
                json.getOpeningDate(),
                Profiles.terms(json),
                json.getTerminatedOn());
    }
}
