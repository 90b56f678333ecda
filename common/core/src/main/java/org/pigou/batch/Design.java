package org.pigou.batch;

import java.util.List;
import java.util.Optional;
import org.pigou.draw.Variation;
import org.pigou.model.Monitor;
import org.pigou.model.Result;

/** The points at which a batch runs its model, and what it makes of the results. */
interface Design {
    /** The parameters that change. */
    List<String> names();

    int points();

    /** Their values at a point. */
    List<?> at(int point, Variation<?> variation);

    /** Values that must make a valid request, if there are such. */
    Optional<List<?>> centre(Variation<?> variation);

    /** What a point is called in messages. */
    String unit();

    /** Adds the summary and the tables. */
    void report(ShardResults outcomes, Variation<?> variation, Result.Builder result, Monitor monitor);
}
