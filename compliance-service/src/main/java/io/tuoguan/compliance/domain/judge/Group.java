package io.tuoguan.compliance.domain.judge;

import io.tuoguan.compliance.domain.portfolio.Item;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The sums of one subject of a ratio, as its items are counted. */
final class Group {

    final List<Item> items = new ArrayList<>();
    final Set<String> missing = new LinkedHashSet<>();
    private final Map<String, Result.Share> shares = new LinkedHashMap<>();

    BigDecimal numerator = BigDecimal.ZERO;
    BigDecimal undecided = BigDecimal.ZERO;
    /** The amounts without their days, for an average. */
    BigDecimal weight = BigDecimal.ZERO;
    /** Whether what is missing could only add to the numerator, so that a breach of a cap is certain all the same. */
    boolean canOnlyGrow = true;

    /** One line for each label, so that another fund's holdings are not shown one by one. */
    void add(String security, String name, BigDecimal amount) {
        numerator = numerator.add(amount);
        shares.merge(
                security + name,
                new Result.Share(security, name, amount),
                (a, b) -> new Result.Share(security, name, a.amount().add(b.amount())));
    }

    void lack(Collection<String> what, boolean wouldAdd) {
        missing.addAll(what);
        canOnlyGrow &= wouldAdd || what.isEmpty();
    }

    List<Result.Share> shares() {
        return List.copyOf(shares.values());
    }
}
