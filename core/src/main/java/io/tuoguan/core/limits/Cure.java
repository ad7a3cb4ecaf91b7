package io.tuoguan.core.limits;

import io.tuoguan.core.calendar.CalendarId;
import org.jspecify.annotations.Nullable;

/**
 * How a breach must be put right.
 *
 * @param days open days of {@code calendar} after the day it opened, for a period
 * @param months after the rating report, for a downgrade
 * @param anyCause whether an active breach has the period too, and is not due at once
 */
public record Cure(
        Regime regime,
        int days,
        @Nullable CalendarId calendar,
        int months,
        boolean anyCause,
        @Nullable Remedy remedy) {

    /** What the manager must do besides. */
    public record Remedy(String zh, String en) {}

    public enum Regime {
        PERIOD,
        /** Due at once, whatever the cause. */
        NONE,
        /** It may stand, but nothing may be added to it. */
        NO_NEW_PURCHASES,
        SELL_AFTER_DOWNGRADE
    }
}
