package org.pigou.economy.impacts;

import org.jspecify.annotations.Nullable;
import org.pigou.climate.series.PathsInput;
import org.pigou.parameter.DatasetInput;
import org.pigou.parameter.Mentions;
import org.pigou.parameter.Parameter;
import org.pigou.parameter.Texts;

/** A user's own countries. */
public record CountryTables(
        @Parameter(
                optional = true,
                meaning =
                        "A table with a row for each country, or a panel; by default an outline of the world in 11 regions")
        @Nullable
        Panel countries,

        @Parameter(
                optional = true,
                meaning =
                        "A table of each country's warming for a degree of the world's. It replaces the column pattern")
        @Nullable
        Patterns patterns,

        @Parameter(optional = true, meaning = "Each country's population by year; by default it is constant") @Nullable
        PathsInput populationPaths,

        @Parameter(
                optional = true,
                meaning =
                        "Each country's growth a head without warming, in percent, by year; by default the column growth")
        @Nullable
        PathsInput growthPaths,

        @Parameter(
                optional = true,
                meaning =
                        "Each country's total GDP without warming, by year. It replaces the level of income and its growth")
        @Nullable
        PathsInput gdpPaths) {
    static final CountryTables NONE = new CountryTables(null, null, null, null, null);

    /** Each column is by default the one named like its field. */
    public record Panel(
            @Parameter(
                    required = true,
                    meaning = "The table. Each column is averaged by country, over the complete rows")
            DatasetInput dataset,

            @Parameter(optional = true, mentions = Mentions.COLUMN, meaning = "Column of the country's code") @Nullable
            String country,

            @Parameter(
                    optional = true,
                    symbol = "T̄",
                    unit = "°C",
                    mentions = Mentions.COLUMN,
                    meaning = "Column of its mean temperature")
            @Nullable
            String temperature,

            @Parameter(
                    optional = true,
                    symbol = "p",
                    mentions = Mentions.COLUMN,
                    meaning = "Column of its warming for each degree of the world's")
            @Nullable
            String pattern,

            @Parameter(
                    optional = true,
                    symbol = "L",
                    unit = "persons",
                    mentions = Mentions.COLUMN,
                    meaning = "Column of its population")
            @Nullable
            String population,

            @Parameter(
                    optional = true,
                    unit = "dollars",
                    mentions = Mentions.COLUMN,
                    meaning = "Column of its total GDP")
            @Nullable
            String gdp,

            @Parameter(
                    optional = true,
                    symbol = "y",
                    unit = "dollars",
                    mentions = Mentions.COLUMN,
                    meaning = "Column of its GDP a head, in place of gdp")
            @Nullable
            String gdpPerCapita,

            @Parameter(
                    optional = true,
                    symbol = "g",
                    unit = "a year",
                    mentions = Mentions.COLUMN,
                    meaning = "Column of its growth a head, as a fraction")
            @Nullable
            String growth,

            @Parameter(optional = true, meaning = "First year of the rows to keep") @Nullable
            Integer from,

            @Parameter(optional = true, meaning = "Last year of the rows to keep") @Nullable
            Integer to,

            @Parameter(optional = true, minItems = 0, meaning = "Drops each row that has one of these texts as a cell")
            @Nullable
            Texts exclude,

            @Parameter(
                    optional = true,
                    meaning = "What results call its dollars, such as 2005 US$; by default the column's unit")
            @Nullable
            String currency) {
        public Panel() {
            this(DatasetInput.NONE, null, null, null, null, null, null, null, null, null, null, null);
        }
    }

    public record Patterns(
            @Parameter(required = true, meaning = "The table, with one row for each country")
            DatasetInput dataset,

            @Parameter(optional = true, mentions = Mentions.COLUMN, meaning = "Column of the country's code") @Nullable
            String country,

            @Parameter(
                    optional = true,
                    symbol = "p",
                    mentions = Mentions.COLUMN,
                    meaning = "Column of its warming for each degree of the world's")
            @Nullable
            String pattern,

            @Parameter(optional = true, minItems = 0, meaning = "Drops each row that has one of these texts as a cell")
            @Nullable
            Texts exclude) {
        public Patterns() {
            this(DatasetInput.NONE, null, null, null);
        }
    }
}
