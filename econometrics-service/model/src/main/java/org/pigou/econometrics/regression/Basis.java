package org.pigou.econometrics.regression;

import java.util.Optional;
import java.util.function.Function;
import org.pigou.econometrics.formula.Expression;

/**
 * The functions of one variable that poly() or ns() stands for. They may depend on the data of the fit, and a response
 * curve must then use these same ones.
 */
interface Basis {
    /** A plain number, as the one function x. */
    Basis IDENTITY = new Powers(1);

    int size();

    /** The function of this index, from 0, at x. */
    double value(int function, double x);

    double derivative(int function, double x);

    /** The basis that a part of a term calls for, if any. The function gives a variable's values in the data. */
    static Optional<Basis> of(Expression part, Function<Expression, double[]> data) {
        if (part instanceof Expression.Call call && call.function().equals("poly")) {
            return Optional.of(OrthogonalPolynomials.of(call, data));
        }
        if (part instanceof Expression.Call call && call.function().equals("ns")) {
            return Optional.of(new NaturalSpline(call, data));
        }
        return Optional.empty();
    }

    /** x, x², …, up to the power size. */
    record Powers(int size) implements Basis {
        @Override
        public double value(int function, double x) {
            return function == 0 ? x : Math.pow(x, function + 1.0);
        }

        @Override
        public double derivative(int function, double x) {
            return (function + 1) * Math.pow(x, function);
        }
    }
}
