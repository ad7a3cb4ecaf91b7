package io.tuoguan.platform.telemetry;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanContext;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.TraceFlags;
import io.opentelemetry.api.trace.TraceState;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.function.Supplier;

/** Carries a trace through a queue or an outbox, as a W3C traceparent that is stored with the work. */
@ApplicationScoped
public class Traces {

    private final Tracer tracer;

    Traces(Tracer tracer) {
        this.tracer = tracer;
    }

    /** Empty if what is running is not traced. */
    public static String current() {
        SpanContext span = Span.current().getSpanContext();
        return span.isSampled() ? "00-" + span.getTraceId() + "-" + span.getSpanId() + "-01" : "";
    }

    /** Runs the work as a span under {@code parent}, which {@link #current} gave. */
    public <T> Uni<T> within(String parent, String name, String fund, Supplier<Uni<T>> work) {
        if (parent.isEmpty()) {
            return work.get();
        }
        List<String> ids = List.of(parent.split("-", -1));
        Span span = tracer.spanBuilder(name)
                .setParent(Context.root()
                        .with(Span.wrap(SpanContext.createFromRemoteParent(
                                ids.get(1), ids.get(2), TraceFlags.getSampled(), TraceState.getDefault()))))
                .setAttribute("tuoguan.fund", fund)
                .startSpan();
        // The span is kept with the work's Vert.x context, which runs nothing else meanwhile.
        return Uni.createFrom().deferred(() -> {
            Scope scope = enter(span);
            return Uni.createFrom().<T>deferred(work::get).onTermination().invoke((item, failure, cancelled) -> {
                scope.close();
                span.setStatus(failure == null ? StatusCode.UNSET : StatusCode.ERROR);
                span.end();
            });
        });
    }

    @SuppressWarnings("MustBeClosedChecker") // It is closed when the work ends, which no block of code spans.
    private static Scope enter(Span span) {
        return span.makeCurrent();
    }
}
