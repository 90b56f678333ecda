package org.pigou.climate.dice;

import org.pigou.parameter.Choice;

/** The GAMS listings of DICE that Pigou follows. Each constant names the file with its calendar and its climate's numbers. */
@SuppressWarnings("ImmutableEnumChecker") // A listing and its calendar hold nothing but constants.
public enum Vintage implements Choice {
    V2007("2007", new Dice2007Climate()),
    V2013R("2013R", new Dice2013RClimate()),
    V2016R("2016R", new Dice2016RClimate()),
    V2023("2023", new Dice2023Climate());

    /** Tonnes of CO₂ in a tonne of carbon, as the listings round it. */
    public static final double CO2_PER_CARBON = 3.666;

    /** GtC in the air for each ppm of CO₂, as the listings round it. */
    public static final double CARBON_PER_PPM = 2.13;

    private final String id;
    private final ClimateListing listing;
    private final Calendar calendar;

    Vintage(String id, ClimateListing listing) {
        this.id = id;
        this.listing = listing;
        calendar = listing.calendar();
    }

    @Override
    public String id() {
        return id;
    }

    /** The year in which a period begins. The first period is 0. */
    public int year(int period) {
        return calendar.firstYear() + calendar.yearsPerPeriod() * period;
    }

    /** Years in a period, Δ. */
    public int yearsPerPeriod() {
        return calendar.yearsPerPeriod();
    }

    /** The number of periods, N. */
    public int periods() {
        return calendar.periods();
    }

    /** min(1, t/R): how far a path has come that moves along a straight line until about 2100, and then stays. */
    public double ramp(int period) {
        return Math.min(1, (double) period / calendar.rampPeriods());
    }

    /** The GtC that a period's emissions, in GtCO₂ a year, add up to: Δ E / 3.666. */
    public double carbonEmitted(double emissions) {
        return calendar.yearsPerPeriod() / CO2_PER_CARBON * emissions;
    }

    public String temperatureUnit() {
        return "°C above " + calendar.referenceYear();
    }

    /** Whether forcing includes {@link OtherGases}, which the control rate cuts and the caller must keep track of. */
    public boolean hasAbatableGases() {
        return listing.hasAbatableGases();
    }

    ClimateListing listing() {
        return listing;
    }
}
