package io.tuoguan.compliance.fact;

import static io.tuoguan.core.message.Messages.say;
import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.MANAGER;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.smallrye.mutiny.Uni;
import io.tuoguan.compliance.domain.fund.SupervisedFund;
import io.tuoguan.compliance.domain.portfolio.Fact;
import io.tuoguan.compliance.domain.reference.FactFile;
import io.tuoguan.compliance.domain.reference.OutsideHoldings;
import io.tuoguan.compliance.fund.FamilyRegrouper;
import io.tuoguan.compliance.fund.FundAccess;
import io.tuoguan.compliance.limit.JudgementRunner;
import io.tuoguan.compliance.store.fund.FundStore;
import io.tuoguan.compliance.store.reference.FactStore;
import io.tuoguan.contract.api.FactsApi;
import io.tuoguan.contract.model.FactsReceiptJson;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Faults;
import io.tuoguan.core.Json;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Sha256;
import io.tuoguan.platform.Readings;
import io.tuoguan.platform.Workers;
import io.tuoguan.platform.audit.AuditTrail;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.db.InTurn;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.identity.Callers;
import io.tuoguan.platform.mirror.SecurityLookup;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Takes the facts that limits need and valuation does not keep. */
@ApplicationScoped
public class FactsResource implements FactsApi {

    private final FundAccess access;
    private final FamilyRegrouper families;
    private final FundStore funds;
    private final FactStore store;
    private final JudgementRunner judging;
    private final AuditTrail audit;
    private final Callers callers;
    private final Workers workers;
    private final SecurityLookup securities;

    FactsResource(
            FundAccess access,
            FamilyRegrouper families,
            FundStore funds,
            FactStore store,
            JudgementRunner judging,
            AuditTrail audit,
            Callers callers,
            Workers workers,
            SecurityLookup securities) {
        this.securities = securities;
        this.access = access;
        this.families = families;
        this.funds = funds;
        this.store = store;
        this.judging = judging;
        this.audit = audit;
        this.callers = callers;
        this.workers = workers;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, SERVICE, ADMIN})
    public Uni<FactsReceiptJson> importFundFacts(
            String code, String subject, byte[] body, Boolean correct, String name, @Nullable String read) {
        return Readings.noting(
                name,
                read,
                access.write(
                        code,
                        fund -> importFacts(
                                code,
                                subject,
                                body,
                                correct,
                                name,
                                earliest -> judging.judge(fund, DateRange.of(earliest, null)))));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, SERVICE, ADMIN})
    public Uni<FactsReceiptJson> importSharedFacts(
            String subject, byte[] body, Boolean correct, String name, @Nullable String read) {
        return Readings.noting(
                name,
                read,
                access.writeShared(
                                () -> importFacts(Sql.SHARED, subject, body, correct, name, earliest -> Uni.createFrom()
                                        .voidItem()))
                        .call(families::regroup));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, SERVICE, MANAGER, ADMIN})
    public Uni<FactsReceiptJson> importOutsideHoldings(
            String code, byte[] body, Boolean correct, String name, @Nullable String read) {
        return Readings.noting(name, read, access.write(code, fund -> securities
                .resolve(code, name, body)
                .flatMap(table -> workers.compute(() -> OutsideHoldings.read(name, table)))
                .flatMap(statements ->
                        InTurn.map(statements, statement -> importStatement(fund, statement, correct, name)))
                .map(added -> new FactsReceiptJson()
                        .added(Collections.frequency(added, true))
                        .unchanged(Collections.frequency(added, false)))));
    }

    private Uni<FactsReceiptJson> importFacts(
            String scope,
            String subject,
            byte[] body,
            boolean correct,
            String name,
            Function<LocalDate, Uni<?>> since) {
        Fact.About about = StoredFactsResource.about(subject);
        return securities
                .resolve(scope, name, body)
                .flatMap(table -> workers.compute(() -> FactFile.read(about, name, table)))
                .flatMap(file -> importFile(scope, file, body, correct, since));
    }

    /** {@code since} is given the earliest day that a new fact is about. */
    private Uni<FactsReceiptJson> importFile(
            String scope, FactFile file, byte[] body, boolean correct, Function<LocalDate, Uni<?>> since) {
        Faults conflicts = new Faults();
        return workers.compute(() -> file.withoutRepeats(conflicts))
                .flatMap(rows -> InTurn.inBatches(rows, batch -> store.withKeysOf(
                                scope, batch.stream().map(FactFile.Read::fact).toList())
                        .map(stored -> file.notStored(batch, stored, correct, conflicts))))
                .invoke(() -> conflicts.refuseIfAny(Refusal.Kind.CONFLICT))
                .call(fresh -> fresh.isEmpty()
                        ? Uni.createFrom().voidItem()
                        : keep(scope, fresh, file.file(), body, correct).call(() -> since.apply(earliest(fresh))))
                .map(fresh -> new FactsReceiptJson()
                        .added(fresh.size())
                        .unchanged(file.rows().size() - fresh.size())
                        .ignoredColumns(file.ignoredColumns()));
    }

    private Uni<Void> keep(String scope, List<Fact> fresh, String name, byte[] body, boolean correct) {
        Map<String, ?> detail =
                Map.of("file", name, "sha256", Sha256.of(body), "facts", fresh.size(), "correct", correct);
        return store.add(scope, fresh).chain(() -> audit.append(scope, callers.name(), "facts.imported", detail));
    }

    private static LocalDate earliest(List<Fact> facts) {
        return Collections.min(facts, Comparator.comparing(Fact::date)).date();
    }

    /** Whether it was new. */
    private Uni<Boolean> importStatement(
            SupervisedFund fund, OutsideHoldings.Statement statement, boolean correct, String name) {
        return store.outside(fund.family(), statement.date()).flatMap(stored -> {
            if (stored.filter(statement::equals).isPresent()) {
                return Uni.createFrom().item(false);
            }
            if (stored.isPresent() && !correct) {
                String message = say("compliance.outside.conflict", statement.date());
                throw new Refusal(Refusal.Kind.CONFLICT, List.of(Fault.inFile("conflicting-row", message, name)));
            }
            return keepAndJudge(fund, statement, name).replaceWith(true);
        });
    }

    /** The statement is the manager's, so its day is judged again for each of the manager's funds. */
    private Uni<?> keepAndJudge(SupervisedFund fund, OutsideHoldings.Statement statement, String name) {
        Map<String, ?> detail =
                Map.of("file", name, "date", statement.date(), "sha256", Sha256.of(Json.write(statement)));
        return store.add(fund.family(), statement)
                .chain(() -> audit.append(fund.code(), callers.name(), "outside-holdings.imported", detail))
                .chain(() -> funds.family(fund.family()))
                .flatMap(family -> InTurn.map(family, each -> judging.judge(each, DateRange.only(statement.date()))));
    }
}
