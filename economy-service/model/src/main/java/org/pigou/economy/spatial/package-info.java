/**
 * Should the carbon tax differ by latitude? This solves the planner's problem of Brock, Engström and Xepapadeas (2012),
 * sections 3 and 4, on bands of latitude and by decade. The comments use that paper's equations' numbers.
 *
 * <p>{@link org.pigou.economy.spatial.SpatialTax} is the model, and holds the calibration. Read {@code Plan} first, for the
 * planner's price of fuel and the taxes. {@code WorldEconomy} gives the bands' response to such prices, through
 * {@code Ramsey}, and {@code BandClimate} their warming. {@code FuelMarket} checks that a market under the taxes repeats
 * the plan.
 */
package org.pigou.economy.spatial;
