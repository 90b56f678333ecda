package org.pigou.gateway.shares;

import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.pigou.messages.WaitingRoom;

/** Lets so many at a time through, the users in turn. No user may hold more places than are left free. */
public final class Gate {
    private record Entrant(String owner, BooleanSupplier hasLeft, Consumer<Runnable> admitted)
            implements WaitingRoom.Waiting {
        @Override
        public void begin(Runnable leave) {
            admitted.accept(leave);
        }

        @Override
        public boolean dropIfUnwanted() {
            return hasLeft.getAsBoolean();
        }
    }

    private final WaitingRoom room;

    public Gate(int eachUser, int allUsers) {
        room = new WaitingRoom((own, all) -> own < eachUser && own < allUsers - all);
    }

    /** Waits on this thread. Run what it returns in order to leave. */
    public Runnable enter(String user) {
        CompletableFuture<Runnable> admitted = new CompletableFuture<>();
        enter(user, () -> false, admitted::complete);
        return admitted.join();
    }

    /** Waits on no thread. {@code admitted} must return at once, and is given the way to leave. */
    void enter(String user, BooleanSupplier hasLeft, Consumer<Runnable> admitted) {
        room.add(new Entrant(user, hasLeft, admitted));
    }
}
