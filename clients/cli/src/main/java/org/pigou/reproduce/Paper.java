package org.pigou.reproduce;

import java.util.List;
import java.util.function.Consumer;

/**
 * A paper or a chapter that the report covers.
 *
 * @param writer runs its examples, and adds its tables and figures to a section
 */
public record Paper(String id, Work work, String title, Consumer<Section> writer) {
    private static final String ESSAYS = "Von Below (2011), Essays in Climate and Labour Economics, chapter ";

    /** What has a total of its own in the report. */
    public enum Work {
        DICE("dice", "DICE's listings"),
        GREINER("greiner", "Greiner"),
        BROCK("brock", "Brock, Engström and Xepapadeas"),
        VON_BELOW("von-below", "Von Below");

        public final String id;
        final String title;

        Work(String id, String title) {
            this.id = id;
            this.title = title;
        }
    }

    public static final List<Paper> ALL = List.of(
            new Paper(
                    "dice", Work.DICE, "Nordhaus's DICE, beside the output of its GAMS listings", DiceListings::write),
            new Paper(
                    "greiner",
                    Work.GREINER,
                    "Greiner, Global warming in a basic endogenous growth model",
                    Greiner::write),
            new Paper(
                    "brock",
                    Work.BROCK,
                    "Brock, Engström and Xepapadeas (2012), on an energy balance climate model and carbon taxes by latitude",
                    Brock::write),
            new Paper(
                    "von-below-2",
                    Work.VON_BELOW,
                    ESSAYS + "2: social and private discounting",
                    DiscountingChapter::write),
            new Paper("von-below-3", Work.VON_BELOW, ESSAYS + "3: Bio-DICE", BiosphereChapter::write),
            new Paper(
                    "von-below-4",
                    Work.VON_BELOW,
                    ESSAYS + "4, with Persson: RICE under uncertainty",
                    UncertaintyChapter::write),
            new Paper("von-below-5", Work.VON_BELOW, ESSAYS + "5: last in, first out", ReformChapter::write));

    /** Writes this paper's section. If a run fails, the section ends there with a failed check. */
    public Section reproduce(Runner runner) {
        Section section = new Section(this, runner);
        try {
            writer.accept(section);
        } catch (RunFailed failure) {
            section.exhibit("The rest is missing")
                    .note(String.valueOf(failure.getMessage()))
                    .add(Check.of("Runs that failed", "0", 1));
        }
        return section;
    }

    /** A run gave no result. */
    public static final class RunFailed extends RuntimeException {
        private static final long serialVersionUID = 1;

        public RunFailed(String message) {
            super(message);
        }
    }
}
