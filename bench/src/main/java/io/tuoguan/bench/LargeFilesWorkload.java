package io.tuoguan.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tuoguan.cli.book.FundWaiter;
import io.tuoguan.cli.book.Operators;
import io.tuoguan.cli.client.Caller;
import io.tuoguan.cli.local.Service;
import io.tuoguan.contract.call.DistributionCalls;
import io.tuoguan.contract.call.InstructionCalls;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.AccountOpeningJson;
import io.tuoguan.contract.model.FundParticularsJson;
import io.tuoguan.core.Money;
import io.tuoguan.local.LocalKey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Loads each kind of file, and prices in each format, at about the largest size that a heap of 512 MiB allows. The
 * baseline is four times the same at a quarter of the size, so a ratio near 1 shows that time grows in line with size.
 */
final class LargeFilesWorkload implements Workload {
    static final List<String> HEAP = List.of("-Xms512m", "-Xmx512m");

    private static final LocalDate OPENED = LocalDate.of(2026, 3, 2);
    private static final int SHARES = 4000;
    private static final Money CASH = Money.of("4000000000");

    private interface Sender {
        void send(byte[] file) throws IOException;
    }

    private final BaselineTools tools;
    private final Operators operators;
    private final Caller accountant;
    private final Caller clerk;
    private final double scale;
    private final List<String> notes = new ArrayList<>();
    private int funds;
    private double share;
    private double seconds;

    LargeFilesWorkload(BaselineTools tools, double scale) {
        this.tools = tools;
        this.operators = Operators.local(tools.stack().url(), tools.stack().key());
        this.accountant = operators.accountant();
        this.clerk = new Caller(
                tools.stack().url(), tools.stack().key().sign(LocalKey.Claims.staff("clerk", "settlement-clerk")));
        this.scale = scale;
    }

    @Override
    public void prepare() throws IOException {
        List<String> lines =
                lines("security,name,kind,market,currency", SHARES, i -> share(i) + ",S" + i + ",stock,SH,CNY");
        accountant.send(ValuationCalls.importMarketFile("securities", TableWriters.csv(lines))
                .name("shares.csv"));
    }

    @Override
    public double product() throws IOException {
        return loadAll(scale);
    }

    @Override
    public double baseline() throws IOException {
        return 4 * loadAll(scale / 4);
    }

    @Override
    public List<String> notes() {
        return notes;
    }

    private double loadAll(double ofLimit) throws IOException {
        share = ofLimit;
        seconds = 0;
        register();
        dealings();
        references();
        prices("csv", 999_000, TableWriters::csv);
        prices("xlsx", 999_000, TableWriters::xlsx);
        prices("dbf", 999_000, TableWriters::dbf);
        prices("json", 880_000, TableWriters::json);
        prices("xls", 300_000, TableWriters::xls);
        prices("html", 99_000, TableWriters::html);
        return seconds;
    }

    private void register() throws IOException {
        String fund = nextFund();
        int count = rows(400_000);
        AllocationWorkload.open(operators, fund, OPENED, Money.ofFen(count * 1_000_000L));
        time(
                "holders.csv",
                lines("holder,name,class,units", count, i -> "H" + i + ",持有人" + i + ",A,10000"),
                file -> accountant.send(
                        DistributionCalls.openRegister(fund, file).more(false).name("holders.csv")));
        time(
                "holder-changes.csv",
                lines("date,holder,class,frozen", count, i -> "2026-03-03,H" + i + ",A,1"),
                file -> accountant.send(
                        DistributionCalls.importHolderChanges(fund, file).name("changes.csv")));
        load(
                fund,
                "redemptions.csv",
                "apply_date,confirm_date,settle_date,holder,class,business,units,amount",
                count,
                i -> "2026-03-03,2026-03-04,2026-03-05,H%d,A,redeem,%s,%<s".formatted(i, Money.ofFen(100 + i)));
        require(Service.DISTRIBUTION, "confirmation where fund", fund, count);
    }

    /** The trades come on top of as many waiting rows as the limit leaves room for. */
    private void dealings() throws IOException {
        int count = rows(150_000);
        String trades = "date,ref,security,side,quantity,amount,fees,settle_date";
        IntFunction<String> trade = i ->
                "2026-03-03,T%d,%s,buy,100,%s,5,2026-03-04".formatted(i, share(i % SHARES), Money.ofFen(500_000 + i));
        String fund = open();
        load(fund, "first-trades.csv", trades, count / 3, i -> trade.apply(count + i));
        load(fund, "trades.csv", trades, count, trade);
        require(Service.VALUATION, "trade where scope", fund, count + count / 3);
        fund = open();
        load(
                fund,
                "events.csv",
                "date,ref,kind,cash",
                count,
                i -> "2026-03-03,E" + i + ",broker_cash,-" + (1 + i % 99));
        require(Service.VALUATION, "event where scope", fund, count);
        fund = open();
        load(
                fund,
                "confirmations.csv",
                "ref,apply_date,confirm_date,settle_date,class,business,units,amount",
                count,
                i -> "C%d,2026-03-02,2026-03-03,2026-03-05,A,subscribe,%s,%<s".formatted(i, Money.ofFen(100 + i)));
        require(Service.VALUATION, "confirmation where scope", fund, count);
        fund = open();
        load(fund, "payments.csv", "date,ref,fee,amount", count, i -> "2026-03-03,P" + i + ",custody,0.01");
        require(Service.VALUATION, "fee_payment where scope", fund, count);
    }

    private void references() throws IOException {
        String fund = open();
        int securities = rows(300_000);
        load(
                fund,
                "securities.csv",
                "security,name,kind,market,currency",
                securities,
                i -> "X" + i + ".HK,证券" + i + ",stock,HK,HKD");
        require(Service.VALUATION, "security where scope", fund, securities);
        int facts = rows(999_000);
        load(
                fund,
                "security-facts.csv",
                "date,security,fundNetAssets",
                facts,
                i -> OPENED.minusDays(i / SHARES) + "," + share(i % SHARES) + "," + (1_000_000 + i));
        require(Service.COMPLIANCE, "fact where scope", fund, facts);
        clerk.send(InstructionCalls.openCustodyAccount(
                fund,
                "CNY",
                new AccountOpeningJson()
                        .name("基金")
                        .number("88000" + fund)
                        .bank("托管银行")
                        .openedOn(OPENED)
                        .openingBalance(CASH.yuan())));
        // It has no balance, so it closes no day, and the ledger is not sent its entries while the next files are
        // timed.
        int entries = rows(40_000);
        load(fund, "statement.csv", "交易日期,流水号,借方发生额,贷方发生额", entries, i -> "2026-03-03,B" + i + ",1.00,");
        require(Service.INSTRUCTION, "bank_entry where fund", fund, entries);
    }

    private void prices(String format, int most, Function<List<String>, byte[]> writer) throws IOException {
        String fund = open();
        int count = rows(most);
        List<LocalDate> days = OPENED.plusDays(1)
                .datesUntil(OPENED.plusYears(2))
                .filter(day -> day.getDayOfWeek().getValue() <= 5)
                .toList();
        List<String> lines = lines(
                "date,security,type,value",
                count,
                i -> days.get(i / SHARES) + "," + share(i % SHARES) + ",close," + Money.ofFen(5000 + i % 299));
        String name = "prices." + format;
        time(name, count, writer.apply(lines), file -> importByCommand(fund, name, file));
        require(Service.VALUATION, "price where scope", fund, count);
    }

    private void load(String fund, String name, String header, int count, IntFunction<String> row) throws IOException {
        time(name, lines(header, count, row), file -> importByCommand(fund, name, file));
    }

    private void time(String name, List<String> lines, Sender sender) throws IOException {
        time(name, lines.size() - 1, TableWriters.csv(lines), sender);
    }

    private void time(String name, int count, byte[] file, Sender sender) throws IOException {
        long start = System.nanoTime();
        sender.send(file);
        double taken = Workload.secondsSince(start);
        seconds += taken;
        String note = String.format(
                Locale.ROOT, "%s of %,d rows and %.0f MB in %.1f s", name, count, file.length / 1e6, taken);
        System.err.println(note);
        notes.add(note);
    }

    private void importByCommand(String fund, String name, byte[] content) throws IOException {
        Path file = Files.write(tools.stack().folder().resolve(name), content);
        tools.command("import", file.toString(), "--fund", fund);
        Files.delete(file);
    }

    private void require(Service service, String rowsOf, String fund, int count) throws IOException {
        long stored = tools.number(service, "select count(*) from " + rowsOf + " = '" + fund + "'");
        Workload.require(stored == count, stored + " rows of " + rowsOf + " = " + fund + ", and not " + count);
    }

    /** Opens a fund that has only cash, and keeps no register. */
    private String open() throws IOException {
        String fund = nextFund();
        accountant.send(ValuationCalls.registerFund(
                fund,
                new FundParticularsJson()
                        .name("基金" + fund)
                        .manager("管理人")
                        .custodian("托管人")
                        .effectiveDate(OPENED)));
        operators.agreeTerms(
                fund,
                "terms.yaml",
                "extends: floating-fee-hybrid\nvaluation: {cashInterest: {ratePct: 0}}".getBytes(UTF_8));
        byte[] opening = "kind,key,quantity,amount\ncash,,,%s\nclass,A,%<s,%<s"
                .formatted(CASH)
                .getBytes(UTF_8);
        accountant.send(ValuationCalls.openFund(fund, opening).date(OPENED).name("opening.csv"));
        FundWaiter waiter = new FundWaiter(accountant, fund, step -> {});
        waiter.awaitDeliveries(Service.COMPLIANCE);
        waiter.awaitDeliveries(Service.INSTRUCTION);
        return fund;
    }

    private String nextFund() {
        return String.valueOf(810_000 + ++funds);
    }

    private int rows(int limit) {
        return (int) Math.round(limit * share);
    }

    private static String share(int number) {
        return (600_000 + number) + ".SH";
    }

    private static List<String> lines(String header, int count, IntFunction<String> row) {
        return Stream.concat(Stream.of(header), IntStream.range(0, count).mapToObj(row))
                .toList();
    }
}
