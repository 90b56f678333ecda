package org.pigou.climate.series;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pigou.unit.Scale;

/** Finds a unit in the name of a column or an indicator: co2 (GtC/yr), fossil [Mt CO2], emissions_GtC. */
final class UnitText {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]+)[)\\]]");
    private static final Pattern WORD_BREAK = Pattern.compile("[\\s_,;:]+");

    /** Tells a unit that cannot be converted, such as (% of GDP), from a remark, such as (fossil). */
    private static final Pattern SIGN_OF_A_UNIT = Pattern.compile(
            "[%$€°]|\\w ?/ ?(?:yr|year|cap|m\\b|m[2²]|d)|\\bper\\b|[a-z]\\^?[-−⁻][12¹²]\\b|^K$|\\bpp[mbt]"
                    + "|\\b(?:kg|[kmg]t|[gtp]g|ton(?:ne)?s?)(?:\\b|C)",
            Pattern.CASE_INSENSITIVE);

    /** A unit that ends a name says less than one in brackets: t may be the time, and GT Guatemala. */
    private static final Pattern TOO_SHORT = Pattern.compile("[A-Z]+|[a-z]|(?i:t|ton(?:ne)?s?)\\b.*|t_?[Cc].*");

    private static final Pattern MODIFIER =
            Pattern.compile("(?is)(.*[\\s_])?(per|10+|hundred|thousand|million)[\\s_]+");
    private static final Pattern IGNORED = Pattern.compile("[\\s\\h·⋅*{}]|\\.(?=\\p{L})");

    private UnitText() {}

    /** Without spaces, signs of multiplication, superscripts and subscripts. */
    static String plain(String unit) {
        String normal = Normalizer.normalize(unit, Normalizer.Form.NFKC)
                .replace("**", "^")
                .replace('−', '-')
                .replace('–', '-');
        return IGNORED.matcher(normal).replaceAll("");
    }

    /** What stands in a name's brackets, the last first. */
    static List<String> bracketed(String name) {
        List<String> parts = new ArrayList<>();
        BRACKETS.matcher(name)
                .results()
                .forEach(part -> parts.add(0, part.group(1).strip()));
        return parts;
    }

    static String withoutBrackets(String name) {
        return BRACKETS.matcher(name).replaceAll("").strip();
    }

    static Optional<String> in(String name, SeriesRequest request) {
        List<String> brackets = bracketed(name);
        Stream<String> endings = Stream.concat(
                        brackets.stream(), Stream.of(withoutBrackets(name).replaceFirst("_(per_)?(yr|year)$", "/yr")))
                .flatMap(UnitText::endings)
                .filter(ending -> !TOO_SHORT.matcher(ending).matches());
        List<String> units = Stream.concat(brackets.stream(), endings)
                .filter(unit -> isKnown(unit) || request.isSpeltBy(unit))
                .toList();
        // All of gdp_billion_USD would pass for a currency, and lose its scale.
        return units.stream()
                .filter(unit -> request.quantity().isScaled() && Scale.of(unit).factor() != 1)
                .findFirst()
                .or(() -> units.stream().findFirst())
                .or(() -> brackets.stream().filter(SIGN_OF_A_UNIT.asPredicate()).findFirst());
    }

    /** The phrase from each of its words on, unless a number or "per" comes before and changes the meaning. */
    private static Stream<String> endings(String phrase) {
        return Stream.concat(Stream.of(0), WORD_BREAK.matcher(phrase).results().map(MatchResult::end))
                .filter(start -> !MODIFIER.matcher(phrase.substring(0, start)).matches())
                .map(phrase::substring);
    }

    private static boolean isKnown(String unit) {
        return MassFlow.of(unit).isPresent()
                || Stream.of(Quantity.EMISSIONS, Quantity.FORCING, Quantity.CONCENTRATION)
                        .anyMatch(quantity -> quantity.factor(unit).isPresent());
    }
}
