package org.pigou.model;

import org.jspecify.annotations.Nullable;

/**
 * Declares a model that a result can feed, which the web page offers as a next step.
 *
 * @param parameter the parameter of that model which takes the run
 * @param summary the summary value that it takes; null for the run itself, as a series or a regression
 */
public record FollowUp(
        String title,
        String model,
        String parameter,
        @Nullable String summary) {
    public static FollowUp withRun(String title, String model, String parameter) {
        return new FollowUp(title, model, parameter, null);
    }

    public static FollowUp withSummary(String title, String model, String parameter, String summary) {
        return new FollowUp(title, model, parameter, summary);
    }
}
