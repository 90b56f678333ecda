package org.pigou.tabular.reading;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.pigou.tabular.TableException;

/** Opens zip files, workbooks among them, within the limits. */
final class ZipFiles {
    /** Java holds a zip file's whole directory in memory. This is room for some 50,000 files. */
    private static final int LARGEST_DIRECTORY = 4 << 20;

    // The records that end a zip file and give its directory's size: PKWARE's APPNOTE, 4.3.14 to 4.3.16.
    private static final int END = 0x06054b50;
    private static final int END_BYTES = 22;
    private static final int END_DIRECTORY_SIZE = 12;
    private static final int LOCATOR = 0x07064b50;
    private static final int LOCATOR_BYTES = 20;
    private static final int LOCATOR_OFFSET = 8;
    private static final int END64_BYTES = 48;
    private static final int END64_FILES = 32;
    private static final int END64_DIRECTORY_SIZE = 40;
    private static final int LONGEST_COMMENT = 0xffff;

    private ZipFiles() {}

    static ZipFile open(Path file) throws IOException {
        if (directoryBytes(file) > LARGEST_DIRECTORY) {
            throw TableException.tooLarge("The zip archive lists too many files. Upload the table that it holds.");
        }
        try {
            return new ZipFile(file.toFile());
        } catch (ZipException e) {
            String cause = String.valueOf(e.getMessage());
            if (cause.contains("encrypted") || cause.contains("compression method")) {
                throw TableException.invalid(
                        "The zip archive has a password, or a rare kind of compression. Unpack it, and upload the table that it holds.");
            }
            // Windows stores names in the code page of DOS.
            return new ZipFile(file.toFile(), Charset.forName("IBM437"));
        }
    }

    /** The largest size that any end record claims. */
    private static long directoryBytes(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            int length = (int) Math.min(channel.size(), LOCATOR_BYTES + END_BYTES + LONGEST_COMMENT);
            ByteBuffer tail = read(channel, channel.size() - length, length);
            long largest = 0;
            for (int at = length - END_BYTES; at >= 0; at--) {
                if (tail.getInt(at) != END) {
                    continue;
                }
                long size = Integer.toUnsignedLong(tail.getInt(at + END_DIRECTORY_SIZE));
                if (at >= LOCATOR_BYTES && tail.getInt(at - LOCATOR_BYTES) == LOCATOR) {
                    ByteBuffer end64 = read(channel, tail.getLong(at - LOCATOR_BYTES + LOCATOR_OFFSET), END64_BYTES);
                    size = size == 0xffff_ffffL ? end64.getLong(END64_DIRECTORY_SIZE) : size;
                    // Java allocates for the number of files that is claimed, too.
                    if (Long.compareUnsigned(end64.getLong(END64_FILES), LARGEST_DIRECTORY) > 0) {
                        return Long.MAX_VALUE;
                    }
                }
                // Packed bytes may look like an end record by chance, but no directory is larger than its file.
                largest = size <= channel.size() ? Math.max(largest, size) : largest;
            }
            return largest;
        }
    }

    private static ByteBuffer read(FileChannel channel, long from, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        IOUtils.readFully(channel.position(from), bytes);
        return bytes;
    }
}
