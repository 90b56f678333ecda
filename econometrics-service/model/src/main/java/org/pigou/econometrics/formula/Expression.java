package org.pigou.econometrics.formula;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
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
        // A large id keeps all its digits, and gets no exponent.
        return Math.abs(number) >= 1e15 && Double.isFinite(number)
                ? BigDecimal.valueOf(number).toPlainString()
                : Allowed.quote(number);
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
            return left.text() + ("/^:".contains(operator) ? operator : " " + operator + " ") + right.text();
        }
    }

    /** A call of a function. The only argument that may be given by name is ref, the reference level of i(). */
    record Call(
            String function,
            List<Expression> arguments,
            @Nullable Expression ref,
            Place place) implements Expression {
        @Override
        public String text() {
            return arguments.stream()
                    .map(Expression::text)
                    .collect(Collectors.joining(
                            ", ", function + "(", ref == null ? ")" : ", ref = " + ref.text() + ")"));
        }

        public Call requireArguments(int least, int most) {
            if (arguments.size() < least || arguments.size() > most) {
                throw place.refuse(function + " takes " + (least == most ? least : least + " or " + most)
                        + (most == 1 ? " argument." : " arguments."));
            }
            return this;
        }
    }
}
