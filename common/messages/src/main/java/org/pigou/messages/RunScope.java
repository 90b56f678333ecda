package org.pigou.messages;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.Scope;
import io.opentelemetry.context.propagation.TextMapGetter;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.jboss.logging.MDC;
import org.jspecify.annotations.Nullable;

/**
 * Work on a run's message: until it is closed, this thread's log lines carry the run's id, within a span of its trace.
 * The connector's own tracing is off, since it would begin a trace for every heartbeat.
 */
public final class RunScope implements AutoCloseable {
    public static final String TRACE_HEADER = "traceparent";
    public static final String LOG_FIELD = "run";

    private static final TextMapGetter<Headers> HEADERS = new TextMapGetter<>() {
        @Override
        public Iterable<String> keys(Headers headers) {
            return List.of(TRACE_HEADER);
        }

        @Override
        public @Nullable String get(@Nullable Headers headers, String key) {
            Header header = headers == null ? null : headers.lastHeader(key);
            return header == null || header.value() == null ? null : new String(header.value(), StandardCharsets.UTF_8);
        }
    };

    private final Span span;
    private final Scope scope;

    @SuppressWarnings("MustBeClosedChecker") // Closing this closes the scope.
    public RunScope(Tracer tracer, String work, UUID run, Headers headers) {
        span = tracer.spanBuilder(work)
                .setParent(W3CTraceContextPropagator.getInstance().extract(Context.root(), headers, HEADERS))
                .setSpanKind(SpanKind.CONSUMER)
                .setAttribute("pigou.run", run.toString())
                .startSpan();
        scope = span.makeCurrent();
        MDC.put(LOG_FIELD, run.toString());
    }

    /** The W3C traceparent of this thread's span; null if it is in no trace. */
    public static @Nullable String currentTrace() {
        Map<String, String> headers = new HashMap<>();
        W3CTraceContextPropagator.getInstance()
                .inject(Context.current(), headers, (carrier, name, value) -> headers.put(name, value));
        return headers.get(TRACE_HEADER);
    }

    /** The Kafka headers of a message that continues this trace; none if it is null. */
    public static Headers headers(@Nullable String trace) {
        Headers headers = new RecordHeaders();
        return trace == null ? headers : headers.add(TRACE_HEADER, trace.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void close() {
        MDC.remove(LOG_FIELD);
        scope.close();
        span.end();
    }
}
