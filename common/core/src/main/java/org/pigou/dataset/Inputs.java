package org.pigou.dataset;

import java.util.Map;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;

/** What a request may refer to by id. Both methods throw {@code ModelException} for an id that they do not know. */
public interface Inputs {

    /** For a model used as a library, with everything given inline. */
    Inputs NONE = new Inputs() {
        @Override
        public Dataset dataset(String id) {
            throw ModelException.invalid("dataset", "There is no dataset " + Allowed.quote(id) + " here.");
        }

        @Override
        public RunPath run(String id) {
            throw ModelException.invalid("run", "There is no run " + Allowed.quote(id) + " here.");
        }
    };

    /** The table named path of a run that succeeded, which is empty if it has none, and the units of its columns. */
    record RunPath(Dataset table, Map<String, String> units) {}

    Dataset dataset(String id);

    RunPath run(String id);
}
