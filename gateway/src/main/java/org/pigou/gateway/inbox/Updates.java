package org.pigou.gateway.inbox;

import io.opentelemetry.api.trace.Tracer;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.apache.kafka.common.header.Headers;
import org.pigou.gateway.catalogue.Catalogue;
import org.pigou.gateway.work.WorkTracker;
import org.pigou.messages.Json;
import org.pigou.messages.RunScope;
import org.pigou.messages.Update;

/** Applies one update, each kind in a transaction of its own. */
@Singleton
class Updates {
    private final WorkTracker work;
    private final Catalogue catalogue;
    private final Tracer tracer;

    Updates(WorkTracker work, Catalogue catalogue, Tracer tracer) {
        this.work = work;
        this.catalogue = catalogue;
        this.tracer = tracer;
    }

    /** The headers name the trace that it continues. */
    void apply(Update update, Headers headers) {
        if (update instanceof Update.Progress progress) {
            work.advance(progress);
        } else if (update instanceof Update.Outcome outcome) {
            Optional.ofNullable(outcome.result()).ifPresent(Json::requireObject);
            try (RunScope scope = new RunScope(tracer, "finish", outcome.run(), headers)) {
                work.finish(outcome);
            }
        } else if (update instanceof Update.Split split) {
            work.split(split);
        } else if (update instanceof Update.UncountedAttempt uncounted) {
            work.markUncounted(uncounted);
        } else if (update instanceof Update.Heartbeat heartbeat) {
            catalogue.recordHeartbeat(heartbeat);
        } else if (update instanceof Update.ModelCard card) {
            catalogue.store(card);
        }
    }
}
