package org.pigou.reproduce;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;

/** Runs requests as the command line does. */
public interface Runner {
    /** The run, which succeeded. The subject is a file of the examples or a model's id, and the rest are name=value. */
    JsonNode run(String subject, String... assignments);

    /** The numeric columns of an ensemble's dataset of draws. */
    Map<String, double[]> draws(JsonNode ensemble);
}
