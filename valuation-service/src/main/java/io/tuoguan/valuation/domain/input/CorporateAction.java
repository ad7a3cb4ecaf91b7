package io.tuoguan.valuation.domain.input;

import static java.util.Objects.requireNonNullElse;

import io.tuoguan.core.sheet.Table;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;

/** A cash dividend in yuan and bonus shares (送股), each per share held before the ex-date and net of tax withheld. */
public record CorporateAction(
        LocalDate exDate,
        String security,
        BigDecimal cashPerUnit,
        BigDecimal bonusPerUnit,
        LocalDate payDate,
        Source source)
        implements Fact {

    public static List<CorporateAction> read(Source file, byte[] bytes) {
        return Table.read(file.file(), bytes, List.of("ex_date", "security")).map(row -> {
            LocalDate exDate = row.date("ex_date");
            BigDecimal cash = requireNonNullElse(row.optional("cash_per_unit", row::notNegative), BigDecimal.ZERO);
            BigDecimal bonus = requireNonNullElse(row.optional("bonus_per_unit", row::notNegative), BigDecimal.ZERO);
            row.check(
                    cash.signum() > 0 || bonus.signum() > 0,
                    "cash_per_unit",
                    "gives no cash, and bonus_per_unit gives no shares");
            LocalDate payDate = cash.signum() > 0 ? row.date("pay_date") : exDate;
            row.check(!payDate.isBefore(exDate), "pay_date", "is before the ex-date");
            return new CorporateAction(exDate, row.code("security"), cash, bonus, payDate, file.atRow(row.number()));
        });
    }

    public BigDecimal bonusOn(BigDecimal held) {
        return held.multiply(bonusPerUnit).setScale(0, RoundingMode.DOWN);
    }

    @Override
    public String identity() {
        return "the action on " + security + " with ex-date " + exDate;
    }
}
