package org.pigou.gateway.http;

import io.netty.channel.AbstractChannel;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.vertx.utils.VertxOutputStream;
import io.vertx.core.http.HttpClosedException;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.Arrays;
import java.util.Set;
import java.util.logging.Logger;
import org.jboss.resteasy.reactive.server.handlers.PublisherResponseHandler;
import org.pigou.messages.Causes;

/** Recognises a client that has closed its connection. That is no fault, so it is kept out of the log. */
@Singleton
class HangUps {
    /** Quarkus logs here each event that it could not send. A logger that nobody holds would lose its filter. */
    private static final Logger EVENT_STREAMS = Logger.getLogger(PublisherResponseHandler.class.getName());

    /** Downloads go through Quarkus's stream, and events straight to Netty's channel. */
    private static final Set<String> WRITERS_TO_CLIENTS =
            Set.of(VertxOutputStream.class.getName(), AbstractChannel.class.getName() + "$AbstractUnsafe");

    /** A run's events come from memory, so a stream's only input or output is to its client. */
    void quietenEventStreams(@Observes StartupEvent event) {
        EVENT_STREAMS.setFilter(entry -> !(entry.getThrown() instanceof IOException));
    }

    static boolean caused(Throwable failure) {
        return Causes.of(failure).anyMatch(cause -> cause instanceof HttpClosedException || isFailedWrite(cause));
    }

    /** A reset or a broken pipe has no type of its own, so it is known by the code that met it. */
    private static boolean isFailedWrite(Throwable failure) {
        return failure instanceof IOException
                && Arrays.stream(failure.getStackTrace())
                        .map(StackTraceElement::getClassName)
                        .anyMatch(WRITERS_TO_CLIENTS::contains);
    }
}
