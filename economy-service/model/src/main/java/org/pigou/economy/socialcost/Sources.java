package org.pigou.economy.socialcost;

import java.util.function.Consumer;
import org.pigou.climate.series.Quantity;
import org.pigou.climate.series.Samples;
import org.pigou.climate.series.Series;
import org.pigou.model.Memo;
import org.pigou.parameter.NoEffect;
import org.pigou.parameter.SeriesInput;

/** What each part of one run reads its inputs with, and tells its warnings to. */
record Sources(CostParameters parameters, Memo memo, Samples samples, NoEffect noEffect, Consumer<String> warnings) {
    /** The run's sample of a series, which must cover the first year of emission to the end. */
    Series read(String parameter, SeriesInput input, Quantity quantity) {
        return samples.read(parameter, input, quantity)
                .covering(parameter, "the first year of emission", parameters.firstYear(), parameters.endYear());
    }

    void warn(String warning) {
        warnings.accept(warning);
    }
}
