package org.pigou.tabular.journal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pigou.parameter.Choice;

/** The ways to write a journal's table. Each escapes a user's text, so that it is never read as markup. */
public enum JournalFormat implements Choice {
    TEXT("text/plain") {
        @Override
        Stream<String> lines(JournalTable table) {
            List<List<JournalTable.Cell>> rows =
                    table.sections().stream().flatMap(List::stream).toList();
            int[] widths = IntStream.range(0, rows.get(0).size())
                    .map(c -> rows.stream()
                            .mapToInt(row -> row.get(c).text().length())
                            .max()
                            .orElse(0))
                    .toArray();
            String rule = "-".repeat(Arrays.stream(widths).sum() + 5 * (widths.length - 1));
            // The stars hang to the right of the numbers.
            Function<List<JournalTable.Cell>, String> line = row -> IntStream.range(0, widths.length)
                    .mapToObj(c -> {
                        JournalTable.Cell cell = row.get(c);
                        String padding = " ".repeat(widths[c] - cell.text().length());
                        return c == 0
                                ? cell.text() + padding
                                : padding + cell.text() + "*".repeat(cell.stars()) + " ".repeat(3 - cell.stars());
                    })
                    .collect(Collectors.joining("  "))
                    .stripTrailing();
            return Stream.concat(
                    table.sections().stream()
                            .flatMap(section -> Stream.concat(section.stream().map(line), Stream.of(rule))),
                    Stream.of(JournalTable.NOTE));
        }
    },

    MARKDOWN("text/markdown") {
        @Override
        Stream<String> lines(JournalTable table) {
            List<String> lines = table.sections().stream()
                    .flatMap(List::stream)
                    .map(row -> row.stream()
                            .map(cell -> (cell.number()
                                            ? cell.text()
                                            : cell.text().replaceAll("[\\\\`*_\\[\\]<>|&~^$@:]|(?<=www)\\.", "\\\\$0"))
                                    + "\\*".repeat(cell.stars()))
                            .collect(Collectors.joining(" | ", "| ", " |")))
                    .collect(Collectors.toCollection(ArrayList::new));
            lines.add(1, "|---|" + "---:|".repeat(fits(table)));
            return Stream.concat(lines.stream(), Stream.of("", JournalTable.NOTE));
        }
    },

    LATEX("application/x-latex") {
        @Override
        Stream<String> lines(JournalTable table) {
            // The braces keep a row that begins with [ or * from being read as part of the line break before it.
            Function<List<JournalTable.Cell>, String> line =
                    row -> row.stream().map(JournalFormat::latex).collect(Collectors.joining(" & ", "{}", " \\\\"));
            return Stream.of(
                            Stream.of("\\begin{tabular}{l" + "c".repeat(fits(table)) + "}", "\\hline"),
                            table.sections().stream()
                                    .flatMap(section ->
                                            Stream.concat(section.stream().map(line), Stream.of("\\hline"))),
                            Stream.of("\\end{tabular}", "", "{\\footnotesize " + JournalTable.NOTE + "}"))
                    .flatMap(lines -> lines);
        }
    };

    private final String mediaType;

    JournalFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    public String mediaType() {
        return mediaType;
    }

    /** The whole file, each line ended by a line feed. */
    public String write(JournalTable table) {
        return lines(table).collect(Collectors.joining("\n", "", "\n"));
    }

    abstract Stream<String> lines(JournalTable table);

    private static int fits(JournalTable table) {
        return table.sections().get(0).get(0).size() - 1;
    }

    private static String latex(JournalTable.Cell cell) {
        if (cell.number()) {
            String number = cell.text().replace(",", "{,}").replaceAll("e\\+?(-?)0*(\\d+)", "{\\\\times}10^{$1$2}");
            return number.isEmpty()
                    ? ""
                    : "$" + number + (cell.stars() == 0 ? "" : "{}^{" + "*".repeat(cell.stars()) + "}") + "$";
        }
        return cell.text()
                .codePoints()
                .mapToObj(sign -> switch (sign) {
                    case '#', '$', '%', '&', '_', '{', '}' -> "\\" + Character.toString(sign);
                    case '\\' -> "\\textbackslash{}";
                    case '^' -> "\\textasciicircum{}";
                    case '~' -> "\\textasciitilde{}";
                    case '<', '>', '|' -> "$" + Character.toString(sign) + "$";
                    case '²' -> "$^2$";
                    default -> Character.toString(sign);
                })
                .collect(Collectors.joining());
    }
}
