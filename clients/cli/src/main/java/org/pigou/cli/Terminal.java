package org.pigou.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Results go to standard output and all else to standard error, in UTF-8 and without users' control characters. */
final class Terminal {
    static final int WIDTH = 120;
    // As bin/pigou found them.
    static final boolean OUT_IS_SCREEN = System.getProperty("pigou.screen", "").contains("out");
    static final boolean ERR_IS_SCREEN = System.getProperty("pigou.screen", "").contains("err");

    private static final PrintStream OUT =
            new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
    private static final PrintStream ERR =
            new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);

    private Terminal() {}

    static void print(String line) {
        OUT.println(harmless(line));
    }

    static void print(List<String> lines) {
        lines.forEach(Terminal::print);
    }

    /** JSON escapes its own control characters. */
    static void printJson(Object json) {
        OUT.println(json);
    }

    /** Whether the reader of a pipe has left. */
    static boolean isClosed() {
        return OUT.checkError();
    }

    static void note(String line) {
        ERR.println(harmless(line));
    }

    static void note(List<String> lines) {
        lines.forEach(Terminal::note);
    }

    /** Replaces the line that the cursor is on. */
    static void overwrite(String line) {
        ERR.print("\r\u001b[K" + harmless(line));
    }

    /** Pads the cells into columns: on the left where the predicate says so, which suits numbers. */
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

    private static String harmless(String text) {
        return text.replaceAll("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]", "\uFFFD");
    }
}
