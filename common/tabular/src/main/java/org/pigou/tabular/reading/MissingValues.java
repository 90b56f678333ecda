package org.pigou.tabular.reading;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pigou.parameter.Spelling;

/** What the option missing names. A number matches by its value, so that -999 is also -999.0 and -9.99e2. */
final class MissingValues {
    private final @Nullable Set<String> texts;
    private final List<String> numberTexts;
    private final double[] numbers;
    private final Set<String> unmatched;

    MissingValues(@Nullable Set<String> given) {
        texts = given == null ? null : given.stream().map(String::strip).collect(Collectors.toSet());
        unmatched = new TreeSet<>(texts == null ? Set.of() : texts);
        unmatched.remove("");
        numberTexts =
                unmatched.stream().filter(text -> !Double.isNaN(value(text))).toList();
        numbers = numberTexts.stream().mapToDouble(MissingValues::value).toArray();
    }

    private static double value(String text) {
        return Double.isInfinite(Marks.value(text)) ? Marks.value(text) : Numbers.value(text);
    }

    /** If so, the usual marks do not count. */
    boolean areGiven() {
        return texts != null;
    }

    boolean include(String text) {
        boolean included = texts != null && texts.contains(text);
        if (included) {
            unmatched.remove(text);
        }
        return included;
    }

    boolean include(double number) {
        for (int i = 0; i < numbers.length; i++) {
            // A column of single precision holds -99.99 as -99.98999786376953.
            if (number == numbers[i]
                    || (number == (float) numbers[i] && (numbers[i] % 1 != 0 || Math.abs(number) > 1e16))) {
                unmatched.remove(numberTexts.get(i));
                return true;
            }
        }
        return false;
    }

    Optional<String> warning() {
        return unmatched.isEmpty()
                ? Optional.empty()
                : Optional.of("missing names " + Spelling.list(unmatched) + ", which no cell holds.");
    }
}
