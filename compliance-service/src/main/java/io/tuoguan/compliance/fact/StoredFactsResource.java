package io.tuoguan.compliance.fact;

import static io.tuoguan.core.message.Messages.say;
import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.smallrye.mutiny.Uni;
import io.tuoguan.compliance.domain.portfolio.Fact;
import io.tuoguan.compliance.domain.portfolio.Family;
import io.tuoguan.compliance.fund.FundAccess;
import io.tuoguan.compliance.store.reference.FactStore;
import io.tuoguan.contract.api.StoredFactsApi;
import io.tuoguan.contract.model.FactJson;
import io.tuoguan.contract.model.FactPageJson;
import io.tuoguan.contract.model.OutsideHoldingJson;
import io.tuoguan.contract.model.OutsideStatementJson;
import io.tuoguan.core.Names;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.limits.Attribute;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.db.Sql;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows the facts and the outside holdings that have been taken. */
@ApplicationScoped
public class StoredFactsResource implements StoredFactsApi {

    private final FundAccess access;
    private final FactStore store;

    StoredFactsResource(FundAccess access, FactStore store) {
        this.access = access;
        this.store = store;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, ADMIN})
    public Uni<FactPageJson> listFundFacts(
            String code, String subject, @Nullable String key, @Nullable String cursor, Integer limit) {
        return access.read(code, fund -> page(code, subject, key, Cursor.of(cursor, limit)));
    }

    @WithSession
    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, ADMIN})
    public Uni<FactPageJson> listSharedFacts(
            String subject, @Nullable String key, @Nullable String cursor, Integer limit) {
        return page(Sql.SHARED, subject, key, Cursor.of(cursor, limit));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, ADMIN})
    public Uni<OutsideStatementJson> getOutsideHoldings(String code, @Nullable LocalDate to) {
        return access.read(
                        code,
                        fund -> store.latestOutside(
                                fund.family(), DateRange.of(null, to).to()))
                .map(found -> found.orElseThrow(() -> Refusal.notFound("no-statement", say("compliance.outside.none"))))
                .map(statement -> new OutsideStatementJson()
                        .date(statement.date())
                        .holdings(statement.portfolios().stream()
                                .flatMap(StoredFactsResource::holdings)
                                .toList()));
    }

    static Fact.About about(String subject) {
        return Names.parse(Fact.About.class, subject)
                .orElseThrow(() -> Refusal.notFound("unknown-input", say("compliance.fact.subject")));
    }

    private Uni<FactPageJson> page(String scope, String subject, @Nullable String key, Cursor cursor) {
        return store.page(scope, about(subject), Names.squeeze(requireNonNullElse(key, "")), cursor)
                .map(page -> new FactPageJson()
                        .items(page.map(fact -> new FactJson()
                                .subject(fact.subject())
                                .attribute(fact.attribute())
                                .date(fact.date())
                                .value(fact.value())))
                        .next(page.next()));
    }

    private static Stream<OutsideHoldingJson> holdings(Family.Member portfolio) {
        return requireNonNull(portfolio.positions()).stream().map(item -> new OutsideHoldingJson()
                .portfolio(portfolio.code())
                .traits(portfolio.traits())
                .security(item.security())
                .kind(item.text(Attribute.KIND))
                .issuer(item.stated(Attribute.ISSUER))
                .quantity(item.number(Attribute.QUANTITY))
                .value(item.value()));
    }
}
