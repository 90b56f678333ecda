package org.pigou.batch;

import java.util.List;
import java.util.Optional;
import org.pigou.draw.Variation;
import org.pigou.model.Monitor;
import org.pigou.model.Result;

/** The design of a batch, as of an experiment: the points at which the model runs, and how results are reported. */
interface Design {
    /** The names of the parameters that vary. */
    List<String> names();

    int points();

    /** The values of the varied parameters at a point, in the order of {@link #names}. */
    List<?> at(int point, Variation<?> variation);

    /** The medians of the distributions, which must make a valid request; empty for a sweep. */
    Optional<List<?>> centre(Variation<?> variation);

    /** What messages call a point: "draw", "run" or "point". */
    String pointNoun();

    /** Adds the batch's summary values and tables to its result. */
    void report(ShardResults results, Variation<?> variation, Result.Builder result, Monitor monitor);
}
