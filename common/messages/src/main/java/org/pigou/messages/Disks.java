package org.pigou.messages;

import java.io.IOException;
import java.sql.SQLException;
import java.util.regex.Pattern;

/** Tells a full disk from other failures, so that it is not blamed on a file or the network. */
public final class Disks {
    /** Java passes on only the system's words for ENOSPC and EDQUOT. PostgreSQL quotes them too. */
    private static final Pattern FULL = Pattern.compile("No space left on device|Dis[ck] quota exceeded");

    private Disks() {}

    public static boolean isFull(Throwable failure) {
        return Causes.of(failure)
                .anyMatch(cause -> (cause instanceof IOException || cause instanceof SQLException)
                        && FULL.matcher(String.valueOf(cause.getMessage())).find());
    }
}
