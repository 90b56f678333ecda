package org.pigou.reproduce;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;

/** Runs requests as the command line does. */
public interface Runner {
    /**
     * Runs a request, and returns the finished run. Throws {@link Paper.RunFailed} if it gives no result.
     *
     * @param subject a file below examples/, or a model's id
     * @param assignments parameters, as name=value
     */
    JsonNode run(String subject, String... assignments);

    /** The numeric columns of an ensemble's dataset of draws. */
    Map<String, double[]> draws(JsonNode ensemble);
}
