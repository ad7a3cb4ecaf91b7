package io.tuoguan.valuation.domain.statement;

import io.tuoguan.core.Refusal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A month, a quarter, a half or a year. */
public record ReportingPeriod(LocalDate first, LocalDate last) {

    private static final Pattern FORM = Pattern.compile("((?:19|20)\\d\\d)(?:-(?:(0[1-9]|1[0-2])|Q([1-4])|H([12])))?");

    public static ReportingPeriod parse(String text) {
        Matcher match = FORM.matcher(text.toUpperCase(Locale.ROOT));
        if (!match.matches()) {
            throw Refusal.malformed(
                    "bad-request", "'" + text + "' is not a period like 2026-03, 2026-Q1, 2026-H1 or 2026");
        }
        int months = match.group(2) != null ? 1 : match.group(3) != null ? 3 : match.group(4) != null ? 6 : 12;
        int index = Integer.parseInt(Stream.of(match.group(2), match.group(3), match.group(4))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("1"));
        LocalDate first = LocalDate.of(Integer.parseInt(match.group(1)), (index - 1) * months + 1, 1);
        return new ReportingPeriod(first, first.plusMonths(months).minusDays(1));
    }
}
