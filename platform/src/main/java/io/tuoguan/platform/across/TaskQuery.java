package io.tuoguan.platform.across;

import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.TaskJson;
import io.tuoguan.contract.model.TaskKindJson;
import io.tuoguan.contract.model.TaskPageJson;
import io.tuoguan.core.Refusal;
import io.tuoguan.platform.db.InTurn;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.identity.Caller;
import io.tuoguan.platform.identity.Roles;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One caller's request for a page of the tasks that wait for it in a service.
 *
 * @param only the kind that is wanted, if not all are
 * @param after the position of the last task already seen, or empty
 */
public record TaskQuery(FundScope scope, @Nullable TaskKindJson only, String after, int limit) {

    private static final Pattern POSITION = Pattern.compile("([01]\\d{13}\\.[\\w.-]+)?");

    /** A row of {@link #select}. A query leaves out the columns that it has nothing for. */
    record Found(
            @Nullable String fund,
            @Nullable String fundName,
            @Nullable Long number,
            @Nullable LocalDate date,
            @Nullable LocalDate dueOn,
            @Nullable String category,
            @Nullable String subject,
            @Nullable String detail,
            @Nullable BigDecimal amount,
            @Nullable String currency,
            @Nullable Integer count,
            @Nullable String enteredBy,
            @Nullable String owner) {}

    public static TaskQuery of(
            Caller caller, @Nullable String kind, @Nullable String words, @Nullable String cursor, int limit) {
        String after = requireNonNullElse(cursor, "");
        if (!POSITION.matcher(after).matches()) {
            throw Refusal.malformed("bad-cursor", say("platform.bad-cursor"));
        }
        return new TaskQuery(FundScope.of(caller, words), Kinds.parse(TaskKindJson.class, kind), after, limit);
    }

    public String user() {
        return scope.caller().name();
    }

    /** The caller's roles. An admin has all of the custodian's. */
    public Set<String> roles() {
        Set<String> roles = new HashSet<>(scope.caller().roles());
        if (roles.contains(Roles.ADMIN)) {
            roles.addAll(List.of(Roles.ACCOUNTANT, Roles.SUPERVISOR, Roles.CLERK));
        }
        return roles;
    }

    /** Whether this kind is asked for, and the caller has one of the roles that do it. */
    public boolean wants(TaskKindJson kind, String... doers) {
        return (only == null || only == kind) && !Collections.disjoint(roles(), List.of(doers));
    }

    /**
     * Finds the tasks of one kind in all funds, or none if the caller does not want them. {@code ofOneFund} is a query
     * about the fund {@code f}, and its parameter 5 is the caller's name.
     */
    public Uni<List<TaskJson>> inEachFund(Sql sql, TaskKindJson kind, String ofOneFund, String... doers) {
        return select(
                sql,
                kind,
                "select f.code as fund, f.name as fund_name, w.* from fund f, lateral (" + ofOneFund + ") w where "
                        + FundScope.CHOSEN,
                doers);
    }

    /** As {@link #inEachFund}, for a query that keeps to the scope by itself. */
    public Uni<List<TaskJson>> select(Sql sql, TaskKindJson kind, String select, String... doers) {
        return wants(kind, doers)
                ? sql.list(Found.class, select, scope.with(user()))
                        .map(rows -> rows.stream().map(row -> task(kind, row)).toList())
                : Uni.createFrom().item(List.of());
    }

    /** Runs these one after another, and gives the wanted page of all their tasks. */
    public Uni<TaskPageJson> page(List<Uni<List<TaskJson>>> sources) {
        return InTurn.map(sources, Function.identity()).map(found -> {
            List<TaskJson> all = found.stream().flatMap(List::stream).toList();
            List<TaskJson> later = all.stream()
                    .map(task -> task.getPosition() == null ? Tasks.placed(task) : task)
                    .filter(task -> task.getPosition().compareTo(after) > 0)
                    .sorted(Comparator.comparing(TaskJson::getPosition))
                    .toList();
            return new TaskPageJson()
                    .total(all.size())
                    .items(later.subList(0, Math.min(limit, later.size())))
                    .next(later.size() > limit ? later.get(limit - 1).getPosition() : null);
        });
    }

    private static TaskJson task(TaskKindJson kind, Found row) {
        return new TaskJson()
                .kind(kind)
                .due(Tasks.due(row.dueOn, null))
                .fund(row.fund)
                .fundName(row.fundName)
                .number(row.number)
                .date(row.date)
                .category(row.category)
                .subject(row.subject)
                .detail(row.detail)
                .amount(row.amount)
                .currency(row.currency)
                .count(row.count)
                .enteredBy(row.enteredBy)
                .owner(row.owner);
    }
}
