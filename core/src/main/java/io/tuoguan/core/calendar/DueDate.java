package io.tuoguan.core.calendar;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The day a deadline falls on or, while that cannot be known, what it is waiting for. Exactly one is present. */
public record DueDate(@Nullable LocalDate date, @Nullable String waitingFor) {}
