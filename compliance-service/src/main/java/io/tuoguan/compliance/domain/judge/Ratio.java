package io.tuoguan.compliance.domain.judge;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.tuoguan.compliance.domain.judge.Result.Status;
import io.tuoguan.compliance.domain.portfolio.Family;
import io.tuoguan.compliance.domain.portfolio.Item;
import io.tuoguan.compliance.domain.portfolio.Portfolio;
import io.tuoguan.core.limits.Attribute;
import io.tuoguan.core.limits.Limit;
import io.tuoguan.core.limits.Supervision;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A limit on a ratio or an average term, for the whole fund or for each group that it holds. */
final class Ratio {

    /** These have no maturity, and count 0 days. */
    private static final Set<String> ON_DEMAND =
            Set.of("cash", "settlement_reserve", "margin_deposit", "receivable", "payable");

    private final String id;
    private final Limit limit;
    private final Supervision terms;
    private final Tester tester;
    private final Portfolio portfolio;
    private final Family family;
    private final SortedMap<String, Group> groups = new TreeMap<>();

    Ratio(String id, Limit limit, Supervision terms, Tester tester, Portfolio portfolio, Family family) {
        this.id = id;
        this.limit = limit;
        this.terms = terms;
        this.tester = tester;
        this.portfolio = portfolio;
        this.family = family;
    }

    List<Result> results() {
        List<Item> items = limit.isOverTrades() ? portfolio.trades() : portfolio.positions();
        if (limit.groupBy() == null) {
            groups.put("", new Group());
        }
        List<Limit.Term> sum = limit.terms();
        // Only the first amount makes groups. The others, and other funds, add to those that the fund has.
        IntStream.range(0, sum.size()).forEach(i -> items.forEach(item -> count(sum.get(i), item, i == 0, null)));
        if (groups.isEmpty()) {
            return List.of(Result.bare(id, limit, Status.PASS, true, List.of()));
        }
        Limit.Across across = limit.across();
        if (across != null) {
            countFamily(across, sum);
        }
        return groups.entrySet().stream()
                .map(group -> result(group.getKey(), group.getValue()))
                .toList();
    }

    private void countFamily(Limit.Across across, List<Limit.Term> sum) {
        BiConsumer<List<Family.Member>, String> countAll = (members, label) -> members.stream()
                .filter(member -> across.includes(member.traits()))
                .forEach(member -> {
                    List<Item> positions = member.positions();
                    if (positions == null) {
                        // Until all have closed it is not judged at all, even if it is already past its bound.
                        groups.values()
                                .forEach(group -> group.lack(List.of("the close of fund " + member.code()), false));
                    } else {
                        sum.forEach(term -> positions.forEach(item -> count(term, item, false, label)));
                    }
                });
        countAll.accept(family.here(), "本托管人托管的其他基金");
        List<Family.Member> outside = family.outside();
        if (across.outside() && outside == null) {
            groups.values()
                    .forEach(group ->
                            group.lack(List.of("the manager's holdings at other custodians"), sum.size() == 1));
        } else if (across.outside() && outside != null) {
            countAll.accept(outside, "其他托管人托管的组合");
        }
    }

    /** {@code elsewhere} labels an item that is not this fund's. */
    private void count(Limit.Term term, Item item, boolean makesGroups, @Nullable String elsewhere) {
        Truth selected = tester.test(term.select(), item);
        if (selected.isNo()) {
            return;
        }
        boolean wouldAdd =
                term.sign() > 0 && limit.averageTo() == null && item.value().signum() >= 0;
        String subject = subject(item);
        if (subject == null) {
            List<String> lack = List.of(Tester.lacks(item, requireNonNull(limit.groupBy())));
            // With no issuer it stands alone under its own code. Another fund's could belong to any of our groups.
            (makesGroups ? List.of(groups.computeIfAbsent(item.security(), absent -> new Group())) : groups.values())
                    .forEach(group -> group.lack(lack, wouldAdd));
        }
        String key = requireNonNullElse(subject, item.security());
        Group group = makesGroups ? groups.computeIfAbsent(key, absent -> new Group()) : groups.get(key);
        if (group == null) {
            return;
        }
        group.items.add(item);
        BigDecimal amount = item.number(term.measure());
        if (!selected.isKnown() || amount == null) {
            group.lack(selected.isKnown() ? List.of(Tester.lacks(item, term.measure())) : selected.missing(), wouldAdd);
            BigDecimal size =
                    requireNonNullElse(amount, requireNonNullElse(item.number(Attribute.QUANTITY), item.value()));
            group.undecided = group.undecided.add(size.multiply(BigDecimal.valueOf(term.sign())));
            return;
        }
        BigDecimal signed = term.sign() < 0 ? amount.negate() : amount;
        group.weight = group.weight.add(signed);
        group.add(
                elsewhere == null ? item.security() : "",
                requireNonNullElse(elsewhere, item.name()),
                signed.multiply(days(item, group)));
    }

    private @Nullable String subject(Item item) {
        Attribute groupBy = limit.groupBy();
        return groupBy == null ? "" : item.text(groupBy);
    }

    /** 1 unless the limit is an average. */
    private BigDecimal days(Item item, Group group) {
        if (limit.averageTo() == null) {
            return BigDecimal.ONE;
        }
        LocalDate reset = limit.averageTo() == Limit.AverageTo.RESET ? item.date(Attribute.NEXT_RESET) : null;
        LocalDate end = reset != null && !reset.isBefore(portfolio.date()) ? reset : item.date(Attribute.MATURITY);
        if (end == null && !ON_DEMAND.contains(String.valueOf(item.text(Attribute.KIND)))) {
            group.lack(List.of(Tester.lacks(item, Attribute.MATURITY)), false);
        }
        return BigDecimal.valueOf(end == null ? 0 : Math.max(0, ChronoUnit.DAYS.between(portfolio.date(), end)));
    }

    private Result result(String subject, Group group) {
        BigDecimal base = limit.averageTo() == null
                ? Bases.of(requireNonNull(limit.base()), group, portfolio, tester)
                : group.weight;
        if (base != null && base.signum() <= 0) {
            group.lack(List.of("a base above 0"), false);
        }
        int past = 0;
        Status status = Status.UNKNOWN;
        if (base != null && base.signum() > 0) {
            Bounds bounds = new Bounds(limit, terms.warning(), group.numerator, base);
            past = bounds.past();
            boolean certain = group.missing.isEmpty() || (past > 0 && group.canOnlyGrow);
            status = !certain
                    ? Status.UNKNOWN
                    : past != 0 ? Status.BREACH : bounds.isNear() ? Status.WARNING : Status.PASS;
        }
        return new Result(
                id,
                subject,
                limit.clause(),
                status,
                true,
                limit.averageTo() != null,
                group.numerator,
                group.undecided,
                base,
                limit.minPct(),
                limit.max(),
                group.shares(),
                List.copyOf(group.missing),
                status == Status.BREACH ? tradesToward(past, subject) : List.of(),
                null);
    }

    /** The day's trades that added to the numerator when it is past its cap, or took from it when under its floor. */
    private List<String> tradesToward(int past, String subject) {
        return portfolio.trades().stream()
                .filter(trade ->
                        requireNonNullElse(subject(trade), trade.security()).equals(subject))
                .filter(trade -> limit.terms().stream()
                        .anyMatch(term -> tester.test(term.select(), trade).isYes()
                                && term.sign() * (limit.isOverTrades() || trade.is(Attribute.OPENING) ? 1 : -1)
                                        == past))
                .map(trade -> String.valueOf(trade.text(Attribute.REF)))
                .toList();
    }
}
