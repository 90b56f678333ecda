package org.pigou.reproduce;

import org.pigou.chart.Rows;
import org.pigou.model.Chart;

/**
 * Von Below (2011), chapter 5, on Sweden's reform of its last-in, first-out rule. The registers are not public, so the
 * chapter's methods run on synthetic employment spells. A cell of a table holds the printed number, a slash, and ours as recorded.
 */
final class ReformChapter {
    /** The chapter's headline effect on hires, which the synthetic spells are generated to have. */
    private static final double PLANTED_EFFECT = 0.017;

    /** Tables 5.1 and 5.2: means for workers and for firms, before and after the reform. */
    private static final PublishedTable DESCRIPTIVES = PublishedTable.parse("""
            variable         small firms, before  small firms, after  large firms, before  large firms, after
            age              38.13 / 37.91        39.20 / 40.64       37.16 / 37.85        37.92 / 40.65
            longTenureShare  0.174 / 0.1438       0.181 / 0.01874     0.158 / 0.1188       0.165 / 0.01067
            workerSize       5.59 / 5.316         5.64 / 5.313        12.84 / 12.98        12.84 / 12.98
            hireRate         0.343 / 0.3434       0.326 / 0.3275      0.373 / 0.3729       0.341 / 0.3404
            separationRate   0.346 / 0.3434       0.328 / 0.3275      0.367 / 0.3729       0.333 / 0.3404
            netEmployment    -0.009 / 0           -0.009 / 0          0.007 / 0            0.011 / 0
            entryRate        0.069 / 0.04803      0.058 / 0.0476      0.037 / 0.04869      0.035 / 0.04726
            exitRate         0.054 / 0.04803      0.051 / 0.0476      0.038 / 0.04869      0.035 / 0.04726
            firmSize         4.32 / 4.239         4.39 / 4.239        12.64 / 12.83        12.68 / 12.84""");

    /** Table 5.3, panels A and B: the reform's effects on workers. */
    private static final PublishedTable TABLE_5_3_AB = PublishedTable.parse("""
            outcome      model 1          model 2          model 3
            Hires        0.017 / 0.01626  0.014 / 0.01625  0.014 / 0.01616
            Separations  0.017 / 0.01681  0.017 / 0.0168   0.017 / 0.0167""");

    /** Table 5.3, panel C: the difference in the effect between workers of long and short tenure. */
    private static final PublishedTable TABLE_5_3_C = PublishedTable.parse("""
            outcome                    model 1           model 2           model 3
            Long against short tenure  -0.009 / 0.03151  -0.012 / 0.03159  -0.012 / 0.03156""");

    /** Table 5.4: the effects on groups of workers. */
    private static final PublishedTable TABLE_5_4 = PublishedTable.parse("""
            outcome      age 18 to 25     age 55 to 64     women            immigrants
            Hires        0.030 / 0.02043  0.006 / 0.02705  0.017 / 0.01375  0.017 / 0.005011
            Separations  0.030 / 0.01493  0.003 / 0.01538  0.023 / 0.01663  0.005 / 0.01068""");

    /** Table 5.5: the effects on firms. */
    private static final PublishedTable TABLE_5_5 = PublishedTable.parse("""
            outcome         model 2
            Net employment  -0.007 / 0
            Entry           -0.011 / 0.00102
            Exit            -0.0001 / 0.00102""");

    private ReformChapter() {}

    static void write(Section section) {
        section.exhibit("The data are not public")
                .note(
                        "The chapter uses Swedish registers. Ours are synthetic spells, in which only its rates of hires and its headline effect of 0.017 are planted, for every worker alike. So the numbers below show that the methods run, and reproduce nothing.");
        Run counted = section.run("reform/flows.json");
        Rows flows = counted.table("descriptives");
        Section.Exhibit descriptives = section.exhibit("Tables 5.1 and 5.2: workers and firms");
        for (PublishedTable.Row row : DESCRIPTIVES.rows()) {
            String variable = row.text("variable");
            for (String group : DESCRIPTIVES.valueColumns()) {
                int small = group.startsWith("small") ? 1 : 0;
                int post = group.endsWith("after") ? 1 : 0;
                Rows cell =
                        flows.where("small", flag -> flag.asInt() == small).where("post", flag -> flag.asInt() == post);
                descriptives.add(check(variable + ", " + group, row.text(group), Run.first(cell, variable)));
            }
        }
        section.exhibit("Figures 5.1 to 5.4: flows by year, in synthetic spells")
                .note(
                        "Small 1 is the small firms, and small 0 the large. The spells replace every worker and firm that leaves, so the flows in and out are equal.")
                .add(counted.draw(bySize("hireRate", "5.1. Hires")))
                .add(counted.draw(bySize("separationRate", "5.2. Separations")))
                .add(counted.draw(bySize("entryRate", "5.3. Entry of firms")))
                .add(counted.draw(bySize("exitRate", "5.4. Exit of firms")));

        Section.Exhibit main = section.exhibit("Table 5.3: the reform's effects");
        Rows effects = effects(section, main, "table-5.3ab", TABLE_5_3_AB);
        effects(section, main, "table-5.3c", TABLE_5_3_C);
        main.add(Check.of("The planted effect, recovered", String.valueOf(PLANTED_EFFECT), Run.first(effects, "effect"))
                .fitted("The spells were made to have it.")
                .within(3 * Run.first(effects, "standardError"), "The tolerance is three standard errors."));
        Chart byYear = Chart.intervals("", "effects", "time");
        section.exhibit("Figures 5.5 to 5.7: effects by year and by size")
                .add(section.run("reform/figure-5.5.json").draw(byYear).titled("5.5. Hires, in synthetic spells"))
                .add(section.run("reform/figure-5.5.json", "outcome=separation")
                        .draw(byYear)
                        .titled("5.6. Separations, in synthetic spells"))
                .add(section.run("reform/figure-5.7.json")
                        .draw(Chart.intervals(
                                "5.7. Hires by the firm's size, in synthetic spells", "coefficients", "term")));
        effects(section, section.exhibit("Table 5.4: effects on groups of workers"), "table-5.4", TABLE_5_4);
        effects(section, section.exhibit("Table 5.5: effects on firms"), "table-5.5", TABLE_5_5);
    }

    private static Chart bySize(String column, String title) {
        return Chart.lines(column, title, "yearly", "year", column).linesBy("small");
    }

    private static Check check(String description, String cell, double ours) {
        String[] printedAndRecorded = cell.split(" / ", -1);
        return Check.of(description, printedAndRecorded[0], ours).notPublic(Double.parseDouble(printedAndRecorded[1]));
    }

    /** Checks a table of effects against an example's sweep, whose points are the table's cells, row by row. */
    private static Rows effects(Section section, Section.Exhibit exhibit, String example, PublishedTable published) {
        Rows sweep = section.run("reform/" + example + ".json").table("sweep");
        double[] ours = sweep.numbers("effect");
        int point = 0;
        for (PublishedTable.Row row : published.rows()) {
            for (String column : published.valueColumns()) {
                exhibit.add(check(row.text("outcome") + ", " + column, row.text(column), ours[point++]));
            }
        }
        return sweep;
    }
}
