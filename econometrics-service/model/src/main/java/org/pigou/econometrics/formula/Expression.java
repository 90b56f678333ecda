package org.pigou.econometrics.formula;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pigou.parameter.Allowed;

/** A parsed expression. It is data: nothing in it is ever run as code. */
public sealed interface Expression {

    /** Where it was written, for a refusal to point at. */
    Place place();

    /** The expression as R prints it. Two expressions with the same text are taken to be the same. */
    String text();

    /** Parses the source, which is the value of the parameter named. */
    static Expression parse(String parameter, String source) {
        Parser parser = new Parser(parameter, source);
        return parser.end(parser.expression());
    }

    /** A number as it stands in a term's name. */
    static String print(double number) {
        if (Double.isInfinite(number)) {
            return number > 0 ? "Inf" : "-Inf";
        }
        // A large id keeps all its digits, and gets no exponent.
        return Math.abs(number) >= 1e15 ? BigDecimal.valueOf(number).toPlainString() : Allowed.quote(number);
    }

    /** The operands of a chain such as a + b + c. */
    default List<Expression> chain(String operator) {
        List<Expression> operands = new ArrayList<>();
        Deque<Expression> rest = new ArrayDeque<>(List.of(this));
        while (!rest.isEmpty()) {
            Expression next = rest.pop();
            if (next instanceof Binary binary && binary.operator().equals(operator)) {
                rest.push(binary.right());
                rest.push(binary.left());
            } else {
                operands.add(next);
            }
        }
        return operands;
    }

    /** The expressions directly inside this one. A call's named arguments are settings, and are not among them. */
    default List<Expression> operands() {
        if (this instanceof Binary binary) {
            return List.of(binary.left(), binary.right());
        }
        if (this instanceof Unary unary) {
            return List.of(unary.operand());
        }
        if (this instanceof Brackets brackets) {
            return List.of(brackets.inner());
        }
        return this instanceof Call call ? call.arguments() : List.of();
    }

    /** This expression and all those inside it, at any depth. */
    default List<Expression> pieces() {
        List<Expression> pieces = new ArrayList<>(List.of(this));
        for (int i = 0; i < pieces.size(); i++) {
            pieces.addAll(pieces.get(i).operands());
        }
        return pieces;
    }

    /** A copy in which the function has replaced each piece, from the inside out. */
    default Expression rewritten(UnaryOperator<Expression> replacement) {
        List<Expression> inner = new ArrayList<>();
        for (Expression operand : operands()) {
            inner.add(operand.rewritten(replacement));
        }
        Expression copy = this;
        if (this instanceof Binary binary) {
            copy = new Binary(binary.operator(), inner.get(0), inner.get(1), place());
        } else if (this instanceof Unary unary) {
            copy = new Unary(unary.operator(), inner.get(0), place());
        } else if (this instanceof Brackets) {
            copy = new Brackets(inner.get(0), place());
        } else if (this instanceof Call call) {
            copy = new Call(call.function(), inner, place(), call.named());
        }
        return replacement.apply(copy);
    }

    record Numeral(double value, Place place) implements Expression {
        @Override
        public String text() {
            return print(value);
        }
    }

    record Quoted(String value, Place place) implements Expression {
        @Override
        public String text() {
            return value.contains("\"") ? "'" + value + "'" : "\"" + value + "\"";
        }
    }

    record Name(String name, Place place) implements Expression {
        @Override
        public String text() {
            return name.matches("(?!\\.\\d)" + Token.PLAIN_NAME) ? name : "`" + name + "`";
        }
    }

    record Brackets(Expression inner, Place place) implements Expression {
        @Override
        public String text() {
            return "(" + inner.text() + ")";
        }
    }

    record Unary(String operator, Expression operand, Place place) implements Expression {
        @Override
        public String text() {
            return operator + operand.text();
        }
    }

    record Binary(String operator, Expression left, Expression right, Place place) implements Expression {
        @Override
        public String text() {
            return left.text()
                    + (List.of("/", "^", ":", "%/%", "%%").contains(operator) ? operator : " " + operator + " ")
                    + right.text();
        }
    }

    /**
     * A call of a function. f[x] and f[[x]] are calls of "[" and "[[", whose first argument is f.
     *
     * @param arguments those given by position
     * @param named those given by name, in the order written
     */
    record Call(String function, List<Expression> arguments, Place place, Map<String, Expression> named)
            implements Expression {
        public Call(String function, List<Expression> arguments, @Nullable Expression ref, Place place) {
            this(function, arguments, place, ref == null ? Map.of() : Map.of("ref", ref));
        }

        /** The argument named ref: the reference level of i(). */
        public @Nullable Expression ref() {
            return named.get("ref");
        }

        @Override
        public String text() {
            List<String> texts = Stream.concat(
                            arguments.stream().map(Expression::text),
                            named.entrySet().stream()
                                    .map(each -> each.getKey() + " = "
                                            + each.getValue().text()))
                    .toList();
            return function.matches("\\[\\[?")
                    ? texts.get(0)
                            + function
                            + String.join(", ", texts.subList(1, texts.size()))
                            + "]".repeat(function.length())
                    : function + "(" + String.join(", ", texts) + ")";
        }

        /** Refuses too few or too many arguments, and any by name other than those listed. */
        public Call requireArguments(int least, int most, String... names) {
            named.forEach((name, value) -> {
                if (!List.of(names).contains(name)) {
                    throw value.place().refuse(Unsupported.argument(function, name, List.of(names)));
                }
            });
            if (arguments.size() < least || arguments.size() > most) {
                throw place.refuse(function + " takes "
                        + (least == most ? least : least + (most == least + 1 ? " or " : " to ") + most)
                        + (most == 1 ? " argument" : " arguments") + (names.length == 0 ? "." : " without a name."));
            }
            return this;
        }

        public Call requireArguments(int least, int most) {
            return requireArguments(least, most, function.equals("i") ? new String[] {"ref"} : new String[0]);
        }

        /** An argument that may be given at this position, from 0, or by this name. */
        public Optional<Expression> argument(int position, String name) {
            if (position < arguments.size() && named.containsKey(name)) {
                throw place.refuse(function + " is given " + name + " twice: by position and by name. Leave one out.");
            }
            return Optional.ofNullable(position < arguments.size() ? arguments.get(position) : named.get(name));
        }
    }
}
