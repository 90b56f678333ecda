package org.pigou.tabular.reading;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Choice;
import org.pigou.tabular.TableException;
import org.pigou.tabular.reading.ReadOptions.DateOrder;
import org.pigou.tabular.reading.ReadOptions.Decimal;

/** Settles a column's decimal mark or order of day and month: from the options, its own cells, and else the other columns. */
final class Conventions {
    private final List<ColumnProfile> profiles;
    private final ReadOptions options;
    private final boolean commaLikely;
    private final ColumnWarnings warnings;

    Conventions(List<ColumnProfile> profiles, ReadOptions options, boolean commaLikely, ColumnWarnings warnings) {
        this.profiles = profiles;
        this.options = options;
        this.commaLikely = commaLikely;
        this.warnings = warnings;
    }

    Decimal decimal(String name, Readings numbers) {
        String option = "decimal=point or decimal=comma";
        Optional<Decimal> own = settled(name, numbers, options.decimal(), Decimal.values(), option);
        if (own.isPresent()) {
            if (own.get() == Decimal.COMMA && options.decimal() == null) {
                warnings.add(
                        name,
                        "A comma was read as the decimal mark, as in " + numbers.onlySecond
                                + ". If that is wrong, give decimal=point.",
                        "comma");
            }
            return own.get();
        }
        Cell ambiguous = requireNonNull(numbers.ambiguous);
        Optional<Decimal> others = conventionOfOtherColumns(profile -> profile.numbers, Decimal.values());
        boolean plain = !commaLikely && ambiguous.text().contains(".") && others.orElse(Decimal.POINT) == Decimal.POINT;
        if (plain) {
            return Decimal.POINT;
        }
        Decimal chosen = others.orElseThrow(
                () -> ambiguityError(name, ambiguous, "its mark may be decimal or part thousands", option));
        warnings.add(
                name,
                ambiguous + " was read as " + Numbers.print(Numbers.parse(ambiguous.text(), chosen))
                        + ", since other columns have a decimal " + chosen.id() + ". To settle it, give " + option
                        + ".",
                "decimal");
        return chosen;
    }

    DateOrder order(String name, Readings dates) {
        String option = "dates=day-first or dates=month-first";
        Optional<DateOrder> own = settled(name, dates, options.dates(), DateOrder.values(), option);
        Cell ambiguous = dates.ambiguous;
        if (ambiguous == null || options.dates() != null) {
            return own.orElseThrow();
        }
        // No country writes the month first with points.
        DateOrder chosen = own.or(() -> conventionOfOtherColumns(profile -> profile.dates, DateOrder.values()))
                .or(() -> Optional.of(DateOrder.DAY_FIRST)
                        .filter(dayFirst -> ambiguous.text().contains(".")))
                .orElseThrow(() -> ambiguityError(name, ambiguous, "the day or the month may come first", option));
        warnings.add(
                name,
                ambiguous + " was read as " + Dates.parse(ambiguous.text(), chosen) + ". To settle the order, give "
                        + option + ".",
                "order");
        return chosen;
    }

    /** The convention that the option or the column's own cells settle; any, if it makes no difference. */
    private static <C extends Choice> Optional<C> settled(
            String name, Readings readings, @Nullable C given, C[] conventions, String option) {
        if (given != null) {
            Cell misfit = given.equals(conventions[0]) ? readings.onlySecond : readings.onlyFirst;
            if (misfit != null) {
                throw TableException.invalid("In the column " + Allowed.quote(name) + ", " + misfit
                        + " does not fit the option " + given.id() + ".");
            }
            return Optional.of(given);
        }
        if (readings.onlyFirst != null && readings.onlySecond != null) {
            throw TableException.invalid("The column " + Allowed.quote(name) + " mixes two conventions: "
                    + readings.onlyFirst + " and " + readings.onlySecond + ". Make all its cells fit " + option + ".");
        }
        if (readings.onlySecond != null) {
            return Optional.of(conventions[1]);
        }
        return readings.onlyFirst != null || readings.ambiguous == null
                ? Optional.of(conventions[0])
                : Optional.empty();
    }

    /** The one convention that columns of the same type show, if they agree. */
    private <C> Optional<C> conventionOfOtherColumns(Function<ColumnProfile, Readings> kind, C[] conventions) {
        List<Readings> whole = profiles.stream()
                .filter(profile -> kind.apply(profile).cells + profile.worded == profile.filled)
                .map(kind)
                .toList();
        boolean first = whole.stream().anyMatch(readings -> readings.onlyFirst != null);
        boolean second = whole.stream().anyMatch(readings -> readings.onlySecond != null);
        return first == second ? Optional.empty() : Optional.of(conventions[first ? 0 : 1]);
    }

    private static TableException ambiguityError(String name, Cell cell, String why, String option) {
        return TableException.invalid("In the column " + Allowed.quote(name) + ", " + cell + " is ambiguous: " + why
                + ". Give " + option + ".");
    }
}
