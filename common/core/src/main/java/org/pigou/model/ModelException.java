package org.pigou.model;

import java.util.List;
import java.util.stream.Collectors;

/** Why a model gave no result. Running it again would end the same way. */
public final class ModelException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public enum Kind {
        INVALID_INPUT,
        INFEASIBLE,
        NOT_CONVERGED,
        NOT_FINITE,
        TOO_LARGE
    }

    private final Kind kind;
    private final transient List<Fault> faults;

    private ModelException(Kind kind, String message, List<Fault> faults) {
        super(message);
        this.kind = kind;
        this.faults = List.copyOf(faults);
    }

    public static ModelException invalid(List<Fault> faults) {
        String message = faults.stream().map(Fault::detail).collect(Collectors.joining(" "));
        return new ModelException(Kind.INVALID_INPUT, message, faults);
    }

    public static ModelException invalid(String parameter, String detail) {
        return invalid(List.of(Fault.inParameter(parameter, detail)));
    }

    /** The problem has no solution; the reason completes "The problem is infeasible: …". */
    public static ModelException infeasible(String reason) {
        return new ModelException(Kind.INFEASIBLE, "The problem is infeasible: " + reason, List.of());
    }

    /** A solution may exist, but the solver did not reach it. */
    public static ModelException notConverged(String detail) {
        return new ModelException(Kind.NOT_CONVERGED, "The solver did not converge: " + detail, List.of());
    }

    /** The run needs more memory than there is. */
    public static ModelException tooLarge(String detail) {
        return new ModelException(Kind.TOO_LARGE, detail, List.of());
    }

    static ModelException notFinite(String output) {
        return new ModelException(
                Kind.NOT_FINITE,
                "The model gave no finite value for " + output + ". Try parameters nearer to their defaults.",
                List.of());
    }

    public Kind kind() {
        return kind;
    }

    public List<Fault> faults() {
        return faults;
    }
}
