package org.pigou.econometrics.flows;

import static org.pigou.econometrics.flows.FlowTables.bit;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pigou.model.Output;
import org.pigou.model.Reading;
import org.pigou.model.Table;

/** Means for small and large firms, before and after the reform. Source: von Below (2011), tables 5.1 and 5.2. */
final class Descriptives {
    /** The worker-years and firm-years of one size class in one period. */
    record Cell(boolean small, boolean post, List<Flows.WorkerYear> workers, List<Flows.FirmYear> firms) {}

    private final FlowRules rules;
    private final ToDoubleFunction<Flows.WorkerYear> age;

    Descriptives(FlowRules rules, ToDoubleFunction<Flows.WorkerYear> age) {
        this.rules = rules;
        this.age = age;
    }

    List<Reading<Cell>> columns() {
        return List.of(
                Reading.whole(FlowTables.SMALL, cell -> bit(cell.small)),
                Reading.whole(FlowTables.POST, cell -> bit(cell.post)),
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
                .flatMap(small -> Stream.of(false, true).map(post -> cell(flows, small, post)))
                .toList();
        return Table.of(cells, columns());
    }

    private Cell cell(Flows flows, boolean small, boolean post) {
        Predicate<Flows.FirmYear> member =
                firm -> rules.isSmall(firm.size) == small && rules.years().isPost(firm.year) == post;
        return new Cell(
                small,
                post,
                flows.workerYears.stream()
                        .filter(worker -> member.test(worker.firm()))
                        .toList(),
                flows.firmYears.stream().filter(member).toList());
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
