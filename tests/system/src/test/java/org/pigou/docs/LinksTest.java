package org.pigou.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class LinksTest {
    /** The target of a Markdown link, unless it has a scheme such as https. */
    private static final Pattern LINK = Pattern.compile("\\]\\(([^):\\s]+)\\)");

    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

    @Test
    void everyLinkLeadsToAFileAndAHeadingInIt() throws IOException {
        List<Path> pages = Pages.under(Pages.ROOT);
        List<String> broken = new ArrayList<>();
        for (Path page : pages) {
            for (String link : firstGroups(LINK, page)) {
                String[] parts = link.split("#", 2);
                Path file = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
                if (!Files.exists(file) || (parts.length == 2 && !anchors(file).contains(parts[1]))) {
                    broken.add(Pages.ROOT.relativize(page) + ": " + link);
                }
            }
        }

        assertThat(pages).contains(Pages.ROOT.resolve("docs/tutorial.md"));
        assertThat(broken).isEmpty();
    }

    /** The anchors that GitHub makes of a page's headings. */
    private static List<String> anchors(Path page) throws IOException {
        return firstGroups(HEADING, page).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static List<String> firstGroups(Pattern pattern, Path page) throws IOException {
        String outsideCodeBlocks = Files.readString(page).replaceAll("(?s)```.*?```", "");
        return pattern.matcher(outsideCodeBlocks)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
