package org.pigou.parameter;

import java.util.Map;
import org.pigou.dataset.Inputs;

/** A parameter that names an earlier run, with that run's tables. */
public record RunInput(String id, Inputs.RunTables tables) {
    /** A placeholder, among a model's defaults, for a run that the user must give. */
    public static final RunInput NONE = new RunInput("", new Inputs.RunTables(Map.of(), Map.of()));
}
