/**
 * The social cost of a tonne of gas, by the four modules of the National Academies (2017). {@link
 * org.pigou.economy.socialcost.SocialCost} is the model. A {@code PulseClimate} gives the warming with and without a
 * pulse, a {@code World} the economy and its damages, and {@code Valuation} discounts them.
 */
package org.pigou.economy.socialcost;
