package org.pigou.econometrics.formula;

import java.util.ArrayList;
import java.util.List;
import org.pigou.parameter.Allowed;

/** Reads expressions with R's precedence. */
final class Parser {
    static final int DEEPEST = 50;

    private static final int NEGATION = 3;
    private static final int COMPARISON = 4;
    private static final int SIGN = 9;

    private final List<Token> tokens;
    private int next;
    private int depth;

    Parser(String parameter, String source) {
        tokens = Token.split(parameter, source);
    }

    /** Higher binds tighter; 0 is no operator. */
    private static int precedence(Token token) {
        return switch (token.kind() == Token.Kind.SYMBOL ? token.text() : "") {
            case "|" -> 1;
            case "&" -> 2;
            case "==", "!=", "<", "<=", ">", ">=" -> COMPARISON;
            case "+", "-" -> 5;
            case "*", "/" -> 6;
            case "%in%" -> 7;
            case ":" -> 8;
            case "^" -> 10;
            default -> 0;
        };
    }

    Expression expression() {
        return above(0);
    }

    /** Stops at a bar, which parts a formula. */
    Expression part() {
        return above(1);
    }

    boolean takes(String symbol) {
        boolean found = tokens.get(next).is(symbol);
        next += found ? 1 : 0;
        return found;
    }

    void expect(String symbol) {
        if (!takes(symbol)) {
            throw tokens.get(next).unexpected(Allowed.quote(symbol));
        }
    }

    <T> T end(T result) {
        if (tokens.get(next).kind() != Token.Kind.END) {
            throw tokens.get(next).unexpected("an operator or the end");
        }
        return result;
    }

    private Expression above(int floor) {
        if (++depth > DEEPEST) {
            throw tokens.get(next).place().refuse("it is nested more than " + DEEPEST + " deep. Simplify it.");
        }
        Expression left = operand();
        for (int own = precedence(tokens.get(next)); own > floor; own = precedence(tokens.get(next))) {
            Token operator = tokens.get(next++);
            left = new Expression.Binary(operator.text(), left, above(operator.is("^") ? SIGN : own), operator.place());
            if (own == COMPARISON && precedence(tokens.get(next)) == COMPARISON) {
                throw tokens.get(next).place().refuse("comparisons do not chain. Join them with &.");
            }
        }
        depth--;
        return left;
    }

    private Expression operand() {
        Token token = tokens.get(next++);
        if (token.is("-") || token.is("+") || token.is("!")) {
            return new Expression.Unary(token.text(), above(token.is("!") ? NEGATION : SIGN), token.place());
        }
        if (token.is("(")) {
            Expression inner = expression();
            expect(")");
            return new Expression.Brackets(inner, token.place());
        }
        return switch (token.kind()) {
            case NUMBER -> new Expression.Numeral(Double.parseDouble(token.text()), token.place());
            case TEXT -> new Expression.Quoted(token.text(), token.place());
            case NAME, QUOTED_NAME -> takes("(") ? call(token) : new Expression.Name(token.text(), token.place());
            case SYMBOL, END -> throw token.unexpected("a column, a number or \"(\"");
        };
    }

    private Expression call(Token function) {
        List<Expression> arguments = new ArrayList<>();
        Expression ref = null;
        do {
            Expression argument = expression();
            if (!(argument instanceof Expression.Name name && takes("="))) {
                arguments.add(argument);
            } else if (ref == null && function.text().equals("i") && name.name().equals("ref")) {
                ref = expression();
            } else {
                throw name.place().refuse("the only argument with a name is ref, once, in i(). To compare, write ==.");
            }
        } while (takes(","));
        expect(")");
        return new Expression.Call(function.text(), arguments, ref, function.place());
    }
}
