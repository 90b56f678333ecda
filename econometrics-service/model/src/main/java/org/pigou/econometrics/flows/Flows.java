package org.pigou.econometrics.flows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.pigou.econometrics.data.Workspace;
import org.pigou.model.ModelException;
import org.pigou.parameter.NoEffect;

/** Turns spells into worker-years and firm-years, one firm at a time. Source: von Below (2011), section 5.4. */
final class Flows {
    private static final int MOST_YEARS = 200;
    private static final int BYTES_PER_WORKER_YEAR = 40;
    private static final int BYTES_PER_FIRM_YEAR = 80;

    /** A firm in one year. Its other columns come from row, the register's earliest spell at the firm in that year. */
    static final class FirmYear {
        int row;
        int year;
        double meanSize;
        int size;
        int workers;
        int hires;
        int separations;
        boolean entry;
        boolean exit;

        /** The net change in employment, relative to the firm's size. */
        double netEmployment() {
            return (double) (hires - separations) / size;
        }
    }

    /** A worker at a firm in one year. The row is that of the register, and the tenure is in months before January. */
    record WorkerYear(FirmYear firm, int row, boolean hire, boolean separation, int tenure) {}

    /** A worker's merged spell. It joins the register's rows order[from] to order[to − 1]. */
    private record Spell(int worker, int start, int end, int from, int to) {}

    final List<FirmYear> firmYears = new ArrayList<>();
    final List<WorkerYear> workerYears = new ArrayList<>();
    int spellCount;

    /** The sizes of all firm-years with employees, before any is left out. */
    final IntSummaryStatistics sizes = new IntSummaryStatistics();

    /** The ages of the kept firms' workers, before any is left out for age. */
    final DoubleSummaryStatistics knownAges = new DoubleSummaryStatistics();

    private final Spells register;
    private final FlowRules rules;
    private final Workspace workspace;
    private final int[] order;
    private final int registerStart;
    private final int registerEnd;

    Flows(FlowRules rules, Spells register, Workspace workspace) {
        this.rules = rules;
        this.register = register;
        this.workspace = workspace;
        rules.years().count(MOST_YEARS);
        registerStart = FlowRules.month("registerStart", rules.registerStart(), -1);
        registerEnd = FlowRules.month("registerEnd", rules.registerEnd(), Months.OPEN);
        if (registerEnd < registerStart) {
            throw ModelException.invalid("registerEnd", "registerEnd must not be before registerStart.");
        }
        order = register.order();
        int[] firms = register.firms.codes();
        for (int from = 0, to = 0; from < order.length; from = to) {
            while (to < order.length && firms[order[to]] == firms[order[from]]) {
                to++;
            }
            workspace.progress(0.3 + 0.5 * from / order.length);
            addFirm(from, to);
        }
    }

    /** Warns of the limits that leave nothing out. */
    void explainUnused(NoEffect noEffect) {
        IntSummaryStatistics years =
                firmYears.stream().mapToInt(firm -> firm.year).summaryStatistics();
        noEffect.when(knownAges.getCount() == 0, "no worker has a birthYear", "minAge", "maxAge")
                .when(knownAges.getMin() >= rules.minAge(), "no worker is younger", "minAge")
                .when(knownAges.getMax() <= rules.maxAge(), "no worker is older", "maxAge")
                .when(sizes.getMin() >= rules.minSize(), "no firm is smaller", "minSize")
                .when(sizes.getMax() <= rules.maxSize(), "no firm is larger", "maxSize")
                .when(
                        years.getMin() > rules.years().firstYear(),
                        "the first year with a firm to keep is " + years.getMin(),
                        "firstYear")
                .when(
                        years.getMax() < rules.years().lastYear(),
                        "the last year with a firm to keep is " + years.getMax(),
                        "lastYear")
                .when(
                        registerStart < Months.january(rules.years().firstYear())
                                || Arrays.stream(register.starts).allMatch(month -> month > registerStart),
                        "no spell starts from firstYear up to it",
                        "registerStart")
                .when(
                        Months.year(registerEnd) > rules.years().lastYear()
                                || Arrays.stream(register.ends)
                                        .allMatch(month -> month < registerEnd || month == Months.OPEN),
                        "no spell ends from then up to lastYear",
                        "registerEnd");
    }

    /** Adds the years of the firm whose rows are order[from] to order[to − 1]. */
    private void addFirm(int from, int to) {
        List<Spell> spells = merged(from, to);
        int[] entrepreneurs =
                Arrays.stream(order, from, to).filter(register::isEntrepreneur).toArray();
        spellCount += spells.size();
        int opening = spells.stream().mapToInt(Spell::start).min().orElse(Months.OPEN);
        int closing = spells.stream().mapToInt(Spell::end).max().orElse(0);
        for (int year = Math.max(rules.years().firstYear(), Months.year(opening));
                year <= Math.min(rules.years().lastYear(), Months.year(closing));
                year++) {
            FirmYear firm = new FirmYear();
            firm.year = year;
            List<Spell> present = spells.stream()
                    .filter(spell -> overlapsYear(spell.start, spell.end, firm.year))
                    .toList();
            // Without an entrepreneur, one employee is the manager.
            int managers = Arrays.stream(entrepreneurs).anyMatch(row -> overlapsYear(row, firm.year)) ? 0 : 1;
            firm.meanSize = meanSize(present, year, managers);
            firm.size = (int) Math.round(firm.meanSize);
            if (!present.isEmpty()) {
                sizes.accept(firm.size);
            }
            if (firm.size >= rules.minSize() && firm.size <= rules.maxSize()) {
                workspace.claim(BYTES_PER_FIRM_YEAR + (double) BYTES_PER_WORKER_YEAR * present.size());
                firm.entry = isStart(opening, year);
                firm.exit = isEnd(closing, year);
                firm.row = present.stream()
                        .map(spell -> earliestRow(spell, firm.year))
                        .min(Comparator.<Integer>comparingInt(row -> register.starts[row])
                                .thenComparingInt(row -> row))
                        .orElseThrow();
                firmYears.add(firm);
                addWorkers(firm, present);
            }
        }
    }

    /** Joins a worker's spells that overlap or follow at once, so a register that cuts them at New Year shows no false flows. */
    private List<Spell> merged(int from, int to) {
        List<Spell> spells = new ArrayList<>();
        for (int at = from; at < to; at++) {
            int row = order[at];
            if (register.isEntrepreneur(row)) {
                continue;
            }
            Spell spell =
                    new Spell(register.workers.codes()[row], register.starts[row], register.ends[row], at, at + 1);
            Spell last = spells.isEmpty() ? null : spells.get(spells.size() - 1);
            if (last != null && last.worker == spell.worker && spell.start - 1 <= last.end) {
                spells.set(
                        spells.size() - 1,
                        new Spell(last.worker, last.start, Math.max(last.end, spell.end), last.from, spell.to));
            } else {
                spells.add(spell);
            }
        }
        return spells;
    }

    /** The firm's employees less its managers, averaged over the months of the year in which it has employees. */
    private static double meanSize(List<Spell> present, int year, int managers) {
        int[] employees = new int[Months.PER_YEAR];
        int january = Months.january(year);
        for (Spell spell : present) {
            for (int month = Math.max(0, spell.start - january);
                    month <= Math.min(Months.PER_YEAR - 1, spell.end - january);
                    month++) {
                employees[month]++;
            }
        }
        return Arrays.stream(employees)
                .filter(count -> count > 0)
                .map(count -> count - managers)
                .average()
                .orElse(0);
    }

    private void addWorkers(FirmYear firm, List<Spell> present) {
        for (int at = 0; at < present.size(); ) {
            Spell first = present.get(at);
            boolean hire = false;
            boolean separation = false;
            for (; at < present.size() && present.get(at).worker == first.worker; at++) {
                hire |= isStart(present.get(at).start, firm.year);
                separation |= isEnd(present.get(at).end, firm.year);
            }
            int row = earliestRow(first, firm.year);
            double age = register.age(row, firm.year);
            if (!Double.isNaN(age)) {
                knownAges.accept(age);
            }
            if (Double.isNaN(age) || (age >= rules.minAge() && age <= rules.maxAge())) {
                workerYears.add(new WorkerYear(
                        firm, row, hire, separation, Math.max(0, Months.january(firm.year) - first.start)));
                firm.workers++;
                firm.hires += hire ? 1 : 0;
                firm.separations += separation ? 1 : 0;
            }
        }
    }

    /** The first of a merged spell's rows in the register that overlaps the year. */
    private int earliestRow(Spell spell, int year) {
        int at = spell.from;
        while (register.isEntrepreneur(order[at]) || !overlapsYear(order[at], year)) {
            at++;
        }
        return order[at];
    }

    /** Whether a start in this month is a hire or entry in the year, and not merely the beginning of the register. */
    private boolean isStart(int month, int year) {
        return Months.year(month) == year && month > registerStart;
    }

    /** Whether an end in this month is a separation or exit in the year, and not merely the end of the register. */
    private boolean isEnd(int month, int year) {
        return Months.year(month) == year && month < registerEnd;
    }

    private boolean overlapsYear(int row, int year) {
        return overlapsYear(register.starts[row], register.ends[row], year);
    }

    private static boolean overlapsYear(int start, int end, int year) {
        return Months.year(start) <= year && year <= Months.year(end);
    }
}
