package io.tuoguan.core.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.core.Names;
import io.tuoguan.core.Resources;
import io.tuoguan.core.Yaml;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says what the names of columns and values mean, by the lists in {@code headings.yaml}. */
public final class Headings {
    private static final int MOST_REMEMBERED = 10_000;
    private static final int LONGEST_REMEMBERED = 100;

    /** To recognise a file, each of its first rows is compared with every heading that we know, and many times over. */
    private static final Map<String, Parts> REMEMBERED = new ConcurrentHashMap<>();

    private static final JsonNode FILE = Yaml.read("headings.yaml", Resources.read("headings.yaml"));
    private static final Pattern NOISE = Pattern.compile("[-_]|\\((元/[股份张]|%)\\)$|^\\*|[*:]$");
    private static final Pattern BRACKETS = Pattern.compile("(.+?)(?:[(\\[]([^()]+)[)\\]]|/([百千万亿]?[元手股份]))");
    private static final Pattern PER_SHARES = Pattern.compile("(每(?:10|十|100)[股份]|每百股)(.+)");

    private static final Map<String, List<String>> COLUMNS = FILE.get("columns")
            .propertyStream()
            .collect(Collectors.toMap(column -> key(column.getKey()), column -> column.getValue()
                    .valueStream()
                    .map(name -> key(name.asText()))
                    .toList()));
    private static final Map<String, String> WORDS = FILE.get("words")
            .propertyStream()
            .flatMap(word -> word.getValue().valueStream().map(other -> Map.entry(other.asText(), word.getKey())))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    private static final List<Map.Entry<String, Pattern>> FIGURES = patterns("figures");
    private static final List<Map.Entry<String, Pattern>> HARMLESS = patterns("harmless");
    private static final Pattern LABELS = pattern(FILE.get("labels"));

    /** A heading taken apart: what it is compared by, and the unit that it states. */
    record Parts(String key, Optional<Unit> unit) {}

    private Headings() {}

    /** Ours for it, or else the word itself. */
    public static String word(String cell) {
        return WORDS.getOrDefault(Names.squeeze(cell).toUpperCase(Locale.ROOT), cell);
    }

    /** Whether a column of ours goes by this heading. */
    public static boolean names(String column, String heading) {
        return keys(column).anyMatch(key(heading)::equals);
    }

    static String key(String heading) {
        return parts(heading).key();
    }

    static Parts parts(String heading) {
        if (REMEMBERED.size() > MOST_REMEMBERED) {
            REMEMBERED.clear();
        }
        return heading.length() > LONGEST_REMEMBERED
                ? parse(heading)
                : REMEMBERED.computeIfAbsent(heading, Headings::parse);
    }

    /** A unit that we cannot apply, such as (美元), stays in the key, so that its column is not taken for ours. */
    private static Parts parse(String heading) {
        String text = NOISE.matcher(Names.squeeze(heading)).replaceAll("").toLowerCase(Locale.ROOT);
        Matcher brackets = BRACKETS.matcher(text);
        Optional<Unit> unit = Optional.empty();
        if (brackets.matches()) {
            String name = brackets.group(1);
            unit = Unit.named(brackets.group(2) == null ? brackets.group(3) : brackets.group(2))
                    .filter(found -> !found.foreign())
                    .filter(found -> found.of() != Unit.Figure.EXCHANGE_RATE || name.matches("rate|.*汇率|.*中间价"));
            if (unit.isPresent()) {
                boolean perShare = unit.get().of() == Unit.Figure.PER_SHARE && !name.matches("每股.*|\\p{ASCII}*");
                text = perShare ? "每股" + name : name;
            }
        }
        Matcher per = PER_SHARES.matcher(text);
        return per.matches() ? new Parts("每股" + per.group(2), Unit.named(per.group(1))) : new Parts(text, unit);
    }

    /** The keys that a column may have, its own first. */
    static Stream<String> keys(String column) {
        return Stream.concat(Stream.of(key(column)), COLUMNS.getOrDefault(key(column), List.of()).stream());
    }

    /** Whether some input of ours has a column with this key. */
    static boolean isKnown(String key) {
        return COLUMNS.containsKey(key) || COLUMNS.values().stream().anyMatch(others -> others.contains(key));
    }

    static Optional<Unit.Figure> figure(String key) {
        return FIGURES.stream()
                .filter(figure -> figure.getValue().matcher(key).matches())
                .findFirst()
                .flatMap(figure -> Names.parse(Unit.Figure.class, figure.getKey()));
    }

    /** Whether its digits name something, as those of an account or a date do, and count nothing. */
    static boolean isLabel(String key) {
        return LABELS.matcher(key).matches();
    }

    /** Whether it changes nothing in a table that has the columns for which {@code has} holds. */
    static boolean isHarmless(String key, Predicate<String> has) {
        return HARMLESS.stream()
                .anyMatch(group -> group.getValue().matcher(key).matches()
                        && (group.getKey().equals("any")
                                || Arrays.stream(group.getKey().split(" ", -1)).allMatch(has)));
    }

    private static List<Map.Entry<String, Pattern>> patterns(String section) {
        return FILE.get(section)
                .propertyStream()
                .map(group -> Map.entry(group.getKey(), pattern(group.getValue())))
                .toList();
    }

    private static Pattern pattern(JsonNode headings) {
        return Pattern.compile(headings.valueStream()
                .map(heading -> Arrays.stream(heading.asText().split("~", -1))
                        .map(part -> Pattern.quote(key(part)))
                        .collect(Collectors.joining(".*")))
                .collect(Collectors.joining("|")));
    }
}
