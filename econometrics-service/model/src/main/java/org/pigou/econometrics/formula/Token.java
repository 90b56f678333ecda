package org.pigou.econometrics.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;

/** A name, number, text or sign in a formula. Its text is without quotes. */
record Token(Kind kind, String text, Place place) {
    static final int MOST = 2000;
    static final String PLAIN_NAME = "[\\p{L}._][\\p{L}\\p{M}\\p{N}._]*+";

    enum Kind {
        NUMBER("((?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)"),
        NAME("(" + PLAIN_NAME + ")"),
        QUOTED_NAME("`([^`]++)`"),
        TEXT("(?:\"([^\"]*+)\"|'([^']*+)')"),
        SYMBOL("(%in%|%/%|%%|[=!<>]=|[-+*/^<>!&|~:(),=\\[\\]])"),
        END("(\\z)");

        // A compiled pattern never changes.
        @SuppressWarnings("ImmutableEnumChecker")
        private final Pattern pattern;

        Kind(String pattern) {
            this.pattern = Pattern.compile(pattern);
        }
    }

    /** The tokens of the source. The last is of the kind END. */
    static List<Token> split(String parameter, String source) {
        List<Token> tokens = new ArrayList<>();
        int at = 0;
        while (tokens.isEmpty() || tokens.get(tokens.size() - 1).kind != Kind.END) {
            while (at < source.length()
                    && (Character.isWhitespace(source.charAt(at)) || Character.isSpaceChar(source.charAt(at)))) {
                at++;
            }
            Place place = new Place(parameter, source.codePointCount(0, at) + 1);
            if (tokens.size() > MOST) {
                throw place.refuse("it passes the limit of " + MOST + " names, numbers and signs. Shorten it.");
            }
            at = read(source, at, place, tokens);
        }
        return tokens;
    }

    /** Adds the token that begins at this index, and returns the index after it. */
    private static int read(String source, int at, Place place, List<Token> tokens) {
        for (Kind kind : Kind.values()) {
            Matcher match = kind.pattern.matcher(source).region(at, source.length());
            if (match.lookingAt()) {
                tokens.add(new Token(kind, match.group(match.group(1) == null ? 2 : 1), place));
                return match.end();
            }
        }
        String sign = Character.toString(source.codePointAt(at));
        throw place.refuse(
                sign.equals("$")
                        ? "\"$\" has no meaning here. Write the column's name alone."
                        : sign.equals("%")
                                ? "the only operators between % signs are %in%, %/% and %%."
                                : "\"'`".contains(sign)
                                        ? "this quote is never closed."
                                        : Allowed.quote(sign)
                                                + " has no meaning here. Put text in straight quotes, and an unusual name in backticks.");
    }

    boolean is(String symbol) {
        return kind == Kind.SYMBOL && text.equals(symbol);
    }

    ModelException unexpected(String wanted) {
        return place.refuse(
                "expected " + wanted + ", but found " + (kind == Kind.END ? "the end" : Allowed.quote(text)) + "."
                        + (is("=")
                                ? " To compare, write ==."
                                : is("&") || is("|")
                                        ? " Write a single & or |."
                                        : text.equals("L") ? " Write a whole number without L." : ""));
    }
}
