package io.tuoguan.bench;

import static java.math.RoundingMode.HALF_UP;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.cli.book.Closing;
import io.tuoguan.cli.book.Operators;
import io.tuoguan.cli.client.DistributionClient;
import io.tuoguan.cli.client.ValuationClient;
import io.tuoguan.cli.local.Service;
import io.tuoguan.contract.model.ClassAllocationJson;
import io.tuoguan.contract.model.DailyIncomeJson;
import io.tuoguan.contract.model.FundParticularsJson;
import io.tuoguan.contract.model.HolderIncomeJson;
import io.tuoguan.core.Json;
import io.tuoguan.core.Money;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A money fund's day for many holders: from the request to close until the day is closed and each income can be read. */
final class Allocate implements Workload {

    private static final int HOLDERS = 2_000_000;
    private static final int ROWS_PER_FILE = 250_000;
    private static final String FUND = "ALLOCATE";
    private static final LocalDate OPENED = LocalDate.of(2026, 3, 2);

    private final int holders;
    private final Tools tools;
    private long stored;
    private final ValuationClient valuation;
    private final Operators operators;
    private final DistributionClient register;
    private LocalDate day = OPENED;

    Allocate(Tools tools, double scale) {
        this.operators = Operators.local(tools.stack().url(), tools.stack().key());
        this.holders = Math.toIntExact(Math.round(HOLDERS * scale));
        this.tools = tools;
        this.valuation = new ValuationClient(operators.accountant(), FUND);

        this.register = new DistributionClient(operators.accountant(), FUND);
    }

    /** A money fund that has only cash. */
    static void open(Operators operators, String fund, LocalDate day, Money cash) throws IOException {
        ValuationClient valuation = new ValuationClient(operators.accountant(), fund);
        valuation.register(new FundParticularsJson()
                .name("货币基金")
                .manager("管理人")
                .custodian("托管人")
                .effectiveDate(day));
        byte[] terms = "extends: money-market\nvaluation: {cashInterest: {ratePct: 2.1}}".getBytes(UTF_8);
        new ValuationClient(operators.supervisor(), fund)
                .approveTerms(valuation.proposeTerms("terms.yaml", terms).getVersion());
        operators
                .accountant()
                .upload(
                        "PUT",
                        "/valuation/v1/funds/" + fund + "/opening?date=" + day,
                        "opening.csv",
                        "kind,key,quantity,amount\ncash,,,%s\nclass,A,%<s,%<s"
                                .formatted(cash)
                                .getBytes(UTF_8),
                        JsonNode.class);
        new Closing(valuation, step -> {}).awaitDeliveries(Service.DISTRIBUTION);
    }

    /** Balances are spread as the baseline's are. */
    @Override
    public void prepare() throws IOException {
        long[] fen = new SplittableRandom(1)
                .doubles(holders)
                .mapToLong(u -> Math.round(Math.exp(u * 12) * 100))
                .toArray();
        open(operators, FUND, OPENED, Money.ofFen(Arrays.stream(fen).sum()));
        for (int from = 0; from < holders; from += ROWS_PER_FILE) {
            String rows = IntStream.range(from, Math.min(holders, from + ROWS_PER_FILE))
                    .mapToObj(i -> "H" + (100_000_000 + i) + ",A," + Money.ofFen(fen[i]))
                    .collect(Collectors.joining("\n"));
            register.openRegister(
                    "holders.csv", ("holder,class,units\n" + rows).getBytes(UTF_8), from + ROWS_PER_FILE < holders);
        }
    }

    @Override
    public double product() throws IOException {
        long before = tools.bytesStored(Service.DISTRIBUTION);
        day = day.plusDays(1);
        long start = System.nanoTime();
        Closing closing = new Closing(valuation, step -> {});
        closing.close(day);
        double taken = Workload.secondsSince(start);
        closing.awaitDeliveries(Service.DISTRIBUTION);
        stored = tools.bytesStored(Service.DISTRIBUTION) - before;
        check();
        return taken;
    }

    @Override
    public List<String> notes() {
        return List.of(String.format(Locale.ROOT, "bytes stored per holder-day %.1f", (double) stored / holders));
    }

    @Override
    public double baseline() throws IOException {
        return tools.psql("allocation.sql", "holders=" + holders);
    }

    @Override
    public double ratio(double product, double baseline) {
        return baseline / product;
    }

    /** The holders add up to the ledger, and each of a sample is within a fen of its exact share. */
    private void check() throws IOException {
        ClassAllocationJson result = register.allocation(day).getClasses().get(0);
        DailyIncomeJson ledger =
                valuation.days(day, day).get(0).getClasses().get(0).getIncome();
        boolean right = result.getHolders() == holders
                && result.getIncome().compareTo(ledger.getIncome()) == 0
                && register.reconciliation(day).getAgreed();
        for (int i = 0; i < holders && right; i += Math.max(1, holders / 20)) {
            HolderIncomeJson own = register.income("H" + (100_000_000 + i), day).get(0);
            BigDecimal exact = ledger.getIncome().multiply(own.getBase()).divide(ledger.getBase(), 12, HALF_UP);
            right = own.getIncome().subtract(exact).abs().compareTo(new BigDecimal("0.01")) < 0;
        }
        if (!right) {
            throw new IOException("the allocation of " + day + " is wrong: " + Json.write(result));
        }
    }
}
