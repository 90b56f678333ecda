package org.pigou.economy.impacts;

import org.jspecify.annotations.Nullable;
import org.pigou.parameter.Given;
import org.pigou.parameter.Group;
import org.pigou.parameter.Parameter;

/** The countries, and how their growth responds to their temperature. */
public record CountryParameters(
        @Parameter(
                symbol = "s",
                min = 1750,
                max = CountryEconomy.LATEST_YEAR - 1,
                meaning = "The first year, in which warming has no effect yet")
        int startYear,

        @Group("Tables of countries") @Nullable CountryTables tables,
        @Group("Response to temperature") ResponseParameters response) {
    public static CountryParameters defaults(Given given) {
        given.explain("without countries, since the built-in outline has its own", CountryTables.class);
        return new CountryParameters(
                /* startYear= */ 2010,
                given.has("countries") ? CountryTables.NONE : null,
                ResponseParameters.defaults(given));
    }
}
