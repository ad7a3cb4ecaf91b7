package io.tuoguan.valuation.domain.close;

import io.tuoguan.valuation.domain.ledger.Voucher;
import java.util.List;

/** What a close, or an opening, produces. */
public record ClosedDay(Valuation valuation, List<Voucher> vouchers) {}
