package org.pigou.climate.projection;

import static java.util.Objects.requireNonNull;

import java.util.List;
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

    static final int OUTLINE_START = 1750;

    /** Fossil fuels and land use, rounded: as observed, then SSP2-4.5. Source: Nicholls and Lewis (2021), RCMIP. */
    private static final SeriesInput OUTLINE = SeriesInput.inline(
            List.of(
                    OUTLINE_START,
                    1800,
                    1850,
                    1900,
                    1950,
                    1960,
                    1970,
                    1980,
                    1990,
                    2000,
                    2010,
                    2020,
                    2040,
                    2060,
                    2080,
                    2100),
            List.of(0.3, 0.8, 2.0, 4.5, 10.0, 15.4, 21.5, 25.3, 28.0, 29.7, 36.1, 40.6, 44.3, 40.2, 26.8, 9.7),
            "GtCO2/yr");

    /** ppm, as in FaIR. */
    private static final double PREINDUSTRIAL = 278.3;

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

    ProjectionParameters defaults(Given given) {
        Start start = hasOwnStart() ? null : given.choice("start", Start.HISTORICAL);
        Biosphere biosphere = this == BIO_DICE ? given.choice("biosphere", Biosphere.THESIS) : null;
        DiceClimate dice = vintage == null
                ? null
                : DiceClimate.defaults(vintage, Objects.requireNonNullElse(biosphere, Biosphere.NONE));
        GolosovCycle golosov = GolosovCycle.PUBLISHED;
        return new ProjectionParameters(
                OUTLINE,
                this,
                null,
                switch (this) {
                    case FAIR, ONE_BOX -> null;
                    case GOLOSOV -> Double.valueOf(3);
                    case RICE_99 -> Double.valueOf(RiceClimate.SENSITIVITY);
                    default -> Double.valueOf(requireNonNull(dice).climateSensitivity());
                },
                start,
                start == Start.HISTORICAL ? OUTLINE : null,
                null,
                AfterLastYear.REFUSE,
                hasOwnStart() ? null : PREINDUSTRIAL,
                this == FAIR ? new Fair(CarbonPools.DEFAULT, CarbonForcing.DEFAULT, OceanLayers.DEFAULT) : null,
                dice == null
                        ? null
                        : new DiceParts(
                                biosphere, dice.doublingForcing(), dice.layers(), dice.reservoirs(), dice.land()),
                switch (this) {
                    case GOLOSOV ->
                        new SimpleCycle(golosov.permanentShare(), golosov.retainedShare(), null, golosov.decayRate());
                    case ONE_BOX ->
                        new SimpleCycle(null, null, OneBox.GREINER.airborneShare(), OneBox.GREINER.decayRate());
                    default -> null;
                },
                this == ONE_BOX ? RadiationBalance.GREINER : null);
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
