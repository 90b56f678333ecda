package org.pigou.dataset;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A column of texts or dates as its distinct values and a number for each row, which is far quicker to group by. */
public final class CodedTexts {
    private final int[] codes;
    private final List<String> labels;

    public CodedTexts(int[] codes, List<String> labels) {
        this.codes = codes;
        this.labels = labels;
    }

    public static CodedTexts of(@Nullable String[] texts) {
        Map<String, Integer> positions = new HashMap<>();
        List<String> labels = new ArrayList<>();
        int[] codes = new int[texts.length];
        for (int row = 0; row < codes.length; row++) {
            String text = texts[row];
            Integer code = text == null ? Integer.valueOf(-1) : positions.get(text);
            if (code == null) {
                code = labels.size();
                positions.put(text, code);
                labels.add(text);
            }
            codes[row] = code;
        }
        return new CodedTexts(codes, labels);
    }

    /** Each row's position among the labels, or −1 if it is missing. */
    public int[] codes() {
        return codes;
    }

    /** The distinct values, in order of first appearance. */
    public List<String> labels() {
        return labels;
    }
}
