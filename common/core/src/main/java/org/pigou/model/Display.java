package org.pigou.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a model shows itself on the web page, at the command line and in a notebook.
 *
 * @param leading the few parameters that a form puts first, after those that are required
 * @param placement null to stand last on the first screen
 * @param answers what a result leads with, the main one first; if empty, the summary's first number
 */
public record Display(
        List<String> leading,
        List<Chart> charts,
        @Nullable Placement placement,
        List<Answer> answers,
        List<FollowUp> followUps) {
    public static final Display PLAIN = new Display(List.of(), List.of());

    /**
     * A model's place on the first screen.
     *
     * @param rank the most wanted model has the lowest
     * @param example the file of the request that the model opens on
     */
    public record Placement(String question, int rank, String example) {}

    /** The questions that the first screen groups the models by, the most wanted first. */
    public enum Question {
        PRICE(100, "What should a tonne of carbon cost?"),
        WARMING(200, "How warm will it get?"),
        DAMAGE(300, "What do the data say, and what does warming cost?"),
        TAX_DESIGN(400, "How should the tax be designed?"),
        REFORM(500, "What did a reform do?");

        private final int rank;
        private final String text;

        Question(int rank, String text) {
            this.rank = rank;
            this.text = text;
        }
    }

    public Display(List<String> leading, List<Chart> charts) {
        this(leading, charts, null, List.of(), List.of());
    }

    /** Lists the model under a question, in this place among its models, from 1. */
    public Display under(Question question, int place, String example) {
        Placement placed = new Placement(question.text, question.rank + place, example);
        return new Display(leading, charts, placed, answers, followUps);
    }

    public Display answering(Answer... first) {
        return new Display(leading, charts, placement, List.of(first), followUps);
    }

    public Display feeding(FollowUp... next) {
        return new Display(leading, charts, placement, answers, List.of(next));
    }
}
