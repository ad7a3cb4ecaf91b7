package io.tuoguan.valuation.domain.statement;

import io.tuoguan.core.Note;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A period's NAV growth and its benchmark's return, from its start to each of its days, in percent to 4 places. */
public record Growth(boolean hasBenchmark, List<Day> days, List<Note> notes) {

    public record Day(LocalDate date, @Nullable BigDecimal benchmarkPct, List<OfClass> classes) {}

    public record OfClass(String shareClass, BigDecimal growthPct) {}
}
