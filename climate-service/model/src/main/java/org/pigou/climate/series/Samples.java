package org.pigou.climate.series;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pigou.dataset.Column;
import org.pigou.dataset.Dataset;
import org.pigou.model.Memo;
import org.pigou.model.ModelException;
import org.pigou.parameter.SeriesInput;
import org.pigou.parameter.Spelling;

/** Takes one numbered path from each series of a run that has a sampleColumn. */
public final class Samples {
    static final String FIELD = "sampleColumn";

    private record IndexKey(Dataset table, String column) {}

    private final @Nullable Integer sample;
    private final Memo memo;
    private final Consumer<String> warnings;
    private boolean used;

    /** For one run, whose parameter sample is null if it was not given. */
    public Samples(@Nullable Integer sample, Memo memo, Consumer<String> warnings) {
        this.sample = sample;
        this.memo = memo;
        this.warnings = warnings;
    }

    /** The series on the sample's rows alone, or as it is if it has no sampleColumn. */
    public SeriesInput select(String parameter, SeriesInput input) {
        String name = input.text(FIELD).orElse(null);
        if (name == null) {
            return input;
        }
        used = true;
        SeriesRequest request = SeriesRequest.about(parameter, warnings);
        Dataset table = input.table();
        if (table == null) {
            throw request.refusal(FIELD, "does not apply to values given inline: leave it out.");
        }
        if (sample == null) {
            throw ModelException.invalid(
                    "sample",
                    "sample is needed, since " + parameter
                            + " has a sampleColumn. Give the number of one path, or draw it.");
        }
        Column column = new Cells(table).require(name, FIELD, request);
        if (input.text("column").filter(name::equals).isPresent()) {
            throw request.refusal(FIELD, "is the column of the values too. Name the column that numbers the paths.");
        }
        SampleIndex index = memo.of(
                new IndexKey(table, name),
                warnings,
                said -> new SampleIndex(table, column, SeriesRequest.about(parameter, said)));
        int asked = sample;
        Dataset rows = index.of(asked)
                .orElseThrow(() -> ModelException.invalid(
                        "sample",
                        "sample " + asked + " is not in the column " + Spelling.quote(name) + " of " + parameter
                                + ", which has " + index.describe() + "."));
        Map<String, Object> fields = new LinkedHashMap<>(input.fields());
        fields.remove(FIELD);
        return new SeriesInput(fields, rows, input.units());
    }

    /** Selects the sample, and reads it. */
    public Series read(String parameter, SeriesInput input, Quantity quantity) {
        SeriesInput selected = select(parameter, input);
        return input.fields().containsKey(FIELD)
                ? SeriesReader.read(parameter, selected, quantity, warnings)
                : SeriesReader.read(parameter, input, quantity, memo, warnings);
    }

    /** Refuses a sample that no series has taken. */
    public void requireUse() {
        if (sample != null && !used) {
            throw ModelException.invalid(
                    "sample",
                    "sample does not apply, since no series has a sampleColumn. Give that, or leave sample out.");
        }
    }
}
