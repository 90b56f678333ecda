package org.pigou.economy.rice;

import java.util.Locale;

/** The eight regions, with their figures from von Below (2011), tables 4A.1 to 4A.4. docs/models/rice.md gives the sources of those for 2005. */
public enum Region {
    USA(
            new RegionalParameters(
                    12.56, 39.84, 295.6, 0.1034, 468.5, 0.1095, 22.20, 0, -0.1321, 0.3291, 0.091, 472.66, -0.0026,
                    0.0017, 0),
            new ProductivityRisk(0.0126, 11.19, 24.92)),
    EUR(
            new RegionalParameters(
                    13.62, 40.42, 396.9, -0.0127, 406.0, 0.1300, 34.45, 0, -0.1365, 0.2569, 0.057, 608.59, -0.0010,
                    0.0049, 0),
            new ProductivityRisk(0.0140, 13.41, 41.98)),
    OHI(
            new RegionalParameters(
                    6.97, 20.71, 202.64, -0.0082, 216.6, 0.1300, 30.22, 0, -0.1183, 0.1915, 0.059, 402.34, -0.0070,
                    0.0030, 0),
            new ProductivityRisk(0.0140, 11.74, 36.74)),
    REE(
            new RegionalParameters(
                    2.34, 1.549, 326.3, -0.0437, 225.0, 0.9388, 11.71, 0, -0.1836, 0.1596, 0.080, 46.09, -0.0076,
                    0.0025, 0),
            new ProductivityRisk(0.0597, 11.71, 2.02)),
    MI(
            new RegionalParameters(
                    4.21, 12.17, 375.5, 0.1508, 532.6, 0.1512, 45.83, 0, -0.0614, 0.4885, 0.087, 322.66, -0.0039,
                    0.0013, 0.40),
            new ProductivityRisk(0.0391, 12.66, 59.57)),
    LMI(
            new RegionalParameters(
                    3.84, 10.08, 652.7, 0.1481, 992.4, 0.1894, 44.73, 0, -0.0614, 0.4880, 0.053, 50.78, -0.0022, 0.0026,
                    0.35),
            new ProductivityRisk(0.0287, 10.13, 59.51)),
    CHI(
            new RegionalParameters(
                    2.93, 3.240, 1306.3, -0.0290, 1442.0, 0.6403, 27.63, 0, -0.2013, 0.2209, 0.096, 13.28, -0.0041,
                    0.0020, 0.05),
            new ProductivityRisk(0.0556, 10.08, 33.97)),
    LI(
            new RegionalParameters(
                    2.82, 5.053, 2842.8, 0.2000, 7278.0, 0.3879, 25.10, 0, -0.0614, 0.4881, 0.074, 69.53, 0.0100,
                    0.0027, 1.00),
            new ProductivityRisk(0.0240, 17.66, 23.98));

    @SuppressWarnings("ImmutableEnumChecker") // Records of numbers.
    final RegionalParameters defaults;

    @SuppressWarnings("ImmutableEnumChecker")
    final ProductivityRisk risk;

    Region(RegionalParameters defaults, ProductivityRisk risk) {
        this.defaults = defaults;
        this.risk = risk;
    }

    /** The name of one of the region's parameters in a request. */
    String parameter(String row) {
        return name().toLowerCase(Locale.ROOT) + row;
    }
}
