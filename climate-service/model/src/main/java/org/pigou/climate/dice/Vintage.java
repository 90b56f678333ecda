package org.pigou.climate.dice;

import org.pigou.parameter.Choice;

/** The GAMS listings of DICE that Pigou follows, with their calendars. */
public enum Vintage implements Choice {
    /** Delta version 8, July 2008. */
    V2007("2007", 2005, 10, 60, 10),
    /** 100413 vanilla. */
    V2013R("2013R", 2010, 5, 60, 18),
    /** 091916ap. */
    V2016R("2016R", 2015, 5, 100, 17),
    /** b-4-3-10. */
    V2023("2023", 2020, 5, 81, 16);

    /** Tonnes of CO₂ in a tonne of carbon, as the listings round it. */
    public static final double CO2_PER_CARBON = 3.666;

    /** GtC in the air for each ppm, likewise. */
    public static final double CARBON_PER_PPM = 2.13;

    private final String id;
    private final int firstYear;
    private final int yearsPerPeriod;
    private final int periods;
    private final int rampPeriods;

    Vintage(String id, int firstYear, int yearsPerPeriod, int periods, int rampPeriods) {
        this.id = id;
        this.firstYear = firstYear;
        this.yearsPerPeriod = yearsPerPeriod;
        this.periods = periods;
        this.rampPeriods = rampPeriods;
    }

    @Override
    public String id() {
        return id;
    }

    public int year(int period) {
        return firstYear + yearsPerPeriod * period;
    }

    /** Δ. */
    public int yearsPerPeriod() {
        return yearsPerPeriod;
    }

    /** N. */
    public int periods() {
        return periods;
    }

    /** Rises from 0 to 1 over the first century or so, and stays there. */
    public double ramp(int period) {
        return Math.min(1, (double) period / rampPeriods);
    }

    /** The GtC that a period's emissions, in GtCO₂ a year, add up to. */
    public double carbonEmitted(double emissions) {
        return yearsPerPeriod / CO2_PER_CARBON * emissions;
    }

    public String temperatureUnit() {
        return this == V2023 ? "°C above 1765" : "°C above 1900";
    }
}
