package org.pigou.econometrics.flows;

import static org.pigou.econometrics.flows.FlowTables.bit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pigou.model.Output;
import org.pigou.model.Reading;
import org.pigou.model.Table;

/** Means for small and large firms, by period. Source: von Below (2011), tables 5.1 and 5.2, and figures 5.1 to 5.4. */
final class Descriptives {
    /** The worker-years and firm-years of one size class in one period. */
    record Cell(boolean small, int period, List<Flows.WorkerYear> workers, List<Flows.FirmYear> firms) {}

    private final FlowRules rules;
    private final ToDoubleFunction<Flows.WorkerYear> age;

    private final Output period;
    private final IntUnaryOperator periodOfYear;
    private final List<Integer> periods;

    private Descriptives(
            FlowRules rules,
            ToDoubleFunction<Flows.WorkerYear> age,
            Output period,
            IntUnaryOperator periodOfYear,
            IntStream periods) {
        this.rules = rules;
        this.age = age;
        this.period = period;
        this.periodOfYear = periodOfYear;
        this.periods = periods.boxed().toList();
    }

    static Descriptives aroundReform(FlowRules rules, ToDoubleFunction<Flows.WorkerYear> age) {
        return new Descriptives(
                rules, age, FlowTables.POST, year -> bit(rules.years().isPost(year)), IntStream.of(0, 1));
    }

    static Descriptives byYear(FlowRules rules, ToDoubleFunction<Flows.WorkerYear> age) {
        return new Descriptives(
                rules,
                age,
                Output.YEAR,
                year -> year,
                IntStream.rangeClosed(rules.years().firstYear(), rules.years().lastYear()));
    }

    List<Reading<Cell>> columns() {
        return List.of(
                Reading.whole(FlowTables.SMALL, cell -> bit(cell.small)),
                Reading.whole(period, Cell::period),
                Reading.whole(new Output("workerYears", "", "The number of worker-years"), cell -> cell.workers.size()),
                workerMean("hireRate", "The share of worker-years with a hire", worker -> bit(worker.hire())),
                workerMean(
                        "separationRate",
                        "The share of worker-years with a separation",
                        worker -> bit(worker.separation())),
                workerMean(
                        "longTenureShare",
                        "The share of worker-years with long tenure",
                        worker -> bit(rules.isLongTenure(worker.tenure()))),
                workerMean("age", "The mean age, over the worker-years in which it is known", age),
                workerMean("workerSize", "The mean size of the firm, over worker-years", worker -> worker.firm().size),
                Reading.whole(new Output("firmYears", "", "The number of firm-years"), cell -> cell.firms.size()),
                firmMean("netEmployment", "The mean of netEmployment, over firm-years", Flows.FirmYear::netEmployment),
                firmMean("entryRate", "The share of firm-years with an entry", firm -> bit(firm.entry)),
                firmMean("exitRate", "The share of firm-years with an exit", firm -> bit(firm.exit)),
                firmMean("firmSize", "The mean size, over firm-years", firm -> firm.size));
    }

    Table table(Flows flows) {
        List<Cell> cells = Stream.of(false, true)
                .flatMap(small ->
                        periods.stream().map(time -> new Cell(small, time, new ArrayList<>(), new ArrayList<>())))
                .toList();
        flows.firmYears.forEach(firm -> cells.get(place(firm)).firms.add(firm));
        flows.workerYears.forEach(
                worker -> cells.get(place(worker.firm())).workers.add(worker));
        return Table.of(cells, columns());
    }

    /** The row of a firm-year. The large firms' periods come first. */
    private int place(Flows.FirmYear firm) {
        return bit(rules.isSmall(firm.size)) * periods.size() + periodOfYear.applyAsInt(firm.year) - periods.get(0);
    }

    private static Reading<Cell> workerMean(String name, String meaning, ToDoubleFunction<Flows.WorkerYear> value) {
        return Reading.numberIfAny(name, "", meaning, cell -> mean(cell.workers, value));
    }

    private static Reading<Cell> firmMean(String name, String meaning, ToDoubleFunction<Flows.FirmYear> value) {
        return Reading.numberIfAny(name, "", meaning, cell -> mean(cell.firms, value));
    }

    private static <T> double mean(List<T> items, ToDoubleFunction<T> value) {
        return items.stream()
                .mapToDouble(value)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
