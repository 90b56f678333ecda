package org.pigou.climate.thermal;

/**
 * A part H of warming that relaxes towards q F under forcing F: a period later it is y H + q (1 − y) F. Source: DICE-2023,
 * equations TBOX1EQ and TBOX2EQ.
 *
 * @param persistence y, the share of the warming that lasts a period
 * @param gain q (1 − y), °C per W/m²
 */
public record HeatBox(double persistence, double gain) {

    /** From the warming in equilibrium q, in °C per W/m², and the response time and the length of a period, in years. */
    public static HeatBox of(double equilibriumResponse, double responseTime, double years) {
        double persistence = Math.exp(-years / responseTime);
        return new HeatBox(persistence, equilibriumResponse * (1 - persistence));
    }

    public double next(double warming, double forcing) {
        return persistence * warming + gain * forcing;
    }
}
