package org.pigou.gateway.run;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads {@code Prefer: wait=N} (RFC 7240), by which a client asks to wait up to N seconds for a run to end. */
final class PreferHeader {
    private static final Pattern WAIT =
            Pattern.compile("(?:^|,)\\s*wait\\s*=\\s*\"?(\\d+)\"?\\s*(?:$|[,;])", Pattern.CASE_INSENSITIVE);

    private PreferHeader() {}

    /** Empty if no wait is asked for. As the RFC requires, a preference that cannot be understood is ignored. */
    static Optional<Duration> waitOf(List<String> headers, Duration longest) {
        return WAIT.matcher(String.join(",", headers))
                .results()
                .findFirst()
                .map(match -> Duration.ofSeconds(new BigInteger(match.group(1))
                        .min(BigInteger.valueOf(longest.toSeconds()))
                        .longValue()))
                .filter(wait -> !wait.isZero());
    }
}
