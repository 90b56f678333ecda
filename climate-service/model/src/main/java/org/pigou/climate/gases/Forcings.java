package org.pigou.climate.gases;

import static java.util.Objects.requireNonNull;
import static org.pigou.climate.emissions.Scenario.FIRST_YEAR;
import static org.pigou.climate.emissions.Species.BC;
import static org.pigou.climate.emissions.Species.CO;
import static org.pigou.climate.emissions.Species.NH3;
import static org.pigou.climate.emissions.Species.NOX;
import static org.pigou.climate.emissions.Species.NOX_AVIATION;
import static org.pigou.climate.emissions.Species.OC;
import static org.pigou.climate.emissions.Species.SULFUR;
import static org.pigou.climate.emissions.Species.VOC;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.stream.Stream;
import org.pigou.climate.emissions.Species;
import org.pigou.numerics.QuickMath;

/**
 * The forcing of each agent in W/m², for every member. Δ is an excess over 1750. That of a year follows from the
 * concentrations on its 1 January, and the emissions and the warming of the year before. Source: Leach et al. (2021).
 *
 * <p>Each array has an entry for each member, and each loop does one thing to all of them. The compiler turns such loops
 * into vector instructions.
 */
final class Forcings {
    // The constants of fair-calibrate 1.4.1, but for that of contrails, which is FaIR's default.
    private static final double OZONE_BY_WARMING = -0.037; // W/m² per K
    private static final double WATER_VAPOUR_BY_METHANE = 4.4e-5; // W/m² per ppb
    private static final double SNOW_BY_BLACK_CARBON = 0.01407193; // W/m² per Mt a year
    private static final double CONTRAILS_BY_NOX = 0.014664524; // W/m² per Mt NO₂ a year
    private static final double LAND_USE_BY_CLEARING = -2.22468e-4; // W/m² per GtCO₂
    /** A watt from volcanoes warms less than one from CO₂. */
    private static final double VOLCANIC_EFFICACY = 0.6;

    private static final Species[] AEROSOL_PRECURSORS = {SULFUR, BC, OC, NH3, NOX, VOC};
    private static final Species[] CLOUD_SEEDS = {SULFUR, BC, OC};
    private static final Species[] OZONE_PRECURSORS = {NOX, VOC, CO};
    private static final Agent[] SINGLE_AGENTS =
            EnumSet.range(Agent.CO2, Agent.VOLCANIC).toArray(Agent[]::new);

    /** The agents that a member scales, each with its name in the calibration's column forcing_scale[name]. */
    private static final Map<Agent, String> SCALED_AS = Map.ofEntries(
            Map.entry(Agent.CO2, "CO2"),
            Map.entry(Agent.CH4, "CH4"),
            Map.entry(Agent.N2O, "N2O"),
            Map.entry(Agent.WATER_VAPOUR, "Stratospheric water vapour"),
            Map.entry(Agent.SNOW, "Light absorbing particles on snow and ice"),
            Map.entry(Agent.LAND_USE, "Land use"),
            Map.entry(Agent.SOLAR, "Solar"),
            Map.entry(Agent.VOLCANIC, "Volcanic"));

    private final Drivers drivers;
    private final Map<Agent, double[]> forcings = new EnumMap<>(Agent.class);

    /** The forcings of the single agents, which make up the total. */
    private final double[][] parts;

    /** s, the factor by which each member scales an agent's forcing. */
    private final Map<Agent, double[]> scales = new EnumMap<>(Agent.class);

    private final double[][] halogenScales;
    private final Efficiencies aerosol;
    private final Efficiencies ozone;
    private final double[] ozoneByEesc;
    /** β, the strength of the forcing through clouds, in W/m². */
    private final double[] cloudScale;
    /** n, the weight of each unit emitted of a species that seeds clouds. */
    private final double[][] cloudShapes;

    // The values in 1750 of the formulas whose change is a forcing.
    private final double[] carbonIn1750;
    private final double methaneIn1750;
    private final double[] nitrousOxideIn1750;
    private final double[] cloudsIn1750;

    private final double[] rootMethane;

    /** W/m² for each unit of some precursors' emissions, and for each ppb of methane and of N₂O. */
    private static final class Efficiencies {
        final Species[] precursors;
        final double[][] byPrecursor;
        final double[] byMethane;
        final double[] byNitrousOxide;

        Efficiencies(Calibration members, String name, Species[] precursors) {
            this.precursors = precursors;
            byPrecursor = columns(members, name, Stream.of(precursors));
            byMethane = members.column(name, "CH4");
            byNitrousOxide = members.column(name, "N2O");
        }
    }

    Forcings(Drivers drivers, Calibration members) {
        this.drivers = drivers;
        for (Agent agent : Agent.values()) {
            forcings.put(agent, new double[members.size()]);
        }
        parts = Stream.of(SINGLE_AGENTS).map(this::of).toArray(double[][]::new);
        SCALED_AS.forEach((agent, name) -> scales.put(agent, members.column("forcing_scale", name)));
        halogenScales =
                columns(members, "forcing_scale", drivers.halogens.stream().map(Drivers.HalogenForcing::scaledAs));
        aerosol = new Efficiencies(members, "erfari_radiative_efficiency", AEROSOL_PRECURSORS);
        ozone = new Efficiencies(members, "ozone_radiative_efficiency", OZONE_PRECURSORS);
        ozoneByEesc = members.column("ozone_radiative_efficiency", Calibration.EESC);
        cloudScale = members.column("aci_scale");
        cloudShapes = columns(members, "aci_shape", Stream.of(CLOUD_SEEDS));

        double[] carbon = members.column(Calibration.PREINDUSTRIAL);
        double nitrousOxide = GasBox.NITROUS_OXIDE.baseline();
        double rootOfMethane = Math.sqrt(GasBox.METHANE.baseline());
        carbonIn1750 = Arrays.stream(carbon)
                .map(ppm -> GreenhouseForcing.carbonDioxide(ppm, nitrousOxide))
                .toArray();
        methaneIn1750 = GreenhouseForcing.methane(rootOfMethane, Math.sqrt(nitrousOxide));
        nitrousOxideIn1750 = Arrays.stream(carbon)
                .map(ppm -> GreenhouseForcing.nitrousOxide(Math.sqrt(ppm), rootOfMethane, Math.sqrt(nitrousOxide)))
                .toArray();
        cloudsIn1750 = new double[members.size()];
        for (int i = 0; i < CLOUD_SEEDS.length; i++) {
            add(cloudsIn1750, cloudShapes[i], CLOUD_SEEDS[i].baselineEmissions());
        }
        Arrays.setAll(cloudsIn1750, m -> QuickMath.log1p(cloudsIn1750[m]));
        rootMethane = new double[members.size()];
    }

    /** Each year changes this same array. */
    double[] of(Agent agent) {
        return requireNonNull(forcings.get(agent));
    }

    /** In 1750 every forcing is 0, that of nature too. */
    void restart() {
        for (double[] part : parts) {
            Arrays.fill(part, 0);
        }
        sum();
    }

    /**
     * @param carbon ppm
     * @param methane ΔM, in ppb
     * @param nitrousOxide ΔN, in ppb
     * @param warming T₁ of the year before
     */
    void update(int year, double[] carbon, double[] methane, double nitrousOxide, double[] warming) {
        int before = year - 1;
        greenhouseGases(carbon, methane, GasBox.NITROUS_OXIDE.baseline() + nitrousOxide);
        halogens(year);
        linear(of(Agent.AEROSOL_RADIATION), aerosol, before, methane, nitrousOxide);
        aerosolCloud(before);

        double[] ofOzone = of(Agent.OZONE);
        linear(ofOzone, ozone, before, methane, nitrousOxide);
        add(ofOzone, ozoneByEesc, drivers.excessEesc(year));
        add(ofOzone, warming, OZONE_BY_WARMING);

        waterVapour(methane);
        scaled(Agent.SNOW, SNOW_BY_BLACK_CARBON * drivers.excessEmissions(BC, before));
        Arrays.fill(of(Agent.CONTRAILS), CONTRAILS_BY_NOX * drivers.emissions(NOX_AVIATION, before));
        scaled(Agent.LAND_USE, LAND_USE_BY_CLEARING * drivers.cleared(year));
        scaled(Agent.SOLAR, drivers.natural.solar().at(year));
        scaled(Agent.VOLCANIC, drivers.natural.volcanic().at(year));
        sum();
    }

    /** The forcing of each of CO₂, methane and N₂O: s (f(C, M, N) − f(C₀, M₀, N₀)), where 0 marks 1750. */
    private void greenhouseGases(double[] carbon, double[] methane, double nitrousOxide) {
        double[] forcing = of(Agent.CO2);
        double[] scale = scale(Agent.CO2);
        for (int m = 0; m < forcing.length; m++) {
            forcing[m] = scale[m] * (GreenhouseForcing.carbonDioxide(carbon[m], nitrousOxide) - carbonIn1750[m]);
        }
        double rootNitrousOxide = Math.sqrt(nitrousOxide);
        for (int m = 0; m < rootMethane.length; m++) {
            rootMethane[m] = Math.sqrt(GasBox.METHANE.baseline() + methane[m]);
        }
        forcing = of(Agent.CH4);
        scale = scale(Agent.CH4);
        for (int m = 0; m < forcing.length; m++) {
            forcing[m] = scale[m] * (GreenhouseForcing.methane(rootMethane[m], rootNitrousOxide) - methaneIn1750);
        }
        forcing = of(Agent.N2O);
        scale = scale(Agent.N2O);
        for (int m = 0; m < forcing.length; m++) {
            forcing[m] = scale[m]
                    * (GreenhouseForcing.nitrousOxide(Math.sqrt(carbon[m]), rootMethane[m], rootNitrousOxide)
                            - nitrousOxideIn1750[m]);
        }
    }

    private void halogens(int year) {
        double[] forcing = of(Agent.HALOGENS);
        Arrays.fill(forcing, 0);
        for (int i = 0; i < halogenScales.length; i++) {
            add(forcing, halogenScales[i], drivers.halogens.get(i).byYear()[year - FIRST_YEAR]);
        }
    }

    /** A forcing that is linear in the excesses: Σ ρ ΔE + ρ_CH4 ΔM + ρ_N2O ΔN. Ozone's has o for the efficiency ρ. */
    private void linear(double[] forcing, Efficiencies efficiencies, int year, double[] methane, double nitrousOxide) {
        double[] byMethane = efficiencies.byMethane;
        double[] byNitrousOxide = efficiencies.byNitrousOxide;
        for (int m = 0; m < forcing.length; m++) {
            forcing[m] = byMethane[m] * methane[m] + byNitrousOxide[m] * nitrousOxide;
        }
        for (int i = 0; i < efficiencies.precursors.length; i++) {
            add(forcing, efficiencies.byPrecursor[i], drivers.excessEmissions(efficiencies.precursors[i], year));
        }
    }

    /** β (ln(1 + Σ n E) − ln(1 + Σ n E₀)). Some members pair a huge β with a tiny n, which only log1p keeps. */
    private void aerosolCloud(int year) {
        double[] forcing = of(Agent.AEROSOL_CLOUD);
        Arrays.fill(forcing, 0);
        for (int i = 0; i < CLOUD_SEEDS.length; i++) {
            add(forcing, cloudShapes[i], drivers.emissions(CLOUD_SEEDS[i], year));
        }
        for (int m = 0; m < forcing.length; m++) {
            forcing[m] = cloudScale[m] * (QuickMath.log1p(forcing[m]) - cloudsIn1750[m]);
        }
    }

    private void waterVapour(double[] methane) {
        double[] forcing = of(Agent.WATER_VAPOUR);
        double[] scale = scale(Agent.WATER_VAPOUR);
        for (int m = 0; m < forcing.length; m++) {
            forcing[m] = WATER_VAPOUR_BY_METHANE * scale[m] * methane[m];
        }
    }

    private void scaled(Agent agent, double unscaled) {
        double[] forcing = of(agent);
        double[] scale = scale(agent);
        for (int m = 0; m < forcing.length; m++) {
            forcing[m] = scale[m] * unscaled;
        }
    }

    private void sum() {
        double[] total = of(Agent.TOTAL);
        Arrays.fill(total, 0);
        for (double[] part : parts) {
            add(total, part, 1);
        }
        double[] driving = of(Agent.DRIVING);
        System.arraycopy(total, 0, driving, 0, total.length);
        add(driving, of(Agent.VOLCANIC), VOLCANIC_EFFICACY - 1);
    }

    private double[] scale(Agent agent) {
        return requireNonNull(scales.get(agent));
    }

    private static void add(double[] sum, double[] byMember, double factor) {
        // For one member, entering a loop that is made for vectors costs more than the sum.
        if (sum.length == 1) {
            sum[0] += byMember[0] * factor;
            return;
        }
        for (int m = 0; m < sum.length; m++) {
            sum[m] += byMember[m] * factor;
        }
    }

    private static double[][] columns(Calibration members, String name, Stream<Species> species) {
        return species.map(each -> members.column(name, each.title())).toArray(double[][]::new);
    }
}
