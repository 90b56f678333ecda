package org.pigou.climate.dice;

/**
 * A vintage's periods and dates.
 *
 * @param yearsPerPeriod Δ, the years in a period
 * @param periods N, the number of periods
 * @param rampPeriods R, the periods in which other forcing moves from its first value to its final one
 * @param referenceYear the year whose temperature counts as 0 °C of warming
 */
record Calendar(int firstYear, int yearsPerPeriod, int periods, int rampPeriods, int referenceYear) {}
