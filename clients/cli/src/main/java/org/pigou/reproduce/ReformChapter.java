package org.pigou.reproduce;

import org.pigou.chart.Rows;
import org.pigou.model.Chart;

/**
 * Von Below (2011), chapter 5, on Sweden's reform of its last-in, first-out rule. The registers are not public, so the
 * chapter's methods run on synthetic employment spells.
 */
final class ReformChapter {
    /** The chapter's headline effect on hires, which the synthetic spells are generated to have. */
    private static final double PLANTED_EFFECT = 0.017;

    /** Tables 5.1 and 5.2: means for workers and for firms, before and after the reform. */
    private static final PublishedTable DESCRIPTIVES = PublishedTable.parse("""
            variable         small firms, before  small firms, after  large firms, before  large firms, after
            age              38.13                39.20               37.16                37.92
            longTenureShare  0.174                0.181               0.158                0.165
            workerSize       5.59                 5.64                12.84                12.84
            hireRate         0.343                0.326               0.373                0.341
            separationRate   0.346                0.328               0.367                0.333
            netEmployment    -0.009               -0.009              0.007                0.011
            entryRate        0.069                0.058               0.037                0.035
            exitRate         0.054                0.051               0.038                0.035
            firmSize         4.32                 4.39                12.64                12.68""");

    /** Table 5.3, panels A and B: the reform's effects on workers. */
    private static final PublishedTable TABLE_5_3_AB = PublishedTable.parse("""
            outcome      model 1  model 2  model 3
            Hires        0.017    0.014    0.014
            Separations  0.017    0.017    0.017""");

    /** Table 5.3, panel C: the difference in the effect between workers of long and short tenure. */
    private static final PublishedTable TABLE_5_3_C = PublishedTable.parse("""
            outcome                    model 1  model 2  model 3
            Long against short tenure  -0.009   -0.012   -0.012""");

    /** Table 5.4: the effects on groups of workers. */
    private static final PublishedTable TABLE_5_4 = PublishedTable.parse("""
            outcome      age 18 to 25  age 55 to 64  women  immigrants
            Hires        0.030         0.006         0.017  0.017
            Separations  0.030         0.003         0.023  0.005""");

    /** Table 5.5: the effects on firms. */
    private static final PublishedTable TABLE_5_5 = PublishedTable.parse("""
            outcome         model 2
            Net employment  -0.007
            Entry           -0.011
            Exit            -0.0001""");

    private ReformChapter() {}

    static void write(Section section) {
        section.exhibit("The data are not public")
                .note(
                        "The chapter uses Swedish registers. Ours are synthetic spells, in which only its rates of hires and its headline effect of 0.017 are planted, for every worker alike. So the numbers below show that the methods run, and reproduce nothing.");
        Rows flows = section.run("reform/flows.json").table("descriptives");
        Section.Exhibit descriptives = section.exhibit("Tables 5.1 and 5.2: workers and firms")
                .note("Figures 5.1 to 5.4 show the same rates by year, and are not redrawn.");
        for (PublishedTable.Row row : DESCRIPTIVES.rows()) {
            String variable = row.text("variable");
            for (String group : DESCRIPTIVES.valueColumns()) {
                int small = group.startsWith("small") ? 1 : 0;
                int post = group.endsWith("after") ? 1 : 0;
                Rows cell =
                        flows.where("small", flag -> flag.asInt() == small).where("post", flag -> flag.asInt() == post);
                descriptives.add(Check.of(variable + ", " + group, row.text(group), Run.first(cell, variable))
                        .notPublic());
            }
        }

        Section.Exhibit main = section.exhibit("Table 5.3: the reform's effects");
        Rows effects = effects(section, main, "table-5.3ab", TABLE_5_3_AB);
        effects(section, main, "table-5.3c", TABLE_5_3_C);
        main.add(Check.of("The planted effect, recovered", String.valueOf(PLANTED_EFFECT), Run.first(effects, "effect"))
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
        effects(section, section.exhibit("Table 5.4: effects on groups of workers"), "table-5.4", TABLE_5_4);
        effects(section, section.exhibit("Table 5.5: effects on firms"), "table-5.5", TABLE_5_5);
    }

    /** Checks a table of effects against an example's sweep, whose points are the table's cells, row by row. */
    private static Rows effects(Section section, Section.Exhibit exhibit, String example, PublishedTable published) {
        Rows sweep = section.run("reform/" + example + ".json").table("sweep");
        double[] ours = sweep.numbers("effect");
        int point = 0;
        for (PublishedTable.Row row : published.rows()) {
            for (String column : published.valueColumns()) {
                exhibit.add(Check.of(row.text("outcome") + ", " + column, row.text(column), ours[point++])
                        .notPublic());
            }
        }
        return sweep;
    }
}
