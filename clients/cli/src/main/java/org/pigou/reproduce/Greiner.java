package org.pigou.reproduce;

import java.util.List;
import org.pigou.chart.Rows;
import org.pigou.parameter.Allowed;

/** Greiner, "Global warming in a basic endogenous growth model": its energy balance, and tables 1 to 7. */
final class Greiner {
    /** The results in tables 1 to 4, by our names for them. */
    private static final List<String> MARKET_COLUMNS =
            List.of("temperature", "concentration", "growthRate", "welfare", "abatementRatio");

    /** Table 1, the benchmark. In tables 1 to 4, tax is emissionTaxRatio and σ is marginalUtilityElasticity. */
    private static final PublishedTable TABLE_1 = PublishedTable.parse("""
            tax    σ  temperature  concentration  growthRate  welfare   abatementRatio
            0.005  1  293.3        2.8            0.0322      548.4267  2.87e-3
            0.005  2  293.3        2.8            0.0161      96.0148   2.87e-3
            0.01   1  291.7        1.99           0.0318      546.4721  4.06e-3
            0.01   2  291.7        1.99           0.0159      96.0572   4.06e-3
            0.015  1  290.7        1.6            0.0313      542.2684  4.97e-3
            0.015  2  290.7        1.6            0.0157      96.0557   4.97e-3""");

    /** Table 2, with greater damage to output. */
    private static final PublishedTable TABLE_2 = PublishedTable.parse("""
            tax    σ  temperature  concentration  growthRate  welfare   abatementRatio
            0.005  1  293.3        2.8            0.0284      510.0262  2.87e-3
            0.005  2  293.3        2.8            0.0142      95.6984   2.87e-3
            0.01   1  291.7        1.99           0.0296      524.5288  4.06e-3
            0.01   2  291.7        1.99           0.0148      95.8829   4.06e-3
            0.015  1  290.7        1.6            0.03        529.777   4.97e-3
            0.015  2  290.7        1.6            0.015       95.9573   4.97e-3""");

    /** Table 3, with a cleaner technology: a pollution index a tenth as large. */
    private static final PublishedTable TABLE_3 = PublishedTable.parse("""
            tax     σ  temperature  concentration  growthRate  welfare   abatementRatio
            0.0005  1  293.3        2.8            0.0348      574.2773  2.87e-4
            0.0005  2  293.3        2.8            0.0174      96.2028   2.87e-4
            0.001   1  291.7        1.99           0.0355      583.0303  4.06e-4
            0.001   2  291.7        1.99           0.0177      96.3169   4.06e-4
            0.0015  1  290.7        1.6            0.0358      587.0428  4.97e-4
            0.0015  2  290.7        1.6            0.0179      96.3722   4.97e-4""");

    /** Table 4, with greater damage to utility. */
    private static final PublishedTable TABLE_4 = PublishedTable.parse("""
            tax    σ  temperature  concentration  growthRate  welfare   abatementRatio
            0.005  1  293.3        2.8            0.0322      540.1017  2.87e-3
            0.005  2  293.3        2.8            0.0161      95.6688   2.87e-3
            0.01   1  291.7        1.99           0.0318      541.2841  4.06e-3
            0.01   2  291.7        1.99           0.0159      95.8472   4.06e-3
            0.015  1  290.7        1.6            0.0313      539.1154  4.97e-3
            0.015  2  290.7        1.6            0.0157      95.9293   4.97e-3""");

    private static final List<PublishedTable> MARKET = List.of(TABLE_1, TABLE_2, TABLE_3, TABLE_4);

    /**
     * Tables 5 to 7, the social optimum. The column damage is both a₂ and φ, the scale and exponent of the damage to
     * output. The eigenvalues are published as two pairs, 0.005 ± outer and 0.005 ± inner.
     */
    private static final PublishedTable PLANNER = PublishedTable.parse("""
            table  damage  temperature  concentration  abatementRatio  outer    inner
            5      0.025   291.1        1.7            4.65e-3         6.84149  0.108954
            5      0.05    289.3        1.2            6.73e-3         6.71623  0.180977
            6      0.025   290.7        1.6            5.06e-3         6.81329  0.113433
            6      0.05    289.2        1.19           6.82e-3         6.71187  0.186833
            7      0.025   288.8        1.07           7.52e-4         6.67527  0.284293
            7      0.05    288.5        1.02           7.92e-4         6.6432   0.524543""");

    private static final double EIGENVALUE_CENTRE = 0.005;

    private static final String OFF_IN_LAST_DIGIT = "0.284293";

    private Greiner() {}

    static void write(Section section) {
        Run balance = section.run("energy-balance/doubling.json");
        section.exhibit("The energy balance")
                .add(Check.of("Pre-industrial temperature, K", "288.4", balance.summary("preindustrialTemperature")))
                .add(Check.of("Warming for doubled CO₂, K", "3.3", balance.summary("equilibriumSensitivity")));
        for (int table = 1; table <= MARKET.size(); table++) {
            market(section, table);
            if (table == 2) {
                middlingDamage(section);
            }
        }
        planner(section);
    }

    private static void market(Section section, int table) {
        Rows sweep = section.run("endogenous-growth/table-" + table + ".json").table("sweep");
        Section.Exhibit exhibit = section.exhibit("Table " + table + ": the competitive economy");
        if (table != 3) {
            exhibit.note("The text gives a = 1.65e-4, but the table's concentrations need 1.65e-3.");
        }
        for (PublishedTable.Row row : MARKET.get(table - 1).rows()) {
            Rows point = point(sweep, row.number("tax"), row.number("σ"));
            for (String column : MARKET_COLUMNS) {
                exhibit.add(Check.of(
                        "Tax " + row.text("tax") + ", σ = " + row.text("σ") + ": " + column,
                        row.text(column),
                        Run.first(point, column)));
            }
        }
    }

    private static Rows point(Rows sweep, double taxRatio, double elasticity) {
        return sweep.where("emissionTaxRatio", tax -> tax.asDouble() == taxRatio)
                .where("marginalUtilityElasticity", sigma -> sigma.asDouble() == elasticity);
    }

    private static void middlingDamage(Section section) {
        Rows sweep = section.run(
                        "endogenous-growth/table-2.json", "outputDamageScale=0.035", "outputDamageExponent=0.035")
                .table("sweep");
        Section.Exhibit exhibit = section.exhibit("The text below table 2: a₂ = ϕ = 0.035")
                .note(
                        "The paper prints no numbers. It says that growth and welfare rise with the tax and then fall, but stay above where they began.");
        for (int sigma : List.of(1, 2)) {
            for (String column : List.of("growthRate", "welfare")) {
                Check fall = change(sweep, sigma, column, 0.01, 0.015, Claim.below(0));
                exhibit.add(change(sweep, sigma, column, 0.005, 0.01, Claim.above(0)))
                        .add(
                                sigma == 2 && column.equals("welfare")
                                        ? fall.differs(
                                                0.02369,
                                                "Ours does not turn down, though the same equations give every number of tables 1 and 2.")
                                        : fall)
                        .add(change(sweep, sigma, column, 0.005, 0.015, Claim.above(0)));
            }
        }
    }

    /** The change in a result from one tax ratio to another. */
    private static Check change(Rows sweep, int sigma, String column, double fromTax, double toTax, Claim claim) {
        double from = Run.first(point(sweep, fromTax, sigma), column);
        double to = Run.first(point(sweep, toTax, sigma), column);
        return Check.of(
                        "σ = " + sigma + ": change in " + column + " from tax " + fromTax + " to " + toTax,
                        claim,
                        to - from)
                .remark("From " + Allowed.rounded(from) + " to " + Allowed.rounded(to) + ".");
    }

    private static void planner(Section section) {
        Section.Exhibit exhibit = section.exhibit("Tables 5 to 7: the social optimum")
                .note(
                        "The eigenvalues need a heat capacity of 0.1497, the reciprocal of the 6.67973 that the paper states.");
        for (PublishedTable.Row row : PLANNER.rows()) {
            Run run = section.run(
                    "endogenous-growth/table-" + row.text("table") + ".json",
                    "outputDamageScale=" + row.text("damage"),
                    "outputDamageExponent=" + row.text("damage"));
            // In increasing order, so the last two are 0.005 + inner and 0.005 + outer.
            double[] eigenvalues = run.table("eigenvalues").numbers("real");
            String name = "Table " + row.text("table") + ", a₂ = " + row.text("damage") + ": ";
            Check inner = Check.of(
                    name + "inner eigenvalues, 0.005 ±", row.text("inner"), eigenvalues[2] - EIGENVALUE_CENTRE);
            exhibit.add(Check.of(name + "temperature", row.text("temperature"), run.summary("temperature")))
                    .add(Check.of(name + "concentration", row.text("concentration"), run.summary("concentration")))
                    .add(Check.of(name + "abatementRatio", row.text("abatementRatio"), run.summary("abatementRatio")))
                    .add(Check.of(
                            name + "outer eigenvalues, 0.005 ±", row.text("outer"), eigenvalues[3] - EIGENVALUE_CENTRE))
                    .add(
                            row.text("inner").equals(OFF_IN_LAST_DIGIT)
                                    ? inner.differs(
                                            0.28429185,
                                            "By one in its last digit. Our Jacobian is exact, and the other eleven agree; we have not found the cause.")
                                    : inner);
        }
    }
}
