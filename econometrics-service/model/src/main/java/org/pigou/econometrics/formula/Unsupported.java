package org.pigou.econometrics.formula;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.pigou.parameter.Allowed;

/** What to write in place of the parts of R's and fixest's formulas that are not supported. */
public final class Unsupported {
    /** The advice for each function, by a pattern of its names. */
    private static final Map<String, String> FUNCTIONS = Map.ofEntries(
            Map.entry(
                    "c?sw0?|mvsw",
                    "Submit a run for each set of terms, or sweep over formula. For several outcomes, write c(a, b) ~ x."),
            Map.entry("sunab(_att)?", "Use the model staggered-did, with method \"sun-abraham\"."),
            Map.entry("bin", "Write cut(x, c(…)) for intervals, or ifelse(x %in% c(…), a, x) to merge levels."),
            Map.entry("ref|relevel|C", "Write i(f, ref = v) to choose the reference level."),
            Map.entry("bs|rcs|s", "Write ns(x, df = k) for a natural cubic spline."),
            Map.entry("as\\.factor|as\\.character|ordered|to_integer", "Write factor(x)."),
            Map.entry("as\\.(numeric|double|logical)", "Leave it out: true is 1 and false is 0 already."),
            Map.entry("as\\.integer|trunc", "Write floor(x), or ceiling(x) for a negative x."),
            Map.entry("round", "Write floor(x + 0.5)."),
            Map.entry("log2", "Write I(log(x)/log(2))."),
            Map.entry("sign", "Write I((x > 0) - (x < 0))."),
            Map.entry("min|max", "Write pmin(a, b) or pmax(a, b) for the smaller or larger value in each row."),
            Map.entry("scale|mean|sd|median|quantile", "Write the figure itself, as in I((x - 13.2)/4.5)."),
            Map.entry("interaction|paste0?", "Write a^b for a fixed effect or clusters, and i(a, i.b) for dummies."),
            Map.entry("lag|lead|diff|shift|[LFD]", "Write l(x, k), f(x, k) or d(x, k), and give panel."),
            Map.entry("if_else|fifelse", "Write ifelse(test, yes, no)."),
            Map.entry("cbind", "For several outcomes, write c(a, b) ~ x. Join regressors with +."),
            Map.entry("seq", "List the values, as in c(0, 5, 10), or write a range such as 1:5."),
            Map.entry("regex|xpd|\\.\\.", "Write the terms out."));

    /** Functions that are supported, but only in one place. */
    private static final Map<String, String> PLACES = Map.of(
            "i|poly|ns",
                    "it makes several columns, so write it as a term or as a part of a product, with nothing around it.",
            "offset", "write it as a term of its own, among the regressors of the model regression.",
            "c", "it lists constants, or several outcomes before the ~.");

    private static final Map<String, String> ARGUMENTS = Map.of(
            "bin2?", "Write i(cut(x, c(…))) for intervals, or ifelse(x %in% c(…), a, x) to merge levels.",
            "fill", "Write ifelse(is.na(l(x)), 0, l(x)).",
            "lag|lead|k", "Give the steps without a name, as in l(x, 2).",
            "base", "Divide by the logarithm of the base.",
            "na\\.rm", "Write ifelse(is.na(x), …) for what a missing value should give.",
            "include\\.lowest", "Move the outer break beyond the data, to -Inf or Inf.",
            "levels", "Write i(f, ref = v) to choose the reference level, or i(f, keep = c(…)).",
            "labels|dig\\.lab|ordered_result|simple", "Leave it out: it changes no estimate.");

    private Unsupported() {}

    /** Why a call cannot be evaluated, and what to write instead. The names are those of the functions that can. */
    public static String function(Expression.Call call, Collection<String> names) {
        String name = Allowed.quote(call.function());
        if (call.function().startsWith("[")) {
            return call.arguments().get(0).text().equals(".")
                    ? "fixest's .[…] is not supported. Write the terms out."
                    : Allowed.quote(call.text())
                            + " has no meaning here. Varying slopes go among the fixed effects of the model regression, after the |. To pick rows, use filter.";
        }
        return advice(PLACES, call.function())
                .map(place -> name + " is no function here: " + place)
                .orElseGet(() -> name + " is no function here. "
                        + advice(FUNCTIONS, call.function())
                                .orElseGet(() -> "There are " + String.join(", ", new TreeSet<>(names))
                                        + "; and as terms, i, poly and ns. Add any other as a column of the dataset."));
    }

    static String argument(String function, String name, List<String> names) {
        return function + "() has no argument " + Allowed.quote(name) + " here. "
                + advice(ARGUMENTS, name)
                        .orElseGet(() -> names.isEmpty()
                                ? "Give its arguments without names. To compare, write ==."
                                : "By name it takes " + String.join(", ", names) + ".");
    }

    /** Why an expression cannot stand as a term. */
    static String term(Expression expression) {
        String operator = expression instanceof Expression.Binary binary
                ? binary.operator()
                : expression instanceof Expression.Unary unary ? unary.operator() : "";
        return Allowed.quote(expression.text()) + " is no term. Put arithmetic and comparisons inside I()."
                + switch (operator) {
                    case "-" -> " To remove a term, leave it out.";
                    case "/" -> " For R's nesting a/b, write a + a:b.";
                    case "%in%" -> " For R's nesting b %in% a, write a:b.";
                    default -> "";
                };
    }

    /** Why an expression is no constant. */
    static String constant(Expression expression) {
        return "expected a constant, but found " + Allowed.quote(expression.text()) + ". "
                + (expression instanceof Expression.Call call
                        ? advice(FUNCTIONS, call.function())
                                .orElse(
                                        "Write one number. A range of lags goes in the outermost l(), f() or d() of a term.")
                        : expression instanceof Expression.Binary
                                ? "Write one number. A range of lags goes in the outermost l(), f() or d() of a term."
                                : "Text goes in quotes.");
    }

    private static Optional<String> advice(Map<String, String> byPattern, String name) {
        return byPattern.entrySet().stream()
                .filter(entry -> name.matches(entry.getKey()))
                .map(Map.Entry::getValue)
                .findAny();
    }
}
