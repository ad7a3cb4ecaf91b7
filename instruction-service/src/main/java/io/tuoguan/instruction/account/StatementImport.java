package io.tuoguan.instruction.account;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.StatementReceiptJson;
import io.tuoguan.core.Note;
import io.tuoguan.core.Sha256;
import io.tuoguan.core.sheet.Ceilings;
import io.tuoguan.instruction.domain.cash.Account;
import io.tuoguan.instruction.domain.cash.BankEntry;
import io.tuoguan.instruction.domain.fund.Fund;
import io.tuoguan.instruction.domain.statement.Statement;
import io.tuoguan.instruction.iso20022.CamtReader;
import io.tuoguan.instruction.matching.EntryMatcher;
import io.tuoguan.instruction.outbound.CoverageReporter;
import io.tuoguan.instruction.settlement.SettlementCatchUp;
import io.tuoguan.instruction.store.EntryStore;
import io.tuoguan.instruction.store.StatementStore;
import io.tuoguan.platform.Workers;
import io.tuoguan.platform.audit.AuditTrail;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.problem.Problems;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes a bank's statement whole or not at all. Its caller holds the fund's lock. */
@ApplicationScoped
class StatementImport {
    /** Matching holds all of a statement's entries several times over. This many fit in a heap of 512 MiB. */
    private static final int MOST_HELD = 40_000;

    private final EntryStore entries;
    private final StatementStore statements;
    private final EntryMatcher matcher;
    private final SettlementCatchUp catchUp;
    private final CoverageReporter coverage;
    private final AuditTrail audit;
    private final Workers workers;
    private final Clock clock;

    StatementImport(
            EntryStore entries,
            StatementStore statements,
            EntryMatcher matcher,
            SettlementCatchUp catchUp,
            CoverageReporter coverage,
            AuditTrail audit,
            Workers workers,
            Clock clock) {
        this.entries = entries;
        this.statements = statements;
        this.matcher = matcher;
        this.catchUp = catchUp;
        this.coverage = coverage;
        this.audit = audit;
        this.workers = workers;
        this.clock = clock;
    }

    Uni<StatementReceiptJson> run(Fund fund, Account account, String name, byte[] bytes, String by) {
        return workers.compute(() -> read(account, name, bytes))
                .chain(statement -> findNewEntries(fund, account, name, statement))
                .call(news -> keepFile(fund.code(), account.currency(), name, bytes, news, by))
                .call(news -> entries.put(fund.code(), news.fresh()))
                .call(() -> matcher.run(fund, by))
                .call(() -> catchUp.run(fund))
                .call(() -> coverage.send(fund, account))
                .chain(news -> notes(fund.code(), account.currency(), news.statement())
                        .chain(notes -> receipt(fund.code(), news, notes)));
    }

    /** What the reader noted, and the pages that are still to come. */
    private Uni<List<Note>> notes(String fund, String currency, Statement statement) {
        return statements.addPages(fund, currency, statement.pages()).map(received -> Stream.concat(
                        statement.notes().stream(),
                        statement.pages().stream()
                                .flatMap(page -> page.missing(received).stream())
                                .distinct())
                .toList());
    }

    /** A statement, and those of its entries that were not stored before. */
    private record News(Statement statement, List<BankEntry> fresh) {}

    private static Statement read(Account account, String name, byte[] bytes) {
        Statement statement = CamtReader.fits(bytes)
                ? new CamtReader(name, account).read(bytes)
                : Statement.readTable(name, bytes, account);
        Ceilings.checkHeld(name, statement.bookings().size(), MOST_HELD, "entries");
        return statement;
    }

    private Uni<News> findNewEntries(Fund fund, Account account, String name, Statement statement) {
        return entries.like(fund.code(), account.currency(), refs(statement.entries()), days(statement))
                .map(stored -> statement.newAmong(stored, account.opening().openedOn(), LocalDate.now(clock), name))
                .invoke(fresh -> statement.checkFollows(account.balance(), fresh))
                .map(fresh -> new News(statement, fresh));
    }

    private Uni<Void> keepFile(String fund, String currency, String name, byte[] bytes, News news, String by) {
        return statements
                .keep(fund, currency, bytes, news.statement().balances())
                .chain(added -> {
                    if (!added) {
                        return Uni.createFrom().voidItem();
                    }
                    Map<String, ?> detail = Map.of(
                            "file",
                            name,
                            "sha256",
                            Sha256.of(bytes),
                            "entries",
                            news.fresh().size());
                    return audit.append(fund, by, "statement.imported", detail);
                });
    }

    private Uni<StatementReceiptJson> receipt(String fund, News news, List<Note> notes) {
        int added = news.fresh().size();
        return entries.open(fund).map(open -> new StatementReceiptJson()
                .added(added)
                .notes(Problems.json(notes))
                .unchanged(news.statement().entries().size() - added)
                .unidentified(unidentified(news.fresh(), open)));
    }

    /** An entry counts too if one of the parts that it was split into is unidentified. */
    private static int unidentified(List<BankEntry> fresh, List<BankEntry> open) {
        Set<String> unknown = open.stream()
                .filter(entry -> entry.match().isEmpty())
                .map(entry -> entry.currency()
                        + (entry.nature() == BankEntry.Nature.PART
                                ? entry.ref().substring(0, entry.ref().lastIndexOf('~'))
                                : entry.ref()))
                .collect(Collectors.toSet());
        return Math.toIntExact(fresh.stream()
                .filter(entry -> unknown.contains(entry.currency() + entry.ref()))
                .count());
    }

    /** With a day on either side, since the first release dated some entries by another time zone. */
    private static DateRange days(Statement statement) {
        List<LocalDate> dates =
                statement.entries().stream().map(BankEntry::date).sorted().toList();
        return dates.isEmpty()
                ? DateRange.only(DateRange.EARLIEST)
                : DateRange.of(
                        dates.get(0).minusDays(1), dates.get(dates.size() - 1).plusDays(1));
    }

    private static List<String> refs(List<BankEntry> entries) {
        return entries.stream().map(BankEntry::ref).toList();
    }
}
