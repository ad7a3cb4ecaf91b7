package io.tuoguan.console.view;

import static io.tuoguan.console.view.Text.t;

import io.quarkus.qute.TemplateInstance;
import io.tuoguan.core.Json;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Draws figures as lines over days. For those who cannot see it, it has a summary in words and a table of the figures.
 */
public record Chart(Text title, List<LocalDate> days, List<Line> lines, List<Text> remarks) implements Block {

    /** A day without a figure is a gap. A bound is drawn dashed. */
    public record Line(Text label, Map<LocalDate, BigDecimal> figures, boolean bound) {

        public Line asBound() {
            return new Line(label, figures, true);
        }

        /** Empty on a day without one. */
        public Text figureOn(LocalDate day) {
            return Cell.of(figures.get(day)).text();
        }

        private Text summary() {
            BigDecimal last = figures.get(Collections.max(figures.keySet()));
            BigDecimal low = Collections.min(figures.values());
            BigDecimal high = Collections.max(figures.values());
            return low.compareTo(high) == 0
                    ? t("{}：{}", "{}: {}").with(label, last)
                    : t("{}：期初 {}，期末 {}，最低 {}，最高 {}", "{}: from {} to {}, lowest {}, highest {}")
                            .with(label, figures.get(Collections.min(figures.keySet())), last, low, high);
        }
    }

    record Series(String label, List<String> values, boolean bound) {}

    public static <T> Line line(
            Text label, List<T> items, Function<T, LocalDate> day, Function<T, @Nullable BigDecimal> figure) {
        Map<LocalDate, BigDecimal> figures = new HashMap<>();
        items.forEach(item ->
                Optional.ofNullable(figure.apply(item)).ifPresent(value -> figures.put(day.apply(item), value)));
        return new Line(label, figures, false);
    }

    public static Chart of(Text title, List<Line> lines) {
        List<Line> drawn =
                lines.stream().filter(line -> !line.figures.isEmpty()).toList();
        return new Chart(
                title,
                drawn.stream()
                        .flatMap(line -> line.figures.keySet().stream())
                        .distinct()
                        .sorted()
                        .toList(),
                drawn,
                List.of());
    }

    /** Says under the chart what it lacks, and why. */
    public Chart remarking(List<Text> texts) {
        return new Chart(title, days, lines, texts);
    }

    public Text summary() {
        return days.isEmpty()
                ? t("暂无数据。", "No figures yet.")
                : t("{} 至 {}。{}", "{} to {}. {}")
                        .with(
                                days.get(0),
                                days.get(days.size() - 1),
                                lines.stream().map(Line::summary).toList());
    }

    @Override
    public TemplateInstance shown(RenderContext view) {
        List<Series> series = lines.stream()
                .map(line -> new Series(
                        view.say(line.label),
                        days.stream()
                                .map(day -> Objects.toString(line.figures.get(day), ""))
                                .toList(),
                        line.bound))
                .toList();
        return Templates.chart(view, this, Json.write(Map.of("days", days, "series", series)));
    }
}
