package org.pigou.draw;

import java.util.Map;
import org.pigou.dataset.Inputs;

/** A parameter that holds distributions of the model's other parameters, with the inputs that they may name. */
public record Distributions(Map<?, ?> byName, Inputs inputs) {}
