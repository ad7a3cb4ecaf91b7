package io.tuoguan.distribution.domain.register;

import io.tuoguan.core.register.RegisterDay;
import java.util.List;
import java.util.stream.Stream;

/** What the files of an opening come to so far. It is stored as JSON, so its components' names are a stored format. */
public record Loaded(List<String> digests, List<RegisterDay.ClassTotal> classes) {

    public static final Loaded NOTHING = new Loaded(List.of(), List.of());

    public Loaded plus(String digest, List<OpeningHolding> rows) {
        Totals totals = new Totals(classes);
        rows.forEach(row -> totals.add(row.key().shareClass(), row.units(), row.unpaid()));
        return new Loaded(Stream.concat(digests.stream(), Stream.of(digest)).toList(), totals.list());
    }
}
