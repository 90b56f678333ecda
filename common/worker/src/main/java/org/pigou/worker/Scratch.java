package org.pigou.worker;

import io.quarkus.logging.Log;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** Files for data that need not fit the heap. */
final class Scratch {
    private Scratch() {}

    /**
     * A new temporary file. Where the system allows, its name is deleted at once, so that no crash leaves it behind; it
     * lasts while it is open or mapped.
     */
    static FileChannel open() {
        try {
            return FileChannel.open(
                    Files.createTempFile("pigou", ".tmp"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void close(FileChannel file) {
        try {
            file.close();
        } catch (IOException e) {
            Log.warnf("A temporary file could not be closed: %s", e.toString());
        }
    }
}
