package org.pigou.climate.dice;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pigou.climate.carbon.LandBiosphere;
import org.pigou.parameter.Choice;

/** The presets of Bio-DICE. Its source omits several constants, so neither preset is the source's own model. */
public enum Biosphere implements Choice {
    NONE,
    /** Three constants fitted to the chapter's results. */
    THESIS,
    /** The chapter's regressions at face value. */
    PHYSICAL;

    @Nullable
    LandBiosphere defaults() {
        return switch (this) {
            case NONE -> null;
            case THESIS -> new LandBiosphere(0.05, 2.4, 1.1);
            case PHYSICAL -> new LandBiosphere(1, 1.4, 2.6);
        };
    }

    /** What every user of the preset should know. */
    public Optional<String> caveat() {
        return switch (this) {
            case NONE -> Optional.empty();
            case THESIS ->
                Optional.of(
                        "The thesis preset is an emulation: its three constants were fitted to the results of von Below (2011, chapter 3), so agreement with them is no evidence, and they have no physical reading.");
            case PHYSICAL ->
                Optional.of(
                        "The physical preset takes the regressions of von Below (2011, chapter 3) at face value, and differs from the thesis: with default parameters it lowers the optimal tax, which the thesis raises.");
        };
    }
}
