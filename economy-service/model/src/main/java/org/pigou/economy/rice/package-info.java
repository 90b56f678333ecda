/**
 * RICE: the carbon price in a world of eight regions that share a climate and a stock of fossil carbon. The source is
 * von Below (2011), chapter 4, whose appendix numbers the equations A.1 to A.18.
 *
 * <p>{@link org.pigou.economy.rice.Rice} is the model. Read {@code Production} and {@code RegionalDecade} first, for one
 * region's equations, and then {@code World}, which joins the regions. The regions' figures are in {@code RegionalTable},
 * and the global ones in {@link org.pigou.economy.rice.RiceParameters}. {@code Equilibrium} solves the equations, by
 * {@code NewtonStep} or else {@code Relaxation}; none of the three adds any economics.
 */
package org.pigou.economy.rice;
