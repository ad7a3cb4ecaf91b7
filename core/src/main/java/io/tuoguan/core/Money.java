package io.tuoguan.core;

import static java.math.RoundingMode.HALF_UP;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.function.Function;

/** An amount in yuan, exact to the fen. */
public record Money(BigDecimal yuan) implements Comparable<Money> {

    public static final Money ZERO = new Money(BigDecimal.ZERO);

    /** Fails on a fraction of a fen: only {@link #round} and {@link #ratio} may drop one. */
    public Money {
        yuan = yuan.setScale(2, RoundingMode.UNNECESSARY);
    }

    public static Money of(String yuan) {
        return new Money(new BigDecimal(yuan));
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Money of(BigDecimal yuan) {
        return new Money(yuan);
    }

    /** Half-up, away from zero. */
    public static Money round(BigDecimal yuan) {
        return new Money(yuan.setScale(2, HALF_UP));
    }

    /** The exact quotient, rounded once, half-up. */
    public static Money ratio(BigDecimal numerator, BigDecimal denominator) {
        return new Money(numerator.divide(denominator, 2, HALF_UP));
    }

    public static <T> Money sum(Collection<T> items, Function<? super T, Money> amount) {
        return new Money(Decimals.sum(items, item -> amount.apply(item).yuan));
    }

    @JsonValue
    @Override
    public BigDecimal yuan() {
        return yuan;
    }

    public static Money ofFen(long fen) {
        return new Money(BigDecimal.valueOf(fen, 2));
    }

    public long inFen() {
        return yuan.unscaledValue().longValueExact();
    }

    /** {@code round(this × pct ÷ 100)}. */
    public Money timesPct(BigDecimal pct) {
        return timesRatio(pct, Decimals.HUNDRED);
    }

    public Money plus(Money other) {
        return new Money(yuan.add(other.yuan));
    }

    public Money minus(Money other) {
        return new Money(yuan.subtract(other.yuan));
    }

    public Money negate() {
        return new Money(yuan.negate());
    }

    public Money abs() {
        return new Money(yuan.abs());
    }

    /** {@code round(this × numerator ÷ denominator)}. */
    public Money timesRatio(BigDecimal numerator, BigDecimal denominator) {
        return ratio(yuan.multiply(numerator), denominator);
    }

    public Money min(Money other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public Money atLeastZero() {
        return signum() < 0 ? ZERO : this;
    }

    public int signum() {
        return yuan.signum();
    }

    public boolean isZero() {
        return signum() == 0;
    }

    @Override
    public int compareTo(Money other) {
        return yuan.compareTo(other.yuan);
    }

    @Override
    public String toString() {
        // With two places this is never in exponent form, and it is remembered.
        return yuan.toString();
    }
}
