package io.tuoguan.distribution.domain.liquidation;

import io.tuoguan.core.Money;
import io.tuoguan.core.register.RegisterDay;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the final payouts so far add up to. */
public final class PayoutTotals {

    /** What one fee on the lots of one class came to. */
    public record ClassFee(String shareClass, RegisterDay.LotFee fee) {}

    private final List<String> classes;
    private final Map<List<String>, RegisterDay.LotFee> fees = new LinkedHashMap<>();
    private long holdings;
    private Money paid = Money.ZERO;

    public PayoutTotals(List<String> classes) {
        this.classes = classes;
    }

    public void add(FinalPayout payout) {
        holdings++;
        paid = paid.plus(payout.paid());
        payout.fees()
                .forEach(fee -> fees.merge(List.of(payout.shareClass(), fee.fee()), fee, RegisterDay.LotFee::plus));
    }

    public long holdings() {
        return holdings;
    }

    public Money paid() {
        return paid;
    }

    /** In the order of the classes. */
    public List<ClassFee> fees() {
        return classes.stream()
                .flatMap(shareClass -> fees.entrySet().stream()
                        .filter(each -> each.getKey().get(0).equals(shareClass))
                        .map(each -> new ClassFee(shareClass, each.getValue())))
                .toList();
    }
}
