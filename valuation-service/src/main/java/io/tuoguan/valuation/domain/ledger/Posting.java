package io.tuoguan.valuation.domain.ledger;

import static java.util.Objects.requireNonNullElse;

import io.tuoguan.core.Decimals;
import io.tuoguan.core.Money;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * An amount on an account: a line of a voucher, or a balance.
 *
 * @param amount debit positive, credit negative
 * @param quantity shares on a cost account, units on a capital account
 */
public record Posting(
        Account account, Money amount, @Nullable BigDecimal quantity) {

    public BigDecimal quantityOrZero() {
        return requireNonNullElse(quantity, BigDecimal.ZERO);
    }

    /** A liability, or a 3xxx account in credit. */
    public boolean isOwed() {
        return account.code().startsWith("2") || (account.code().startsWith("3") && amount.signum() < 0);
    }

    boolean isNothing() {
        return amount.isZero() && quantityOrZero().signum() == 0;
    }

    Posting plus(Posting other) {
        boolean counted = quantity != null || other.quantity != null;
        return new Posting(
                account,
                amount.plus(other.amount),
                counted ? Decimals.canonical(quantityOrZero().add(other.quantityOrZero())) : null);
    }
}
