package org.pigou.climate.series;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.pigou.dataset.Column;
import org.pigou.model.Fault;
import org.pigou.model.ModelException;
import org.pigou.parameter.SeriesInput;
import org.pigou.parameter.Spelling;

/** One variable of one scenario in an IAMC table, by region. A region is read, and so checked, only when asked for. */
public final class RegionalPaths {
    private static final String VARIABLE = "variable";

    private final SeriesRequest request;
    private final IamcTable table;
    private final List<String> variables;
    private final UnaryOperator<String> standardCode;
    private final Map<String, Set<Integer>> rowsByRegion = new HashMap<>();

    /** The regions of which each remark is true. Those of one table mostly share their gaps. */
    private final Map<String, Set<String>> remarks = new LinkedHashMap<>();

    /**
     * Chooses the scenario and the variable, or refuses.
     *
     * @param standardCode gives the same text for all the codes of one region
     */
    public RegionalPaths(String parameter, PathsInput input, Quantity quantity, UnaryOperator<String> standardCode) {
        this.standardCode = standardCode;
        Map<String, Object> fields = new HashMap<>();
        Optional.ofNullable(input.model()).ifPresent(model -> fields.put("model", model));
        Optional.ofNullable(input.scenario()).ifPresent(scenario -> fields.put("scenario", scenario));
        Optional.ofNullable(input.variable()).ifPresent(variable -> fields.put(VARIABLE, variable.values()));
        request = new SeriesRequest(parameter, new SeriesInput(fields, null, Map.of()), quantity, null, warning -> {});
        Cells cells = new Cells(input.dataset().table());
        table = IamcTable.require(cells, request);
        List<Column> regions = RowChoice.regionColumns(cells);
        if (regions.isEmpty()) {
            throw request.refusal("dataset", "has no column region. Add one, with each row's country.");
        }
        RowChoice choice = table.rowsOfAnyRegion();
        Set<String> present = cells.distinct(cells.column(VARIABLE).orElseThrow(), choice.rows());
        variables =
                request.variables().isEmpty() && present.size() == 1 ? List.copyOf(present) : table.variables(choice);
        table.narrowToOneScenario(choice, variables::contains);
        choice.refuseIfAtFault();
        cells.keepValuesOf(choice.rows());
        for (Column region : regions) {
            String[] labels = cells.labels(region);
            for (int row : choice.rows()) {
                rowsByRegion
                        .computeIfAbsent(standardCode.apply(labels[row].strip()), first -> new TreeSet<>())
                        .add(row);
            }
        }
    }

    /** Whether the region has values for every variable. */
    public boolean has(String region) {
        return variables.stream().allMatch(variable -> !table.hasNoValues(rows(region, variable)));
    }

    /** In the quantity's own unit. */
    public Series of(String region) {
        String parameter = request.parameter();
        SeriesRequest reader = new SeriesRequest(
                parameter,
                request.input(),
                request.quantity(),
                null,
                warning -> remarks.computeIfAbsent(
                                warning.substring(parameter.length()), first -> new LinkedHashSet<>())
                        .add(region));
        Map<String, Series> parts = new LinkedHashMap<>();
        try {
            for (String variable : variables) {
                parts.put(variable, table.readInItsUnit(variable, rows(region, variable), reader));
            }
            return Sum.of(parts, reader);
        } catch (ModelException refusal) {
            throw ModelException.invalid(refusal.faults().stream()
                    .map(fault -> new Fault(fault.pointer(), "For " + Spelling.quote(region) + ", " + fault.detail()))
                    .toList());
        }
    }

    /** Of whatever was filled in or left out in the regions read so far. */
    public List<String> warnings() {
        return remarks.entrySet().stream()
                .map(remark -> request.parameter() + " (" + Spelling.list(remark.getValue()) + ")" + remark.getKey())
                .toList();
    }

    private int[] rows(String region, String variable) {
        String[] variableOf = table.variableOfEachRow();
        return rowsByRegion.getOrDefault(standardCode.apply(region), Set.of()).stream()
                .mapToInt(row -> row)
                .filter(row -> variableOf[row].equals(variable))
                .toArray();
    }
}
