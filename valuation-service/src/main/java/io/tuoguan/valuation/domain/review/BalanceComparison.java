package io.tuoguan.valuation.domain.review;

import io.tuoguan.core.Money;
import io.tuoguan.core.table.TableBalance;
import io.tuoguan.core.table.TableLine;
import io.tuoguan.valuation.domain.review.Difference.Cause;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Compares what is not a position. Cash, its interest and each fee are known on any chart and are compared as such.
 * Other lines are compared one by one where the two sides use the same codes, and else by four-digit account.
 */
final class BalanceComparison {

    private static final Set<String> ACCRUING =
            Set.of("1203", "1204", "1601", "2205", "2206", "2207", "2208", "2210", "2221", "2231", "2501");

    private BalanceComparison() {}

    static List<Difference> differences(List<TableBalance> ours, List<TableBalance> theirs) {
        Function<TableBalance, String> group = balance -> balance.role() == TableBalance.Role.OTHER
                ? balance.line().account()
                : balance.role().name();
        return sideBySide(ours, theirs, group).stream()
                .flatMap(BalanceComparison::compare)
                .toList();
    }

    private record Sides(List<TableBalance> ours, List<TableBalance> theirs) {

        Money effect() {
            return Money.sum(theirs, TableBalance::amount).minus(Money.sum(ours, TableBalance::amount));
        }

        boolean hasBoth() {
            return !ours.isEmpty() && !theirs.isEmpty();
        }

        TableBalance first() {
            return (ours.isEmpty() ? theirs : ours).get(0);
        }
    }

    private static List<Sides> sideBySide(
            List<TableBalance> ours, List<TableBalance> theirs, Function<TableBalance, String> key) {
        Map<String, Sides> sides = new TreeMap<>();
        Function<TableBalance, Sides> of = balance ->
                sides.computeIfAbsent(key.apply(balance), absent -> new Sides(new ArrayList<>(), new ArrayList<>()));
        ours.forEach(balance -> of.apply(balance).ours().add(balance));
        theirs.forEach(balance -> of.apply(balance).theirs().add(balance));
        return List.copyOf(sides.values());
    }

    private static Stream<Difference> compare(Sides group) {
        List<Sides> lines = sideBySide(group.ours(), group.theirs(), TableBalance::ref).stream()
                .filter(line -> !line.effect().isZero())
                .toList();
        Sides differing = new Sides(
                lines.stream().flatMap(line -> line.ours().stream()).toList(),
                lines.stream().flatMap(line -> line.theirs().stream()).toList());
        // A line on one side only may be inside a line of the other side that has another code.
        boolean codesMatch = !differing.hasBoth() || lines.stream().allMatch(Sides::hasBoth);
        return (codesMatch ? lines.stream() : Stream.of(differing))
                .filter(sides -> !sides.effect().isZero())
                .map(BalanceComparison::difference);
    }

    private static Difference difference(Sides sides) {
        TableLine line = sides.first().line();
        boolean single = sides.ours().size() <= 1
                && (!sides.ours().isEmpty() || sides.theirs().size() == 1);
        Cause cause = sides.ours().isEmpty()
                ? Cause.MISSING_IN_OURS
                : sides.theirs().isEmpty()
                        ? Cause.MISSING_IN_MANAGER
                        : ACCRUING.contains(line.account()) || line.mentions("利息|应付.*费")
                                ? Cause.ACCRUAL
                                : Cause.BALANCE;
        Function<List<TableBalance>, BigDecimal> shown =
                side -> Money.sum(side, balance -> balance.line().value()).yuan();
        return new Difference(
                line.account(),
                single ? line.code() : line.account(),
                single && line.path().size() > 1
                        ? line.path().get(0) + "-" + line.name()
                        : line.path().get(0),
                sides.theirs().isEmpty() ? null : sides.theirs().get(0).line().row(),
                List.of(new Difference.Part(
                        cause, shown.apply(sides.theirs()), shown.apply(sides.ours()), sides.effect())));
    }
}
