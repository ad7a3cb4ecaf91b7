package io.tuoguan.compliance.domain.judge;

import static java.util.Objects.requireNonNull;

import io.tuoguan.compliance.domain.portfolio.Item;
import io.tuoguan.compliance.domain.portfolio.Portfolio;
import io.tuoguan.core.Money;
import io.tuoguan.core.limits.Attribute;
import io.tuoguan.core.limits.Condition;
import io.tuoguan.core.limits.Limit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out what a ratio is of. */
final class Bases {

    private Bases() {}

    /** Null, after telling the group what it lacks, if the base cannot be known. */
    static @Nullable BigDecimal of(Limit.Base base, Group group, Portfolio portfolio, Tester tester) {
        List<String> missing = new ArrayList<>();
        BigDecimal amount;
        if (base.figure() != null) {
            amount = figure(base.figure(), portfolio, missing);
        } else if (base.select() != null) {
            amount = selected(base.select(), portfolio, tester, missing);
        } else if (base.own() != null) {
            Attribute own = base.own();
            group.items.stream()
                    .filter(item -> item.number(own) == null)
                    .forEach(item -> missing.add(Tester.lacks(item, own)));
            amount = numbers(group, own).reduce(BigDecimal.ZERO, BigDecimal::add);
        } else {
            Attribute size = requireNonNull(base.size());
            // If its items disagree about the size, the smallest is the one that cannot hide a breach.
            amount = numbers(group, size).min(Comparator.naturalOrder()).orElse(null);
            group.items.stream().limit(amount == null ? 1 : 0).forEach(item -> missing.add(Tester.lacks(item, size)));
        }
        group.lack(missing, false);
        return missing.isEmpty() ? amount : null;
    }

    private static @Nullable BigDecimal figure(Limit.Figure figure, Portfolio portfolio, List<String> missing) {
        Money previous = portfolio.previousNetAssets();
        if (figure == Limit.Figure.PREVIOUS_NET_ASSETS && previous == null) {
            missing.add("the previous day's net assets");
            return null;
        }
        return switch (figure) {
            case NET_ASSETS -> portfolio.netAssets().yuan();
            case PREVIOUS_NET_ASSETS -> requireNonNull(previous).yuan();
            case TOTAL_ASSETS -> portfolio.totalAssets();
        };
    }

    private static BigDecimal selected(Condition select, Portfolio portfolio, Tester tester, List<String> missing) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Item item : portfolio.positions()) {
            Truth selected = tester.test(select, item);
            missing.addAll(selected.missing());
            sum = selected.isYes() ? sum.add(item.netValue()) : sum;
        }
        return sum;
    }

    private static Stream<BigDecimal> numbers(Group group, Attribute attribute) {
        return group.items.stream().map(item -> item.number(attribute)).filter(Objects::nonNull);
    }
}
