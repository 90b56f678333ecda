package org.pigou.econometrics.formula;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pigou.parameter.Allowed;

/** Parses expressions by precedence climbing, with R's precedence. */
final class Parser {
    static final int DEEPEST = 50;

    // R's levels of precedence. Higher binds tighter.
    private static final int NO_OPERATOR = 0;
    private static final int OR = 1;
    private static final int AND = 2;
    private static final int NEGATION = 3;
    private static final int COMPARISON = 4;
    private static final int SUM = 5;
    private static final int PRODUCT = 6;
    private static final int PERCENT = 7;
    private static final int COLON = 8;
    private static final int SIGN = 9;
    private static final int POWER = 10;

    private final List<Token> tokens;
    private int next;
    private int depth;

    Parser(String parameter, String source) {
        tokens = Token.split(parameter, source);
    }

    private static int precedence(Token token) {
        return switch (token.kind() == Token.Kind.SYMBOL ? token.text() : "") {
            case "|" -> OR;
            case "&" -> AND;
            case "==", "!=", "<", "<=", ">", ">=" -> COMPARISON;
            case "+", "-" -> SUM;
            case "*", "/" -> PRODUCT;
            case "%in%", "%/%", "%%" -> PERCENT;
            case ":" -> COLON;
            case "^" -> POWER;
            default -> NO_OPERATOR;
        };
    }

    Expression expression() {
        return bindingTighterThan(NO_OPERATOR);
    }

    /** One part of a formula: it stops at a | outside brackets. */
    Expression part() {
        return bindingTighterThan(OR);
    }

    /** Consumes the next token if it is this symbol, and says whether it was. */
    boolean accept(String symbol) {
        boolean found = tokens.get(next).is(symbol);
        next += found ? 1 : 0;
        return found;
    }

    void expect(String symbol) {
        if (!accept(symbol)) {
            throw tokens.get(next).unexpected(Allowed.quote(symbol));
        }
    }

    /** Returns the result, unless some text is left over. */
    <T> T end(T result) {
        if (tokens.get(next).kind() != Token.Kind.END) {
            throw tokens.get(next).unexpected("an operator or the end");
        }
        return result;
    }

    private Expression bindingTighterThan(int precedenceFloor) {
        if (++depth > DEEPEST) {
            throw tokens.get(next).place().refuse("it is nested more than " + DEEPEST + " deep. Simplify it.");
        }
        Expression left = operand();
        for (int precedence = precedence(tokens.get(next));
                precedence > precedenceFloor;
                precedence = precedence(tokens.get(next))) {
            Token operator = tokens.get(next++);
            // Powers group from the right, and the other operators from the left.
            left = new Expression.Binary(
                    operator.text(), left, bindingTighterThan(operator.is("^") ? SIGN : precedence), operator.place());
            if (precedence == COMPARISON && precedence(tokens.get(next)) == COMPARISON) {
                throw tokens.get(next).place().refuse("comparisons do not chain. Join them with &.");
            }
        }
        depth--;
        return left;
    }

    private Expression operand() {
        Token token = tokens.get(next++);
        if (token.is("-") || token.is("+") || token.is("!")) {
            return new Expression.Unary(
                    token.text(), bindingTighterThan(token.is("!") ? NEGATION : SIGN), token.place());
        }
        return withSlopes(primary(token));
    }

    /** Reads the square brackets of f[x] or f[[x]], if they follow. As in R, they make a call. */
    private Expression withSlopes(Expression base) {
        Place place = tokens.get(next).place();
        if (!accept("[")) {
            return base;
        }
        boolean doubled = accept("[");
        List<Expression> arguments = new ArrayList<>(List.of(base));
        do {
            arguments.add(expression());
        } while (accept(","));
        expect("]");
        if (doubled) {
            expect("]");
        }
        return new Expression.Call(doubled ? "[[" : "[", arguments, place, Map.of());
    }

    private Expression primary(Token token) {
        if (token.is("(")) {
            Expression inner = expression();
            expect(")");
            return new Expression.Brackets(inner, token.place());
        }
        return switch (token.kind()) {
            case NUMBER -> new Expression.Numeral(Double.parseDouble(token.text()), token.place());
            case TEXT -> new Expression.Quoted(token.text(), token.place());
            case NAME, QUOTED_NAME -> accept("(") ? call(token) : new Expression.Name(token.text(), token.place());
            case SYMBOL, END -> throw token.unexpected("a column, a number or \"(\"");
        };
    }

    private Expression call(Token function) {
        List<Expression> arguments = new ArrayList<>();
        Map<String, Expression> named = new LinkedHashMap<>();
        do {
            Expression argument = expression();
            if (!(argument instanceof Expression.Name name && accept("="))) {
                arguments.add(argument);
            } else if (named.put(name.name(), expression()) != null) {
                throw name.place().refuse(name.text() + " is given twice. Leave one out.");
            }
        } while (accept(","));
        expect(")");
        return new Expression.Call(function.text(), arguments, function.place(), named);
    }
}
