package org.pigou.reproduce;

import java.util.List;
import java.util.stream.IntStream;
import org.pigou.chart.Rows;
import org.pigou.model.Chart;

/** The chapter's methods, on synthetic spells. */
final class ReformChapter {
    private static final double PLANTED = 0.017;

    private ReformChapter() {}

    static void write(Section section) {
        section.exhibit("The data are not public")
                .note(
                        "The chapter uses Swedish registers. Ours are synthetic spells, in which only its rates of hires and its headline effect of 0.017 are planted, for every worker alike. So the numbers below show that the methods run, and reproduce nothing.");
        Rows flows = section.run("reform/flows.json").table("descriptives");
        Section.Exhibit descriptives = section.exhibit("Tables 5.1 and 5.2: workers and firms")
                .note("Figures 5.1 to 5.4 show the same rates by year, and are not redrawn.");
        for (List<String> row : PublishedTable.rows("""
                age 38.13 39.20 37.16 37.92
                longTenureShare 0.174 0.181 0.158 0.165
                workerSize 5.59 5.64 12.84 12.84
                hireRate 0.343 0.326 0.373 0.341
                separationRate 0.346 0.328 0.367 0.333
                netEmployment -0.009 -0.009 0.007 0.011
                entryRate 0.069 0.058 0.037 0.035
                exitRate 0.054 0.051 0.038 0.035
                firmSize 4.32 4.39 12.64 12.68""")) {
            for (int group = 0; group < 4; group++) {
                int small = 1 - group / 2;
                int post = group % 2;
                Rows cell = flows.where("small", is -> is.asInt() == small).where("post", is -> is.asInt() == post);
                descriptives.add(Check.of(
                                row.get(0)
                                        + (small == 1 ? ", small firms" : ", large firms")
                                        + (post == 1 ? ", after" : ", before"),
                                row.get(group + 1),
                                Run.first(cell, row.get(0)))
                        .notPublic());
            }
        }
        Section.Exhibit main = section.exhibit("Table 5.3: the reform's effects");
        List<String> models = List.of("model 1", "model 2", "model 3");
        Rows effects = effects(
                section,
                main,
                "table-5.3ab",
                names(List.of("Hires", "Separations"), models),
                "0.017 0.014 0.014 0.017 0.017 0.017");
        effects(
                section,
                main,
                "table-5.3c",
                names(List.of("Long against short tenure"), models),
                "-0.009 -0.012 -0.012");
        main.add(Check.of("The planted effect, recovered", String.valueOf(PLANTED), Run.first(effects, "effect"))
                .within(3 * Run.first(effects, "standardError"), "")
                .fitted("The spells were made to have it. The tolerance is three standard errors."));
        Chart byYear = Chart.intervals("", "effects", "time");
        section.exhibit("Figures 5.5 to 5.7: effects by year and by size")
                .add(section.run("reform/figure-5.5.json").draw(byYear).titled("5.5. Hires, in synthetic spells"))
                .add(section.run("reform/figure-5.5.json", "outcome=separation")
                        .draw(byYear)
                        .titled("5.6. Separations, in synthetic spells"))
                .add(section.run("reform/figure-5.7.json")
                        .draw(Chart.intervals(
                                "5.7. Hires by the firm's size, in synthetic spells", "coefficients", "term")));
        effects(
                section,
                section.exhibit("Table 5.4: effects on groups of workers"),
                "table-5.4",
                names(List.of("Hires", "Separations"), List.of("age 18 to 25", "age 55 to 64", "women", "immigrants")),
                "0.030 0.006 0.017 0.017 0.030 0.003 0.023 0.005");
        effects(
                section,
                section.exhibit("Table 5.5: effects on firms"),
                "table-5.5",
                names(List.of("Net employment", "Entry", "Exit"), List.of("model 2")),
                "-0.007 -0.011 -0.0001");
    }

    /** The names and the printed effects are in the order of the example's sweep. */
    private static Rows effects(
            Section section, Section.Exhibit exhibit, String example, List<String> names, String printed) {
        Rows sweep = section.run("reform/" + example + ".json").table("sweep");
        double[] ours = sweep.numbers("effect");
        List<String> theirs = PublishedTable.rows(printed).get(0);
        IntStream.range(0, names.size())
                .forEach(i -> exhibit.add(
                        Check.of(names.get(i), theirs.get(i), ours[i]).notPublic()));
        return sweep;
    }

    private static List<String> names(List<String> outcomes, List<String> cases) {
        return outcomes.stream()
                .flatMap(outcome -> cases.stream().map(name -> outcome + ", " + name))
                .toList();
    }
}
