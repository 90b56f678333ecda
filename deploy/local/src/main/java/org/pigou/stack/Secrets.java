package org.pigou.stack;

import java.security.SecureRandom;
import java.util.HexFormat;

/** Generates random passwords and keys for use between the stack's own processes. */
final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    static String next() {
        byte[] random = new byte[24];
        RANDOM.nextBytes(random);
        return HexFormat.of().formatHex(random);
    }
}
