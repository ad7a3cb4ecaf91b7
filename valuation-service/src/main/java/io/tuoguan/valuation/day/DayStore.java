package io.tuoguan.valuation.day;

import static java.util.Objects.requireNonNull;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Json;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Sha256;
import io.tuoguan.platform.audit.AuditTrail;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.db.Page;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.valuation.domain.close.ClassFigures;
import io.tuoguan.valuation.domain.close.ClosedDay;
import io.tuoguan.valuation.domain.close.Valuation;
import io.tuoguan.valuation.domain.fund.Fund;
import io.tuoguan.valuation.ledger.LedgerStore;
import io.tuoguan.valuation.terms.TermsStore;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Closed days. The opening day is the first of them. */
@ApplicationScoped
public class DayStore {

    private final Sql sql;
    private final LedgerStore ledger;
    private final TermsStore terms;
    private final AuditTrail audit;

    DayStore(Sql sql, LedgerStore ledger, TermsStore terms, AuditTrail audit) {
        this.sql = sql;
        this.ledger = ledger;
        this.terms = terms;
        this.audit = audit;
    }

    /** Stores the day with its vouchers, and puts their hashes in the audit trail. */
    public Uni<Void> add(String fund, ClosedDay day, String actor, String action) {
        Valuation valuation = day.valuation();
        String json = Json.write(valuation);
        Map<String, ?> detail = Map.of(
                "date", valuation.date(),
                "netAssets", valuation.netAssets(),
                "valuationSha256", Sha256.of(json),
                "vouchersSha256", Sha256.of(Json.write(day.vouchers())));
        return sql.execute(
                        "insert into closed_day values (?1, ?2, ?3, ?4)",
                        fund,
                        valuation.date(),
                        Json.write(DaySummary.of(valuation)),
                        json)
                .chain(() -> ledger.add(fund, day.vouchers()))
                .chain(() -> audit.append(fund, actor, action, detail));
    }

    public Uni<Valuation> valuation(Fund fund, LocalDate date) {
        DateRange day = DateRange.only(date);
        return sql.texts("select valuation from closed_day where fund = ?1 and date = ?2", fund.code(), day.to())
                .map(found -> Json.read(
                        found.stream().findFirst().orElseThrow(() -> notClosed(fund, date)), Valuation.class));
    }

    public Uni<StoredDay> day(Fund fund, LocalDate date) {
        return withTerms(fund, valuation(fund, date));
    }

    /** The last one on or before {@code date}. */
    public Uni<StoredDay> latest(Fund fund, LocalDate date) {
        return withTerms(
                fund,
                sql.texts(
                                "select valuation from closed_day where fund = ?1 and date <= ?2 order by date desc limit 1",
                                fund.code(),
                                date)
                        .map(found -> Json.read(
                                found.stream().findFirst().orElseThrow(() -> notClosed(fund, date)), Valuation.class)));
    }

    /** The classes at each close from the one in force on {@code since}, or else from the opening. */
    public Uni<NavigableMap<LocalDate, List<ClassFigures>>> classesSince(String fund, LocalDate since) {
        String select = """
                select summary from closed_day where fund = ?1
                    and date >= coalesce((select max(date) from closed_day where fund = ?1 and date <= ?2), ?2)
                """;
        return sql.documents(DaySummary.class, select, fund, since).map(days -> days.stream()
                .collect(Collectors.toMap(DaySummary::date, DaySummary::classes, (a, b) -> a, TreeMap::new)));
    }

    /** Says why the day is not in the books. */
    public static String whyNotClosed(Fund fund, LocalDate date) {
        if (date.isAfter(fund.lastDay())) {
            return date + " is not closed yet; the books are closed through " + fund.lastDay();
        }
        return date.isBefore(requireNonNull(fund.openingDate()))
                ? date + " is before the opening of " + fund.openingDate()
                : date + " was not a valuation day";
    }

    Uni<Page<DaySummary>> list(String fund, DateRange range, Cursor cursor) {
        String select =
                "select summary from closed_day where fund = ?1 and date between ?2 and ?3 and date > ?4 order by date limit ?5";
        return sql.documents(DaySummary.class, select, fund, range.from(), range.to(), cursor.date(0), cursor.fetch())
                .map(found -> cursor.page(found, day -> List.of(day.date())));
    }

    private Uni<StoredDay> withTerms(Fund fund, Uni<Valuation> valuation) {
        return valuation.flatMap(found -> terms.history(fund.code()).map(history -> new StoredDay(found, history)));
    }

    private static Refusal notClosed(Fund fund, LocalDate date) {
        return Refusal.notFound("day-not-closed", whyNotClosed(fund, date));
    }
}
