package org.pigou.model;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/**
 * One thing wrong with a request, and how to put it right.
 *
 * @param pointer a JSON pointer into the request, as a URI fragment: {@code #/parameters/timePreference}
 */
public record Fault(String pointer, String detail) {

    public static final String REQUEST = "#";
    public static final String PARAMETERS = "#/parameters";

    public static Fault inParameter(String name, String detail) {
        return new Fault(below(PARAMETERS, name), detail);
    }

    /** The pointer to a member of the value at {@code parent} (RFC 6901). */
    public static String below(String parent, String member) {
        String escaped = member.replace("~", "~0").replace("/", "~1");
        return parent + "/"
                + URLEncoder.encode(escaped, StandardCharsets.UTF_8)
                        .replace("+", "%20")
                        .replace("%7E", "~");
    }
}
