package org.pigou.economy.golosov;

import java.util.List;
import java.util.Map;
import org.pigou.model.About;
import org.pigou.model.Model;
import org.pigou.model.Monitor;
import org.pigou.model.Output;
import org.pigou.model.Result;
import org.pigou.parameter.Given;
import org.pigou.parameter.Parameter;

/** The optimal carbon tax of Golosov, Hassler, Krusell and Tsyvinski (2014), which has a closed form. */
public final class GolosovTax implements Model<GolosovTax.Settings> {
    private static final Output TAX = new Output("carbonTax", "US$/tC", "The damage of a tonne emitted now");

    public record Settings(
            @Parameter(unit = "a year", above = 0, max = 0.1, meaning = "Pure rate of time preference")
            double timePreference,

            @Parameter(symbol = "γ", unit = "per GtC", min = 0, meaning = "Share of output lost to carbon in the air")
            double damage,

            @Parameter(symbol = "Y", unit = "trillion US$/yr", above = 0, meaning = "World output")
            double output) {}

    @Override
    public About about() {
        return new About(
                "golosov-tax",
                "A carbon tax in closed form",
                "With logarithmic utility, the optimal tax is a fixed share of output.",
                "Golosov et al. (2014), Econometrica 82(1).",
                List.of(TAX),
                Map.of(),
                List.of());
    }

    @Override
    public Class<Settings> parameterType() {
        return Settings.class;
    }

    @Override
    public Settings defaults(Given given) {
        double timePreference = 0.015;
        double damage = 2.379e-5;
        double output = 70;
        return new Settings(timePreference, damage, output);
    }

    @Override
    public Result run(Settings settings, Monitor monitor) {
        double discountFactor = Math.pow(1 - settings.timePreference(), 10);
        double permanentShare = 0.2; // φ_L: of an emission, what stays in the air for ever
        double retainedShare = 0.393; // φ₀: of the rest, what outlasts the first decade
        double decay = 0.0228; // φ: of that, what leaves in each later decade
        double decadesInAir = permanentShare / (1 - discountFactor)
                + (1 - permanentShare) * retainedShare / (1 - (1 - decay) * discountFactor);
        // A trillion dollars a gigatonne is 1000 dollars a tonne.
        double tax = 1000 * settings.damage() * 10 * settings.output() * decadesInAir;
        return Result.builder().summary(TAX, tax).build();
    }
}
