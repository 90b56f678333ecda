package org.pigou.econometrics.flows;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pigou.econometrics.data.LazyTable;
import org.pigou.econometrics.data.Workspace;
import org.pigou.model.Output;
import org.pigou.model.Reading;

/** The columns of the worker-years and the firm-years. */
final class FlowTables {
    static final Output WORKER = new Output("worker", "", "The worker's id, as in the spells");
    static final Output FIRM = new Output("firm", "", "The firm's id, as in the spells");
    static final Output SMALL = new Output("small", "", "1 in a small firm");

    static final Output POST = new Output("post", "", "1 under the reform");

    private record Field<T>(Output output, ToDoubleFunction<T> value) {}

    private final FlowRules rules;
    private final ToDoubleFunction<Flows.WorkerYear> age;

    FlowTables(FlowRules rules, ToDoubleFunction<Flows.WorkerYear> age) {
        this.rules = rules;
        this.age = age;
    }

    /** The firm's columns that both tables have. */
    private List<Field<Flows.FirmYear>> sharedFields() {
        return List.of(
                field("size", "The firm's mean size in the year, rounded", firm -> firm.size),
                new Field<>(SMALL, firm -> bit(rules.isSmall(firm.size))),
                new Field<>(POST, firm -> bit(rules.years().isPost(firm.year))));
    }

    private List<Field<Flows.WorkerYear>> workerFields() {
        return Stream.concat(
                        Stream.<Field<Flows.WorkerYear>>of(
                                new Field<>(Output.YEAR, worker -> worker.firm().year),
                                field("hire", "1 if a spell starts in the year", worker -> bit(worker.hire())),
                                field(
                                        "separation",
                                        "1 if a spell ends in the year",
                                        worker -> bit(worker.separation())),
                                new Field<>(
                                        new Output(
                                                "tenure",
                                                "months",
                                                "The months worked before January, in the spell that runs into the year"),
                                        Flows.WorkerYear::tenure),
                                field(
                                        "longTenure",
                                        "1 if the tenure is at least longTenureMonths",
                                        worker -> bit(rules.isLongTenure(worker.tenure()))),
                                field("age", "The year less the year of birth", age)),
                        sharedFields().stream()
                                .map(field -> new Field<Flows.WorkerYear>(
                                        field.output, worker -> field.value.applyAsDouble(worker.firm()))))
                .toList();
    }

    private List<Field<Flows.FirmYear>> firmFields() {
        return Stream.of(
                        List.<Field<Flows.FirmYear>>of(
                                new Field<>(Output.YEAR, firm -> firm.year),
                                field(
                                        "meanSize",
                                        "Employees, less a manager if there is no entrepreneur, over the months that have any",
                                        firm -> firm.meanSize)),
                        sharedFields(),
                        List.<Field<Flows.FirmYear>>of(
                                field("workers", "The firm's worker-years", firm -> firm.workers),
                                field("hires", "The worker-years with a hire", firm -> firm.hires),
                                field("separations", "The worker-years with a separation", firm -> firm.separations),
                                field(
                                        "netEmployment",
                                        "Hires less separations, over size",
                                        Flows.FirmYear::netEmployment),
                                field("entry", "1 in the year of the firm's first employee", firm -> bit(firm.entry)),
                                field("exit", "1 in the year of the firm's last employee", firm -> bit(firm.exit))))
                .flatMap(List::stream)
                .toList();
    }

    Map<String, List<Output>> outputs() {
        return Map.of(
                "workerYears",
                Stream.concat(Stream.of(WORKER, FIRM), workerFields().stream().map(Field::output))
                        .toList(),
                "firmYears",
                Stream.concat(Stream.of(FIRM), firmFields().stream().map(Field::output))
                        .toList(),
                "descriptives",
                Reading.outputs(Descriptives.aroundReform(rules, age).columns()),
                "yearly",
                Reading.outputs(Descriptives.byYear(rules, age).columns()));
    }

    LazyTable workerYears(Flows flows, Spells spells, Workspace workspace) {
        IntUnaryOperator source = i -> flows.workerYears.get(i).row();
        LazyTable table = new LazyTable(flows.workerYears.size())
                .copy(WORKER, spells.workers, source)
                .copy(FIRM, spells.firms, source);
        workerFields()
                .forEach(field -> table.number(field.output, i -> field.value.applyAsDouble(flows.workerYears.get(i))));
        spells.otherColumns()
                .forEach(name ->
                        table.copy(withUnusedName(name, table, workspace), spells.column("dataset", name), source));
        return table;
    }

    LazyTable firmYears(Flows flows, Spells spells, Workspace workspace) {
        IntUnaryOperator source = i -> flows.firmYears.get(i).row;
        LazyTable table = new LazyTable(flows.firmYears.size()).copy(FIRM, spells.firms, source);
        firmFields()
                .forEach(field -> table.number(field.output, i -> field.value.applyAsDouble(flows.firmYears.get(i))));
        Objects.requireNonNullElse(rules.firmColumns(), List.<String>of()).stream()
                .distinct()
                .forEach(name ->
                        table.copy(withUnusedName(name, table, workspace), spells.column("firmColumns", name), source));
        return table;
    }

    /** The output for a column of the spells. Its name gains "Input" if the table has that name already. */
    private static Output withUnusedName(String name, LazyTable table, Workspace workspace) {
        String free = name;
        while (table.has(free)) {
            free += "Input";
        }
        if (!free.equals(name)) {
            workspace.warn("The spells' column " + name + " is named " + free + " in the result, which has a column "
                    + name + " of its own.");
        }
        return new Output(free, "", "");
    }

    private static <T> Field<T> field(String name, String meaning, ToDoubleFunction<T> value) {
        return new Field<>(new Output(name, "", meaning), value);
    }

    /** An indicator's value: 1 if true, else 0. */
    static int bit(boolean truth) {
        return truth ? 1 : 0;
    }
}
