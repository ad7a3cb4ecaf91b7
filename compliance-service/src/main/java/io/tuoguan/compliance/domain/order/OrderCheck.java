package io.tuoguan.compliance.domain.order;

import static java.math.RoundingMode.HALF_UP;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.tuoguan.compliance.domain.judge.Judge;
import io.tuoguan.compliance.domain.judge.Judgement;
import io.tuoguan.compliance.domain.judge.Result;
import io.tuoguan.compliance.domain.judge.Result.Status;
import io.tuoguan.compliance.domain.judge.Setting;
import io.tuoguan.compliance.domain.portfolio.Item;
import io.tuoguan.compliance.domain.portfolio.Portfolio;
import io.tuoguan.core.Decimals;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.limits.Attribute;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Whether an order would breach or worsen a limit (事前监督), and how large it could be.
 *
 * @param headroom the largest quantity that breaks none of the limits that can be judged; absent if none bounds it
 * @param headroomSetBy the limits that one more would break
 */
public record OrderCheck(List<Finding> findings, @Nullable BigDecimal headroom, List<String> headroomSetBy) {

    /** More than any issue has, in steps of the order's last decimal place. */
    private static final long BOUNDLESS = 1L << 50;

    public enum Verdict {
        PASS,
        REFUSE,
        UNKNOWN
    }

    public enum Effect {
        BREACHES,
        WORSENS,
        UNKNOWN,
        WARNS
    }

    public record Finding(Effect effect, @Nullable Result before, Result after) {

        boolean refuses() {
            return effect == Effect.BREACHES || effect == Effect.WORSENS;
        }
    }

    /** {@code portfolio} has the orders that were already accepted. */
    public static OrderCheck of(Setting setting, Portfolio portfolio, Item order) {
        BigDecimal quantity = Orders.quantity(order);
        if (quantity.signum() <= 0
                || order.text(Attribute.SIDE) == null
                || order.number(Attribute.VALUE) == null
                || order.value().signum() < 0) {
            throw Refusal.invalid(
                    "bad-order", "an order needs a side, a quantity above 0, and a value, which is 0 for a future");
        }
        BigDecimal held = Orders.held(portfolio, order);
        if (!order.is(Attribute.OPENING) && quantity.compareTo(held) > 0) {
            throw Refusal.invalid(
                    "oversale",
                    "the order closes %s of %s, but after earlier orders the fund holds %s"
                            .formatted(Decimals.plain(quantity), order.security(), Decimals.plain(held)));
        }
        Map<String, Result> before = Judgement.of(setting, portfolio, 0).byKey();
        Function<Item, List<Finding>> findings =
                each -> findings(before, Judge.judge(setting, Orders.apply(portfolio, each, portfolio.date())));

        int places = Decimals.canonical(quantity).scale();
        LongFunction<List<String>> broken =
                steps -> findings.apply(order.scaled(BigDecimal.valueOf(steps, places), quantity)).stream()
                        .filter(Finding::refuses)
                        .map(finding -> finding.after().limit())
                        .distinct()
                        .toList();
        long most = order.is(Attribute.OPENING)
                ? BOUNDLESS
                : held.movePointRight(places).min(BigDecimal.valueOf(BOUNDLESS)).longValue();
        long largest = largestPassing(most, broken);
        return new OrderCheck(
                findings.apply(order),
                largest == BOUNDLESS ? null : BigDecimal.valueOf(largest, places),
                largest == most ? List.of() : broken.apply(largest + 1));
    }

    public Verdict verdict() {
        if (findings.stream().anyMatch(Finding::refuses)) {
            return Verdict.REFUSE;
        }
        return findings.stream().anyMatch(finding -> finding.effect() == Effect.UNKNOWN)
                ? Verdict.UNKNOWN
                : Verdict.PASS;
    }

    /**
     * Each ratio moves one way as the order grows, so what passes is a range from 0. It is found by doubling and then
     * halving, which never tries an absurd size at which a base would turn negative and the limit unknown.
     */
    private static long largestPassing(long most, LongFunction<List<String>> broken) {
        long good = 0;
        long bad = Math.min(1, most);
        while (good < most && broken.apply(bad).isEmpty()) {
            good = bad;
            bad = Math.min(most, bad * 2);
        }
        while (bad - good > 1) {
            long middle = good + (bad - good) / 2;
            if (broken.apply(middle).isEmpty()) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return good;
    }

    private static List<Finding> findings(Map<String, Result> before, List<Result> after) {
        return after.stream()
                .flatMap(
                        now -> effect(before.get(now.key()), now)
                                .map(effect -> new Finding(effect, before.get(now.key()), now))
                                .stream())
                .sorted(Comparator.comparing(Finding::effect))
                .toList();
    }

    private static Optional<Effect> effect(@Nullable Result was, Result now) {
        if (now.status() == Status.BREACH) {
            return was == null || was.status() != Status.BREACH || wasOnOtherSide(was, now)
                    ? Optional.of(Effect.BREACHES)
                    : Optional.of(Effect.WORSENS).filter(effect -> now.excess().compareTo(was.excess()) > 0);
        }
        if (now.status() == Status.UNKNOWN) {
            return Optional.of(Effect.UNKNOWN)
                    .filter(effect -> was == null || was.status() != Status.UNKNOWN || mayBeWorse(was, now));
        }
        return Optional.of(Effect.WARNS)
                .filter(effect -> now.status() == Status.WARNING
                        && (was == null || was.status() != Status.WARNING || mayBeWorse(was, now)));
    }

    /** An order that takes a range from under its floor to above its cap has made a new breach. */
    private static boolean wasOnOtherSide(Result was, Result now) {
        BigDecimal min = now.min();
        BigDecimal max = now.max();
        if (min == null || max == null) {
            return false;
        }
        BigDecimal middle = min.add(max).divide(BigDecimal.valueOf(2), 10, HALF_UP);
        return requireNonNull(was.ratio()).compareTo(middle)
                != requireNonNull(now.ratio()).compareTo(middle);
    }

    /** Selling cannot break a cap, whatever is unknown about it, nor buying a floor. */
    private static boolean mayBeWorse(Result was, Result now) {
        int moved = requireNonNullElse(now.numerator(), BigDecimal.ZERO)
                .add(now.undecided())
                .compareTo(requireNonNullElse(was.numerator(), BigDecimal.ZERO).add(was.undecided()));
        boolean capped = now.max() != null || now.min() == null;
        return (moved > 0 && capped)
                || (moved < 0 && now.min() != null)
                || !was.missing().containsAll(now.missing());
    }
}
