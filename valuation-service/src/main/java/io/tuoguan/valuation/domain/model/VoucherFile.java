package io.tuoguan.valuation.domain.model;

import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.core.Decimals;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Money;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.sheet.Table;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads manual vouchers from a table with a row for each line. The rows of one {@code ref} are one voucher. */
public final class VoucherFile {

    /** A voucher to propose, with the first of its rows. Its reason begins with its reference. */
    public record Entry(String ref, Adjustment voucher, Source source) {

        /** Whether that voucher came from a file under the same reference and date, and was not withdrawn. */
        public boolean isStoredAs(Adjustment stored) {
            return stored.kind() == Adjustment.Kind.VOUCHER
                    && stored.withdrawnBy() == null
                    && stored.date().equals(voucher.date())
                    && stored.reason().startsWith(label(ref));
        }

        public boolean saysTheSameAs(Adjustment stored) {
            return stored.reason().equals(voucher.reason()) && stored.lines().equals(voucher.lines());
        }
    }

    private record Line(String ref, LocalDate date, String reason, Adjustment.Line posting, Source source) {}

    private VoucherFile() {}

    public static List<Entry> read(Source file, byte[] bytes) {
        List<Line> lines = Table.read(
                        file.file(), bytes, List.of("date", "ref", "account", "debit", "credit", "reason"))
                .map(row -> {
                    Function<String, Money> side =
                            column -> row.has(column) ? row.money(column, row::decimal) : Money.ZERO;
                    Money debit = side.apply("debit");
                    Money credit = side.apply("credit");
                    if (debit.isZero() == credit.isZero() && row.faults().isEmpty()) {
                        row.fault("bad-value", "debit", say("valuation.voucher.one-side"));
                    }
                    return new Line(
                            row.text("ref"),
                            row.date("date"),
                            row.has("reason") ? row.text("reason") : "",
                            new Adjustment.Line(
                                    row.text("account"), debit.minus(credit).yuan()),
                            file.atRow(row.number()));
                });
        List<Fault> faults = new ArrayList<>();
        List<Entry> entries = lines.stream()
                .collect(Collectors.groupingBy(
                        line -> line.date + " " + line.ref, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(rows -> entry(rows, faults))
                .toList();
        Refusal.ifAny(faults);
        return entries;
    }

    private static Entry entry(List<Line> rows, List<Fault> faults) {
        Line first = rows.get(0);
        String reason = rows.stream()
                .map(Line::reason)
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(Collectors.joining("; "));
        if (reason.isEmpty()) {
            faults.add(first.source.fault("missing-value", "reason", say("valuation.voucher.needs-reason", first.ref)));
        }
        BigDecimal imbalance = Decimals.sum(rows, line -> line.posting.amount());
        if (imbalance.signum() != 0) {
            faults.add(first.source.fault(
                    "bad-value", "debit", say("valuation.voucher.imbalance", first.ref, imbalance.toPlainString())));
        }
        Adjustment voucher = new Adjustment(
                0,
                Adjustment.Kind.VOUCHER,
                first.date,
                first.date,
                label(first.ref) + reason,
                rows.stream().map(Line::posting).toList(),
                null,
                null,
                null,
                null,
                List.of(),
                "",
                null,
                null,
                null);
        return new Entry(first.ref, voucher, first.source);
    }

    private static String label(String ref) {
        return "[" + ref + "] ";
    }
}
