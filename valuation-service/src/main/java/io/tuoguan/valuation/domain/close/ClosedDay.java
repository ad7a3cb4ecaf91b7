package io.tuoguan.valuation.domain.close;

import io.tuoguan.valuation.domain.ledger.Voucher;
import java.util.List;

/**
 * What a close, or an opening, produces.
 *
 * @param feesDue at a month's end among the days that it accrued
 */
public record ClosedDay(Valuation valuation, List<Voucher> vouchers, List<FeeDue> feesDue) {

    public ClosedDay(Valuation valuation, List<Voucher> vouchers) {
        this(valuation, vouchers, List.of());
    }
}
