package org.pigou.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.pigou.catalogue.Catalogue;

/** Holds the tables of parameters in docs/models to the catalogue. With -Drewrite, it writes them first. */
class ParameterTablesTest {
    private static final Pattern TABLES = Pattern.compile("(?s)(<!-- parameters: (\\S+) -->\n).*?(<!-- end -->)");

    @Test
    void eachModelHasItsTablesOnceAndTheyAreCurrent() throws IOException {
        List<String> documented = new ArrayList<>();
        for (Path page : Pages.under(Pages.ROOT.resolve("docs/models"))) {
            String current = TABLES.matcher(Files.readString(page)).replaceAll(block -> {
                documented.add(block.group(2));
                return Matcher.quoteReplacement(block.group(1)
                        + new ParameterTables<>(Catalogue.model(block.group(2))).markdown()
                        + block.group(3));
            });
            if (Boolean.getBoolean("rewrite")) {
                Files.writeString(page, current);
            }

            assertThat(Files.readString(page))
                    .as("%s, whose tables docs/developing/testing.md says how to write again", page)
                    .isEqualTo(current);
        }

        assertThat(documented)
                .as("models with a table of parameters in docs/models")
                .containsExactlyInAnyOrderElementsOf(Catalogue.models().stream()
                        .map(model -> model.about().id())
                        .toList());
    }
}
