package io.tuoguan.compliance.domain.judge;

import io.tuoguan.compliance.domain.judge.Result.Status;
import io.tuoguan.compliance.domain.portfolio.Family;
import io.tuoguan.compliance.domain.portfolio.Portfolio;
import io.tuoguan.core.Decimals;
import io.tuoguan.core.limits.Condition;
import io.tuoguan.core.limits.Limit;
import io.tuoguan.core.limits.Supervision;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** Judges a fund's day by every limit of its terms. What cannot be known is said to be unknown, and is never a pass. */
public final class Judge {

    private final Supervision terms;
    private final Portfolio portfolio;
    private final Family family;
    private final Tester tester;
    private final boolean buildingUp;

    private Judge(Setting setting, Portfolio day) {
        terms = setting.fund().supervisionOn(day.date());
        Portfolio known = day.map(setting.facts()::complete);
        portfolio = terms.mainPocketOnly() == null ? known : known.mainPocket();
        family = setting.family().map(setting.facts()::complete);
        tester = new Tester(setting, day.date());
        buildingUp = day.date()
                .isBefore(setting.fund()
                        .effectiveDate()
                        .plusMonths(terms.buildUp().months()));
    }

    /** At least one result for each limit. */
    public static List<Result> judge(Setting setting, Portfolio day) {
        Judge judge = new Judge(setting, day);
        return judge.terms.limits().entrySet().stream()
                .flatMap(limit -> judge.judge(limit.getKey(), limit.getValue()))
                .toList();
    }

    private Stream<Result> judge(String id, Limit limit) {
        Truth applies = applies(limit);
        if (applies.isNo()) {
            return Stream.of(Result.bare(id, limit, Status.PASS, false, List.of()));
        }
        List<Result> results = limit.over() == Limit.Over.FUND
                ? List.of(ofFund(id, limit))
                : limit.testsEachItem()
                        ? new EachItem(id, limit, tester, portfolio).results()
                        : new Ratio(id, limit, terms, tester, portfolio, family).results();
        return results.stream().map(result -> {
            if (buildingUp && limit.waitsForBuildUp()) {
                return result.with(Status.NOT_YET_BINDING, List.of());
            }
            return applies.isKnown() ? result : result.with(Status.UNKNOWN, applies.missing());
        });
    }

    /** A state that the fund's own figures may not be in. Its measure, a percentage, is shown as the ratio. */
    private Result ofFund(String id, Limit limit) {
        Truth forbidden = tester.test(limit.select(), portfolio.figures());
        Status status = forbidden.isYes() ? Status.BREACH : forbidden.isNo() ? Status.PASS : Status.UNKNOWN;
        BigDecimal figure = limit.measure() == null ? null : portfolio.figures().number(limit.measure());
        return new Result(
                id,
                "",
                limit.clause(),
                status,
                true,
                false,
                figure,
                BigDecimal.ZERO,
                Decimals.HUNDRED,
                null,
                null,
                List.of(),
                forbidden.missing(),
                List.of(),
                null);
    }

    private Truth applies(Limit limit) {
        Condition when = limit.when();
        Condition whenHolding = limit.whenHolding();
        Limit.Across across = limit.across();
        return Truth.of(across == null || across.includes(terms.traits()))
                .and(() -> when == null ? Truth.YES : tester.test(when, portfolio.figures()))
                .and(() -> whenHolding == null
                        ? Truth.YES
                        : portfolio.positions().stream()
                                .map(item -> tester.test(whenHolding, item))
                                .reduce(Truth.NO, (a, b) -> a.or(() -> b)));
    }
}
