package io.tuoguan.valuation.domain.close;

import io.tuoguan.core.register.RegisterDay;
import io.tuoguan.core.register.RegisterRequest;
import io.tuoguan.valuation.domain.ledger.Voucher;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a close, or an opening, produces.
 *
 * @param feesDue at a month's end among the days that it accrued
 */
public record ClosedDay(
        Valuation valuation, List<Voucher> vouchers, List<FeeDue> feesDue, List<RegisterRequest.Accrual> accruals) {

    public ClosedDay(Valuation valuation, List<Voucher> vouchers) {
        this(valuation, vouchers, List.of(), List.of());
    }

    /** A money fund's. */
    public List<RegisterRequest.ClassIncome> incomes() {
        return valuation.classes().stream()
                .flatMap(figures -> Stream.ofNullable(figures.income())
                        .map(day -> new RegisterRequest.ClassIncome(figures.shareClass(), day.base(), day.income())))
                .toList();
    }

    /** Whether the register has allocated exactly this day's income. */
    public boolean isAllocatedBy(RegisterDay answer) {
        return incomes().stream().allMatch(each -> answer.allocated(each.shareClass())
                .filter(done -> done.income().equals(each.income()))
                .isPresent());
    }
}
