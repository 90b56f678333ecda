package org.pigou.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Prints results to standard output and everything else to standard error, in UTF-8. Control characters are replaced,
 * so that a run's label or a column's name cannot send commands to the terminal.
 */
final class Terminal {
    static final int WIDTH = 120;
    // Java 17 cannot tell whether each stream is a terminal, so bin/pigou tests them and passes the answer in.
    static final boolean OUT_IS_TERMINAL =
            System.getProperty("pigou.screen", "").contains("out");
    static final boolean ERR_IS_TERMINAL =
            System.getProperty("pigou.screen", "").contains("err");

    private static final PrintStream OUT =
            new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
    private static final PrintStream ERR =
            new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);

    /** Control characters, and those that reverse the direction of text. */
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]");

    private Terminal() {}

    static void print(String line) {
        OUT.println(sanitised(line));
    }

    static void print(List<String> lines) {
        lines.forEach(Terminal::print);
    }

    static void printJson(Object json) {
        OUT.println(escaped(json.toString()));
    }

    /** The same JSON. It has its own escapes only for the controls below U+0020, and uses those between its tokens. */
    static String escaped(String json) {
        return CONTROL.matcher(json).replaceAll(found -> {
            char control = found.group().charAt(0);
            return control < ' ' ? found.group() : String.format(Locale.ROOT, "\\\\u%04x", (int) control);
        });
    }

    /** Whether standard output is closed, as when it is piped to a command such as head that has exited. */
    static boolean isClosed() {
        return OUT.checkError();
    }

    /** Prints a line to standard error. */
    static void note(String line) {
        ERR.println(sanitised(line));
    }

    static void note(List<String> lines) {
        lines.forEach(Terminal::note);
    }

    /** Replaces the line that the cursor is on. */
    static void overwrite(String line) {
        ERR.print("\r\u001b[K" + sanitised(line));
    }

    /** Pads cells so that they line up in columns. The predicate picks, by index, the columns to align right. */
    static List<String> columns(List<List<String>> rows, IntPredicate alignRight) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(i -> {
                            String padding = " ".repeat(widths[i] - row.get(i).length());
                            return alignRight.test(i) ? padding + row.get(i) : row.get(i) + padding;
                        })
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .toList();
    }

    private static String sanitised(String text) {
        return CONTROL.matcher(text).replaceAll("\uFFFD");
    }
}
