package org.pigou.econometrics.prepare;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pigou.parameter.Allowed;

/** Gives columns new names, all at once, so that two can swap. Each keeps its place. */
record Rename(Map<String, Object> oldByNew) {

    Worktable apply(Worktable table, Stage stage) {
        Map<String, String> newByOld = new HashMap<>();
        Names.texts("rename", oldByNew, "{\"new\": \"old\"}").forEach((name, written) -> {
            if (table.has(name) && !table.has(written) && !table.has(Names.bare(written))) {
                throw Stage.refuse("rename names " + Allowed.quote(written)
                        + ", which is no column. The new name comes first: {\"new\": \"old\"}.");
            }
            String old = table.find("rename", written);
            if (newByOld.put(old, Names.fresh("rename", name)) != null) {
                throw Stage.refuse("rename gives " + Allowed.quote(old) + " two names. To copy it, use derive.");
            }
        });
        List<String> names = table.names().stream()
                .map(name -> newByOld.getOrDefault(name, name))
                .toList();
        Names.requireDistinct(names, "Choose another name, or drop the other column with select.");
        Map<String, Field> renamed = new LinkedHashMap<>();
        table.fields().forEach((name, field) -> renamed.put(newByOld.getOrDefault(name, name), field));
        return new Worktable(table.rows(), renamed);
    }
}
