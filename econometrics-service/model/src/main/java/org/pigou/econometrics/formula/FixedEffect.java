package org.pigou.econometrics.formula;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What is swept out for each level of a grouping f. Written f, that is a constant; f[x, z] adds a slope on each of x
 * and z; and f[[x, z]] has the slopes alone.
 */
public record FixedEffect(Grouping grouping, boolean constant, List<Expression> slopes) {
    /** Effects that have a constant and no slopes. */
    public static List<FixedEffect> plain(List<Grouping> groupings) {
        return groupings.stream()
                .map(grouping -> new FixedEffect(grouping, /* constant= */ true, List.of()))
                .toList();
    }

    /** The groupings of those effects that have a constant. */
    public static List<Grouping> withConstant(List<FixedEffect> effects) {
        return effects.stream()
                .filter(FixedEffect::constant)
                .map(FixedEffect::grouping)
                .toList();
    }

    /** The effects in a sum. Those on the same grouping merge, so f + f[[x]] is f[x]. */
    static List<FixedEffect> ofSum(Expression sum) {
        Map<Set<String>, FixedEffect> byGrouping = new LinkedHashMap<>();
        for (Expression term : sum.chain("+")) {
            FixedEffect effect = of(term);
            byGrouping.put(
                    effect.grouping.key(),
                    byGrouping.getOrDefault(effect.grouping.key(), effect).with(effect));
        }
        return List.copyOf(byGrouping.values());
    }

    /** The brackets of a^b[x] are parsed with b, and apply to all of a^b. */
    private static FixedEffect of(Expression term) {
        List<Expression> parts = new ArrayList<>(term.chain("^"));
        int last = parts.size() - 1;
        if (parts.get(last) instanceof Expression.Call brackets
                && brackets.function().matches("\\[\\[?")
                && !brackets.text().startsWith(".[")) {
            List<Expression> arguments = brackets.arguments();
            parts.set(last, arguments.get(0));
            return new FixedEffect(
                    Grouping.ofParts(parts), brackets.function().equals("["), arguments.subList(1, arguments.size()));
        }
        return new FixedEffect(Grouping.ofParts(parts), /* constant= */ true, List.of());
    }

    /** Both effects in one, with each slope once. */
    private FixedEffect with(FixedEffect other) {
        Map<String, Expression> both = new LinkedHashMap<>();
        Stream.concat(slopes.stream(), other.slopes.stream()).forEach(slope -> both.putIfAbsent(slope.text(), slope));
        return new FixedEffect(grouping, constant || other.constant, List.copyOf(both.values()));
    }
}
