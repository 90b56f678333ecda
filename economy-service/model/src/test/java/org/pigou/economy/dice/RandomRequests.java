package org.pigou.economy.dice;

import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.pigou.economy.Requests;

/** Draws requests from the whole of DICE's schema, the ends of each range included. */
final class RandomRequests {
    /** The parameters that users change most, and that the literature disputes. */
    private static final Set<String> DEBATED =
            Set.of("timePreference", "marginalUtilityElasticity", "damageCoefficient", "climateSensitivity");

    private RandomRequests() {}

    /** Draws every choice, each debated parameter with probability 0.6, and each other number with the given one. */
    static Map<String, Object> draw(Random random, double othersVaried) {
        Map<String, Object> request = new TreeMap<>();
        request.put("vintage", pick(random, "2007", "2013R", "2016R", "2023"));
        request.put("policy", pick(random, "optimal", "optimal", "baseline", "prescribed"));
        request.put("damageFunction", pick(random, "nordhaus", "nordhaus", "weitzman", "howard-sterner"));
        if (request.get("vintage").equals("2007")) {
            request.put("biosphere", pick(random, "none", "none", "thesis", "physical"));
        }
        request.putAll(Requests.draw(new Dice(), request, name -> DEBATED.contains(name) ? 0.6 : othersVaried, random));
        if (request.get("policy").equals("prescribed")) {
            boolean byRate = random.nextBoolean();
            request.put(byRate ? "controlRate" : "carbonPrice", (byRate ? 1.2 : 500) * random.nextDouble());
            if (random.nextInt(3) == 0) {
                request.put("savingRate", 0.9 * random.nextDouble());
            }
        } else if (request.get("policy").equals("optimal") && random.nextBoolean()) {
            request.put("maxTemperature", 1 + 4 * random.nextDouble());
        }
        return request;
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
