package io.tuoguan.distribution.audit;

import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.DistributionAuditApi;
import io.tuoguan.contract.model.AuditPageJson;
import io.tuoguan.contract.model.AuditVerificationJson;
import io.tuoguan.distribution.fund.FundAccess;
import io.tuoguan.platform.audit.AuditTrail;
import io.tuoguan.platform.db.Cursor;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import org.jspecify.annotations.Nullable;

/** Reads and verifies a fund's audit trail. */
@ApplicationScoped
public class AuditResource implements DistributionAuditApi {

    private final FundAccess access;
    private final AuditTrail audit;

    AuditResource(FundAccess access, AuditTrail audit) {
        this.access = access;
        this.audit = audit;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, AUDITOR, ADMIN})
    public Uni<AuditPageJson> listRegisterAudit(String code, @Nullable String cursor, Integer limit) {
        return access.read(code, fund -> audit.list(code, Cursor.of(cursor, limit)));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, AUDITOR, ADMIN})
    public Uni<AuditVerificationJson> verifyRegisterAudit(String code) {
        return access.read(code, fund -> audit.verify(code));
    }
}
