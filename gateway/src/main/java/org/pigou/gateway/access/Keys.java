package org.pigou.gateway.access;

import io.quarkus.runtime.configuration.ConfigurationException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The users' keys and the workers'. Only digests are held, and no message here repeats a secret. */
final class Keys {
    private static final Pattern ENTRY = Pattern.compile("([\\w.@-]{1,100}):([!-~]+)");

    private record Key(String name, byte[] digest) {}

    private final List<Key> users = new ArrayList<>();
    private final Optional<byte[]> workers;

    /** The users' keys are name:secret, separated by commas. */
    Keys(Optional<String> userKeys, Optional<String> workerKey) {
        workers = workerKey.map(String::strip).map(Keys::digest);
        for (String entry : userKeys.map(all -> all.split(",", -1)).orElse(new String[0])) {
            Matcher parts = ENTRY.matcher(entry.strip());
            String which = "Entry " + (users.size() + 1) + " of PIGOU_API_KEYS ";
            if (!parts.matches()) {
                throw new ConfigurationException(
                        which
                                + "is not name:secret. A name has letters, digits and . _ @ -, and a secret is ASCII without spaces or commas.");
            }
            if (user(parts.group(2)).isPresent() || isWorkerKey(parts.group(2))) {
                throw new ConfigurationException(which + "repeats another secret. Give each its own.");
            }
            users.add(new Key(parts.group(1), digest(parts.group(2))));
        }
    }

    boolean hasUsers() {
        return !users.isEmpty();
    }

    boolean hasWorkers() {
        return workers.isPresent();
    }

    /** Compares with every key, each in constant time, so that timing reveals nothing of a secret. */
    Optional<String> user(String secret) {
        byte[] given = digest(secret);
        return users.stream()
                .filter(key -> MessageDigest.isEqual(key.digest, given))
                .map(Key::name)
                .reduce((first, other) -> first);
    }

    boolean isWorkerKey(String secret) {
        return workers.filter(known -> MessageDigest.isEqual(known, digest(secret)))
                .isPresent();
    }

    private static byte[] digest(String secret) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(secret.getBytes(StandardCharsets.UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
