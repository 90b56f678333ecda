package org.pigou.release;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.tar.TarFile;

/**
 * Compresses a tar file so that it holds each jar once. The services share most of their jars, and every further copy
 * becomes a hard link, which Maven's assembly plugin cannot write.
 */
public final class Archive {
    private Archive() {}

    /** Replaces the tar file that the argument names by its .tar.gz. */
    public static void main(String[] arguments) throws IOException {
        Path tar = Path.of(arguments[0]);
        try (TarFile in = new TarFile(tar);
                TarArchiveOutputStream out = new TarArchiveOutputStream(
                        new GZIPOutputStream(Files.newOutputStream(Path.of(tar + ".gz")), 1 << 16))) {
            out.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            Map<String, String> firstCopies = new HashMap<>();
            for (TarArchiveEntry entry : in.getEntries()) {
                byte[] content;
                try (InputStream bytes = in.getInputStream(entry)) {
                    content = bytes.readAllBytes();
                }
                String firstCopy = entry.getName().endsWith(".jar")
                        ? firstCopies.putIfAbsent(DigestUtils.sha256Hex(content), entry.getName())
                        : null;
                if (firstCopy == null) {
                    out.putArchiveEntry(entry);
                    out.write(content);
                } else {
                    out.putArchiveEntry(link(entry, firstCopy));
                }
                out.closeArchiveEntry();
            }
        }
        Files.delete(tar);
    }

    private static TarArchiveEntry link(TarArchiveEntry copy, String original) {
        TarArchiveEntry link = new TarArchiveEntry(copy.getName(), TarConstants.LF_LINK);
        link.setLinkName(original);
        link.setMode(copy.getMode());
        link.setModTime(copy.getModTime());
        return link;
    }
}
