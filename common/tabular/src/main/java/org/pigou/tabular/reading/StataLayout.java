package org.pigou.tabular.reading;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.pigou.parameter.Spelling;
import org.pigou.tabular.TableException;

/**
 * All of a Stata file but its rows: the variables, where the rows begin, and the long texts that they refer to. The
 * source is Stata's "help dta".
 */
final class StataLayout {
    // The types of formats 117 and later. A smaller code is the width of a text.
    static final int STRL = 32768;
    static final int DOUBLE = 65526;
    static final int FLOAT = 65527;
    static final int LONG = 65528;
    static final int INT = 65529;
    static final int BYTE = 65530;

    private static final int WIDEST_TEXT = 2045;

    /** Long texts, Stata's strL, are held in memory. */
    private static final long MOST_LONG_TEXT_BYTES = 32 << 20;

    private static final int MOST_LONG_TEXTS = 500_000;

    /** For its key, its string and its entry, in bytes. */
    private static final long HEAP_PER_LONG_TEXT = 120;

    record Variable(String name, int type, StataCalendar calendar) {
        boolean isText() {
            return type <= STRL;
        }
    }

    private record LongTextKey(long variable, long observation) {}

    final List<Variable> variables = new ArrayList<>();

    /** The number of the format, from 110 to 119. */
    int release;

    ByteOrder order = ByteOrder.LITTLE_ENDIAN;
    long observations;

    /** The position of the first row, in bytes. */
    long dataStart;

    private final Limits limits;
    private final Set<String> warnings;
    private final Map<LongTextKey, String> longTexts = new HashMap<>();

    StataLayout(StataInput in, Limits limits, Set<String> warnings) throws IOException {
        this.limits = limits;
        this.warnings = warnings;
        release = (int) in.unsigned(1);
        if (release == '<') {
            readTaggedHeader(in);
        } else {
            readPlainHeader(in);
        }
    }

    /** Reads a cell of the type strL, which holds the key of its text. */
    String longText(StataInput in) throws IOException {
        int variableBytes = release == 117 ? 4 : release == 118 ? 2 : 3;
        return longTexts.getOrDefault(new LongTextKey(in.unsigned(variableBytes), in.unsigned(8 - variableBytes)), "");
    }

    /** The header of formats 110 to 115, whose fields have fixed widths in bytes. */
    private void readPlainHeader(StataInput in) throws IOException {
        requireRelease(110, 115);
        order = in.unsigned(1) == 1 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        in.inOrder(order).seek(4);
        int count = (int) in.unsigned(2);
        observations = in.unsigned(4);
        limits.check(observations, count);
        in.seek(109); // Past the dataset's label and its time stamp.
        int[] types = new int[count];
        for (int i = 0; i < count; i++) {
            types[i] = plainType((int) in.unsigned(1));
        }
        List<String> names = texts(in, count, 33);
        in.skip(2L * (count + 1)); // Past the sort order.
        List<String> formats = texts(in, count, release >= 114 ? 49 : 12);
        declare(names, types, formats, texts(in, count, 33));
        in.skip(81L * count); // Past the variables' labels.
        // Expansion fields, until one of type 0 and length 0.
        long kind;
        do {
            kind = in.unsigned(1);
            long length = in.unsigned(4);
            in.skip(length);
        } while (kind != 0);
        dataStart = in.position();
    }

    /** Translates a type code of formats 110 to 115 into that of 117. */
    private int plainType(int code) {
        if (release == 110) {
            return code > 127 ? code - 127 : BYTE - "bilfd".indexOf(code);
        }
        return code > 250 ? BYTE - (code - 251) : code;
    }

    /** The header of formats 117 to 119, whose sections are marked with tags as in XML. */
    private void readTaggedHeader(StataInput in) throws IOException {
        in.expect("stata_dta><header><release>");
        release = Integer.parseInt(in.text(3));
        requireRelease(117, 119);
        in.expect("</release><byteorder>");
        order = in.text(3).equals("MSF") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        in.inOrder(order).expect("</byteorder><K>");
        int count = Math.toIntExact(in.unsigned(release == 119 ? 4 : 2));
        in.expect("</K><N>");
        observations = in.unsigned(release == 117 ? 4 : 8);
        limits.check(observations, count);
        in.expect("</N><label>");
        in.skip(in.unsigned(release == 117 ? 1 : 2));
        in.expect("</label><timestamp>");
        in.skip(in.unsigned(1));
        in.expect("</timestamp></header><map>");
        in.skip(14 * Long.BYTES);

        // The sections follow one another, which is surer than the map: some writers leave it wrong.
        int nameWidth = release == 117 ? 33 : 129;
        in.expect("</map><variable_types>");
        int[] types = new int[count];
        for (int i = 0; i < count; i++) {
            types[i] = (int) in.unsigned(2);
        }
        in.expect("</variable_types><varnames>");
        List<String> names = texts(in, count, nameWidth);
        in.expect("</varnames><sortlist>");
        in.skip((count + 1L) * (release == 119 ? 4 : 2));
        in.expect("</sortlist><formats>");
        List<String> formats = texts(in, count, release == 117 ? 49 : 57);
        in.expect("</formats><value_label_names>");
        declare(names, types, formats, texts(in, count, nameWidth));
        in.expect("</value_label_names><variable_labels>");
        in.skip((long) count * (release == 117 ? 81 : 321));
        in.expect("</variable_labels><characteristics>");
        while (in.isNext("<ch>")) {
            long length = in.unsigned(4);
            in.skip(length + "</ch>".length());
        }
        // The loop has read "</ch" of the closing tag.
        in.expect("aracteristics><data>");
        dataStart = in.position();
        in.seek(dataStart
                + observations
                        * Arrays.stream(types).mapToLong(StataLayout::width).sum());
        in.expect("</data><strls>");
        readLongTexts(in);
    }

    private void readLongTexts(StataInput in) throws IOException {
        long start = in.position();
        while (in.isNext("GSO")) {
            LongTextKey key = new LongTextKey(in.unsigned(4), in.unsigned(release == 117 ? 4 : 8));
            in.unsigned(1);
            long length = in.unsigned(4);
            if (in.position() + length - start > MOST_LONG_TEXT_BYTES || longTexts.size() == MOST_LONG_TEXTS) {
                throw TableException.tooLarge("The file's strL texts take more than " + (MOST_LONG_TEXT_BYTES >> 20)
                        + " MiB, or number more than " + MOST_LONG_TEXTS + ". Drop them, or export it as CSV.");
            }
            limits.heap()
                    .accept(Character.BYTES * (in.position() + length - start) + HEAP_PER_LONG_TEXT * longTexts.size());
            longTexts.put(key, in.text((int) length));
        }
    }

    private void declare(List<String> names, int[] types, List<String> formats, List<String> valueLabels)
            throws IOException {
        ColumnWarnings calendars = new ColumnWarnings();
        for (int i = 0; i < types.length; i++) {
            if (types[i] < 1
                    || (types[i] > WIDEST_TEXT && types[i] != STRL && (types[i] < DOUBLE || types[i] > BYTE))) {
                throw new IOException("Unknown type");
            }
            StataCalendar calendar = types[i] <= STRL ? StataCalendar.NONE : StataCalendar.of(formats.get(i));
            calendar.explain(names.get(i), calendars);
            variables.add(new Variable(names.get(i), types[i], calendar));
        }
        warnings.addAll(calendars.warnings());
        List<String> labelled = IntStream.range(0, types.length)
                .filter(i -> !valueLabels.get(i).isEmpty())
                .mapToObj(names::get)
                .toList();
        if (!labelled.isEmpty()) {
            warnings.add("These columns keep their numeric codes, not their value labels: " + Spelling.list(labelled)
                    + ". For the labels, decode them in Stata.");
        }
    }

    private static int width(int type) {
        return switch (type) {
            case BYTE -> 1;
            case INT -> 2;
            case LONG, FLOAT -> 4;
            case DOUBLE, STRL -> 8;
            default -> type;
        };
    }

    private static List<String> texts(StataInput in, int count, int width) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            texts.add(in.text(width));
        }
        return texts;
    }

    private void requireRelease(int least, int most) {
        if (release < least || release > most) {
            throw TableException.invalid(
                    "This Stata file has format " + release
                            + ", and Pigou reads 110 to 119. Open it in Stata and run \"saveold FILE, version(13)\", or read it with R's haven or pandas and save it as CSV.");
        }
    }
}
