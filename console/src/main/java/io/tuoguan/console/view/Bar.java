package io.tuoguan.console.view;

import java.math.BigDecimal;
import java.util.List;

/** A bar in a cell. Its figures are percent of the cell's width, and {@code marks} are bounds. */
public record Bar(int start, int width, List<Integer> marks, String style) {

    private static final double ROOM_PAST_BOUND = 1.25;

    public static Bar share(BigDecimal pct) {
        return new Bar(0, percent(pct.doubleValue(), 100), List.of(), Tone.PLAIN.style());
    }

    public static Bar use(BigDecimal figure, List<BigDecimal> bounds, Tone tone) {
        double whole = Math.max(
                Math.abs(figure.doubleValue()),
                bounds.stream()
                                .mapToDouble(bound -> Math.abs(bound.doubleValue()))
                                .max()
                                .orElse(0)
                        * ROOM_PAST_BOUND);
        return new Bar(
                0,
                percent(figure.doubleValue(), whole),
                bounds.stream()
                        .map(bound -> percent(bound.doubleValue(), whole))
                        .toList(),
                tone.style());
    }

    /** From the middle: to the right for more, and to the left for less. */
    public static Bar effect(BigDecimal figure, BigDecimal largest) {
        int width = percent(figure.doubleValue(), 2 * largest.doubleValue());
        return new Bar(figure.signum() < 0 ? 50 - width : 50, width, List.of(50), figure.signum() < 0 ? "down" : "up");
    }

    private static int percent(double part, double whole) {
        return whole == 0 ? 0 : (int) Math.min(100, Math.ceil(Math.abs(part) * 100 / whole));
    }
}
