/**
 * What an optimising economy needs of a climate: its equations a period at a time, and their exact derivatives in reverse,
 * from which the social cost of carbon is built. Start with {@link org.pigou.climate.period.PeriodClimate}, which hands out a
 * {@link org.pigou.climate.period.ClimateStep} for each period.
 */
package org.pigou.climate.period;
