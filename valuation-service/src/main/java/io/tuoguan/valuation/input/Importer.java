package io.tuoguan.valuation.input;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.ImportJson;
import io.tuoguan.contract.model.ReceiptJson;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Upload;
import io.tuoguan.platform.Workers;
import io.tuoguan.platform.audit.AuditTrail;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.identity.Callers;
import io.tuoguan.platform.problem.Problems;
import io.tuoguan.valuation.domain.fund.Fund;
import io.tuoguan.valuation.domain.input.Fact;
import io.tuoguan.valuation.domain.input.IndexLevel;
import io.tuoguan.valuation.domain.input.Security;
import io.tuoguan.valuation.domain.input.Source;
import io.tuoguan.valuation.feed.ComplianceFeed;
import io.tuoguan.valuation.feed.DistributionFeed;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Imports a file whole or not at all, and takes one back. Its callers hold the scope's lock. */
@ApplicationScoped
class Importer {

    private final InputStore inputs;
    private final FileStore files;
    private final InputChecks checks;
    private final AuditTrail audit;
    private final Callers callers;
    private final Workers workers;
    private final ComplianceFeed feed;
    private final DistributionFeed distribution;

    Importer(
            InputStore inputs,
            FileStore files,
            InputChecks checks,
            AuditTrail audit,
            Callers callers,
            Workers workers,
            ComplianceFeed feed,
            DistributionFeed distribution) {
        this.distribution = distribution;
        this.inputs = inputs;
        this.files = files;
        this.checks = checks;
        this.audit = audit;
        this.callers = callers;
        this.workers = workers;
        this.feed = feed;
    }

    /** {@code fund} is absent for the shared data. */
    <T extends Fact> Uni<ReceiptJson> importFile(@Nullable Fund fund, InputKind<T> kind, Upload file) {
        String scope = fund == null ? Sql.SHARED : fund.code();
        return files.nextSource(scope, file)
                .flatMap(source -> workers.compute(() -> kind.reader().apply(source, file.bytes()))
                        .flatMap(rows -> inputs.withKeysOf(kind, scope, rows)
                                .flatMap(stored -> workers.compute(() -> Arrivals.newRows(rows, stored)))
                                .flatMap(fresh -> {
                                    ReceiptJson receipt = new ReceiptJson()
                                            .rows(rows.size())
                                            .added(fresh.size())
                                            .unchanged(rows.size() - fresh.size());
                                    if (fresh.isEmpty()) {
                                        return Uni.createFrom().item(receipt);
                                    }
                                    return checks.check(fund, fresh)
                                            .call(() -> store(scope, kind, source, file, fresh))
                                            .map(notes -> receipt.number(source.number())
                                                    .notes(Problems.json(notes)));
                                })));
    }

    /** Rows dated through {@code lastClosed} may be in a closed day, so they stay. */
    Uni<ImportJson> withdraw(String scope, int number, LocalDate lastClosed, String reason) {
        return files.get(scope, number)
                .call(kept -> {
                    if (kept.withdrawnRows() != null) {
                        return Uni.createFrom().voidItem();
                    }
                    InputKind<?> kind = InputKind.ALL.stream()
                            .filter(each -> each.name().equals(kept.kind()) && each.dateColumn() != null)
                            .findFirst()
                            .orElseThrow(() -> Refusal.conflict(
                                    "not-withdrawable", "an import of " + kept.kind() + " cannot be withdrawn"));
                    return inputs.remove(kind, scope, number, lastClosed)
                            .flatMap(rows -> markWithdrawn(scope, number, rows, lastClosed, reason));
                })
                .chain(() -> files.get(scope, number))
                .map(FileStore.Kept::json);
    }

    private Uni<Void> markWithdrawn(String scope, int number, int rows, LocalDate lastClosed, String reason) {
        if (rows == 0) {
            throw Refusal.conflict(
                    "day-closed",
                    "import " + number + " has no row after " + lastClosed + ", through which the books are closed");
        }
        return files.markWithdrawn(scope, number, rows)
                .chain(() -> audit.append(
                        scope,
                        callers.name(),
                        "import.withdrawn",
                        Map.of("import", number, "rows", rows, "reason", reason)));
    }

    private <T extends Fact> Uni<Void> store(
            String scope, InputKind<T> kind, Source source, Upload file, List<T> rows) {
        Map<String, ?> detail =
                Map.of("import", source.number(), "file", file.name(), "sha256", file.sha256(), "rows", rows.size());
        return files.keep(scope, source, kind.name(), file)
                .chain(() -> inputs.put(kind, scope, rows))
                .chain(() -> feed.securities(scope, InputChecks.only(Security.class, rows)))
                .chain(() -> distribution.indices(scope, InputChecks.only(IndexLevel.class, rows)))
                .chain(() -> audit.append(scope, callers.name(), kind.name() + ".imported", detail));
    }
}
