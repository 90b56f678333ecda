package org.pigou.batch;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.pigou.model.Fault;
import org.pigou.model.ModelException;
import org.pigou.parameter.Choice;

/** The part of a request that asks for many runs of its model. */
public record BatchRequest(Kind kind, Map<String, Object> settings) {
    public enum Kind implements Choice {
        ENSEMBLE,
        SWEEP,
        SENSITIVITY
    }

    /** The JSON pointer to these settings in the request, such as {@code #/ensemble}. */
    String pointer() {
        return Fault.below(Fault.REQUEST, kind.id());
    }

    long integer(String name, long fallback) {
        return settings.get(name) instanceof Number number ? number.longValue() : fallback;
    }

    ModelException refuse(String field, String detail) {
        return ModelException.invalid(List.of(new Fault(pointer() + "/" + field, detail)));
    }

    /** The one draw of an ensemble that is to be run alone, in full. */
    public OptionalInt singleDraw() {
        return kind == Kind.ENSEMBLE && settings.get("draw") instanceof Number draw
                ? OptionalInt.of(draw.intValue())
                : OptionalInt.empty();
    }
}
