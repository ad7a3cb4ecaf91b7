package io.tuoguan.instruction.audit;

import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.InstructionRecordApi;
import io.tuoguan.contract.model.RecordIndexJson;
import io.tuoguan.contract.model.RecordPageJson;
import io.tuoguan.instruction.fund.FundAccess;
import io.tuoguan.platform.audit.Records;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import org.jspecify.annotations.Nullable;

/** A fund's rows, for its export. */
@ApplicationScoped
public class RecordResource implements InstructionRecordApi {
    private final FundAccess access;
    private final Records records;

    RecordResource(FundAccess access, Records records) {
        this.access = access;
        this.records = records;
    }

    @Override
    @RolesAllowed({AUDITOR, ADMIN})
    public Uni<RecordIndexJson> listInstructionTables(String code) {
        return access.read(code, fund -> records.index(code));
    }

    @Override
    @RolesAllowed({AUDITOR, ADMIN})
    public Uni<RecordPageJson> readInstructionTable(String code, String table, @Nullable String cursor, Integer limit) {
        return access.read(code, fund -> records.page(code, table, cursor, limit));
    }
}
