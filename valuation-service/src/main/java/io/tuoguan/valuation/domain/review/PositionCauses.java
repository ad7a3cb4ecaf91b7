package io.tuoguan.valuation.domain.review;

import static java.math.RoundingMode.HALF_UP;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.tuoguan.core.Decimals;
import io.tuoguan.core.Money;
import io.tuoguan.core.table.Figures;
import io.tuoguan.core.table.TablePosition;
import io.tuoguan.valuation.domain.review.Difference.Cause;
import io.tuoguan.valuation.domain.review.Difference.Part;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Splits the difference on one position by cause. Quantity is changed first, at our price; then price, at our rate;
 * then rate. So the parts add up exactly.
 */
final class PositionCauses {

    private static final BigDecimal FEN = new BigDecimal("0.01");

    /** A price in its currency, and the rate that turns it into yuan. */
    private record Priced(BigDecimal price, BigDecimal rate) {}

    private final TablePosition ours;
    private final TablePosition theirs;
    private final Priced ourPrice;
    private final Priced theirPrice;
    private final List<Part> parts = new ArrayList<>();

    /** {@code commonRate} is the one that the manager's other lines of this currency imply, if they agree on one. */
    PositionCauses(TablePosition ours, TablePosition theirs, @Nullable BigDecimal commonRate) {
        this.ours = ours;
        this.theirs = theirs;
        this.ourPrice = priced(ours, isForeign(theirs) ? theirs.line().figures().rate() : null);
        this.theirPrice = priced(theirs, isForeign(ours) ? requireNonNullElse(commonRate, ourPrice.rate()) : null);
    }

    List<Part> parts() {
        Money valueGap = theirs.value().minus(atTheirQuantity(ours.value()));
        Money interestGap = theirs.interest().minus(atTheirQuantity(ours.interest()));
        if (quantityDiffers()) {
            add(
                    Cause.QUANTITY,
                    theirs.quantity(),
                    ours.quantity(),
                    atTheirQuantity(ours.fullValue()).minus(ours.fullValue()));
        }
        priceAndRate(isRounding(valueGap));
        if (!isRounding(interestGap)) {
            add(Cause.ACCRUAL, theirs.interest().yuan(), ours.interest().yuan(), interestGap);
        }
        placeRemainder();
        if (!theirs.cost().equals(ours.cost())) {
            add(Cause.COST, theirs.cost().yuan(), ours.cost().yuan(), Money.ZERO);
        }
        return parts;
    }

    private void priceAndRate(boolean valuesAgree) {
        if (differ(theirPrice.price(), ourPrice.price(), valuesAgree)) {
            BigDecimal gap = theirPrice.price().subtract(ourPrice.price());
            add(
                    Cause.PRICE,
                    theirPrice.price(),
                    ourPrice.price(),
                    Money.round(theirs.quantity().multiply(gap).multiply(ourPrice.rate())));
        }
        if (differ(theirPrice.rate(), ourPrice.rate(), valuesAgree)) {
            BigDecimal gap = theirPrice.rate().subtract(ourPrice.rate());
            add(
                    Cause.RATE,
                    theirPrice.rate(),
                    ourPrice.rate(),
                    Money.round(theirs.quantity().multiply(theirPrice.price()).multiply(gap)));
        }
    }

    /** What the causes leave is rounding, which the last of them takes, or else a value that does not follow. */
    private void placeRemainder() {
        Money remainder = theirs.fullValue().minus(ours.fullValue()).minus(Money.sum(parts, Part::effect));
        if (remainder.isZero()) {
            return;
        }
        Optional<Part> pricing = parts.stream()
                .filter(part -> part.cause() == Cause.PRICE || part.cause() == Cause.RATE)
                .reduce((a, b) -> b);
        boolean hiddenByPrintedPrice = remainder.abs().yuan().compareTo(printedPriceSlack()) <= 0;
        if (pricing.isPresent() && hiddenByPrintedPrice) {
            absorb(pricing.get(), remainder);
        } else if (!parts.isEmpty() && remainder.abs().yuan().compareTo(roundingSlack()) <= 0) {
            absorb(parts.get(0), remainder);
        } else if (hiddenByPrintedPrice && (isForeign(ours) || !ours.interest().isZero())) {
            add(Cause.PRICE, unitValue(theirs, theirPrice.rate(), 8), unitValue(ours, ourPrice.rate(), 8), remainder);
        } else {
            add(
                    Cause.ARITHMETIC,
                    theirs.value().yuan(),
                    theirs.value().minus(remainder).yuan(),
                    remainder);
        }
    }

    private void absorb(Part part, Money remainder) {
        parts.set(
                parts.indexOf(part),
                new Part(
                        part.cause(), part.manager(), part.ours(), part.effect().plus(remainder)));
    }

    private void add(Cause cause, BigDecimal manager, BigDecimal our, Money effect) {
        parts.add(new Part(cause, manager, our, effect));
    }

    private boolean quantityDiffers() {
        return !Decimals.same(theirs.quantity(), ours.quantity());
    }

    private Money atTheirQuantity(Money amount) {
        return amount.timesRatio(theirs.quantity(), ours.quantity());
    }

    private boolean isRounding(Money gap) {
        return gap.isZero() || (quantityDiffers() && gap.abs().yuan().compareTo(roundingSlack()) <= 0);
    }

    /** Our half fen of rounding grows with their quantity, and they have their own. */
    private BigDecimal roundingSlack() {
        return FEN.multiply(BigDecimal.valueOf(2).add(theirs.quantity().divide(ours.quantity(), 0, RoundingMode.UP)));
    }

    private BigDecimal printedPriceSlack() {
        int places = Math.max(
                2, Math.min(theirPrice.price().scale(), ourPrice.price().scale()));
        return theirs.quantity()
                .multiply(theirPrice.rate())
                .multiply(Decimals.halfUnit(places))
                .add(roundingSlack());
    }

    /** 476.07 and 476.0677 are the same price if they gave the same value. */
    private static boolean differ(BigDecimal a, BigDecimal b, boolean valuesAgree) {
        int places = Math.max(2, Math.min(a.scale(), b.scale()));
        return !Decimals.same(a, b) && !(valuesAgree && Decimals.within(Decimals.halfUnit(places), a, b));
    }

    /** {@code otherSidesRate} restates a price that was printed in yuan, where the other side's is not. */
    private static Priced priced(TablePosition position, @Nullable BigDecimal otherSidesRate) {
        Figures figures = position.line().figures();
        BigDecimal printed = figures.price();
        BigDecimal ownRate = isForeign(position) ? requireNonNull(figures.rate()) : BigDecimal.ONE;
        if (isForeign(position) || otherSidesRate == null) {
            return new Priced(printed == null ? unitValue(position, ownRate, 4) : printed, ownRate);
        }
        // The value gives the price more exactly than the printed one does, as long as the two agree.
        boolean agree = printed == null
                || Decimals.within(Decimals.halfUnit(2), printed, unitValue(position, BigDecimal.ONE, 8));
        BigDecimal price = agree
                ? unitValue(position, otherSidesRate, 4)
                : requireNonNull(printed).divide(otherSidesRate, 4, HALF_UP);
        return new Priced(price, otherSidesRate);
    }

    private static boolean isForeign(TablePosition position) {
        Figures figures = position.line().figures();
        return !figures.currency().equals(Figures.YUAN) && figures.rate() != null;
    }

    private static BigDecimal unitValue(TablePosition position, BigDecimal rate, int places) {
        return Decimals.canonical(
                position.value().yuan().divide(position.quantity().multiply(rate), places, HALF_UP));
    }
}
