package org.pigou.econometrics.regression;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pigou.econometrics.formula.Expression;
import org.pigou.econometrics.formula.Formula;
import org.pigou.econometrics.formula.Terms;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;

/** Evaluates the expressions of combinations and tests at a fit's estimates, with their gradients. */
final class CoefficientFunctions {
    private static final Map<String, DoubleUnaryOperator> FUNCTIONS =
            Map.of("log", Math::log, "exp", Math::exp, "sqrt", Math::sqrt);

    private final Fit fit;
    private final List<DesignColumn> design;

    /** The terms of the formula that have coefficients, or would if they were not dropped. */
    private final List<List<Expression>> terms;

    CoefficientFunctions(Formula formula, List<DesignColumn> design, Fit fit) {
        this.fit = fit;
        this.design = design;
        terms = Stream.of(formula.regressors(), formula.endogenous())
                .flatMap(part -> part.products().stream())
                .toList();
    }

    /** The function that a parameter's text stands for. */
    Dual expression(String parameter, String text) {
        fit.sample.workspace().checkpoint();
        Expression expression = Expression.parse(parameter, text);
        if (expression.pieces().stream().noneMatch(Expression.Name.class::isInstance)) {
            throw expression
                    .place()
                    .refuse(Allowed.quote(text)
                            + " has no coefficient. Name one, in backticks unless it is a plain name.");
        }
        return evaluate(expression);
    }

    /** The coefficients of the terms in a formula's text. Any that was dropped is skipped. */
    List<Dual> keptCoefficients(String parameter, String text) {
        Expression sum = Expression.parse(parameter, text);
        List<DesignColumn> columns = columnsOf(sum);
        List<Dual> kept = columns.stream()
                .filter(column -> fit.indexOf(column.regressor()) >= 0)
                .map(column -> coefficient(column, sum))
                .toList();
        if (kept.isEmpty()) {
            throw dropped(sum.text(), sum);
        }
        return kept;
    }

    private Dual evaluate(Expression expression) {
        if (expression instanceof Expression.Numeral numeral) {
            return Dual.constant(numeral.value(), fit.estimates.length);
        }
        if (expression instanceof Expression.Name name) {
            return coefficient(named(name).orElseThrow(() -> unknown(name)), name);
        }
        if (expression instanceof Expression.Brackets brackets) {
            return evaluate(brackets.inner());
        }
        if (expression instanceof Expression.Unary sign && sign.operator().matches("[-+]")) {
            return evaluate(sign.operand()).times(sign.operator().equals("-") ? -1 : 1);
        }
        if (expression instanceof Expression.Binary binary && binary.operator().matches("[-+*/^]")) {
            return evaluate(binary.left()).apply(binary.operator(), evaluate(binary.right()));
        }
        if (expression instanceof Expression.Call call && call.function().equals("sum")) {
            return sum(call.requireArguments(1, 1).arguments().get(0));
        }
        if (expression instanceof Expression.Call call && FUNCTIONS.containsKey(call.function())) {
            return function(call);
        }
        throw expression
                .place()
                .refuse(
                        Allowed.quote(expression.text())
                                + " has no meaning here. There are numbers, + - * / ^, log, exp, sqrt and sum. Put a coefficient's name in backticks, as in `I(x^2)`.");
    }

    private Dual function(Expression.Call call) {
        Expression argument = call.requireArguments(1, 1).arguments().get(0);
        if (design.stream().anyMatch(column -> column.regressor().name().equals(call.text()))) {
            String advice = "For the coefficient of the term " + call.text() + ", put its name in backticks.";
            if (argument instanceof Expression.Name name && named(name).isEmpty()) {
                throw call.place().refuse("the model has no coefficient " + Allowed.quote(name.name()) + ". " + advice);
            }
            fit.sample
                    .workspace()
                    .warn("In " + call.place().parameter() + ", " + call.text() + " is a function of coefficients. "
                            + advice);
        }
        Dual x = evaluate(argument);
        return x.chain(
                requireNonNull(FUNCTIONS.get(call.function())).applyAsDouble(x.value()),
                requireNonNull(Dual.DERIVATIVES.get(call.function())).applyAsDouble(x.value()));
    }

    /** A dropped term is not a term of value 0, so a sum that holds one is refused. */
    private Dual sum(Expression formulaText) {
        for (List<Expression> term : Terms.of(formulaText).products()) {
            if (columnsOfTerm(term).isEmpty()) {
                throw dropped(text(term), formulaText);
            }
        }
        return columnsOf(formulaText).stream()
                .map(column -> coefficient(column, formulaText))
                .reduce((one, other) -> one.apply("+", other))
                .orElseThrow();
    }

    private List<DesignColumn> columnsOf(Expression formulaText) {
        Terms wanted = Terms.of(formulaText);
        if (!wanted.intercept()
                || wanted.products().isEmpty()
                || formulaText.chain("+").stream().anyMatch(Expression.Numeral.class::isInstance)) {
            throw formulaText.place().refuse("give terms, and no numbers. The intercept is `(Intercept)`.");
        }
        return wanted.products().stream()
                .flatMap(term -> columnsOfTerm(term).stream())
                .distinct()
                .toList();
    }

    /** A term's columns. The name of one coefficient, such as fit_x, counts as a term too. */
    private List<DesignColumn> columnsOfTerm(List<Expression> term) {
        Set<String> key = DesignColumn.key(term);
        if (terms.stream().anyMatch(own -> DesignColumn.key(own).equals(key))) {
            return design.stream().filter(column -> column.term().equals(key)).toList();
        }
        return (term.size() == 1 && term.get(0) instanceof Expression.Name name
                        ? named(name)
                        : Optional.<DesignColumn>empty())
                .map(List::of)
                .orElseThrow(() -> term.get(0)
                        .place()
                        .refuse("the model has no term " + Allowed.quote(text(term)) + "."
                                + Spelling.advice(
                                        text(term),
                                        terms.stream()
                                                .map(CoefficientFunctions::text)
                                                .toList())));
    }

    private Optional<DesignColumn> named(Expression.Name name) {
        List<DesignColumn> matches = design.stream()
                .filter(column -> List.of(name.name(), name.text())
                        .contains(column.regressor().name()))
                .toList();
        if (matches.size() > 1) {
            throw name.place()
                    .refuse("several coefficients are named " + Allowed.quote(name.name())
                            + ". Write the factor as i(f), or rename a column.");
        }
        return matches.stream().findFirst();
    }

    private Dual coefficient(DesignColumn column, Expression where) {
        int index = fit.indexOf(column.regressor());
        if (index < 0) {
            throw dropped(column.regressor().name(), where);
        }
        return Dual.variable(fit.estimates, index);
    }

    private ModelException unknown(Expression.Name name) {
        return name.place()
                .refuse("the model has no coefficient " + Allowed.quote(name.name()) + "."
                        + Spelling.advice(name.name(), fit.terms()));
    }

    private ModelException dropped(String term, Expression where) {
        return where.place()
                .refuse(Allowed.quote(term) + " was dropped as collinear" + (fit.poisson ? " or for separation" : "")
                        + ", so it has no coefficient. Leave it out, or change the model so that it varies.");
    }

    private static String text(List<Expression> term) {
        return term.stream().map(Expression::text).collect(Collectors.joining(":"));
    }
}
