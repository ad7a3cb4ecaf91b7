package io.tuoguan.valuation.store.ledger;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Json;
import io.tuoguan.core.Money;
import io.tuoguan.core.Names;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.db.InTurn;
import io.tuoguan.platform.db.Packed;
import io.tuoguan.platform.db.Page;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.valuation.domain.ledger.Account;
import io.tuoguan.valuation.domain.ledger.Posting;
import io.tuoguan.valuation.domain.ledger.Voucher;
import io.tuoguan.valuation.domain.statement.Statements;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Keeps the vouchers and their postings, in one row for each day. The database refuses to change them, or to take one
 * that does not balance.
 */
@ApplicationScoped
public class LedgerStore {

    private static final String INSERT = """
            insert into journal (fund, date, version, vouchers, kinds, numbers, accounts, amounts, quantities)
            values (?1, ?2, ?3, ?4, ?5, ?6, ?7,
                cast(cast(?8 as text) as numeric[]), cast(cast(?9 as text) as numeric[]))
            """;

    private static final String DAYS =
            "select date, vouchers from current_journal where fund = ?1 and date between ?2 and ?3 order by date";

    private static final String TRIAL_BALANCE = """
            select account,
                coalesce(sum(amount) filter (where date < ?2), 0) as opening,
                coalesce(sum(amount) filter (where date >= ?2 and amount > 0), 0) as debits,
                coalesce(sum(-amount) filter (where date >= ?2 and amount < 0), 0) as credits
            from current_posting where fund = ?1 and date <= ?3
            group by account order by account collate "C"
            """;

    private static final String ENTRIES = """
            select * from (
                select date, voucher, line, account, amount, sum(amount) over (order by date, voucher, line) as balance
                from current_posting where fund = ?1 and date <= ?3 and (account = ?4 or starts_with(account, ?5))) e
            where e.date >= ?2 and (e.date, e.voucher, e.line) > (?6, ?7, ?8)
            order by e.date, e.voucher, e.line limit ?9
            """;

    private static final String BOOKINGS = """
            select m.fund, m.security, min(m.date) as first,
                case when sum(m.quantity) = 0 then max(m.date) else f.closed_through end as last
            from security_movement m join fund f on f.code = m.fund
            where m.security = any(array(select * from %s))
                and m.fund = any(array(select code from fund where (code = ?1 or ?1 = '*') and closed_through >= ?3))
                and not exists (
                    select from closed_day later
                    where later.fund = m.fund and later.date = m.date and later.version > m.version)
            group by m.fund, m.security, f.closed_through order by m.fund, m.security
            """.formatted(Sql.strings(2));

    /** The closed days over which a fund has had a security in its books. */
    public record Booking(String fund, String security, LocalDate first, LocalDate last) {

        /** At the start of {@code day}, which is when an entitlement is fixed. */
        public boolean mayHaveHeldOn(LocalDate day) {
            return first.isBefore(day) && !last.isBefore(day);
        }
    }

    /** A day's vouchers, numbered from 1, as the columns of their row. */
    public static final class Written {
        private final Packed vouchers;
        private final String[] kinds;
        private final List<Integer> numbers = new ArrayList<>();
        private final List<String> accounts = new ArrayList<>();
        private final StringJoiner amounts = new StringJoiner(",", "{", "}");
        private final StringJoiner quantities = new StringJoiner(",", "{", "}");

        public Written(List<Voucher> day) {
            vouchers = DayFormat.write(day);
            kinds = day.stream().map(voucher -> Names.of(voucher.kind())).toArray(String[]::new);
            for (Voucher voucher : day) {
                for (Posting posting : voucher.postings()) {
                    numbers.add(voucher.number());
                    accounts.add(posting.account().id());
                    amounts.add(posting.amount().toString());
                    quantities.add(
                            posting.quantity() == null
                                    ? "NULL"
                                    : posting.quantity().toPlainString());
                }
            }
        }

        public String sha256() {
            return vouchers.sha256();
        }
    }

    public record Turnover(Account account, Money opening, Money debits, Money credits) {}

    public record Entry(
            LocalDate date, int voucher, int line, String memo, Account account, Money amount, Money balance) {

        Entry withMemo(String given) {
            return new Entry(date, voucher, line, given, account, amount, balance);
        }
    }

    private final Sql sql;

    LedgerStore(Sql sql) {
        this.sql = sql;
    }

    public Uni<Integer> add(String fund, LocalDate date, int version, Written day) {
        return sql.execute(
                INSERT,
                fund,
                date,
                version,
                day.vouchers.bytes(),
                day.kinds,
                day.numbers.toArray(Integer[]::new),
                day.accounts.toArray(String[]::new),
                day.amounts.toString(),
                day.quantities.toString());
    }

    public Uni<List<Voucher>> vouchers(String fund, DateRange days) {
        return read(DAYS, fund, days.from(), days.to());
    }

    /** Sums the postings by kind of voucher and account, over the days after one through another. */
    public Uni<List<Statements.Turnover>> turnoverByKind(String fund, LocalDate after, LocalDate through) {
        String select = """
                select kind, split_part(account, ':', 1) as account, sum(amount) as amount
                from current_posting where fund = ?1 and date > ?2 and date <= ?3 group by 1, 2
                """;
        return sql.list(Statements.Turnover.class, select, fund, after, through);
    }

    /**
     * Finds when these securities were in one fund's books or, for the shared scope, in any fund's. It leaves out the
     * funds that have not closed {@code day} yet, and reads none of the journal.
     */
    public Uni<List<Booking>> bookings(String scope, Collection<String> securities, LocalDate day) {
        return securities.isEmpty()
                ? Uni.createFrom().item(List.of())
                : sql.list(Booking.class, BOOKINGS, scope, Json.write(securities), day);
    }

    public Uni<Page<Voucher>> vouchers(String fund, DateRange days, Cursor cursor) {
        // The days that the page needs: the cursor's own, and later ones until they have enough.
        String select = """
    select date, vouchers from (
        select date, vouchers, sum(cardinality(kinds)) filter (where date > ?4)
            over (order by date) - cardinality(kinds) as before
        from current_journal where fund = ?1 and date between ?2 and ?3 and date >= ?4) days
    where coalesce(before, 0) < ?5 order by date
    """;
        LocalDate after = cursor.date(0);
        int number = cursor.number(1);
        return read(select, fund, days.from(), days.to(), after, cursor.fetch())
                .map(found -> found.stream()
                        .filter(voucher -> voucher.date().isAfter(after) || voucher.number() > number)
                        .limit(cursor.fetch())
                        .toList())
                .map(found -> cursor.page(found, voucher -> List.of(voucher.date(), voucher.number())));
    }

    public Uni<List<Turnover>> turnover(String fund, DateRange days) {
        return sql.list(Turnover.class, TRIAL_BALANCE, fund, days.from(), days.to());
    }

    public Uni<Page<Entry>> entries(String fund, Account group, DateRange days, Cursor cursor) {
        String prefix = group.id() + (group.id().length() == 4 ? "." : ":");
        return sql.list(
                        Entry.class,
                        ENTRIES,
                        fund,
                        days.from(),
                        days.to(),
                        group.id(),
                        prefix,
                        cursor.date(0),
                        cursor.number(1),
                        cursor.number(2),
                        cursor.fetch())
                .map(found ->
                        found.stream().collect(Collectors.groupingBy(Entry::date, TreeMap::new, Collectors.toList())))
                .flatMap(byDay -> InTurn.map(byDay.entrySet(), day -> withMemos(fund, day.getKey(), day.getValue())))
                .map(byDay -> cursor.page(
                        byDay.stream().flatMap(List::stream).toList(),
                        entry -> List.of(entry.date(), entry.voucher(), entry.line())));
    }

    /** The memos are only in the day's packed vouchers, which SQL cannot read. */
    private Uni<List<Entry>> withMemos(String fund, LocalDate date, List<Entry> entries) {
        return vouchers(fund, DateRange.only(date)).map(vouchers -> entries.stream()
                .map(entry -> entry.withMemo(vouchers.get(entry.voucher - 1).memo()))
                .toList());
    }

    private Uni<List<Voucher>> read(String select, Object... parameters) {
        return sql.rows(row -> List.of(DayFormat.read(row.bytes(1), Voucher[].class)), select, parameters)
                .map(days -> days.stream().flatMap(List::stream).toList());
    }
}
