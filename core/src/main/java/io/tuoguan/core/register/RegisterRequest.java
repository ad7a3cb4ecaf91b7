package io.tuoguan.core.register;

import io.tuoguan.core.Money;
import java.time.LocalDate;
import java.util.List;

/**
 * What valuation tells the register about a day that it is closing.
 *
 * @param incomes a money fund's, worked out on the earning bases that valuation knows so far
 */
public record RegisterRequest(
        long revision, LocalDate previousDate, List<Accrual> accruals, List<ClassIncome> incomes) {

    /** One calendar day's fee. {@code shareClass} is empty for a fee on the whole fund. */
    public record Accrual(LocalDate date, String fee, String shareClass, Money amount) {}

    public record ClassIncome(String shareClass, Money base, Money income) {}
}
