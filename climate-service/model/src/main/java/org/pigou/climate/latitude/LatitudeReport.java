package org.pigou.climate.latitude;

import java.util.List;
import java.util.stream.IntStream;
import org.pigou.climate.latitude.IceLineBranch.Point;
import org.pigou.model.Output;
import org.pigou.model.Reading;
import org.pigou.model.Table;

/** The outputs of the energy balance by latitude. Warming and damages count as the {@link Anomaly} says. */
final class LatitudeReport {
    private static final String CELSIUS = "°C";
    private static final String DEGREES = "degrees";
    private static final String OF_OUTPUT = "share of output";

    /** Degrees between the rows of the table latitudes. */
    private static final int LATITUDE_STEP = 5;

    /** Temperature at every latitude, as its modes' amplitudes: an equilibrium, or one year of a path. */
    final class Field {
        final int year;
        final double[] temperature;
        final ModalBalance.Drivers drivers;

        Field(int year, double[] temperature, ModalBalance.Drivers drivers) {
            this.year = year;
            this.temperature = temperature;
            this.drivers = drivers;
        }

        Field(Point point) {
            this(0, point.temperature, point.drivers);
        }

        double at(double x) {
            return Legendre.value(temperature, x);
        }

        double warming(double x) {
            return at(x) - Legendre.value(benchmark, x) + anomaly.priorWarmingAt(x);
        }

        double damage(double x) {
            return damage.share(x, warming(x));
        }

        double variance(double from, double to) {
            double mean = Legendre.mean(this::at, from, to);
            return Legendre.mean(x -> Math.pow(at(x) - mean, 2), from, to);
        }

        LatitudeReport report() {
            return LatitudeReport.this;
        }
    }

    record Band(Field field, double from, double to) {}

    /** One latitude of a field, with its sine x and its warming for a unit of ln M. */
    record Place(Field field, double latitude, double x, double response) {}

    /** One mode of a field, with the rise of its amplitude for a unit of ln M. */
    record Mode(int degree, double amplitude, double response) {}

    static final List<Reading<Field>> STATE = List.of(
            Reading.number(
                    "globalMeanTemperature",
                    CELSIUS,
                    "Mean temperature by area: absolute, not a warming",
                    field -> field.temperature[0]),
            Reading.number(
                    "equatorTemperature",
                    CELSIUS,
                    "Temperature at the equator: absolute, not a warming",
                    field -> field.at(0)),
            Reading.number(
                    "poleTemperature",
                    CELSIUS,
                    "Temperature at the poles: absolute, not a warming",
                    field -> field.at(1)),
            Reading.number(
                    "iceLineLatitude",
                    DEGREES,
                    "The latitude at which ice begins, where it is −10 °C; 90 if there is no ice",
                    field -> field.report().balance.iceLines.latitude(field.temperature)));

    private static final Reading<Field> STABLE = Reading.truth(
            "stable",
            "Whether the climate returns to this state after a small push",
            field -> field.report().balance.isStable(field.temperature, field.drivers.insolation()));
    private static final Reading<Field> INSOLATION =
            Reading.number("insolation", "W/m²", "Mean sunlight", field -> field.drivers.insolation());
    private static final Reading<Field> RATIO = Reading.number(
            "concentrationRatio",
            "",
            "CO₂ relative to its pre-industrial level",
            field -> Math.exp(
                    field.drivers.forcing() / field.report().balance.transport.forcingPerLog()));

    static final List<Reading<Field>> SUMMARY = Reading.join(
            STATE,
            List.of(
                    Reading.number(
                            "temperatureVariance",
                            "°C²",
                            "Variance of temperature by area (eq. 16)",
                            field -> field.variance(0, 90)),
                    Reading.number(
                            "climateResponse",
                            "°C per unit of ln M",
                            "Rise of the global mean with CO₂, at the margin (eq. 102)",
                            field -> field.report().balance.response(field.temperature)[0]),
                    STABLE));
    static final List<Reading<Field>> EQUILIBRIA = Reading.join(STATE, List.of(STABLE));
    static final List<Reading<Field>> FOLDS = Reading.join(List.of(INSOLATION, RATIO), STATE);
    static final List<Reading<Field>> BRANCH = Reading.join(FOLDS, List.of(STABLE));
    static final List<Reading<Field>> PATH = Reading.join(
            List.of(Reading.whole(Output.YEAR, field -> field.year), RATIO),
            Reading.join(
                    STATE,
                    List.of(Reading.number(
                            "imbalance",
                            "W/m²",
                            "The planet's gain of heat",
                            field -> field.report().balance.imbalance(field.temperature, field.drivers)[0]))));

    static final List<Reading<Mode>> MODES = List.of(
            Reading.whole(new Output("degree", "", "n, in the Legendre polynomial Pₙ"), Mode::degree),
            Reading.number("amplitude", CELSIUS, "Tₙ, the coefficient of Pₙ in the temperature", Mode::amplitude),
            Reading.number(
                    "amplitudeResponse",
                    "°C per unit of ln M",
                    "Rise of the amplitude with CO₂, at the margin (eq. 98)",
                    Mode::response));

    static final List<Reading<Place>> LATITUDES = List.of(
            Reading.number("latitude", DEGREES, "Latitude, north or south", Place::latitude),
            Reading.number(
                    "temperature",
                    CELSIUS,
                    "Temperature",
                    place -> place.field().at(place.x())),
            Reading.number(
                    "coalbedo",
                    "",
                    "Share of sunlight absorbed",
                    place -> place.field()
                            .report()
                            .balance
                            .absorption
                            .coalbedo(place.x(), place.field().at(place.x()))),
            Reading.number(
                    "warming",
                    CELSIUS,
                    "Warming above the equilibrium at benchmarkRatio, plus priorWarming; by default, since pre-industrial times",
                    place -> place.field().warming(place.x())),
            Reading.number(
                    "damageFraction",
                    OF_OUTPUT,
                    "Output lost to warming (eq. 94)",
                    place -> place.field().damage(place.x())),
            Reading.number(
                    "temperatureResponse",
                    "°C per unit of ln M",
                    "Rise of temperature with CO₂, at the margin (eq. 99)",
                    Place::response),
            Reading.number(
                    "damageResponse",
                    "share of output per unit of ln M",
                    "Rise of damages with CO₂, at the margin (eq. 100)",
                    place -> place.field()
                                    .report()
                                    .damage
                                    .slope(place.x(), place.field().warming(place.x()))
                            * place.response()));

    static final List<Reading<Band>> BANDS = List.of(
            Reading.number("fromLatitude", DEGREES, "The band's southern edge", Band::from),
            Reading.number("toLatitude", DEGREES, "The band's northern edge", Band::to),
            Reading.number(
                    "meanTemperature",
                    CELSIUS,
                    "Mean temperature by area (eq. 17)",
                    band -> Legendre.mean(band.field()::at, band.from(), band.to())),
            Reading.number(
                    "temperatureVariance",
                    "°C²",
                    "Variance of temperature by area (eq. 18)",
                    band -> band.field().variance(band.from(), band.to())),
            Reading.number(
                    "damageFraction",
                    OF_OUTPUT,
                    "Mean of the output lost, by area",
                    band -> Legendre.mean(
                            band.field()::damage,
                            band.from(),
                            band.to(),
                            band.field().report().anomaly.jumps())));
    static final List<Reading<Band>> BAND_PATH =
            Reading.join(List.of(Reading.whole(Output.YEAR, band -> band.field().year)), BANDS);

    private final ModalBalance balance;
    /** The equilibrium at benchmarkRatio. */
    private final double[] benchmark;

    private final Anomaly anomaly;
    private final LatitudeDamage damage;

    LatitudeReport(ModalBalance balance, double[] benchmark, Anomaly anomaly, LatitudeDamage damage) {
        this.balance = balance;
        this.benchmark = benchmark;
        this.anomaly = anomaly;
        this.damage = damage;
    }

    static List<Band> bands(Field field, List<Double> edges) {
        return IntStream.range(1, edges.size())
                .mapToObj(i -> new Band(field, edges.get(i - 1), edges.get(i)))
                .toList();
    }

    Table modes(Field field) {
        double[] response = balance.response(field.temperature);
        return Table.of(
                IntStream.range(0, response.length)
                        .mapToObj(k -> new Mode(2 * k, field.temperature[k], response[k]))
                        .toList(),
                MODES);
    }

    Table latitudes(Field field) {
        double[] response = balance.response(field.temperature);
        return Table.of(
                IntStream.rangeClosed(0, 90 / LATITUDE_STEP)
                        .map(row -> LATITUDE_STEP * row)
                        .mapToObj(latitude -> new Place(
                                field,
                                latitude,
                                Legendre.sine(latitude),
                                Legendre.value(response, Legendre.sine(latitude))))
                        .toList(),
                LATITUDES);
    }
}
