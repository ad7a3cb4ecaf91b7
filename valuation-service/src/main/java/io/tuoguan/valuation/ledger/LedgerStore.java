package io.tuoguan.valuation.ledger;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Json;
import io.tuoguan.core.Money;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.db.InTurn;
import io.tuoguan.platform.db.Page;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.valuation.domain.ledger.Account;
import io.tuoguan.valuation.domain.ledger.Posting;
import io.tuoguan.valuation.domain.ledger.Voucher;
import io.tuoguan.valuation.domain.statement.Statements;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Vouchers and their postings. The database refuses to change them, and to take one that does not balance. */
@ApplicationScoped
public class LedgerStore {

    private static final String VOUCHERS = """
            select v.*, (
                select json_agg(p order by line) from posting p
                where p.fund = v.fund and p.date = v.date and p.version = v.version and p.voucher = v.number) as postings
            from current_voucher v
            where fund = ?1 and date between ?2 and ?3 and (date, number) > (?4, ?5)
            order by date, number
            """;

    private static final String TRIAL_BALANCE = """
            select account,
                coalesce(sum(amount) filter (where date < ?2), 0) as opening,
                coalesce(sum(amount) filter (where date >= ?2 and amount > 0), 0) as debits,
                coalesce(sum(-amount) filter (where date >= ?2 and amount < 0), 0) as credits
            from current_posting where fund = ?1 and date <= ?3
            group by account order by account collate "C"
            """;

    private static final String ENTRIES = """
            select e.*, v.memo from (
                select date, voucher, line, account, amount, sum(amount) over (order by date, voucher, line) as balance
                from current_posting where fund = ?1 and date <= ?3 and (account = ?4 or starts_with(account, ?5))) e
            join current_voucher v on v.fund = ?1 and v.date = e.date and v.number = e.voucher
            where e.date >= ?2 and (e.date, e.voucher, e.line) > (?6, ?7, ?8)
            order by e.date, e.voucher, e.line limit ?9
            """;

    private static final String BOOKINGS = """
            select p.fund, split_part(p.account, ':', 2) as security, min(p.date) as first,
                case when sum(p.quantity) = 0 then max(p.date) else f.closed_through end as last
            from current_posting p join fund f on f.code = p.fund
            where (p.fund = ?1 or ?1 = '*') and p.quantity is not null and starts_with(p.account, '1')
                and split_part(p.account, ':', 2) in (select * from %s)
            group by p.fund, security, f.closed_through
            """.formatted(Sql.strings(2));

    /** The closed days over which a fund has had a security in its books. */
    public record Booking(String fund, String security, LocalDate first, LocalDate last) {

        /** At the start of {@code day}, which is when an entitlement is fixed. */
        public boolean mayHaveHeldOn(LocalDate day) {
            return first.isBefore(day) && !last.isBefore(day);
        }
    }

    record Turnover(Account account, Money opening, Money debits, Money credits) {}

    record Entry(LocalDate date, int voucher, int line, String memo, Account account, Money amount, Money balance) {}

    record Line(
            LocalDate date,
            int voucher,
            int line,
            Account account,
            Money amount,
            @Nullable BigDecimal quantity) {}

    private final Sql sql;

    LedgerStore(Sql sql) {
        this.sql = sql;
    }

    /** In batches of whole vouchers, since a voucher's postings must arrive in one statement. */
    public Uni<Void> add(String fund, int version, List<Voucher> vouchers) {
        return InTurn.map(
                        InTurn.batches(vouchers, 5000),
                        batch -> addWhole(Map.of("fund", fund, "version", version), batch))
                .replaceWithVoid();
    }

    private Uni<Void> addWhole(Map<String, ?> day, List<Voucher> vouchers) {
        List<Line> lines = new ArrayList<>();
        for (Voucher voucher : vouchers) {
            int line = 1;
            for (Posting posting : voucher.postings()) {
                lines.add(new Line(
                        voucher.date(),
                        voucher.number(),
                        line++,
                        posting.account(),
                        posting.amount(),
                        posting.quantity()));
            }
        }
        return sql.insert("voucher", day, vouchers).chain(() -> sql.insert("posting", day, lines));
    }

    public Uni<List<Voucher>> vouchers(String fund, DateRange days) {
        return sql.list(Voucher.class, VOUCHERS, fund, days.from(), days.to(), DateRange.EARLIEST, 0);
    }

    /** Of the days after one through another. */
    public Uni<List<Statements.Turnover>> turnoverByKind(String fund, LocalDate after, LocalDate through) {
        String select = """
                select v.kind, split_part(p.account, ':', 1) as account, sum(p.amount) as amount
                from current_voucher v join posting p on (p.fund, p.date, p.version, p.voucher) = (v.fund, v.date, v.version, v.number)
                where v.fund = ?1 and v.date > ?2 and v.date <= ?3 group by 1, 2
                """;
        return sql.list(Statements.Turnover.class, select, fund, after, through);
    }

    /** In one fund's books or, for the shared scope, in any fund's. */
    public Uni<List<Booking>> bookings(String scope, Collection<String> securities) {
        return securities.isEmpty()
                ? Uni.createFrom().item(List.of())
                : sql.list(Booking.class, BOOKINGS, scope, Json.write(securities));
    }

    Uni<Page<Voucher>> vouchers(String fund, DateRange days, Cursor cursor) {
        return sql.list(
                        Voucher.class,
                        VOUCHERS + " limit ?6",
                        fund,
                        days.from(),
                        days.to(),
                        cursor.date(0),
                        cursor.number(1),
                        cursor.fetch())
                .map(found -> cursor.page(found, voucher -> List.of(voucher.date(), voucher.number())));
    }

    Uni<List<Turnover>> turnover(String fund, DateRange days) {
        return sql.list(Turnover.class, TRIAL_BALANCE, fund, days.from(), days.to());
    }

    Uni<Page<Entry>> entries(String fund, Account group, DateRange days, Cursor cursor) {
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
                .map(found -> cursor.page(found, entry -> List.of(entry.date(), entry.voucher(), entry.line())));
    }
}
