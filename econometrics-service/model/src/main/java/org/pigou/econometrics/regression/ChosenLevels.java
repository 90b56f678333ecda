package org.pigou.econometrics.regression;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.pigou.econometrics.data.Levels;
import org.pigou.econometrics.data.Workspace;
import org.pigou.econometrics.formula.Constants;
import org.pigou.econometrics.formula.Expression;
import org.pigou.econometrics.formula.Indicator;
import org.pigou.model.ModelException;
import org.pigou.parameter.Spelling;

/** Finds the levels that the arguments ref and keep of i() name. */
final class ChosenLevels {
    private ChosenLevels() {}

    /** The levels that get no dummy: the references, and with keep all that it does not list. */
    static Set<Integer> omitted(Indicator.Chosen chosen, Expression factor, Levels levels, Workspace workspace) {
        List<String> labels = levels.labels();
        Set<Integer> omitted = new HashSet<>();
        if (!chosen.keep().isEmpty()) {
            List<Expression> absent = chosen.keep().stream()
                    .filter(keep -> indexOf(keep, labels) < 0)
                    .toList();
            if (absent.size() == chosen.keep().size()) {
                throw noLevel("keep", absent.get(0), factor, labels);
            }
            if (!absent.isEmpty()) {
                workspace.warn("These values of keep have no effect, being no levels of " + factor.text()
                        + " in the sample: "
                        + Spelling.list(absent.stream().map(Constants::label).toList()) + ".");
            }
            IntStream.range(0, labels.size()).forEach(omitted::add);
            chosen.keep().forEach(keep -> omitted.remove(indexOf(keep, labels)));
        }
        for (Expression ref : chosen.ref()) {
            if (indexOf(ref, labels) < 0) {
                throw noLevel("ref", ref, factor, labels);
            }
            omitted.add(indexOf(ref, labels));
        }
        return omitted;
    }

    /** An interval may be written with spaces, as "(0, 10]". */
    private static int indexOf(Expression constant, List<String> labels) {
        String label = Constants.label(constant);
        return !labels.contains(label) && label.matches(" *[(\\[].*")
                ? labels.indexOf(label.replace(" ", ""))
                : labels.indexOf(label);
    }

    private static ModelException noLevel(
            String argument, Expression constant, Expression factor, List<String> labels) {
        return constant.place()
                .refuse(argument + " " + constant.text() + " is no level of " + factor.text()
                        + " in the sample. Choose from " + Spelling.list(labels) + ".");
    }
}
