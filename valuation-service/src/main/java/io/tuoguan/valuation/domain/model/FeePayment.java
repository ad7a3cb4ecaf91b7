package io.tuoguan.valuation.domain.model;

import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.core.Money;
import io.tuoguan.core.sheet.Ceilings;
import io.tuoguan.core.sheet.MadeUpRefs;
import io.tuoguan.core.sheet.Table;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A fee that was paid out of the fund's cash. */
public record FeePayment(String ref, LocalDate date, String fee, Money amount, Source source) implements InputRow {

    private static final int NEAR_DAYS = 10;

    public static List<FeePayment> read(Source file, byte[] bytes) {
        List<FeePayment> rows = Table.read(file.file(), bytes, List.of("date", "fee", "amount"))
                .holdingAtMost(Ceilings.DEALINGS)
                .map(row -> new FeePayment(
                        row.has("ref") ? row.text("ref") : "",
                        row.date("date"),
                        row.code("fee").toLowerCase(Locale.ROOT),
                        row.money("amount", row::positive),
                        file.atRow(row.number())));
        MadeUpRefs refs = new MadeUpRefs();
        return rows.stream()
                .sorted(Comparator.comparing(FeePayment::amount))
                .map(row -> row.ref.isEmpty()
                        ? new FeePayment(refs.next(row.date, row.fee), row.date, row.fee, row.amount, row.source)
                        : row)
                .toList();
    }

    /** The reference that a file's next such row would get, so that the file is a repeat if it comes later. */
    public static String nextRef(LocalDate date, String fee, List<String> taken) {
        MadeUpRefs refs = new MadeUpRefs();
        return Stream.generate(() -> refs.next(date, fee))
                .filter(ref -> !taken.contains(ref))
                .findFirst()
                .orElseThrow();
    }

    /** The id of the open item that stands for it until the bank has paid it. */
    public String itemId() {
        return "payment:" + ref;
    }

    /** Whether a payment on that day may be this one. A file's date is often a day or two from the bank's. */
    public boolean mayBePaid(String ofFee, Money paid, LocalDate day) {
        return fee.equals(ofFee)
                && amount.equals(paid)
                && (YearMonth.from(date).equals(YearMonth.from(day))
                        || Math.abs(ChronoUnit.DAYS.between(date, day)) <= NEAR_DAYS);
    }

    @Override
    public String identity() {
        return say("valuation.payment", ref);
    }
}
