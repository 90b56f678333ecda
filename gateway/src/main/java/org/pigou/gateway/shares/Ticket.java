package org.pigou.gateway.shares;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.pigou.gateway.http.Refusal;
import org.pigou.messages.Problem;

/**
 * What one request holds of its caller's share. It is all given back once the answer has ended and no thread works on
 * it any more: a client that hangs up does not stop the thread.
 */
public final class Ticket {
    /** A tree of parsed JSON takes about this many times its text. */
    public static final int HEAP_PER_PARSED_BYTE = 12;

    /** Text that is only passed on is held by the driver, and as a string of up to two bytes a character. */
    public static final int HEAP_PER_COPIED_BYTE = 3;

    private enum Holding {
        PLACE,
        THREAD,
        MEMORY
    }

    private final Context eventLoop = Vertx.currentContext();
    private final Room room;
    private final String caller;

    /** How to give back each thing that it holds. */
    private final Map<Holding, Runnable> held = new EnumMap<>(Holding.class);

    private volatile boolean answered;
    private boolean working;

    /** Refuses if the caller has no place left. */
    Ticket(Room room, String caller) {
        this.room = room;
        this.caller = caller;
        held.put(Holding.PLACE, room.requests().take(caller, 1));
    }

    /**
     * Waits for the heap that the rest of this request needs, or refuses it. It replaces what was reserved before, so
     * that no request waits while it holds some.
     */
    public void reserve(long bytes) {
        giveBack(Holding.MEMORY);
        if (bytes > Room.BYTES_PER_REQUEST) {
            hold(Holding.MEMORY, room.memory().take(caller, bytes));
        }
    }

    /** Makes this request a wait or a stream, which holds so many bytes and no thread. Refuses if there is no place. */
    public void idle(long bytes) {
        hold(Holding.PLACE, room.followers().take(caller, 1 + bytes / Room.BYTES_PER_FOLLOWER));
        giveBack(Holding.MEMORY);
        giveBack(Holding.THREAD);
        endWork();
    }

    /** Takes an idle request up again, on a thread, when its caller's turn has come. */
    public <T> Uni<T> resume(Supplier<T> work) {
        CompletableFuture<Void> turn = new CompletableFuture<>();
        awaitThread(room.threads(), () -> turn.complete(null));
        // Not runSubscriptionOn, which would interrupt a read whose client has left, and so break its connection.
        return Uni.createFrom()
                .completionStage(turn.thenApplyAsync(
                        admitted -> {
                            beginWork();
                            try {
                                return work.get();
                            } finally {
                                endWork();
                            }
                        },
                        Infrastructure.getDefaultWorkerPool()));
    }

    /** Runs {@code admitted} on the request's event loop, unless the client has left by then. */
    void awaitThread(Gate gate, Runnable admitted) {
        gate.enter(
                caller,
                this::isAnswered,
                leave -> eventLoop.runOnContext(turn -> {
                    hold(Holding.THREAD, leave);
                    if (!answered) {
                        admitted.run();
                    }
                }));
    }

    /** Refuses if the client has left, since the ticket then holds nothing. */
    synchronized void beginWork() {
        if (answered) {
            throw new Refusal(Problem.Type.UNAVAILABLE, "The connection is closed.");
        }
        working = true;
    }

    void endWork() {
        synchronized (this) {
            working = false;
        }
        settle();
    }

    void endAnswer() {
        answered = true;
        settle();
    }

    private boolean isAnswered() {
        return answered;
    }

    private void hold(Holding thing, Runnable givingBack) {
        Runnable before;
        synchronized (this) {
            before = held.put(thing, givingBack);
        }
        Optional.ofNullable(before).ifPresent(Runnable::run);
        settle();
    }

    private void settle() {
        if (isOver()) {
            Arrays.stream(Holding.values()).forEach(this::giveBack);
        }
    }

    private synchronized boolean isOver() {
        return answered && !working;
    }

    /** Outside the lock, since it may let another request in. */
    private void giveBack(Holding thing) {
        Runnable givingBack;
        synchronized (this) {
            givingBack = held.remove(thing);
        }
        Optional.ofNullable(givingBack).ifPresent(Runnable::run);
    }
}
