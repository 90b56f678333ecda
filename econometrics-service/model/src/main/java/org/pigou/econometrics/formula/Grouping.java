package org.pigou.econometrics.formula;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pigou.parameter.Allowed;

/** A column, or columns joined by ^, whose values put rows into groups: a fixed effect, or clusters. */
public record Grouping(List<Expression.Name> columns) {

    public static Grouping of(Expression expression) {
        return new Grouping(expression.chain("^").stream().map(Grouping::column).toList());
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

    /** Drops each grouping that repeats the columns of an earlier one, in any order, as b^a repeats a^b. */
    public static List<Grouping> distinct(List<Grouping> groupings) {
        Set<Set<String>> seen = new HashSet<>();
        return groupings.stream()
                .filter(grouping -> seen.add(
                        grouping.columns.stream().map(Expression.Name::name).collect(Collectors.toSet())))
                .toList();
    }

    private static Expression.Name column(Expression expression) {
        if (expression instanceof Expression.Name name) {
            return name;
        }
        throw expression
                .place()
                .refuse(Allowed.quote(expression.text())
                        + " cannot group rows. Give a column, or columns joined by ^.");
    }

    public Expression.Name first() {
        return columns.get(0);
    }

    public String name() {
        return columns.stream().map(Expression::text).collect(Collectors.joining("^"));
    }
}
