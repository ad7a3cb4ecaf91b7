package io.tuoguan.instruction.store;

import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.TaskJson;
import io.tuoguan.contract.model.TaskKindJson;
import io.tuoguan.core.Json;
import io.tuoguan.instruction.domain.fund.Fund;
import io.tuoguan.instruction.domain.instruction.Instruction;
import io.tuoguan.instruction.domain.mandate.Mandate;
import io.tuoguan.platform.across.FundScope;
import io.tuoguan.platform.across.TaskQuery;
import io.tuoguan.platform.db.InTurn;
import io.tuoguan.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Finds the tasks of all funds. */
@ApplicationScoped
public class TaskStore {

    /** The first condition is that of the index of instructions that have not ended. */
    private static final String UNRELEASED = """
            select fund, f.revision, document from instruction join fund f on f.code = fund
            where state not in ('executed', 'rejected', 'returned', 'withdrawn')
                and state in ('held', 'accepted', 'approved') and %s
            """.formatted(FundScope.CHOSEN);

    private static final String MANDATES = """
            select fund, f.name, document from mandate join fund f on f.code = fund where not confirmed and %s
            """.formatted(FundScope.CHOSEN);

    private static final String BANK_ENTRIES = """
            select date, currency, ref as subject, %s ->> 'amount' as amount
            from bank_entry where fund = f.code and match = ''
            """.formatted(FundScope.parsed("document"));

    /** An instruction that has been vetted and has not gone to the bank. */
    public record Unreleased(Fund fund, Instruction instruction) {}

    record Unconfirmed(String fund, String name, String document) {}

    record Stored(String fund, long revision, String document) {}

    private final Sql sql;
    private final FundStore funds;

    TaskStore(Sql sql, FundStore funds) {
        this.sql = sql;
        this.funds = funds;
    }

    public Uni<List<Unreleased>> unreleased(FundScope scope) {
        return sql.list(Stored.class, UNRELEASED, scope.with())
                .flatMap(rows -> InTurn.map(rows, row -> funds.at(row.fund, row.revision)
                        .map(fund -> new Unreleased(fund, Json.read(row.document, Instruction.class)))));
    }

    public Uni<List<TaskJson>> mandates(TaskQuery query) {
        if (!query.wants(TaskKindJson.MANDATE, SUPERVISOR, CLERK)) {
            return Uni.createFrom().item(List.of());
        }
        return sql.list(Unconfirmed.class, MANDATES, query.scope().with()).map(rows -> rows.stream()
                .map(TaskStore::task)
                .filter(task -> !task.getEnteredBy().equals(query.user()))
                .toList());
    }

    public Uni<List<TaskJson>> bankEntries(TaskQuery query) {
        return query.inEachFund(sql, TaskKindJson.BANK_ENTRY, BANK_ENTRIES, CLERK);
    }

    private static TaskJson task(Unconfirmed row) {
        Mandate mandate = Json.read(row.document, Mandate.class);
        return new TaskJson()
                .kind(TaskKindJson.MANDATE)
                .due(mandate.effectiveAt())
                .fund(row.fund)
                .fundName(row.name)
                .number((long) mandate.number())
                .date(mandate.sentAt().toLocalDate())
                .subject(mandate.payee() == null ? null : mandate.payee().name())
                .enteredBy(mandate.sentBy());
    }
}
