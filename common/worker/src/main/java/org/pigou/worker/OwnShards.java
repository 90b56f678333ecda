package org.pigou.worker;

import static java.util.Objects.requireNonNull;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.RemovalListener;
import io.quarkus.logging.Log;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;

/**
 * Copies of the shards that this worker has just stored, in temporary files. If it also merges their batch, it need not
 * fetch them back. The gateway's copy is the one that lasts, so losing one of these does no harm.
 */
final class OwnShards {
    private static final long MOST_BYTES = 256 << 20;

    /** A smaller shard counts as this large, which bounds the number of open files. */
    private static final int LEAST_BYTES = 2 << 20;

    /** Little is lost in a batch that takes longer, since fetching is then a small part of it. */
    private static final Duration KEPT_FOR = Duration.ofSeconds(30);

    private static final int BYTES_A_WRITE = 1 << 18;

    private record Key(UUID run, int shard) {}

    private record Copy(FileChannel file, int bytes) {}

    private final Executor later = CompletableFuture.delayedExecutor(KEPT_FOR.toSeconds(), TimeUnit.SECONDS);
    private final Cache<Key, Copy> copies = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumWeight(MOST_BYTES)
            .<Key, Copy>weigher((key, copy) -> Math.max(LEAST_BYTES, copy.bytes()))
            .removalListener((RemovalListener<Key, Copy>)
                    removed -> Scratch.close(requireNonNull(removed.getValue()).file()))
            .build();

    void keep(UUID run, int shard, byte[] bytes) {
        Key key = new Key(run, shard);
        try {
            copies.put(key, new Copy(written(bytes), bytes.length));
            later.execute(() -> copies.invalidate(key));
        } catch (IOException | UncheckedIOException e) {
            Log.debugf("No copy of a shard is kept: %s", e.toString());
        }
    }

    /** The shard, mapped into memory, if there is a copy. It is then kept no longer. */
    Optional<ByteBuffer> take(UUID run, int shard) {
        Key key = new Key(run, shard);
        Copy copy = copies.getIfPresent(key);
        try {
            return copy == null
                    ? Optional.empty()
                    : Optional.of(copy.file().map(FileChannel.MapMode.READ_ONLY, 0, copy.bytes()));
        } catch (IOException droppedMeanwhile) {
            return Optional.empty();
        } finally {
            copies.invalidate(key);
        }
    }

    private static FileChannel written(byte[] bytes) throws IOException {
        FileChannel file = Scratch.open();
        try {
            // In pieces, since Java keeps a native buffer for each thread, as large as its largest write.
            for (int done = 0; done < bytes.length; ) {
                done += file.write(ByteBuffer.wrap(bytes, done, Math.min(BYTES_A_WRITE, bytes.length - done)));
            }
            return file;
        } catch (IOException e) {
            Scratch.close(file);
            throw e;
        }
    }
}
