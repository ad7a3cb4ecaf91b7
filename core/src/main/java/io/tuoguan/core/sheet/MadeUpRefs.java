package io.tuoguan.core.sheet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * References for rows that have none: what the row is about, and its rank among like rows of its file. So the same
 * file repeats its references, two equal rows in it are both kept, and a changed amount is a conflict and not an
 * extra row. The spelling is part of the stored format.
 */
public final class MadeUpRefs {

    private final Map<String, Integer> seen = new HashMap<>();

    public String next(@Nullable Object... about) {
        String stem = Arrays.stream(about)
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .collect(Collectors.joining("/"));
        return stem + "#" + seen.merge(stem, 1, Integer::sum);
    }
}
