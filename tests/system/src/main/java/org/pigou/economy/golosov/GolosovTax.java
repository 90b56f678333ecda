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
        return new Settings(0.015, 2.379e-5, 70);
    }

    @Override
    public Result run(Settings settings, Monitor monitor) {
        double discount = Math.pow(1 - settings.timePreference(), 10);
        // A fifth of a tonne stays for ever. Of the rest, 39.3 % outlasts the decade, and then decays by 2.28 % in
        // each.
        double decadesInAir = 0.2 / (1 - discount) + 0.8 * 0.393 / (1 - (1 - 0.0228) * discount);
        // A trillion dollars a gigatonne is 1000 dollars a tonne.
        double tax = 1000 * settings.damage() * 10 * settings.output() * decadesInAir;
        return Result.builder().summary(TAX, tax).build();
    }
}
