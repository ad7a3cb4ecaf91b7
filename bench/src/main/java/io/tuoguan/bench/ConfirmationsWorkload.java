package io.tuoguan.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tuoguan.cli.book.Operators;
import io.tuoguan.cli.local.Service;
import io.tuoguan.contract.call.DistributionCalls;
import io.tuoguan.core.Money;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Times the import of a registrar's file of a million orders into a register, against one a quarter of the size. The
 * command runs in a heap of 512 MiB.
 */
final class ConfirmationsWorkload implements Workload {
    private static final int RECORDS = 1_000_000;
    private static final LocalDate OPENED = LocalDate.of(2026, 3, 2);
    private final BaselineTools tools;
    private final int records;
    private int funds;

    ConfirmationsWorkload(BaselineTools tools, double scale) {
        this.tools = tools;
        this.records = (int) Math.round(RECORDS * scale);
    }

    @Override
    public void prepare() throws IOException {
        send(records / 50);
    }

    @Override
    public double product() throws IOException {
        return send(records);
    }

    @Override
    public double baseline() throws IOException {
        return 4 * send(records / 4);
    }

    @Override
    public List<String> notes() {
        return List.of("the baseline is four times the import of a quarter of the records");
    }

    private double send(int count) throws IOException {
        String fund = "" + (800_000 + ++funds);
        Operators operators = Operators.local(tools.stack().url(), tools.stack().key());
        AllocationWorkload.open(operators, fund, OPENED, Money.of("1000000000"));
        byte[] holders = "holder,class,units\nFIRST,A,1000000000".getBytes(UTF_8);
        operators
                .accountant()
                .send(DistributionCalls.openRegister(fund, holders).more(false).name("holders.csv"));
        Path file = tools.stack().folder().path().resolve("OFD_98_001_20260304_04.TXT");
        SplittableRandom random = new SplittableRandom(count);
        long fen = 0;
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            // The rest of a real record, which is mostly blank.
            RegistrarWriter writer = new RegistrarWriter(
                    out,
                    20,
                    "20260304",
                    "04",
                    RegistrarWriter.CONFIRMATIONS + " Specification:60 PurposeOfPeSubs:40 AppSheetSerialNo:24"
                            + " DepositAcct:19 Interest:10.2 StampDuty:16.2 Tax:16.2",
                    count);
            for (int i = 0; i < count; i++) {
                long amount = random.nextLong(100, 5_000_000);
                fen += amount;
                writer.add(i + "," + fund + "," + (100_000_000_000L + random.nextInt(count))
                        + ",122,0000,0,20260303,20260304," + Money.ofFen(amount) + "," + Money.ofFen(amount)
                        + ",0,0,1");
            }
            writer.end();
        }
        long start = System.nanoTime();
        tools.command("import", file.toString());
        double seconds = Workload.secondsSince(start);
        Workload.require(
                tools.number(
                                Service.DISTRIBUTION,
                                "select sum(cast(cast(document as json) ->> 'units' as numeric) * 100)"
                                        + " from confirmation where fund = '" + fund + "'")
                        == fen,
                "the stored orders do not add up to the file's");
        return seconds;
    }
}
