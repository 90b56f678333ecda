package org.pigou.worker;

import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.pigou.model.Monitor;

/**
 * The body of an answer, as a stream whose reader can be stopped, and gives up on a sender that has fallen silent. The
 * JDK's own stream would block for ever.
 */
final class WatchedBody extends InputStream implements HttpResponse.BodySubscriber<InputStream> {
    /** How often a thread that waits for the gateway asks its monitor whether to go on. */
    static final long CHECK_MILLIS = 200;

    /** The next bytes, or the end of the body, which a failure may have caused. */
    private record Arrival(
            List<ByteBuffer> buffers,
            boolean last,
            @Nullable Throwable failure) {}

    private final Duration longestSilence;
    private final Monitor monitor;
    private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
    private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();
    private final Deque<ByteBuffer> unread = new ArrayDeque<>();
    private boolean ended;

    WatchedBody(Duration longestSilence, Monitor monitor) {
        this.longestSilence = longestSilence;
        this.monitor = monitor;
    }

    @Override
    public CompletionStage<InputStream> getBody() {
        return subscription.thenApply(begun -> this);
    }

    @Override
    public void onSubscribe(Flow.Subscription given) {
        subscription.complete(given);
        given.request(4);
    }

    @Override
    public void onNext(List<ByteBuffer> buffers) {
        arrivals.add(new Arrival(buffers, false, null));
    }

    @Override
    public void onError(Throwable failure) {
        subscription.completeExceptionally(failure);
        arrivals.add(new Arrival(List.of(), true, failure));
    }

    @Override
    public void onComplete() {
        arrivals.add(new Arrival(List.of(), true, null));
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int offset, int most) throws IOException {
        while (most > 0 && unread.isEmpty() && !ended) {
            receive();
        }
        ByteBuffer next = unread.peek();
        if (next == null) {
            return most == 0 ? 0 : -1;
        }
        int length = Math.min(most, next.remaining());
        next.get(into, offset, length);
        if (!next.hasRemaining()) {
            unread.remove();
        }
        return length;
    }

    @Override
    public void close() {
        if (!ended && arrivals.stream().noneMatch(Arrival::last)) {
            subscription.join().cancel();
        }
    }

    private void receive() throws IOException {
        long deadline = System.nanoTime() + longestSilence.toNanos();
        Arrival arrival = null;
        while (arrival == null) {
            monitor.checkpoint();
            if (System.nanoTime() - deadline > 0) {
                throw new HttpTimeoutException("The gateway has sent nothing for " + longestSilence.toSeconds() + " s");
            }
            try {
                arrival = arrivals.poll(CHECK_MILLIS, TimeUnit.MILLISECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException(e);
            }
        }
        if (arrival.failure() != null) {
            throw new IOException(arrival.failure());
        }
        ended = arrival.last();
        arrival.buffers().stream().filter(ByteBuffer::hasRemaining).forEach(unread::add);
        subscription.join().request(1);
    }
}
