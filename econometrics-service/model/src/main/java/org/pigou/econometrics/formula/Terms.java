package org.pigou.econometrics.formula;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A sum of terms with its products multiplied out: single terms first, then two-way products, and so on.
 *
 * @param products the parts of each term, in the order in which they first appear
 */
public record Terms(boolean intercept, List<List<Expression>> products) {
    public static final Terms NONE = new Terms(true, List.of());

    /** The most terms in a formula. */
    public static final int MOST = 1000;

    public static Terms parse(String parameter, @Nullable String source) {
        return source == null ? NONE : of(Expression.parse(parameter, source));
    }

    public static Terms of(Expression sum) {
        Expansion expansion = new Expansion();
        List<List<Expression>> products = expansion.sum(sum).stream()
                .sorted(Comparator.comparingInt(BitSet::cardinality))
                .map(term -> term.stream().mapToObj(expansion.parts::get).toList())
                .toList();
        return new Terms(expansion.intercept, products);
    }

    /** The expressions whose values the terms need. */
    public List<Expression> variables() {
        return products.stream()
                .flatMap(List::stream)
                .flatMap(part -> variables(part).stream())
                .toList();
    }

    /** The other arguments of i(), poly() and ns() are settings. */
    private static List<Expression> variables(Expression part) {
        if (part instanceof Expression.Call call && call.function().equals("i")) {
            return Indicator.of(call).variables();
        }
        if (part instanceof Expression.Call call && call.function().matches("poly|ns")) {
            if (call.arguments().isEmpty()) {
                throw call.place().refuse("give " + call.function() + "() its variable first, without a name.");
            }
            return call.arguments().subList(0, 1);
        }
        return List.of(part);
    }

    /** Multiplies out a formula's sums and products. A term is held as the set of its parts' positions in parts. */
    private static final class Expansion {
        final List<Expression> parts = new ArrayList<>();
        final Map<String, Integer> positions = new HashMap<>();
        boolean intercept = true;

        Set<BitSet> sum(Expression expression) {
            Set<BitSet> terms = new LinkedHashSet<>();
            for (Expression summand : expression.chain("+")) {
                if (summand instanceof Expression.Binary binary
                        && binary.operator().equals("-")
                        && binary.right().text().equals("1")) {
                    terms.addAll(sum(binary.left()));
                    intercept = false;
                } else if (summand.text().matches("0|-?1")) {
                    intercept &= summand.text().equals("1");
                } else {
                    terms.addAll(expand(summand));
                }
                requireWithinLimit(terms.size(), summand);
            }
            return terms;
        }

        private Set<BitSet> expand(Expression expression) {
            if (expression instanceof Expression.Brackets brackets) {
                return sum(brackets.inner());
            }
            if (expression instanceof Expression.Binary binary
                    && binary.operator().matches("[*:]")) {
                return product(binary);
            }
            if (expression instanceof Expression.Call call
                    && Constants.isLag(call)
                    && call.arguments().size() == 2) {
                Set<BitSet> lags = new LinkedHashSet<>();
                for (Expression lag : Constants.of(call.arguments().get(1))) {
                    lags.add(single(Constants.withSteps(call, lag)));
                }
                return lags;
            }
            if (expression instanceof Expression.Binary power
                    && power.operator().equals("^")) {
                // As in fixest, ^ is a power here, and not R's crossing of terms.
                return Set.of(single(new Expression.Call("I", List.of(power), power.place(), Map.of())));
            }
            if (expression instanceof Expression.Name || expression instanceof Expression.Call) {
                return Set.of(single(expression));
            }
            throw expression.place().refuse(Unsupported.term(expression));
        }

        private Set<BitSet> product(Expression.Binary binary) {
            Set<BitSet> left = expand(binary.left());
            Set<BitSet> right = expand(binary.right());
            requireWithinLimit(left.size() * right.size(), binary);
            Set<BitSet> terms = new LinkedHashSet<>();
            if (binary.operator().equals("*")) {
                terms.addAll(left);
                terms.addAll(right);
            }
            for (BitSet one : left) {
                for (BitSet other : right) {
                    BitSet both = (BitSet) one.clone();
                    both.or(other);
                    terms.add(both);
                }
            }
            return terms;
        }

        private BitSet single(Expression part) {
            int position = positions.computeIfAbsent(part.text(), text -> parts.size());
            if (position == parts.size()) {
                parts.add(part);
            }
            BitSet term = new BitSet();
            term.set(position);
            return term;
        }

        private static void requireWithinLimit(int terms, Expression where) {
            if (terms > MOST) {
                throw where.place().refuse("this makes more than " + MOST + " terms. Use fewer products.");
            }
        }
    }
}
