package io.tuoguan.valuation.day;

import io.tuoguan.core.Note;
import io.tuoguan.valuation.domain.close.ClassFigures;
import io.tuoguan.valuation.domain.close.Valuation;
import java.time.LocalDate;
import java.util.List;

/** What a list of days shows of a {@link Valuation}. It is stored as JSON beside it. */
public record DaySummary(LocalDate date, int termsVersion, List<ClassFigures> classes, List<Note> notes) {

    static DaySummary of(Valuation valuation) {
        return new DaySummary(valuation.date(), valuation.termsVersion(), valuation.classes(), valuation.notes());
    }
}
