package org.pigou.stack;

import java.security.SecureRandom;
import java.util.HexFormat;

/** Passwords and keys that nobody need type. */
final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    static String next() {
        byte[] random = new byte[24];
        RANDOM.nextBytes(random);
        return HexFormat.of().formatHex(random);
    }
}
