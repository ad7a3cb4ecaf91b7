package io.tuoguan.valuation.fund;

import static io.tuoguan.core.message.Messages.say;
import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.MANAGER;
import static io.tuoguan.platform.identity.Roles.REGISTRAR;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.FundsApi;
import io.tuoguan.contract.model.FundJson;
import io.tuoguan.contract.model.FundPageJson;
import io.tuoguan.contract.model.FundParticularsJson;
import io.tuoguan.core.Refusal;
import io.tuoguan.platform.audit.AuditTrail;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.db.Transactions;
import io.tuoguan.platform.identity.Callers;
import io.tuoguan.valuation.domain.model.Fund;
import io.tuoguan.valuation.outbound.ComplianceFeed;
import io.tuoguan.valuation.store.fund.FundStore;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Registers and lists funds. */
@ApplicationScoped
public class FundsResource implements FundsApi {

    private final FundStore funds;
    private final FundAccess access;
    private final Callers callers;
    private final AuditTrail audit;
    private final Sql sql;
    private final ComplianceFeed feed;
    private final FundMapper mapper;

    FundsResource(
            FundStore funds,
            FundAccess access,
            Callers callers,
            AuditTrail audit,
            Sql sql,
            ComplianceFeed feed,
            FundMapper mapper) {
        this.funds = funds;
        this.access = access;
        this.callers = callers;
        this.audit = audit;
        this.sql = sql;
        this.feed = feed;
        this.mapper = mapper;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, ADMIN})
    public Uni<FundJson> registerFund(String code, FundParticularsJson body) {
        return Transactions.whole(() -> sql.lock(code)
                .chain(() -> funds.fund(code))
                .flatMap(stored -> stored.isPresent()
                        ? Uni.createFrom().item(unchanged(stored.get(), described(code, body, stored.get())))
                        : register(described(code, body, null)))
                .map(mapper::json));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, REGISTRAR, ADMIN})
    public Uni<FundJson> getFund(String code) {
        return access.read(code, fund -> Uni.createFrom().item(mapper.json(fund)));
    }

    @WithSession
    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, REGISTRAR, ADMIN})
    public Uni<FundPageJson> listFunds(@Nullable String cursor, Integer limit) {
        return funds.visibleTo(callers.current(), Cursor.of(cursor, limit))
                .map(page -> new FundPageJson().items(page.map(mapper::json)).next(page.next()));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, ADMIN})
    public Uni<FundJson> correctFund(String code, FundParticularsJson body) {
        return access.write(code, stored -> {
            Fund fund = described(code, body, stored);
            if (fund.equals(stored)) {
                return Uni.createFrom().item(mapper.json(fund));
            }
            // The parties decide fee exclusions, and the date the first terms, so closed days rest on them.
            boolean sameBasis = fund.manager().equals(stored.manager())
                    && fund.custodian().equals(stored.custodian())
                    && fund.effectiveDate().equals(stored.effectiveDate());
            if (stored.openingDate() != null && !sameBasis) {
                throw Refusal.conflict("already-open", say("valuation.fund.fixed-particulars"));
            }
            return funds.correct(fund)
                    .chain(() -> audit.append(code, callers.name(), "fund.corrected", Map.of("fund", fund)))
                    .chain(() -> feed.profile(code))
                    .replaceWith(mapper.json(fund));
        });
    }

    private Uni<Fund> register(Fund fund) {
        return funds.add(fund)
                .chain(() -> audit.append(fund.code(), callers.name(), "fund.registered", Map.of("fund", fund)))
                .replaceWith(fund);
    }

    /** A table name that was learnt at the takeover need not be repeated. */
    private static Fund described(String code, FundParticularsJson body, @Nullable Fund stored) {
        return new Fund(
                code,
                body.getName(),
                body.getManager(),
                body.getCustodian(),
                body.getRegistrar(),
                body.getEffectiveDate(),
                body.getTableName() == null && stored != null ? stored.tableName() : body.getTableName(),
                stored == null ? null : stored.openingDate(),
                stored == null ? null : stored.closedThrough(),
                stored == null ? null : stored.terminatedOn(),
                stored == null ? null : stored.leftOn());
    }

    private static Fund unchanged(Fund stored, Fund sent) {
        if (!sent.equals(stored)) {
            throw Refusal.conflict(
                    "fund-differs", say("valuation.fund.already-registered", stored.code(), stored.name()));
        }
        return stored;
    }
}
