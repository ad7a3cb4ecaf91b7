package io.tuoguan.valuation.adjustment;

import static java.util.Objects.requireNonNullElse;

import io.tuoguan.contract.model.AccountEffectJson;
import io.tuoguan.contract.model.AdjustmentEffectJson;
import io.tuoguan.contract.model.TriedCloseJson;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Money;
import io.tuoguan.core.terms.Terms;
import io.tuoguan.platform.problem.Problems;
import io.tuoguan.valuation.day.DayViews;
import io.tuoguan.valuation.domain.books.Valuation;
import io.tuoguan.valuation.domain.ledger.Account;
import io.tuoguan.valuation.domain.ledger.Posting;
import io.tuoguan.valuation.domain.report.AccountNames;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sets a close with an adjustment against the same close without it, in the contract's models. */
final class EffectViews {

    /** A close that was worked out, or the faults for which it would be refused. */
    record Tried(@Nullable Valuation day, List<Fault> faults) {}

    private EffectViews() {}

    static AdjustmentEffectJson of(Valuation start, Tried unadjusted, Tried adjusted, Terms terms) {
        return new AdjustmentEffectJson()
                .basedOn(start.date())
                .unadjusted(json(unadjusted))
                .adjusted(json(adjusted))
                .accounts(
                        adjusted.day == null
                                ? List.of()
                                : accounts(requireNonNullElse(unadjusted.day, start), adjusted.day, terms));
    }

    private static TriedCloseJson json(Tried tried) {
        Valuation day = tried.day;
        return day == null
                ? new TriedCloseJson()
                        .faults(tried.faults.stream().map(Problems::json).toList())
                : new TriedCloseJson()
                        .assets(day.assets().yuan())
                        .liabilities(day.liabilities().yuan())
                        .netAssets(day.netAssets().yuan())
                        .deviationPct(day.figures().deviationOn(day.date()))
                        .classes(DayViews.classes(day.classes()))
                        .notes(Problems.json(day.notes()));
    }

    private static List<AccountEffectJson> accounts(Valuation before, Valuation after, Terms terms) {
        Map<Account, Money> was = balances(before);
        Map<Account, Money> now = balances(after);
        AccountNames earlierNames = new AccountNames(before, terms);
        AccountNames laterNames = new AccountNames(after, terms);
        return Stream.concat(was.keySet().stream(), now.keySet().stream())
                .distinct()
                .sorted()
                .filter(account -> !was.getOrDefault(account, Money.ZERO).equals(now.getOrDefault(account, Money.ZERO)))
                .map(account -> new AccountEffectJson()
                        .account(account.id())
                        .name((now.containsKey(account) ? laterNames : earlierNames).full(account))
                        .unadjusted(was.getOrDefault(account, Money.ZERO).yuan())
                        .adjusted(now.getOrDefault(account, Money.ZERO).yuan()))
                .toList();
    }

    private static Map<Account, Money> balances(Valuation day) {
        return day.balances().stream().collect(Collectors.toMap(Posting::account, Posting::amount));
    }
}
