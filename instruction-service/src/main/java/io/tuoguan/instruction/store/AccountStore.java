package io.tuoguan.instruction.store;

import static io.tuoguan.core.message.Messages.say;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Json;
import io.tuoguan.core.Money;
import io.tuoguan.core.Refusal;
import io.tuoguan.instruction.domain.cash.Account;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.Page;
import io.tuoguan.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/**
 * Keeps the custody accounts. A balance moves only by an entry, and the database refuses one that would overdraw it.
 */
@ApplicationScoped
public class AccountStore {

    record Stored(String currency, String document, Money balance, Money reserved) {}

    public record Posting(String currency, String ref, LocalDate date, Money amount) {}

    public record Numbered(String fund, String currency, String number) {}

    private final Sql sql;

    AccountStore(Sql sql) {
        this.sql = sql;
    }

    public Uni<List<Account>> of(String fund) {
        return sql.list(Stored.class, "select * from account where fund = ?1 order by currency", fund)
                .map(rows -> rows.stream()
                        .map(row -> new Account(
                                row.currency(),
                                Json.read(row.document(), Account.Opening.class),
                                row.balance(),
                                row.reserved()))
                        .toList());
    }

    public Uni<Page<Numbered>> numbers(Cursor start) {
        String select = """
                select fund, currency, cast(document as json) ->> 'number' as number from account
                where (fund, currency) > (?1, ?2) order by fund, currency limit ?3
                """;
        return sql.list(Numbered.class, select, start.text(0), start.text(1), start.fetch())
                .map(found -> start.page(found, each -> List.of(each.fund, each.currency)));
    }

    public Uni<Account> get(String fund, String currency) {
        return of(fund).map(all -> all.stream()
                .filter(account -> account.currency().equals(currency))
                .findFirst()
                .orElseThrow(
                        () -> Refusal.notFound("unknown-account", say("instruction.account.unknown", fund, currency))));
    }

    public Uni<Integer> post(String fund, String currency, String ref, LocalDate date, Money amount) {
        return sql.execute(
                "insert into cash_entry (fund, currency, ref, date, amount) values (?1, ?2, ?3, ?4, ?5)",
                fund,
                currency,
                ref,
                date,
                amount.yuan());
    }

    public Uni<Void> post(String fund, List<Posting> postings) {
        return sql.insert("cash_entry", Map.of("fund", fund), postings);
    }

    public Uni<Integer> open(String fund, String currency, Account.Opening opening) {
        return sql.execute(
                "insert into account (fund, currency, sandbox, document, balance) values (?1, ?2, ?3, ?4, ?5)",
                fund,
                currency,
                opening.sandbox(),
                Json.write(opening),
                opening.openingBalance().yuan());
    }

    public Uni<Integer> correct(String fund, String currency, Account.Opening opening) {
        return sql.execute(
                "update account set document = ?3 where fund = ?1 and currency = ?2",
                fund,
                currency,
                Json.write(opening));
    }

    /** Our balance at the end of that day. */
    public Uni<Money> balanceOn(String fund, Account account, LocalDate date) {
        String movedLater = """
                select coalesce(sum(amount), 0) from cash_entry where fund = ?1 and currency = ?2 and date > ?3
                """;
        return sql.scalar(BigDecimal.class, movedLater, fund, account.currency(), date)
                .map(later -> account.balance().minus(Money.of(later)));
    }
}
