package org.pigou.gateway.shares;

/**
 * What one kind of caller has to itself.
 *
 * @param requests places for requests that are being served, or wait to be
 * @param followers places for waits and event streams
 * @param threads for requests that are soon over
 * @param transfers for those that last as long as a file takes to travel
 */
record Room(Places requests, Places followers, Gate threads, Gate transfers, Memory memory) {
    /** The heap that an open request takes, with its buffers. */
    static final long BYTES_PER_REQUEST = 64 << 10;

    static final long BYTES_PER_FOLLOWER = 32 << 10;

    static Room forUsers(long bytes) {
        return new Room(
                requests(bytes / BYTES_PER_REQUEST),
                followers(bytes / BYTES_PER_FOLLOWER),
                new Gate(8, 48),
                new Gate(4, 32),
                new Memory(bytes));
    }

    /** The workers count as one caller. They are never refused a place, since that would stop a backlog from shrinking. */
    static Room forWorkers(long bytes) {
        return new Room(
                requests(Integer.MAX_VALUE), followers(2), new Gate(12, 24), new Gate(6, 12), new Memory(bytes));
    }

    /** For callers without credentials, who are told apart by their address. */
    static Room forStrangers() {
        Gate threads = new Gate(2, 8);
        return new Room(requests(512), followers(0), threads, threads, new Memory(BYTES_PER_REQUEST));
    }

    double shareInUse() {
        return Math.max(memory.shareInUse(), Math.max(requests.shareInUse(), followers.shareInUse()));
    }

    private static Places requests(long count) {
        return new Places(
                (int) Math.min(Integer.MAX_VALUE, count),
                "You have as many requests under way as your share of this gateway allows. Send fewer at once.");
    }

    private static Places followers(long count) {
        return new Places(
                (int) count,
                "You have as many waits and event streams open as your share of this gateway allows (PIGOU_REQUEST_MEMORY). Close some.");
    }
}
