package io.tuoguan.valuation.domain.review;

import static java.math.RoundingMode.HALF_UP;
import static java.util.Objects.requireNonNull;

import io.tuoguan.core.Decimals;
import io.tuoguan.core.Money;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.terms.ReviewTerms;
import io.tuoguan.valuation.domain.close.ClassFigures;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** One class's NAV on both sides. The differences are the manager's less ours, and known only from a whole table. */
public record ClassReview(
        String shareClass,
        BigDecimal managerNav,
        BigDecimal nav,
        BigDecimal deviationPct,
        Verdict verdict,
        @Nullable BigDecimal unitsDifference,
        @Nullable Money netAssetsDifference) {

    static ClassReview of(
            ClassFigures ours,
            BigDecimal managerNav,
            @Nullable BigDecimal units,
            @Nullable Money netAssets,
            ReviewTerms.Steps steps) {
        BigDecimal nav = requireNonNull(ours.nav());
        if (nav.signum() == 0) {
            throw Refusal.invalid(
                    "zero-nav",
                    "our NAV of class " + ours.shareClass() + " is 0, so a deviation from it has no meaning");
        }
        return new ClassReview(
                ours.shareClass(),
                Decimals.withAtLeast(nav.scale(), managerNav),
                nav,
                managerNav.subtract(nav).multiply(Decimals.HUNDRED).divide(nav, 4, HALF_UP),
                Verdict.of(managerNav, nav, steps),
                units == null ? null : units.subtract(ours.units()),
                netAssets == null ? null : netAssets.minus(ours.netAssets()));
    }
}
