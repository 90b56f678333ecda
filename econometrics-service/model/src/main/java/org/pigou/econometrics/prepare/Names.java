package org.pigou.econometrics.prepare;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pigou.econometrics.formula.Expression;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.Spelling;

/** The names of columns, as a request writes them. */
final class Names {
    private Names() {}

    /** A name may be written as it stands, or in backticks as in an expression. */
    static String bare(String written) {
        return written.replaceAll("^`(.+)`$", "$1");
    }

    /** The name for a new column. */
    static String fresh(String field, String written) {
        String name = bare(written);
        if (name.isBlank()) {
            throw Stage.refuse(field + " gives a column a blank name. Give it one that can be seen.");
        }
        return name;
    }

    /** An object's members as text. A year may stand for the column of its name, and a number for an expression. */
    static Map<String, String> texts(String field, Map<String, Object> members, String example) {
        if (members.isEmpty()) {
            throw Stage.refuse(field + " is empty. Write it as " + example + ".");
        }
        Map<String, String> texts = new LinkedHashMap<>();
        members.forEach((name, value) -> texts.put(
                name, value instanceof Number number ? Expression.print(number.doubleValue()) : value.toString()));
        return texts;
    }

    /** A sentence with a leading space that offers the nearest name, if one is near. The refusal lists them all anyway. */
    static String nearest(String name, Collection<String> names) {
        String advice = Spelling.advice(name, names);
        return advice.endsWith("?") ? advice : "";
    }

    /** Refuses a result in which two columns would have one name. */
    static void requireDistinct(List<String> names, String cure) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw Stage.refuse("two columns would be named " + Allowed.quote(name) + ". " + cure);
            }
        }
    }
}
