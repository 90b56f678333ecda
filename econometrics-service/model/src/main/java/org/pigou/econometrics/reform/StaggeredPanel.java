package org.pigou.econometrics.reform;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.pigou.econometrics.data.Frame;
import org.pigou.econometrics.data.Levels;
import org.pigou.econometrics.data.Timeline;
import org.pigou.econometrics.data.Workspace;
import org.pigou.econometrics.formula.Expression;
import org.pigou.econometrics.formula.Grouping;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;

/**
 * The sample of a staggered design: each unit's cohort, which is the time when it is first treated, and the rows that
 * the estimators can use.
 */
final class StaggeredPanel {
    /** The cohort of a unit that is never treated. */
    static final double NEVER = Double.POSITIVE_INFINITY;

    /** Working memory: the columns, their levels and the rows' order. */
    private static final double BYTES_PER_ROW = 72;

    final Frame frame;
    final Expression outcome;
    final Grouping unit;
    final Grouping time;

    /** The parameter that gives the cohorts, which a refusal names. */
    private final String cohortParameter;

    private final Levels units;
    private final Levels times;
    private final double[] cohorts;
    private int[] rows;

    StaggeredPanel(StaggeredDid.Settings settings, Workspace workspace) {
        if ((settings.cohort() == null) == (settings.treatment() == null)) {
            throw ModelException.invalid("cohort", "Give either cohort or treatment, and not both.");
        }
        cohortParameter = settings.cohort() == null ? "treatment" : "cohort";
        outcome = Expression.parse("outcome", settings.outcome());
        unit = Grouping.column("unit", settings.unit());
        time = Grouping.column("time", settings.time());
        frame = new Frame(settings.selection().dataset().table(), /* panel= */ null, workspace);
        workspace.claim(BYTES_PER_ROW * frame.rows());
        units = frame.levels(unit);
        times = frame.numericLevels(time);
        cohorts = new double[units.count()];
        Arrays.fill(cohorts, Double.NaN);
        rows = frame.rows(settings.selection().filter());
        dropMissing(row -> units.isMissing(row) || times.isMissing(row), "unit or time");
        int[] before = rows;
        rows = Arrays.stream(new Timeline(units.take(rows), times.take(rows), "unit").order())
                .map(i -> before[i])
                .toArray();
        if (settings.cohort() != null) {
            readCohorts(frame.numericColumnWithInfinities(
                    Grouping.column("cohort", settings.cohort()).first()));
        } else {
            Expression treatment = Expression.parse("treatment", requireNonNull(settings.treatment()));
            readTreatment(treatment, frame.numbers(treatment));
        }
        double[] y = frame.numbers(outcome);
        dropMissing(row -> !Double.isFinite(y[row]), "outcome");

        selectUnits(settings);
    }

    /** Drops the units that the method cannot use, and makes sure that some are left as controls. */
    private void selectUnits(StaggeredDid.Settings settings) {
        Workspace workspace = frame.workspace();
        double first = Arrays.stream(rows).mapToDouble(this::time).min().orElseThrow();
        workspace.dropped(dropUnits(row -> cohort(row) <= first), "unit", "already treated when first seen");
        endAt(NEVER);
        boolean hadNeverTreated = hasNeverTreated();
        if (settings.method() == StaggeredDid.Method.CALLAWAY_SANTANNA) {
            balance();
        }
        if (settings.controlGroup() == StaggeredDid.Controls.NOT_YET_TREATED && rows.length > 0 && !hasNeverTreated()) {
            double last = Arrays.stream(rows).mapToDouble(this::cohort).max().orElseThrow();
            workspace.warn("No unit is never treated, so the times from " + Allowed.quote(last)
                    + " are dropped, and that cohort serves as the control.");
            endAt(last);
        }
        if (!hasNeverTreated()) {
            throw refuse(
                    "there are no never-treated units to compare with"
                            + (hadNeverTreated ? " once the panel is balanced" : "")
                            + ". Use method \"callaway-santanna\" with controlGroup \"not-yet-treated\", if the cohorts differ.");
        }
    }

    private void readCohorts(double[] given) {
        double last = Arrays.stream(rows).mapToDouble(this::time).max().orElseThrow();
        for (int row : rows) {
            double cohort = given[row] == 0 || !(given[row] <= last) ? NEVER : given[row];
            if (!Double.isNaN(cohort(row)) && cohort(row) != cohort) {
                throw refuse("it changes within the unit " + name(row)
                        + ". Give the first treated time in each of a unit's rows.");
            }
            cohorts[units.codes()[row]] = cohort;
        }
    }

    private void readTreatment(Expression expression, double[] treated) {
        dropMissing(row -> Double.isNaN(treated[row]), "treatment");
        Indicators.require(
                expression, Arrays.stream(rows).mapToDouble(row -> treated[row]).toArray());
        for (int row : rows) {
            if (Double.isNaN(cohort(row))) {
                // Treated in its first row, a unit began at some unknown earlier time.
                cohorts[units.codes()[row]] = treated[row] == 1 ? Double.NEGATIVE_INFINITY : NEVER;
            } else if (treated[row] == 1) {
                cohorts[units.codes()[row]] = Math.min(cohort(row), time(row));
            } else if (cohort(row) != NEVER) {
                throw refuse("it returns to 0 for the unit " + name(row) + " at time " + Allowed.quote(time(row))
                        + ". These methods need a treatment that stays on.");
            }
        }
    }

    /** Keeps the times before this end. A cohort that begins after all those kept counts as never treated. */
    private void endAt(double end) {
        rows = Arrays.stream(rows).filter(row -> time(row) < end).toArray();
        double last = Arrays.stream(rows).mapToDouble(this::time).max().orElse(end);
        Arrays.setAll(cohorts, u -> cohorts[u] > last ? NEVER : cohorts[u]);
    }

    private void dropMissing(IntPredicate missing, String where) {
        int before = rows.length;
        rows = Arrays.stream(rows).filter(missing.negate()).toArray();
        frame.workspace().dropped(before - rows.length, "row", "with a missing or infinite " + where);
        if (rows.length == 0) {
            throw ModelException.invalid("dataset", "No rows of dataset are left: each has a missing " + where + ".");
        }
    }

    /** Drops every unit that has an unwanted row, and returns how many units that is. */
    private int dropUnits(IntPredicate unwanted) {
        BitSet dropped = new BitSet();
        Arrays.stream(rows).filter(unwanted).forEach(row -> dropped.set(units.codes()[row]));
        rows = Arrays.stream(rows)
                .filter(row -> !dropped.get(units.codes()[row]))
                .toArray();
        return dropped.cardinality();
    }

    /** Keeps the units that are seen at every time. */
    private void balance() {
        int periods = times.take(rows).count();
        int[] seen = new int[units.count()];
        Arrays.stream(rows).forEach(row -> seen[units.codes()[row]]++);
        frame.workspace()
                .dropped(
                        dropUnits(row -> seen[units.codes()[row]] < periods),
                        "unit",
                        "to balance the panel, for not being seen at every time");
        if (periods > 0 && rows.length == 0) {
            throw ModelException.invalid(
                    "method",
                    "Once the panel is balanced, no unit is left. Use method \"sun-abraham\", or filter to the times that units share.");
        }
    }

    private boolean hasNeverTreated() {
        return Arrays.stream(rows).anyMatch(row -> cohort(row) == NEVER);
    }

    /** The kept rows of the dataset, by unit and then time. */
    int[] rows() {
        return rows;
    }

    double cohort(int row) {
        return cohorts[units.codes()[row]];
    }

    double time(int row) {
        return times.number(times.codes()[row]);
    }

    private String name(int row) {
        return Allowed.quote(units.label(units.codes()[row]));
    }

    ModelException refuse(String detail) {
        return ModelException.invalid(cohortParameter, "In " + cohortParameter + ": " + detail);
    }

    /** The index of the last of these sorted times before a cohort begins, or −1. */
    static int lastBefore(double[] times, double cohort) {
        int place = Arrays.binarySearch(times, cohort);
        return (place < 0 ? -place - 1 : place) - 1;
    }
}
