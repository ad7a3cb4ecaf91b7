package io.tuoguan.valuation.domain.close;

import io.tuoguan.valuation.domain.input.Dealings;
import io.tuoguan.valuation.domain.input.Market;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;

/**
 * What a close needs besides the terms and the previous close.
 *
 * @param dealings those dated after the previous close, through the day being closed
 * @param earlierClasses the classes at earlier closes, back to the oldest application day among the confirmations
 */
public record DayInputs(Market market, Dealings dealings, NavigableMap<LocalDate, List<ClassFigures>> earlierClasses) {}
