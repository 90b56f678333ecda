package org.pigou.econometrics.prepare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.pigou.parameter.Mentions;
import org.pigou.parameter.Parameter;

/** One step of a preparation. Exactly one of its verbs is given. */
public record Step(
        @Parameter(
                optional = true,
                mentions = Mentions.EXPRESSION,
                meaning = "Keeps the rows where this expression is true")
        @Nullable
        String filter,

        @Parameter(optional = true, meaning = "Adds or replaces columns in order, as {\"name\": \"expression\"}")
        @Nullable
        Map<String, Object> derive,

        @Parameter(optional = true, mentions = Mentions.COLUMN, meaning = "Keeps these columns, in this order")
        @Nullable
        List<String> select,

        @Parameter(optional = true, meaning = "Gives columns new names, as {\"new\": \"old\"}") @Nullable
        Map<String, Object> rename,

        @Parameter(optional = true, meaning = "Turns columns into rows") @Nullable
        Longer longer,

        @Parameter(optional = true, meaning = "Turns rows into columns") @Nullable
        Wider wider,

        @Parameter(optional = true, meaning = "Adds the columns of another dataset") @Nullable
        Join join,

        @Parameter(optional = true, meaning = "Makes one row of each group of rows") @Nullable
        Aggregate aggregate) {

    public Step() {
        this(null, null, null, null, null, null, null, null);
    }

    /** What each verb that is given does, by its name. */
    private Map<String, BiFunction<Worktable, Stage, Worktable>> actions() {
        Map<String, BiFunction<Worktable, Stage, Worktable>> actions = new LinkedHashMap<>();
        if (filter != null) {
            actions.put("filter", new Filter(filter)::apply);
        }
        if (derive != null) {
            actions.put("derive", new Derive(derive)::apply);
        }
        if (select != null) {
            actions.put("select", (table, stage) -> table.select(table.find("select", select)));
        }
        if (rename != null) {
            actions.put("rename", new Rename(rename)::apply);
        }
        if (longer != null) {
            actions.put("longer", longer::apply);
        }
        if (wider != null) {
            actions.put("wider", wider::apply);
        }
        if (join != null) {
            actions.put("join", join::apply);
        }
        if (aggregate != null) {
            actions.put("aggregate", aggregate::apply);
        }
        return actions;
    }

    /** The verb's name; empty unless there is exactly one. */
    String verb() {
        return actions().size() == 1 ? actions().keySet().iterator().next() : "";
    }

    Worktable apply(Worktable table, Stage stage) {
        var actions = actions();
        if (actions.size() != 1) {
            throw Stage.refuse(
                    actions.isEmpty()
                            ? "it is empty. Give one of filter, derive, select, rename, longer, wider, join and aggregate."
                            : "it has " + String.join(" and ", actions.keySet())
                                    + ", whose order is unknown. Give each a step of its own.");
        }
        return actions.values().iterator().next().apply(table, stage);
    }
}
