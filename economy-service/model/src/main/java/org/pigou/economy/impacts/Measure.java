package org.pigou.economy.impacts;

/** The numbers that a table of countries may hold. Each is named like its field of the parameter. */
enum Measure {
    TEMPERATURE("temperature"),
    PATTERN("pattern"),
    POPULATION("population"),
    GDP("gdp"),
    GDP_PER_CAPITA("gdpPerCapita"),
    GROWTH("growth");

    final String field;

    Measure(String field) {
        this.field = field;
    }

    /** Whether it counts people or money, and so is positive and may come in thousands or millions. */
    boolean isCount() {
        return this == POPULATION || this == GDP || this == GDP_PER_CAPITA;
    }
}
