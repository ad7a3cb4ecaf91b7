package io.tuoguan.compliance.audit;

import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.smallrye.mutiny.Uni;
import io.tuoguan.compliance.fund.FundAccess;
import io.tuoguan.contract.api.ComplianceAuditApi;
import io.tuoguan.contract.model.AuditPageJson;
import io.tuoguan.contract.model.AuditVerificationJson;
import io.tuoguan.platform.audit.AuditTrail;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.Sql;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import org.jspecify.annotations.Nullable;

/** Reads and verifies the audit trails. */
@ApplicationScoped
public class AuditResource implements ComplianceAuditApi {

    private final FundAccess access;
    private final AuditTrail audit;

    AuditResource(FundAccess access, AuditTrail audit) {
        this.access = access;
        this.audit = audit;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, AUDITOR, ADMIN})
    public Uni<AuditPageJson> listFundSupervisionAudit(String code, @Nullable String cursor, Integer limit) {
        return access.read(code, fund -> audit.list(code, Cursor.of(cursor, limit)));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, AUDITOR, ADMIN})
    public Uni<AuditVerificationJson> verifyFundSupervisionAudit(String code) {
        return access.read(code, fund -> audit.verify(code));
    }

    @WithSession
    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, AUDITOR, ADMIN})
    public Uni<AuditPageJson> listSharedSupervisionAudit(@Nullable String cursor, Integer limit) {
        return audit.list(Sql.SHARED, Cursor.of(cursor, limit));
    }

    @WithSession
    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, AUDITOR, ADMIN})
    public Uni<AuditVerificationJson> verifySharedSupervisionAudit() {
        return audit.verify(Sql.SHARED);
    }
}
