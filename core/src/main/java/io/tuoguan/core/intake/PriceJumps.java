package io.tuoguan.core.intake;

import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNull;

import io.tuoguan.core.Decimals;
import io.tuoguan.core.Note;
import io.tuoguan.core.layout.Factors;
import io.tuoguan.core.layout.Quotation;
import io.tuoguan.core.terms.PriceType;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds prices that are far from the one before. */
public final class PriceJumps {
    public static final String SCALE = "price-scale";
    private static final int MOST_LISTED = 50;
    /** The largest usual move from one price to the next, in percent. A board's daily limit is at most 30. */
    private static final Map<PriceType, Integer> USUAL = Map.of(
            PriceType.CLOSE,
            30,
            PriceType.SETTLEMENT,
            30,
            PriceType.NAV,
            15,
            PriceType.FULL_PRICE,
            10,
            PriceType.CLEAN_PRICE,
            10);

    private static final int USUAL_OF_A_RATE = 5;
    /** How near to 1 the product of two rates is, if one is the other's inverse. */
    private static final BigDecimal NEARLY = new BigDecimal("0.02");

    private static final Comparator<Point> IN_SERIES = Comparator.comparing(Point::subject)
            .thenComparing(Point::type, Comparator.nullsFirst(Comparator.<PriceType>naturalOrder()));

    private record Jump(Point before, Point after, boolean scale) {}

    /** A currency's rate has no {@code type}. */
    public record Point(String subject, @Nullable PriceType type, LocalDate date, BigDecimal value, int row) {}

    private PriceJumps() {}

    /** Each of {@code arriving} against the latest before it, of either list. Those of a wrong scale come first. */
    public static List<Note> among(List<Point> arriving, List<Point> stored) {
        Set<Point> old = Collections.newSetFromMap(new IdentityHashMap<>());
        old.addAll(stored);
        List<Point> all = new ArrayList<>(stored);
        all.addAll(arriving);
        all.sort(IN_SERIES.thenComparing(Point::date));
        List<Jump> jumps = new ArrayList<>();
        Point before = null;
        Point latest = null;
        for (Point point : all) {
            boolean continues = latest != null && IN_SERIES.compare(latest, point) == 0;
            before = !continues ? null : requireNonNull(latest).date.equals(point.date) ? before : latest;
            latest = point;
            if (before != null && !old.contains(point) && isUnusual(before, point)) {
                jumps.add(new Jump(before, point, isOfScale(before, point)));
            }
        }
        return Note.atMost(
                MOST_LISTED,
                Stream.concat(
                        arriving.stream().filter(PriceJumps::isRateOfWrongScale).map(PriceJumps::unlikelyRate),
                        jumps.stream()
                                .filter(jump -> !isRateOfWrongScale(jump.after))
                                .sorted(Comparator.comparing((Jump jump) -> !jump.scale)
                                        .thenComparingInt(jump -> jump.after.row))
                                .map(PriceJumps::note)));
    }

    private static @Nullable Integer usualMove(Point point) {
        return point.type == null ? Integer.valueOf(USUAL_OF_A_RATE) : USUAL.get(point.type);
    }

    private static boolean isUnusual(Point before, Point after) {
        Integer usual = usualMove(after);
        return usual != null
                && !Decimals.within(
                        before.value.multiply(BigDecimal.valueOf(usual)).movePointLeft(2), before.value, after.value);
    }

    /** A share may be split ten for one, and a currency is not. */
    private static boolean isOfScale(Point before, Point after) {
        BigDecimal higher = before.value.max(after.value);
        return higher.compareTo(before.value.min(after.value).multiply(BigDecimal.valueOf(after.type == null ? 5 : 50)))
                        >= 0
                || isInverse(before, after);
    }

    private static boolean isInverse(Point before, Point after) {
        return after.type == null && Decimals.within(NEARLY, BigDecimal.ONE, before.value.multiply(after.value));
    }

    /** A rate that is no likely one for its currency, and would be in another unit. That needs no earlier rate. */
    private static boolean isRateOfWrongScale(Point point) {
        return point.type == null
                && point.value.signum() > 0
                && !Quotation.isLikely(point.subject, point.value)
                && Quotation.of(point.subject, point.value).isPresent();
    }

    private static Note unlikelyRate(Point point) {
        return new Note(
                SCALE,
                point.subject,
                say(
                        "core.prices.rate-looks-like",
                        point.row,
                        point.subject,
                        Decimals.plain(point.value),
                        point.date,
                        Quotation.of(point.subject, point.value).orElseThrow().describe()));
    }

    private static Note note(Jump jump) {
        int power = Factors.powerBetween(jump.before.value, jump.after.value);
        String times = String.format(
                Locale.ROOT, "%,d", BigDecimal.TEN.pow(power == 0 ? 2 : power).intValue());
        String why = isInverse(jump.before, jump.after)
                ? say("core.prices.inverted")
                : jump.scale || power > 0
                        ? say("core.prices.factor", times)
                        : say("core.prices.jump-size", usualMove(jump.after));
        return new Note(
                jump.scale ? SCALE : "price-jump",
                jump.after.subject,
                say(
                        "core.prices.jump",
                        jump.after.row,
                        jump.after.subject,
                        Decimals.plain(jump.after.value),
                        jump.after.date,
                        Decimals.plain(jump.before.value),
                        jump.before.date,
                        why));
    }
}
