package org.pigou.reproduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.pigou.chart.Figure;

/** One paper's part of the report. The paper's class adds exhibits to it as the runs finish. */
public final class Section {
    final Paper paper;
    final List<Exhibit> exhibits = new ArrayList<>();
    /** The arguments of each run, for a reader to repeat. */
    final List<List<String>> commands = new ArrayList<>();

    private final Runner runner;

    /** A table or a figure of the paper. */
    static final class Exhibit {
        final String title;
        final List<String> notes = new ArrayList<>();
        final List<Figure> figures = new ArrayList<>();
        final List<Check> checks = new ArrayList<>();

        private Exhibit(String title) {
            this.title = title;
        }

        Exhibit note(String note) {
            notes.add(note);
            return this;
        }

        Exhibit add(Figure figure) {
            figures.add(figure);
            return this;
        }

        Exhibit add(Check check) {
            checks.add(check);
            return this;
        }
    }

    Section(Paper paper, Runner runner) {
        this.paper = paper;
        this.runner = runner;
    }

    public Stream<Check> checks() {
        return exhibits.stream().flatMap(exhibit -> exhibit.checks.stream());
    }

    Exhibit exhibit(String title) {
        Exhibit exhibit = new Exhibit(title);
        exhibits.add(exhibit);
        return exhibit;
    }

    Run run(String subject, String... assignments) {
        commands.add(Stream.concat(
                        Stream.of(subject.endsWith(".json") ? "examples/" + subject : subject),
                        Arrays.stream(assignments))
                .toList());
        return new Run(runner.run(subject, assignments));
    }

    Draws draws(Run ensemble) {
        return new Draws(runner.draws(ensemble.json()));
    }
}
