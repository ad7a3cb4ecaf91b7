package io.tuoguan.valuation.statement;

import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.MANAGER;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.StatementsApi;
import io.tuoguan.contract.model.GrowthJson;
import io.tuoguan.contract.model.StatementCheckJson;
import io.tuoguan.contract.model.StatementsJson;
import io.tuoguan.core.Sha256;
import io.tuoguan.platform.Readings;
import io.tuoguan.platform.Workers;
import io.tuoguan.platform.audit.AuditTrail;
import io.tuoguan.platform.identity.Callers;
import io.tuoguan.valuation.domain.model.Fund;
import io.tuoguan.valuation.domain.statement.StatementCheck;
import io.tuoguan.valuation.domain.statement.StatementsWorkbook;
import io.tuoguan.valuation.fund.FundAccess;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives a period's statements as the books now have them, and checks the manager's against them. */
@ApplicationScoped
public class StatementsResource implements StatementsApi {

    private final FundAccess access;
    private final PeriodReports reports;
    private final Workers workers;
    private final AuditTrail audit;
    private final Callers callers;
    private final StatementMapper mapper;

    StatementsResource(
            FundAccess access,
            PeriodReports reports,
            Workers workers,
            AuditTrail audit,
            Callers callers,
            StatementMapper mapper) {
        this.access = access;
        this.reports = reports;
        this.workers = workers;
        this.audit = audit;
        this.callers = callers;
        this.mapper = mapper;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, ADMIN})
    public Uni<StatementsJson> getStatements(String code, String period) {
        return access.read(code, fund -> reports.of(fund, period)).map(mapper::json);
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, ADMIN})
    public Uni<GrowthJson> getGrowth(String code, String period) {
        return access.read(code, fund -> reports.growth(fund, period)).map(mapper::json);
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, ADMIN})
    public Uni<byte[]> getStatementsWorkbook(String code, String period) {
        return access.read(code, fund -> reports.of(fund, period)
                .flatMap(report ->
                        workers.compute(() -> StatementsWorkbook.write(title(fund, report), report.sections()))));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SERVICE, MANAGER, ADMIN})
    public Uni<StatementCheckJson> checkStatements(
            String code, String period, byte[] body, String name, @Nullable String read) {
        return Readings.noting(
                name,
                read,
                access.write(code, fund -> reports.of(fund, period)
                                .flatMap(report ->
                                        workers.compute(() -> StatementCheck.of(report.sections(), name, body)))
                                .call(check -> audit.append(
                                        code,
                                        callers.name(),
                                        "statements.checked",
                                        Map.of("period", period, "sha256", Sha256.of(body), "agreed", check.agreed()))))
                        .map(mapper::json));
    }

    private static String title(Fund fund, PeriodReports.Report report) {
        return "%s %s  %s 日终至 %s%s"
                .formatted(fund.code(), fund.name(), report.from(), report.to(), report.complete() ? "" : " (非完整期间)");
    }
}
