package org.pigou.tabular.reading;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a table from the files or sheets that are published with it, by their names. */
final class Companions {
    private static final Pattern COMPANION = Pattern.compile(
            "(?i)(?<![a-z])(meta ?(data)?|read[ _]?me|licen[cs]e|notes?|codebook|dictionary|documentation|about|info|contents|legend|citation|flags|(area|item)codes|elements)(?![a-z])"
                    + "|\\.(pdf|docx?|html?|xml|json|md|rtf|png|jpe?g|svg|do|r|py|m)$");

    private Companions() {}

    /** The one that is called data, or else the one that is no companion. */
    static Optional<String> table(List<String> names) {
        List<String> data = names.stream().filter("data"::equalsIgnoreCase).toList();
        List<String> others = names.stream()
                .filter(name -> !COMPANION
                        .matcher(name.substring(name.lastIndexOf('/') + 1))
                        .find())
                .toList();
        return Stream.of(names, data, others)
                .filter(chosen -> chosen.size() == 1)
                .findFirst()
                .map(chosen -> chosen.get(0));
    }
}
