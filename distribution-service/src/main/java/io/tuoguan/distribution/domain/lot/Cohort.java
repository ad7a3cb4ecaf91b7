package io.tuoguan.distribution.domain.lot;

import java.math.BigDecimal;
import java.time.LocalDate;

/**
 * Open lots on which fees accrue alike.
 *
 * @param contingent like {@code refundable}, in yuan for all of them, as accrued when the register opened
 */
public record Cohort(
        String shareClass,
        boolean direct,
        LocalDate confirmed,
        BigDecimal units,
        BigDecimal contingent,
        BigDecimal refundable) {}
