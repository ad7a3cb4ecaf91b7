package io.tuoguan.instruction.store;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Money;
import io.tuoguan.core.Sha256;
import io.tuoguan.instruction.domain.cash.Account;
import io.tuoguan.instruction.domain.cash.Coverage;
import io.tuoguan.instruction.domain.statement.StatementPage;
import io.tuoguan.platform.db.InTurn;
import io.tuoguan.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Keeps the bank's files as they came, and the balances that they state. */
@ApplicationScoped
public class StatementStore {

    record DayAmount(LocalDate date, Money amount) {}

    private final Sql sql;

    StatementStore(Sql sql) {
        this.sql = sql;
    }

    /** Whether the file was new. A later statement's balance of a day replaces an earlier one's. */
    public Uni<Boolean> keep(String fund, String currency, byte[] file, Map<LocalDate, Money> balances) {
        String insert = """
                insert into statement (fund, currency, sha256, content) values (?1, ?2, ?3, ?4) on conflict do nothing
                """;
        return sql.execute(insert, fund, currency, Sha256.of(file), file)
                .map(rows -> rows > 0)
                .call(added -> putBalances(fund, currency, added ? balances : Map.of()));
    }

    /** Records these pages, and returns the account's pages that have the day or the id of one of them. */
    public Uni<List<StatementPage>> addPages(String fund, String currency, List<StatementPage> pages) {
        String insert = """
                insert into statement_page (fund, currency, date, id, number, last) values (?1, ?2, ?3, ?4, ?5, ?6)
                on conflict do nothing
                """;
        String select = """
                select date, id, number, last from statement_page
                where fund = ?1 and currency = ?2 and (date = ?3 or (id = ?4 and abs(date - ?3) <= 31))
                """;
        return InTurn.map(pages, page -> sql.execute(
                                insert, fund, currency, page.date(), page.id(), page.number(), page.last())
                        .chain(() -> sql.list(StatementPage.class, select, fund, currency, page.date(), page.id())))
                .map(found -> found.stream().flatMap(List::stream).distinct().toList());
    }

    public Uni<Boolean> isStated(String fund, LocalDate day) {
        return sql.scalar(
                Boolean.class, "select exists (select from bank_balance where fund = ?1 and date >= ?2)", fund, day);
    }

    public Uni<Optional<Money>> bankBalance(String fund, String currency, LocalDate date) {
        return sql.scalar(
                        BigDecimal.class,
                        "select balance from bank_balance where fund = ?1 and currency = ?2 and date = ?3",
                        fund,
                        currency,
                        date)
                .map(balance -> Optional.ofNullable(balance).map(Money::of));
    }

    /** The days of the account that its statements tell in full, with the balances of those from {@code from} on. */
    public Uni<Coverage> coverage(String fund, Account account, LocalDate from) {
        String stated = "select date, balance as amount from bank_balance where fund = ?1 and currency = ?2";
        String moved = """
                select date, sum(cast(cast(document as json) ->> 'amount' as numeric)) as amount from bank_entry
                where fund = ?1 and currency = ?2 and match <> 'split' group by date
                """;
        return Uni.combine()
                .all()
                .unis(byDay(stated, fund, account.currency()), byDay(moved, fund, account.currency()))
                .usingConcurrencyOf(1)
                .with((balances, sums) -> Coverage.of(account.opening(), balances, sums, from));
    }

    private Uni<?> putBalances(String fund, String currency, Map<LocalDate, Money> balances) {
        String upsert = """
                insert into bank_balance (fund, currency, date, balance) values (?1, ?2, ?3, ?4)
                on conflict (fund, currency, date) do update set balance = excluded.balance
                """;
        return InTurn.map(
                balances.entrySet(),
                day -> sql.execute(
                        upsert, fund, currency, day.getKey(), day.getValue().yuan()));
    }

    private Uni<SortedMap<LocalDate, Money>> byDay(String select, String fund, String currency) {
        return sql.list(DayAmount.class, select, fund, currency).map(days -> days.stream()
                .collect(Collectors.toMap(DayAmount::date, DayAmount::amount, Money::plus, TreeMap::new)));
    }
}
