package org.pigou.econometrics.prepare;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pigou.econometrics.data.Panel;
import org.pigou.econometrics.data.Workspace;
import org.pigou.model.Fault;
import org.pigou.model.ModelException;

/** A step's place in the run. Whatever the step warns of or refuses is given its number here. */
final class Stage {
    final Workspace workspace;

    private final int index;
    private final @Nullable Panel panel;
    private boolean tookLags;

    Stage(int index, @Nullable Panel panel, Workspace workspace) {
        this.index = index;
        this.panel = panel;
        this.workspace = workspace;
    }

    /** A refusal of the step in hand. The detail completes "Step 2: ". */
    static ModelException refuse(String detail) {
        return ModelException.invalid("steps", detail);
    }

    Worktable run(Step step, Worktable table) {
        try {
            Worktable next = step.apply(table, this);
            workspace.holdOnly(next.bytes());
            return next;
        } catch (ModelException refusal) {
            throw located(refusal, step.verb(), table.names());
        }
    }

    private ModelException located(ModelException refusal, String verb, List<String> names) {
        String detail = numbered(String.valueOf(refusal.getMessage()));
        if (refusal.kind() != ModelException.Kind.INVALID_INPUT) {
            return refusal.kind() == ModelException.Kind.TOO_LARGE ? ModelException.tooLarge(detail) : refusal;
        }
        String pointer = Fault.PARAMETERS + "/steps/" + index + (verb.isEmpty() ? "" : "/" + verb);
        return ModelException.invalid(
                List.of(new Fault(pointer, detail + " The columns at this step are " + Words.columns(names) + ".")));
    }

    void warn(String warning) {
        workspace.warn(numbered(warning));
    }

    private String numbered(String message) {
        return "Step " + (index + 1) + ": " + message;
    }

    /** The panel, for an expression that takes lags. */
    @Nullable
    Panel panelForLags() {
        tookLags = true;
        return panel;
    }

    boolean tookLags() {
        return tookLags;
    }
}
