package org.pigou.climate.projection;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pigou.climate.balance.RadiationBalance;
import org.pigou.climate.carbon.GolosovCycle;
import org.pigou.climate.carbon.OneBox;
import org.pigou.climate.dice.Biosphere;
import org.pigou.climate.dice.DiceClimate;
import org.pigou.climate.dice.Vintage;
import org.pigou.climate.fair.CarbonForcing;
import org.pigou.climate.fair.CarbonPools;
import org.pigou.climate.fair.OceanLayers;
import org.pigou.climate.projection.ProjectionParameters.AfterLastYear;
import org.pigou.climate.projection.ProjectionParameters.DiceParts;
import org.pigou.climate.projection.ProjectionParameters.Fair;
import org.pigou.climate.projection.ProjectionParameters.SimpleCycle;
import org.pigou.climate.projection.ProjectionParameters.Start;
import org.pigou.climate.rice.RiceClimate;
import org.pigou.parameter.Choice;
import org.pigou.parameter.Given;
import org.pigou.parameter.SeriesInput;

/** The climates that a projection can run, with their defaults. */
public enum Preset implements Choice {
    FAIR("FaIR 2.2, CO₂ only", null),
    DICE_2007("DICE-2007", Vintage.V2007),
    DICE_2013R("DICE-2013R", Vintage.V2013R),
    DICE_2016R("DICE-2016R", Vintage.V2016R),
    DICE_2023("DICE-2023", Vintage.V2023),
    RICE_99("RICE-99", null),
    BIO_DICE("Bio-DICE", Vintage.V2007),
    GOLOSOV("Golosov, Hassler, Krusell and Tsyvinski", null),
    ONE_BOX("Greiner's one box", null);

    /** The pre-industrial concentration of CO₂, in ppm: baseline_concentration in FaIR. */
    private static final double PREINDUSTRIAL_CONCENTRATION = 278.3;
    /** The climate sensitivity, in K, that we give Golosov's carbon cycle, which comes without a temperature. */
    private static final double GOLOSOV_SENSITIVITY = 3;

    private final String title;
    private final @Nullable Vintage vintage;

    Preset(String title, @Nullable Vintage vintage) {
        this.title = title;
        this.vintage = vintage;
    }

    @Override
    public String id() {
        return vintage == null || this == BIO_DICE ? Choice.super.id() : "dice-" + vintage.id();
    }

    String title() {
        return title;
    }

    /** Whether it starts from its own state in its own year, and not from rest. */
    boolean hasOwnStart() {
        return vintage != null || this == RICE_99;
    }

    ProjectionParameters defaults(Given given, SeriesInput outline) {
        Start start = hasOwnStart() ? null : given.choice("start", Start.HISTORICAL);
        Biosphere biosphere = this == BIO_DICE ? given.choice("biosphere", Biosphere.THESIS) : null;
        DiceClimate dice = vintage == null
                ? null
                : DiceClimate.defaults(vintage, Objects.requireNonNullElse(biosphere, Biosphere.NONE));
        return new ProjectionParameters(
                outline,
                this,
                /* otherForcing= */ null,
                defaultSensitivity(dice),
                start,
                /* history= */ start == Start.HISTORICAL ? outline : null,
                /* endYear= */ null,
                AfterLastYear.REFUSE,
                hasOwnStart() ? null : PREINDUSTRIAL_CONCENTRATION,
                this == FAIR ? new Fair(CarbonPools.DEFAULT, CarbonForcing.DEFAULT, OceanLayers.DEFAULT) : null,
                dice == null
                        ? null
                        : new DiceParts(
                                biosphere, dice.doublingForcing(), dice.layers(), dice.reservoirs(), dice.land()),
                defaultCycle(),
                this == ONE_BOX ? RadiationBalance.GREINER : null);
    }

    /** Null where the sensitivity follows from the climate's other parameters. */
    private @Nullable Double defaultSensitivity(@Nullable DiceClimate dice) {
        return switch (this) {
            case FAIR, ONE_BOX -> null;
            case GOLOSOV -> Double.valueOf(GOLOSOV_SENSITIVITY);
            case RICE_99 -> Double.valueOf(RiceClimate.SENSITIVITY);
            default -> Double.valueOf(requireNonNull(dice).climateSensitivity());
        };
    }

    private @Nullable SimpleCycle defaultCycle() {
        GolosovCycle golosov = GolosovCycle.PUBLISHED;
        OneBox box = OneBox.GREINER;
        return switch (this) {
            case GOLOSOV ->
                new SimpleCycle(
                        golosov.permanentShare(),
                        golosov.retainedShare(),
                        /* airborneShare= */ null,
                        golosov.decayRate());
            case ONE_BOX ->
                new SimpleCycle(
                        /* permanentShare= */ null, /* retainedShare= */ null, box.airborneShare(), box.decayRate());
            default -> null;
        };
    }

    Projector projector(ProjectionParameters parameters) {
        return switch (this) {
            case FAIR -> new FairProjector(parameters);
            case GOLOSOV -> new GolosovProjector(parameters);
            case ONE_BOX -> new OneBoxProjector(parameters);
            case RICE_99 -> new RiceProjector(parameters);
            default -> new DiceProjector(requireNonNull(vintage), parameters);
        };
    }
}
