package io.tuoguan.valuation.domain.correction;

import static java.util.Objects.requireNonNull;

import io.tuoguan.core.Decimals;
import io.tuoguan.core.Money;
import io.tuoguan.core.register.RegisterDay;
import io.tuoguan.core.terms.ReviewTerms;
import io.tuoguan.core.terms.Terms;
import io.tuoguan.valuation.domain.books.Valuation;
import io.tuoguan.valuation.domain.ledger.Account;
import io.tuoguan.valuation.domain.ledger.SubAccount;
import io.tuoguan.valuation.domain.model.Adjustment;
import io.tuoguan.valuation.domain.review.Publication;
import io.tuoguan.valuation.domain.review.Verdict;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How wrong the closed days were, who dealt at their NAVs, and who pays. It is part of a stored {@link Restatement}.
 *
 * @param incomes those that changed, which a money fund with a register has in place of {@code days}; else absent
 */
public record ErrorReport(
        Treatment treatment,
        LocalDate from,
        List<DayError> days,
        List<Dealt> dealt,
        Money owedToHolders,
        Money owedToFund,
        Money managerPays,
        Money custodianPays,
        String clause,
        @Nullable List<IncomeError> incomes) {

    public enum Treatment {
        RESTATED,
        BOOKED_WHEN_FOUND
    }

    public record DayError(
            LocalDate date,
            String shareClass,
            Money netAssetsChange,
            BigDecimal wrongNav,
            BigDecimal nav,
            BigDecimal deviationPct,
            Verdict verdict,
            boolean published) {}

    public record IncomeError(
            LocalDate date,
            String shareClass,
            Money wrongIncome,
            Money income,
            @Nullable BigDecimal wrongPer10k,
            @Nullable BigDecimal per10k,
            boolean published) {}

    /** {@code holderLoss} is negative where it was the fund that lost. */
    public record Dealt(
            LocalDate applyDate,
            String shareClass,
            @Nullable String holder,
            RegisterDay.Business business,
            BigDecimal units,
            Money holderLoss) {}

    /**
     * A day as it was and as it should have been.
     *
     * @param publication the latest, if there is one
     * @param current whether that was of the figures in {@code before}
     */
    public record Change(
            Valuation before, Valuation after, @Nullable Publication publication, boolean current) {

        boolean isSignedOff() {
            return publication != null && publication.decision() == Publication.Decision.SIGNED_OFF;
        }
    }

    /** {@code orders} have no loss worked out yet. */
    public static ErrorReport of(
            Terms terms, List<Change> changes, List<Dealt> orders, @Nullable BigDecimal custodianFaultPct) {
        LossSharing sharing = new LossSharing(terms, custodianFaultPct);
        ReviewTerms.Errors errors = sharing.rule();
        List<DayError> days = changes.stream()
                .flatMap(change -> errors(change, terms.review().steps()))
                .toList();
        BigDecimal threshold = errors.restateFromPct();
        LocalDate from = changes.get(0).after.date();
        if (threshold != null
                && days.stream()
                        .allMatch(day -> day.wrongNav
                                        .subtract(day.nav)
                                        .abs()
                                        .multiply(Decimals.HUNDRED)
                                        .compareTo(day.nav.multiply(threshold))
                                < 0)) {
            return new ErrorReport(
                    Treatment.BOOKED_WHEN_FOUND,
                    from,
                    days,
                    List.of(),
                    Money.ZERO,
                    Money.ZERO,
                    Money.ZERO,
                    Money.ZERO,
                    errors.clause(),
                    null);
        }
        List<Dealt> dealt = orders.stream()
                .flatMap(order -> days.stream()
                        .filter(day -> day.published
                                && day.date.equals(order.applyDate)
                                && day.shareClass.equals(order.shareClass))
                        .map(day -> new Dealt(
                                order.applyDate,
                                order.shareClass,
                                order.holder,
                                order.business,
                                order.units,
                                order.business.holderLoss(order.units, day.wrongNav, day.nav))))
                .filter(each -> !each.holderLoss.isZero())
                .toList();
        Set<LocalDate> signed = changes.stream()
                .filter(Change::isSignedOff)
                .map(change -> change.after.date())
                .collect(Collectors.toSet());
        Money shared = Money.sum(dealt, each -> signed.contains(each.applyDate) ? each.holderLoss.abs() : Money.ZERO);
        Money loss = Money.sum(dealt, each -> each.holderLoss.abs());
        Money custodian = sharing.custodianPart(loss, shared);
        return new ErrorReport(
                Treatment.RESTATED,
                from,
                days,
                dealt,
                Money.sum(dealt, each -> each.holderLoss.atLeastZero()),
                Money.sum(dealt, each -> each.holderLoss.negate().atLeastZero()),
                loss.minus(custodian),
                custodian,
                sharing.clause(),
                null);
    }

    /** The voucher for what the two parties owe. The fund keeps its own part, and passes the holders' on to them. */
    public Optional<Adjustment> compensation(LocalDate day, int restatement) {
        if (owedToFund.isZero() && owedToHolders.isZero()) {
            return Optional.empty();
        }
        Money custodian = owedToFund.timesRatio(
                custodianPays.yuan(), managerPays.plus(custodianPays).yuan());
        Money manager = owedToFund.minus(custodian);
        BiFunction<Account, Money, Adjustment.Line> debit =
                (account, amount) -> new Adjustment.Line(account.id(), amount.yuan());
        List<Adjustment.Line> lines = Stream.of(
                        debit.apply(SubAccount.COMPENSATION_RECEIVABLE.account("manager"), manager),
                        debit.apply(SubAccount.COMPENSATION_RECEIVABLE.account("custodian"), custodian),
                        debit.apply(SubAccount.COMPENSATION_INCOME.account(), owedToFund.negate()),
                        debit.apply(SubAccount.COMPENSATION_FOR_HOLDERS.account("manager"), managerPays.minus(manager)),
                        debit.apply(
                                SubAccount.COMPENSATION_FOR_HOLDERS.account("custodian"),
                                custodianPays.minus(custodian)),
                        debit.apply(SubAccount.COMPENSATION_PAYABLE.account(), owedToHolders.negate()))
                .filter(line -> line.amount().signum() != 0)
                .toList();
        return Optional.of(new Adjustment(
                0,
                Adjustment.Kind.VOUCHER,
                day,
                day,
                "追溯调整 " + restatement + " 的差错赔偿, " + clause,
                lines,
                null,
                null,
                null,
                null,
                List.of(),
                "",
                null,
                null,
                null));
    }

    private static Stream<DayError> errors(Change change, ReviewTerms.Steps steps) {
        return change.after.liveClasses().stream()
                .flatMap(right -> change.before.shareClass(right.shareClass()).stream()
                        .filter(was -> was.nav() != null)
                        .map(was -> {
                            BigDecimal nav = requireNonNull(right.nav());
                            BigDecimal wrong = Stream.ofNullable(change.publication)
                                    .filter(any -> change.current)
                                    .flatMap(each -> each.navs().stream())
                                    .filter(each -> each.shareClass().equals(was.shareClass()))
                                    .map(Publication.Nav::nav)
                                    .findFirst()
                                    .orElse(requireNonNull(was.nav()));
                            return new DayError(
                                    change.after.date(),
                                    was.shareClass(),
                                    right.netAssets().minus(was.netAssets()),
                                    wrong,
                                    nav,
                                    nav.signum() == 0
                                            ? Decimals.HUNDRED
                                            : Decimals.percent(wrong.subtract(nav), nav, 4),
                                    Verdict.of(wrong, nav, steps),
                                    change.publication != null);
                        }));
    }
}
