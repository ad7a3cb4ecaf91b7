package io.tuoguan.distribution.store;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Json;
import io.tuoguan.core.Money;
import io.tuoguan.core.register.LedgerDay;
import io.tuoguan.core.register.RegisterDay;
import io.tuoguan.core.register.UnitSplit;
import io.tuoguan.distribution.domain.holder.HoldingKey;
import io.tuoguan.distribution.domain.holder.SalesChannel;
import io.tuoguan.distribution.domain.lot.Lot;
import io.tuoguan.distribution.domain.lotfee.FeeSums;
import io.tuoguan.distribution.domain.lotfee.LotCohort;
import io.tuoguan.distribution.domain.lotfee.LotStatement;
import io.tuoguan.distribution.domain.register.ClassTotals;
import io.tuoguan.distribution.domain.split.LotSplit;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.db.InTurn;
import io.tuoguan.platform.db.Page;
import io.tuoguan.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Keeps lots and what was drawn from them. Neither ever changes, so the register can be read as of any day. */
@ApplicationScoped
public class LotStore {

    /** The lots of fund ?1 that have units at the end of day ?2. */
    private static final String OPEN = """
            (select * from (
                select number, holder, share_class, channel, applied, confirmed, nav, cumulative_nav, locked_until,
                    contingent, excess, refundable,
                    units - coalesce((select sum(d.units) from lot_draw d
                        where d.fund = ?1 and d.lot = number and d.date <= ?2), 0) as units
                from lot where fund collate "C" = ?1 and coalesce(received, confirmed) <= ?2) every
            where units > 0) open_lot
            """;

    /** A holder's units in a class. */
    public record Held(String holder, String shareClass, BigDecimal units) {

        public HoldingKey key() {
            return new HoldingKey(holder, shareClass);
        }
    }

    public record Share(String holder, Money amount) {}

    public record Draw(long lot, String ref, LocalDate date, String holder, BigDecimal units, String document) {}

    private final Sql sql;

    LotStore(Sql sql) {
        this.sql = sql;
    }

    /** These holders' lots that have units at the end of the day, in the order of confirmation. */
    public Uni<List<Lot>> open(String fund, Collection<String> holders, LocalDate day) {
        return sql.list(
                Lot.class,
                "select own.* from " + Sql.strings(3) + " as wanted (name) cross join lateral (select * from " + OPEN
                        + " where holder = wanted.name offset 0) own order by holder, confirmed, number",
                fund,
                day,
                Json.write(new LinkedHashSet<>(holders)));
    }

    /** The next holders that have ever had a lot, in order. */
    public Uni<List<String>> holdersAfter(String fund, String holder, int count) {
        String select = """
                select distinct holder from lot where fund collate "C" = ?1 and holder > ?2 order by holder limit ?3
                """;
        return sql.texts(select, fund, holder, count);
    }

    public Uni<Page<Held>> holdings(String fund, LocalDate day, Cursor cursor) {
        String select = "select holder, share_class, sum(units) as units from " + OPEN
                + " where (holder, share_class) > (?3, ?4) group by 1, 2 order by 1, 2 limit ?5";
        return sql.list(Held.class, select, fund, day, cursor.text(0), cursor.text(1), cursor.fetch())
                .map(found -> cursor.page(found, each -> List.of(each.holder, each.shareClass)));
    }

    public Uni<List<RegisterDay.ClassTotal>> totals(String fund, LocalDate day) {
        return sql.list(
                RegisterDay.ClassTotal.class,
                "select share_class, sum(units) as units, 0 as unpaid from " + OPEN + " group by 1",
                fund,
                day);
    }

    /** Null while there are no units. */
    public Uni<@Nullable BigDecimal> topTenPct(String fund, LocalDate day, List<RegisterDay.ClassTotal> totals) {
        return sql.list(
                        Held.class,
                        "select holder, '' as share_class, sum(units) as units from " + OPEN
                                + " group by 1 order by 3 desc limit 10",
                        fund,
                        day)
                .map(largest -> ClassTotals.topTenPct(largest.stream().map(Held::units), totals));
    }

    public Uni<List<LotCohort>> cohorts(String fund, LocalDate day) {
        String select = """
                select share_class, channel = ?3 as direct, confirmed, sum(units) as units,
                    sum(units * contingent) as contingent, sum(units * refundable) as refundable
                from %s group by 1, 2, 3
                """.formatted(OPEN);
        return sql.list(LotCohort.class, select, fund, day, SalesChannel.DIRECT);
    }

    /** Those of a split are left out, as they round no fee. */
    public Uni<Long> countDraws(String fund, LocalDate day) {
        String select = "select count(*) from lot_draw where fund = ?1 and date <= ?2 and not starts_with(ref, ?3)";
        return sql.scalar(Long.class, select, fund, day, LotSplit.REF);
    }

    public Uni<Long> lastNumber(String fund) {
        return sql.scalar(Long.class, "select coalesce(max(number), 0) from lot where fund = ?1", fund);
    }

    /** Gives them the next numbers, and stores them. */
    public Uni<Void> number(String fund, List<Lot> lots) {
        return lastNumber(fund)
                .flatMap(last -> add(
                        fund,
                        IntStream.range(0, lots.size())
                                .mapToObj(i -> lots.get(i)
                                        .with(last + i + 1, lots.get(i).units()))
                                .toList()));
    }

    public Uni<Void> add(String fund, List<Lot> lots) {
        return InTurn.eachBatch(lots, batch -> sql.insert("lot", Map.of("fund", fund), batch));
    }

    /** Stores lots that passed to new holders on that day, and keep their earlier dates. */
    public Uni<Void> receive(String fund, LocalDate day, List<Lot> lots) {
        return sql.insert("lot", Map.of("fund", fund, "received", day), lots);
    }

    public Uni<Void> draw(String fund, List<LotStatement> statements) {
        return sql.insert(
                "lot_draw",
                Map.of("fund", fund),
                statements.stream()
                        .map(each -> new Draw(
                                each.lot(), each.ref(), each.date(), each.holder(), each.units(), Json.write(each)))
                        .toList());
    }

    /** The sums for the lots as they are at the end of that day. */
    public Uni<FeeSums> sums(String fund, LocalDate day) {
        return sql.list(FeeSums.Day.class, "select * from fee_sum where fund = ?1 order by version", fund)
                .flatMap(days -> splits(fund, day).map(splits -> new FeeSums(days, splits)));
    }

    /** The splits through that day, in order. */
    public Uni<List<UnitSplit>> splits(String fund, LocalDate day) {
        String select = "select * from register_split where fund = ?1 and date <= ?2 order by date, share_class";
        return sql.list(UnitSplit.class, select, fund, day);
    }

    public Uni<Void> addSplits(String fund, List<UnitSplit> splits) {
        return sql.insert("register_split", Map.of("fund", fund), splits);
    }

    /** Every holding of a class at the end of the day, by holder. */
    public Uni<List<Held>> ofClass(String fund, LocalDate day, String shareClass) {
        String select = "select holder, share_class, sum(units) as units from " + OPEN
                + " where share_class = ?3 group by 1, 2 order by 1";
        return sql.list(Held.class, select, fund, day, shareClass);
    }

    public Uni<Void> addSums(String fund, int version, List<FeeSums.Day> days) {
        return sql.insert("fee_sum", Map.of("fund", fund, "version", version), days);
    }

    /** Shares an amount by what each holder's units were worth on a day. Rounding the running sum loses no fen. */
    public Uni<Page<Share>> share(String fund, LedgerDay day, Money amount, Cursor cursor) {
        String select = """
                select holder, round(?4 * through / total, 2) - round(?4 * (through - worth) / total, 2) as amount
                from (
                    select holder, worth, sum(worth) over (order by holder) as through, sum(worth) over () as total
                    from (
                        select holder,
                            sum(units * cast(cast(cast(?3 as text) as json) ->> share_class as numeric)) as worth
                        from %s group by 1) held) ranked
                where holder > ?5 order by holder limit ?6
                """.formatted(OPEN);
        Map<String, BigDecimal> navs = day.classes().stream()
                .collect(Collectors.toMap(
                        LedgerDay.ClassDay::shareClass, each -> requireNonNullElse(each.nav(), BigDecimal.ONE)));
        return sql.list(
                        Share.class,
                        select,
                        fund,
                        day.date(),
                        Json.write(navs),
                        amount.yuan(),
                        cursor.text(0),
                        cursor.fetch())
                .map(found -> cursor.page(found, each -> List.of(each.holder)));
    }

    /** {@code holder} is empty for all. */
    public Uni<Page<Draw>> statements(String fund, String holder, DateRange days, Cursor cursor) {
        String select = """
                select * from lot_draw where fund = ?1 and ?2 in ('', holder) and date between ?3 and ?4
                and (date, lot, ref) > (?5, ?6, ?7) order by date, lot, ref limit ?8
                """;
        return sql.list(
                        Draw.class,
                        select,
                        fund,
                        holder,
                        days.from(),
                        days.to(),
                        cursor.date(0),
                        cursor.longNumber(1),
                        cursor.text(2),
                        cursor.fetch())
                .map(found -> cursor.page(found, each -> List.of(each.date, each.lot, each.ref)));
    }

    /** The day on which the fund's earliest lot was applied for, or {@code latest} if there is none before that. */
    public Uni<LocalDate> firstApplied(String fund, LocalDate latest) {
        return sql.scalar(LocalDate.class, "select least(min(applied), ?2) from lot where fund = ?1", fund, latest);
    }
}
