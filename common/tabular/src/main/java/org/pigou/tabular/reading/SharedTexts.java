package org.pigou.tabular.reading;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.pigou.tabular.TableException;

/** The texts that a workbook's cells refer to by number. They are kept in long runs: a million Strings would fill the heap. */
final class SharedTexts {
    private static final int RUN_CHARACTERS = 1 << 16;
    private static final int MOST_TEXTS = 4_000_000;

    /** By the number of its first text. */
    private final NavigableMap<Integer, String> runs = new TreeMap<>();

    /** Where each text ends in its run. */
    private final int[] ends;

    SharedTexts(Workbook workbook) throws IOException {
        IntStream.Builder all = IntStream.builder();
        Optional<XmlPart> part = workbook.part("sharedStrings");
        if (part.isPresent()) {
            try (XmlPart xml = part.get()) {
                read(xml, all);
            }
        }
        ends = all.build().toArray();
    }

    private void read(XmlPart xml, IntConsumer all) throws IOException {
        StringBuilder run = new StringBuilder();
        int first = 0;
        int count = 0;
        while (xml.nextWithin(0)) {
            if (!xml.is("si")) {
                continue;
            }
            if (run.length() > RUN_CHARACTERS) {
                runs.put(first, run.toString());
                run.setLength(0);
                first = count;
            }
            all.accept(run.append(xml.richText()).length());
            if (++count > MOST_TEXTS) {
                throw TableException.tooLarge(
                        "The workbook has more than " + MOST_TEXTS + " different texts. Save the sheet as CSV.");
            }
        }
        runs.put(first, run.toString());
    }

    String get(int number) {
        int end = ends[number];
        Map.Entry<Integer, String> run = requireNonNull(runs.floorEntry(number));
        return run.getValue().substring(number == run.getKey() ? 0 : ends[number - 1], end);
    }
}
