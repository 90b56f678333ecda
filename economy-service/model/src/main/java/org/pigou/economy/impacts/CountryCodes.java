package org.pigou.economy.impacts;

import java.util.Collection;
import java.util.Map;

/** Countries are matched by their codes, of which some have changed since the World Bank's older files. */
final class CountryCodes {
    /** Zaire, Romania and East Timor, with their present codes in ISO 3166-1. */
    private static final Map<String, String> RENAMED = Map.of("ZAR", "COD", "ROM", "ROU", "TMP", "TLS");

    private CountryCodes() {}

    static String standard(String code) {
        return RENAMED.getOrDefault(code, code);
    }

    /** Names them all, however many, since no country may vanish in silence. */
    static String list(Collection<String> codes) {
        return String.join(", ", codes);
    }
}
