package io.tuoguan.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.tuoguan.cli.book.Operators;
import io.tuoguan.cli.client.Caller;
import io.tuoguan.cli.local.Service;
import io.tuoguan.contract.call.ComplianceCalls;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.BulkCloseRequestJson;
import io.tuoguan.contract.model.CloseRequestJson;
import io.tuoguan.contract.model.FundParticularsJson;
import io.tuoguan.contract.model.ValuationJson;
import io.tuoguan.core.Decimals;
import io.tuoguan.core.Money;
import io.tuoguan.core.calendar.CalendarId;
import io.tuoguan.core.calendar.Calendars;
import io.tuoguan.local.LocalKey;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Loads and closes a custodian's seeded funds, twenty to a manager, through the API. */
final class SeededCustodian {
    static final int FUNDS_PER_MANAGER = 20;
    private static final byte[] TERMS =
            "extends: floating-fee-hybrid\nvaluation: {cashInterest: {ratePct: 0}}".getBytes(UTF_8);
    private static final String FILE = "bench.csv";
    private static final int AT_ONCE = 4;

    interface Step {
        void take(SeededFund fund) throws IOException;
    }

    final SeededMarket market = new SeededMarket();
    final List<SeededFund> funds;
    final Caller accountant;
    final BaselineTools tools;
    LocalDate day = LocalDate.of(2025, 1, 2);
    private final Caller supervisor;
    private final int managers;

    SeededCustodian(BaselineTools tools, int count) {
        this.tools = tools;
        this.funds = IntStream.range(0, count)
                .mapToObj(number -> new SeededFund(number, market))
                .toList();
        this.managers = Math.max(1, count / FUNDS_PER_MANAGER);
        this.accountant = as("accountant");
        this.supervisor = as("supervisor");
    }
    /** Signs in with a role, and calls each service directly, as happens in a cluster. */
    Caller as(String role) {
        String token = tools.stack().key().sign(LocalKey.Claims.staff("bench-" + role, role));
        return new Caller(
                Arrays.stream(Service.values())
                        .collect(Collectors.toMap(
                                service -> service, tools.stack().wiring()::url)),
                () -> token);
    }

    void loadMarket() throws IOException {
        accountant.send(ValuationCalls.importMarketFile(
                        "securities", SeededMarket.securities().getBytes(UTF_8))
                .name(FILE));
        accountant.send(
                ValuationCalls.importMarketFile("prices", market.next(day).getBytes(UTF_8))
                        .name(FILE));
        accountant.send(ComplianceCalls.importSharedFacts(
                        "securities", SeededMarket.securityFacts().getBytes(UTF_8))
                .name(FILE));
        accountant.send(ComplianceCalls.importSharedFacts(
                        "parties", SeededMarket.partyFacts().getBytes(UTF_8))
                .name(FILE));
    }

    void open(List<SeededFund> some) throws IOException {
        each(some, fund -> {
            FundParticularsJson particulars = new FundParticularsJson()
                    .name("基金" + fund.code)
                    .manager("管理人" + Integer.parseInt(fund.code.substring(1)) % managers)
                    .custodian("托管人")
                    .effectiveDate(day.minusYears(1));
            accountant.send(ValuationCalls.registerFund(fund.code, particulars));
            new Operators(accountant, supervisor).agreeTerms(fund.code, "terms.yaml", TERMS);
            accountant.send(ValuationCalls.openFund(fund.code, fund.opening().getBytes(UTF_8))
                    .date(day)
                    .name("opening.csv"));
        });
        awaitDeliveries();
    }

    LocalDate nextDay() {
        return requireNonNull(Calendars.bundled()
                .get(CalendarId.EXCHANGE)
                .openDaysAfter(day, 1)
                .date());
    }
    /** Moves on a day, and sends its prices, its trades, and each manager's word that it holds nothing elsewhere. */
    void loadNextDay(List<SeededFund> some) throws IOException {
        day = nextDay();
        accountant.send(
                ValuationCalls.importMarketFile("prices", market.next(day).getBytes(UTF_8))
                        .name(FILE));
        each(some, fund -> {
            byte[] trades = fund.trades(day, nextDay()).getBytes(UTF_8);
            accountant.send(
                    ValuationCalls.importFundFile(fund.code, "trades", trades).name(FILE));
        });
        byte[] nothing = ("date,portfolio,traits,security,kind,quantity,value\n" + day).getBytes(UTF_8);
        each(
                some.subList(0, Math.min(managers, some.size())),
                fund -> supervisor.send(ComplianceCalls.importOutsideHoldings(fund.code, nothing)
                        .name("outside.csv")));
        awaitDeliveries();
    }
    /** Closes the day, and returns the seconds from the request until the last NAV is stored. */
    double close(List<SeededFund> some) throws IOException {
        long start = System.nanoTime();
        accountant.send(ValuationCalls.startCloses(new BulkCloseRequestJson()
                .funds(some.stream().map(fund -> fund.code).toList())
                .close(new CloseRequestJson().through(day))));
        // By its index, so that asking takes no time from the closes.
        tools.await(
                Service.VALUATION,
                "select count(fund) from (select min(fund) as fund from close_run where status = 'running') first");
        double seconds = Workload.secondsSince(start);
        Workload.require(
                tools.number(Service.VALUATION, "select count(*) from close_run where status <> 'done'") == 0,
                "a close failed");
        return seconds;
    }
    /** Returns the fund's net assets, once they prove to be our own count less the fees that it owes. */
    BigDecimal check(SeededFund fund) throws IOException {
        ValuationJson found = accountant.send(ValuationCalls.getDay(fund.code, day));
        BigDecimal fees = Decimals.sum(
                found.getBalances(),
                line -> line.getAccount().matches("220[678].*") ? line.getAmount() : BigDecimal.ZERO);
        Workload.require(
                fees.signum() < 0
                        && Decimals.same(
                                found.getNetAssets(),
                                Money.ofFen(fund.worth()).yuan().add(fees)),
                fund.code + " has net assets of " + found.getNetAssets());
        return found.getNetAssets();
    }

    List<SeededFund> sample() {
        return IntStream.range(0, funds.size())
                .filter(i -> i % Math.max(1, funds.size() / 20) == 0)
                .mapToObj(funds::get)
                .toList();
    }

    void awaitDeliveries() throws IOException {
        tools.await(Service.VALUATION, "select count(*) from (select from outbox limit 1) one");
    }

    void each(List<SeededFund> some, Step step) throws IOException {
        ExecutorService threads = Executors.newFixedThreadPool(AT_ONCE);
        try {
            for (Future<SeededFund> done : threads.invokeAll(some.stream()
                    .<Callable<SeededFund>>map(fund -> () -> {
                        step.take(fund);
                        return fund;
                    })
                    .toList())) {
                done.get();
            }
        } catch (ExecutionException | InterruptedException e) {
            throw new IOException(e);
        } finally {
            threads.shutdown();
        }
    }
}
