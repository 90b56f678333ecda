package org.pigou.econometrics.formula;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pigou.parameter.Allowed;

/**
 * Parts joined by ^, whose values put rows into groups: a fixed effect, or clusters.
 *
 * @param columns those of the parts that are plain columns
 * @param parts each a column or a call of a function
 */
public record Grouping(List<Expression.Name> columns, List<Expression> parts) {
    public Grouping(List<Expression.Name> columns) {
        this(columns, List.copyOf(columns));
    }

    public static Grouping of(Expression expression) {
        return ofParts(expression.chain("^"));
    }

    static Grouping ofParts(List<Expression> written) {
        List<Expression> parts =
                written.stream().flatMap(part -> parts(part).stream()).toList();
        return new Grouping(
                parts.stream()
                        .filter(Expression.Name.class::isInstance)
                        .map(Expression.Name.class::cast)
                        .toList(),
                parts);
    }

    /** A parameter that is one column's name, as it stands or in backticks. */
    public static Grouping column(String parameter, String name) {
        return new Grouping(List.of(new Expression.Name(name.replaceAll("^`(.+)`$", "$1"), new Place(parameter, 1))));
    }

    public static List<Grouping> parse(String parameter, @Nullable List<String> texts) {
        return texts == null
                ? List.of()
                : texts.stream()
                        .map(text -> of(Expression.parse(parameter, text)))
                        .toList();
    }

    /** Drops each grouping that repeats the parts of an earlier one, in any order, as b^a repeats a^b. */
    public static List<Grouping> distinct(List<Grouping> groupings) {
        Set<Set<String>> seen = new HashSet<>();
        return groupings.stream().filter(grouping -> seen.add(grouping.key())).toList();
    }

    /** Equal for groupings of the same parts, in any order. */
    Set<String> key() {
        return parts.stream().map(Expression::text).collect(Collectors.toSet());
    }

    private static List<Expression> parts(Expression expression) {
        if (expression instanceof Expression.Brackets brackets) {
            return of(brackets.inner()).parts;
        }
        if (expression instanceof Expression.Name || expression instanceof Expression.Call) {
            return List.of(expression);
        }
        throw expression
                .place()
                .refuse(
                        Allowed.quote(expression.text())
                                + " cannot group rows. Give a column or a function such as I(x > 0). For each combination of two, write a^b.");
    }

    public Expression.Name first() {
        return columns.get(0);
    }

    public String name() {
        return parts.stream().map(Expression::text).collect(Collectors.joining("^"));
    }
}
