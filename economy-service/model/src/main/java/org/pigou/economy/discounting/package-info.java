/**
 * Which taxes does a planner need who discounts the future less than households do? The source is von Below (2011),
 * chapter 2, whose equations' numbers (2.1 to 2.29) the comments use. A star marks the planner's values, as in β*.
 *
 * <p>{@link org.pigou.economy.discounting.TwoPeriods} holds the whole argument in two periods.
 * {@link org.pigou.economy.discounting.Discounting} is the model over many decades: start at {@code Policies}, which
 * sets the first best beside each policy.
 */
package org.pigou.economy.discounting;
