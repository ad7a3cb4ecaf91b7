package io.tuoguan.valuation.statement;

import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.MANAGER;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;
import static java.util.Objects.requireNonNull;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.StatementsApi;
import io.tuoguan.contract.model.StatementCheckJson;
import io.tuoguan.contract.model.StatementsJson;
import io.tuoguan.core.Json;
import io.tuoguan.core.Note;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Sha256;
import io.tuoguan.core.terms.Benchmark;
import io.tuoguan.platform.Workers;
import io.tuoguan.platform.audit.AuditTrail;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.identity.Callers;
import io.tuoguan.valuation.calendar.CalendarStore;
import io.tuoguan.valuation.day.DayStore;
import io.tuoguan.valuation.domain.fund.Fund;
import io.tuoguan.valuation.domain.statement.Growth;
import io.tuoguan.valuation.domain.statement.ReportingPeriod;
import io.tuoguan.valuation.domain.statement.Section;
import io.tuoguan.valuation.domain.statement.StatementCheck;
import io.tuoguan.valuation.domain.statement.Statements;
import io.tuoguan.valuation.domain.statement.StatementsWorkbook;
import io.tuoguan.valuation.fund.FundAccess;
import io.tuoguan.valuation.input.InputStore;
import io.tuoguan.valuation.ledger.LedgerStore;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** A period's statements, as the books now have them. */
@ApplicationScoped
public class StatementsResource implements StatementsApi {

    record Report(LocalDate from, LocalDate to, boolean complete, List<Section> sections, List<Note> notes) {}

    private final FundAccess access;
    private final DayStore days;
    private final LedgerStore ledger;
    private final InputStore inputs;
    private final CalendarStore calendars;
    private final Workers workers;
    private final AuditTrail audit;
    private final Callers callers;

    StatementsResource(
            FundAccess access,
            DayStore days,
            LedgerStore ledger,
            InputStore inputs,
            CalendarStore calendars,
            Workers workers,
            AuditTrail audit,
            Callers callers) {
        this.access = access;
        this.days = days;
        this.ledger = ledger;
        this.inputs = inputs;
        this.calendars = calendars;
        this.workers = workers;
        this.audit = audit;
        this.callers = callers;
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, ADMIN})
    public Uni<StatementsJson> getStatements(String code, String period) {
        return access.read(code, fund -> report(fund, period)).map(report -> Json.recast(report, StatementsJson.class));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, ADMIN})
    public Uni<byte[]> getStatementsWorkbook(String code, String period) {
        return access.read(code, fund -> report(fund, period)
                .flatMap(report -> workers.compute(() -> StatementsWorkbook.write(
                        "%s %s  %s 日终至 %s%s"
                                .formatted(
                                        code, fund.name(), report.from, report.to, report.complete ? "" : " (非完整期间)"),
                        report.sections))));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, SERVICE, MANAGER, ADMIN})
    public Uni<StatementCheckJson> checkStatements(String code, String period, byte[] body, String name) {
        return access.write(code, fund -> report(fund, period)
                        .flatMap(report -> workers.compute(() -> StatementCheck.of(report.sections, name, body)))
                        .call(check -> audit.append(
                                code,
                                callers.name(),
                                "statements.checked",
                                Map.of("period", period, "sha256", Sha256.of(body), "agreed", check.agreed()))))
                .map(check -> Json.recast(check, StatementCheckJson.class));
    }

    private Uni<Report> report(Fund fund, String text) {
        ReportingPeriod period = ReportingPeriod.parse(text);
        if (fund.lastDay().isBefore(period.first())) {
            throw Refusal.notFound("day-not-closed", DayStore.whyNotClosed(fund, period.first()));
        }
        String code = fund.code();
        LocalDate opened = requireNonNull(fund.openingDate());
        return days.latest(fund, period.last()).flatMap(end -> days.latest(
                        fund, Collections.max(List.of(opened, period.first().minusDays(1))))
                .flatMap(start -> {
                    LocalDate from = start.valuation().date();
                    LocalDate to = end.valuation().date();
                    Benchmark benchmark = end.terms().benchmark();
                    return Uni.combine()
                            .all()
                            .unis(
                                    ledger.turnoverByKind(code, from, to),
                                    days.classesSince(code, from),
                                    calendars.load(),
                                    inputs.levels(
                                            code,
                                            benchmark == null
                                                    ? Set.of()
                                                    : benchmark.weightsPct().keySet(),
                                            DateRange.of(
                                                    from.minusDays(Benchmark.LONGEST_GAP_DAYS),
                                                    to.plusDays(Benchmark.LONGEST_GAP_DAYS))))
                            .usingConcurrencyOf(1)
                            .with((turnover, closes, known, levels) -> {
                                Map<String, NavigableMap<LocalDate, BigDecimal>> series = new HashMap<>();
                                levels.forEach(level -> series.computeIfAbsent(level.code(), absent -> new TreeMap<>())
                                        .put(level.date(), level.value()));
                                List<Note> notes = new ArrayList<>();
                                List<Section> sections = new ArrayList<>(
                                        new Statements(start.valuation(), end.valuation(), turnover).sections());
                                sections.add(Growth.of(closes.headMap(to, true), benchmark, series, notes));
                                boolean complete = opened.isBefore(period.first())
                                        && end.history()
                                                .nextValuationDay(fund.lastDay(), period.last(), known)
                                                .isEmpty();
                                return new Report(from, to, complete, sections, notes);
                            });
                }));
    }
}
