package org.pigou.dataset;

import java.util.Map;
import java.util.Optional;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;

/** Finds the datasets and earlier runs that a request names by id. An unknown id throws {@link ModelException}. */
public interface Inputs {

    /** For a model used as a library, with everything given inline. */
    Inputs NONE = of(Map.of());

    /** For a model used as a library, with datasets under ids of the caller's choice. */
    static Inputs of(Map<String, Dataset> datasets) {
        return new Inputs() {
            @Override
            public Dataset dataset(String id) {
                return Optional.ofNullable(datasets.get(id))
                        .orElseThrow(() -> ModelException.invalid(
                                "dataset", "There is no dataset " + Allowed.quote(id) + " here."));
            }

            @Override
            public RunTables run(String id) {
                throw ModelException.invalid("run", "There is no run " + Allowed.quote(id) + " here.");
            }
        };
    }

    /** The tables of a run that succeeded, and the units of their columns. */
    record RunTables(Map<String, Dataset> tables, Map<String, String> units) {
        /** The table of this name, or an empty one if the run has none. */
        public Dataset table(String name) {
            return tables.getOrDefault(name, Dataset.of(Map.of()));
        }
    }

    Dataset dataset(String id);

    RunTables run(String id);
}
