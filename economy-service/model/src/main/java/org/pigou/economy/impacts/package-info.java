/**
 * What warming does to each country's income, by the method of Burke, Hsiang and Miguel (2015). {@link
 * org.pigou.economy.impacts.Impacts} is the model. The equations are in {@code GrowthResponse} and {@code Incomes}, and
 * {@code CountryReader} assembles the countries from a user's tables.
 */
package org.pigou.economy.impacts;
