package org.pigou.econometrics.prepare;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pigou.dataset.Dataset;
import org.pigou.dataset.Inputs;
import org.pigou.econometrics.Data;
import org.pigou.model.Monitor;
import org.pigou.model.Result;

/** Writes the steps of a request, runs them and reads the result. */
final class Steps {
    private Steps() {}

    /** Names and values alternate, and keep their order. */
    static Map<String, Object> object(Object... members) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < members.length; i += 2) {
            object.put((String) members[i], members[i + 1]);
        }
        return object;
    }

    static Object step(String verb, Object... members) {
        return Map.of(verb, members.length == 1 ? members[0] : object(members));
    }

    static Result prepare(Data data, Object... steps) {
        return prepare(Map.of("here", data.dataset()), steps);
    }

    /** Starts from the dataset "here". */
    static Result prepare(Map<String, Dataset> datasets, Object... steps) {
        Prepare model = new Prepare();
        return model.run(
                model.resolve(Map.of("dataset", "here", "steps", List.of(steps)), Inputs.of(datasets)), Monitor.NONE);
    }

    static List<String> names(Result result) {
        return List.copyOf(result.table("head").columns().keySet());
    }

    static List<Object> cells(Result result, String column) {
        return Arrays.asList((Object[]) result.table("head").columns().get(column));
    }

    static String warnings(Result result) {
        return String.join("\n", result.warnings());
    }
}
