package org.pigou.tabular.reading;

import java.text.Normalizer;

/** Texts as they are stored. */
final class Texts {
    /** No character before the combining accents changes under Unicode's composition. */
    private static final char FIRST_ACCENT = '\u0300';

    private Texts() {}

    /** Unicode's composed form, NFC. A Mac may store ç as two characters, which would make one name into two. */
    static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_ACCENT) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }
}
