package io.tuoguan.valuation.domain.review;

import io.tuoguan.core.Decimals;
import io.tuoguan.core.sheet.Table;
import io.tuoguan.valuation.domain.input.Source;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A unit NAV as the manager computed it. */
public record ManagerNav(LocalDate date, String shareClass, BigDecimal nav, Source source) {

    /** By day. A row that is repeated as it was counts once. */
    public static SortedMap<LocalDate, List<ManagerNav>> read(Source file, byte[] bytes) {
        Map<String, BigDecimal> seen = new HashMap<>();
        return Table.read(file.file(), bytes, List.of("date", "class", "nav"))
                .map(row -> {
                    ManagerNav it = new ManagerNav(
                            row.date("date"), row.code("class"), row.positive("nav"), file.atRow(row.number()));
                    BigDecimal earlier = seen.putIfAbsent(it.date + it.shareClass, it.nav);
                    row.check(
                            earlier == null || Decimals.same(earlier, it.nav),
                            "nav",
                            "differs from an earlier row for the same day and class");
                    return Optional.of(it).filter(first -> earlier == null);
                })
                .stream()
                .flatMap(Optional::stream)
                .collect(Collectors.groupingBy(ManagerNav::date, TreeMap::new, Collectors.toList()));
    }
}
