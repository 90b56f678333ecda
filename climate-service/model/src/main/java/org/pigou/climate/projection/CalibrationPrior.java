package org.pigou.climate.projection;

import java.util.Map;
import java.util.TreeMap;
import org.pigou.draw.Prior;

/**
 * The 5th, 50th and 95th percentiles of FaIR's constrained calibration, for the climate sensitivity and for
 * the pre-industrial iIRF100. Its other parameters offset these, so drawing them independently too would overstate the spread.
 */
final class CalibrationPrior {
    private static final double TAIL_PROBABILITY = 0.05;

    private CalibrationPrior() {}

    static Prior of(Preset climate) {
        Map<String, Map<String, Map<String, Object>>> groups = new TreeMap<>();
        groups.put("climate-sensitivity", Map.of("climateSensitivity", sensitivity()));
        if (climate == Preset.FAIR) {
            Map<String, Object> iirf100 = Prior.quantiles(
                    TAIL_PROBABILITY, /* low= */ 26.72, /* median= */ 31.61, /* high= */ 37.76); // years
            groups.put("carbon-cycle", Map.of("baseResponse", iirf100));
        }
        return new Prior("fair-calibration", "The 841 members of fair-calibrate 1.4.1 (Smith et al. 2024).", groups);
    }

    /** In K. */
    static Map<String, Object> sensitivity() {
        return Prior.truncated(
                Prior.quantiles(TAIL_PROBABILITY, /* low= */ 2.035, /* median= */ 2.991, /* high= */ 4.893),
                /* min= */ 0.5,
                /* max= */ 20);
    }
}
