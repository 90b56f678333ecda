package org.pigou.econometrics.prepare;

import java.util.Map;
import org.pigou.parameter.Allowed;

/** Adds or replaces columns. Each expression sees the columns made before it. */
record Derive(Map<String, Object> expressions) {

    Worktable apply(Worktable start, Stage stage) {
        Worktable table = start;
        for (var column :
                Names.texts("derive", expressions, "{\"logGdp\": \"log(gdp)\"}").entrySet()) {
            String name = Names.fresh("derive", column.getKey());
            Calculation calculation = new Calculation(
                    Calculation.parse("derive's " + Allowed.quote(name), column.getValue(), table), table, stage);
            table = table.with(Map.of(name, Field.of(calculation.values(), calculation.unit())));
        }
        return table;
    }
}
