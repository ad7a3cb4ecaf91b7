package io.tuoguan.platform.telemetry;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** Figures that a scheduler reads from the database. Each replica reports the whole, so take their maximum. */
@ApplicationScoped
public class Gauges {

    public static final String EVERY = "${tuoguan.gauges.every:30s}";

    private final Map<List<?>, AtomicLong> values = new ConcurrentHashMap<>();
    private final MeterRegistry meters;

    Gauges(MeterRegistry meters) {
        this.meters = meters;
    }

    /** {@code tags} are names and values in turn. */
    public void set(String name, long value, String... tags) {
        values.computeIfAbsent(
                        List.of(name, List.of(tags)),
                        absent -> requireNonNull(meters.gauge(name, Tags.of(tags), new AtomicLong())))
                .set(value);
    }
}
