package org.pigou.climate.thermal;

/**
 * A part of warming that relaxes towards its share of equilibrium: H′ = y H + q (1 − y) F. Source: DICE-2023,
 * equations TBOX1EQ and TBOX2EQ.
 *
 * @param persistence y
 * @param gain q (1 − y), °C per W/m²
 */
public record HeatBox(double persistence, double gain) {

    /** From q in °C per W/m², the response time, and the length of a period, both in years. */
    public static HeatBox of(double equilibriumResponse, double responseTime, double years) {
        double persistence = Math.exp(-years / responseTime);
        return new HeatBox(persistence, equilibriumResponse * (1 - persistence));
    }

    public double next(double warming, double forcing) {
        return persistence * warming + gain * forcing;
    }
}
