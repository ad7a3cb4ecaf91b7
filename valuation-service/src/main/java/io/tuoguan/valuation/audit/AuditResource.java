package io.tuoguan.valuation.audit;

import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.AuditApi;
import io.tuoguan.contract.model.AuditPageJson;
import io.tuoguan.contract.model.AuditVerificationJson;
import io.tuoguan.platform.audit.AuditTrail;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.valuation.fund.FundAccess;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import org.jspecify.annotations.Nullable;

/** Reads and verifies the audit trails. */
@ApplicationScoped
public class AuditResource implements AuditApi {

    private final FundAccess access;
    private final AuditTrail audit;

    AuditResource(FundAccess access, AuditTrail audit) {
        this.access = access;
        this.audit = audit;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, AUDITOR, ADMIN})
    public Uni<AuditPageJson> listFundAudit(String code, @Nullable String cursor, Integer limit) {
        return access.read(code, fund -> audit.list(code, Cursor.of(cursor, limit)));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, AUDITOR, ADMIN})
    public Uni<AuditVerificationJson> verifyFundAudit(String code) {
        return access.read(code, fund -> audit.verify(code));
    }

    @WithSession
    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, AUDITOR, ADMIN})
    public Uni<AuditPageJson> listSharedAudit(@Nullable String cursor, Integer limit) {
        return audit.list(Sql.SHARED, Cursor.of(cursor, limit));
    }

    @WithSession
    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, AUDITOR, ADMIN})
    public Uni<AuditVerificationJson> verifySharedAudit() {
        return audit.verify(Sql.SHARED);
    }
}
