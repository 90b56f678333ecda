package org.pigou.gateway.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.runtime.StartupEvent;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedChannelException;
import java.util.logging.Filter;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.jboss.resteasy.reactive.server.handlers.PublisherResponseHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which failure a real hang-up gives is a race, so these are the failures as a gateway logged them. */
class HangUpsTest {
    @ParameterizedTest
    @CsvSource({
        "io.quarkus.vertx.utils.VertxOutputStream, true",
        "io.netty.channel.AbstractChannel$AbstractUnsafe, true",
        "java.nio.file.Files, false"
    })
    void aFailedWriteIsAHangUpOnlyOnTheConnectionToTheClient(String writer, boolean isHangUp) {
        IOException write = new IOException("Broken pipe");
        write.setStackTrace(new StackTraceElement[] {new StackTraceElement(writer, "write", null, 0)});

        assertThat(HangUps.caused(new UncheckedIOException(write))).isEqualTo(isHangUp);
    }

    @Test
    void anEventStreamLogsItsFaultsButNotThatItsClientLeft() {
        new HangUps().quietenEventStreams(new StartupEvent());

        assertThat(isLogged(new ClosedChannelException())).isFalse();
        assertThat(isLogged(new IOException("Broken pipe"))).isFalse();
        assertThat(isLogged(new IllegalStateException())).isTrue();
    }

    private static boolean isLogged(Throwable failure) {
        LogRecord entry = new LogRecord(Level.SEVERE, "Exception in SSE server handling");
        entry.setThrown(failure);
        Filter filter =
                Logger.getLogger(PublisherResponseHandler.class.getName()).getFilter();
        return filter.isLoggable(entry);
    }
}
