package org.pigou.climate.projection;

import java.util.Map;
import java.util.TreeMap;
import org.pigou.draw.Prior;

/**
 * The 5th, 50th and 95th percentiles of FaIR's constrained calibration, for one parameter of the heat and one of the
 * carbon. Its other parameters offset these, so drawing them independently too would overstate the spread.
 */
final class CalibrationPrior {
    private CalibrationPrior() {}

    static Prior of(Preset climate) {
        Map<String, Map<String, Map<String, Object>>> groups = new TreeMap<>();
        groups.put(
                "climate-sensitivity",
                Map.of("climateSensitivity", Prior.truncated(Prior.quantiles(0.05, 2.035, 2.991, 4.893), 0.5, 20)));
        if (climate == Preset.FAIR) {
            groups.put("carbon-cycle", Map.of("baseResponse", Prior.quantiles(0.05, 26.72, 31.61, 37.76)));
        }
        return new Prior("fair-calibration", "The 841 members of fair-calibrate 1.4.1 (Smith et al. 2024).", groups);
    }
}
