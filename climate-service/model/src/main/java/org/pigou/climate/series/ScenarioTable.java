package org.pigou.climate.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pigou.model.ModelException;
import org.pigou.parameter.Allowed;
import org.pigou.parameter.SeriesInput;
import org.pigou.parameter.Spelling;

/** The variables of one scenario in an IAMC table. Each is read, and so checked, only when it is asked for. */
public final class ScenarioTable {
    private final SeriesRequest request;
    private final IamcTable table;
    private final String prefix;
    private final List<Row> rows = new ArrayList<>();
    /** The variables of which each remark is true. Those of one scenario mostly share their gaps. */
    private final Map<String, Set<String>> remarks = new LinkedHashMap<>();

    /** One variable. */
    public final class Row {
        private final String variable;
        private final int[] numbers;

        private Row(String variable, int[] numbers) {
            this.variable = variable;
            this.numbers = numbers;
        }

        /** As the table has it. */
        public String variable() {
            return variable;
        }

        /** The variable without the prefix. */
        public String name() {
            return variable.substring(prefix.length());
        }

        /** Blanks count as zeros. */
        public boolean hasOnlyZeros() {
            return table.hasOnlyZeros(numbers);
        }

        /** In the gas's own unit. */
        public Series emissions(Gas gas) {
            return read(Quantity.EMISSIONS, gas);
        }

        /** In W/m². */
        public Series forcing() {
            return read(Quantity.FORCING, null);
        }

        private Series read(Quantity quantity, @Nullable Gas gas) {
            String parameter = request.parameter();
            SeriesRequest reader = new SeriesRequest(
                    parameter,
                    request.input(),
                    quantity,
                    gas,
                    warning -> remark(warning.substring(parameter.length()), variable));
            Set<String> units = table.units(numbers);
            if (units.size() > 1 || units.contains("")) {
                throw request.refusal("needs one unit for " + Spelling.quote(variable) + ", but has "
                        + (units.size() > 1 ? Spelling.list(units) : "none") + ". Mend the table.");
            }
            String unit = units.iterator().next();
            double factor = reader.factor(unit)
                    .orElseThrow(() -> request.refusal("has " + Spelling.quote(variable) + " in the unit "
                            + Allowed.quote(unit) + ", but needs " + (gas == null ? "" : "one ")
                            + reader.allowedUnits() + "."));
            if (gas != null && factor != 1) {
                reader.warn(Units.conversion(unit, gas.unit(), factor));
            }
            return table.read(
                    variable,
                    numbers,
                    Points.ofOneAmongSeveral(reader, variable, new Units.Settled(unit, factor)),
                    reader);
        }
    }

    /**
     * Chooses the scenario, or refuses.
     *
     * @param wanted completes the refusal "… has no ", as in "species that is known"
     * @param isWanted tells whether a name, without the prefix, is of use
     */
    public ScenarioTable(String parameter, TableInput input, String wanted, Predicate<String> isWanted) {
        Map<String, Object> fields = new HashMap<>();
        Optional.ofNullable(input.model()).ifPresent(model -> fields.put("model", model));
        Optional.ofNullable(input.scenario()).ifPresent(scenario -> fields.put("scenario", scenario));
        Optional.ofNullable(input.region()).ifPresent(region -> fields.put("region", region));
        request = new SeriesRequest(
                parameter, new SeriesInput(fields, null, Map.of()), Quantity.EMISSIONS, null, warning -> {});
        String given = SeriesRequest.composed(Objects.requireNonNullElse(input.prefix(), ""));
        prefix = given.isEmpty() || given.endsWith("|") ? given : given + "|";
        Cells cells = new Cells(input.dataset().table());
        table = IamcTable.require(cells, request);
        RowChoice choice = table.rowsAsked();
        choice.refuseIfAtFault();
        int[] asked = choice.rows();
        String[] variableOf = table.variableOfEachRow();
        Set<String> variables = Arrays.stream(asked)
                .mapToObj(row -> variableOf[row])
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Set<String> useful = variables.stream()
                .filter(variable -> isWanted(variable, isWanted))
                .collect(Collectors.toSet());
        if (useful.isEmpty()) {
            throw nothing(wanted, variables, isWanted);
        }
        int sample = table.requireOneScenario(choice, useful::contains)[0];
        int[] scenario = Arrays.stream(choice.ofSameScenario(asked, sample))
                .filter(row -> variableOf[row].startsWith(prefix))
                .toArray();
        cells.keepValuesOf(scenario);
        Arrays.stream(scenario)
                .boxed()
                .collect(Collectors.groupingBy(row -> variableOf[row], LinkedHashMap::new, Collectors.toList()))
                .forEach((variable, numbers) -> rows.add(
                        new Row(variable, numbers.stream().mapToInt(row -> row).toArray())));
        noteOtherRegions(choice.ofSameScenario(cells.allRows(), sample), isWanted);
    }

    /** The variables under the prefix, wanted or not, in the table's order. */
    public List<Row> rows() {
        return List.copyOf(rows);
    }

    /** Of whatever was converted, filled in or left out in the variables read so far. */
    public List<String> warnings() {
        return remarks.entrySet().stream()
                .map(remark -> request.parameter() + " (" + Spelling.list(remark.getValue()) + ")" + remark.getKey())
                .toList();
    }

    /** A variable that is reported by region alone, or under "WORLD", would otherwise just seem absent. */
    private void noteOtherRegions(int[] anyRegion, Predicate<String> isWanted) {
        String[] variableOf = table.variableOfEachRow();
        Set<String> present = rows.stream().map(Row::variable).collect(Collectors.toSet());
        Arrays.stream(anyRegion)
                .mapToObj(row -> variableOf[row])
                .distinct()
                .filter(variable -> !present.contains(variable) && isWanted(variable, isWanted))
                .forEach(variable -> remark(" is not used: the table has it only for other regions.", variable));
    }

    private boolean isWanted(String variable, Predicate<String> isWantedName) {
        return variable.startsWith(prefix) && isWantedName.test(variable.substring(prefix.length()));
    }

    private void remark(String remark, String variable) {
        remarks.computeIfAbsent(remark, first -> new LinkedHashSet<>()).add(variable);
    }

    private ModelException nothing(String wanted, Set<String> variables, Predicate<String> isWanted) {
        List<String> prefixes = variables.stream()
                .flatMap(variable -> prefixOf(variable, isWanted).stream())
                .distinct()
                .toList();
        String complaint = "has no " + wanted + (prefix.isEmpty() ? "" : " under " + Spelling.quote(prefix)) + ". ";
        if (prefixes.equals(List.of(""))) {
            return request.refusal(complaint + "Leave prefix out.");
        }
        return request.refusal(complaint
                + (prefixes.isEmpty()
                        ? "Its variables are " + Spelling.list(variables)
                        : "Give one of its prefixes as prefix: " + Spelling.list(prefixes))
                + ".");
    }

    /** The least that must be taken off a variable to leave a wanted name. */
    private static Optional<String> prefixOf(String variable, Predicate<String> isWanted) {
        int start = 0;
        while (!isWanted.test(variable.substring(start))) {
            start = variable.indexOf('|', start) + 1;
            if (start == 0) {
                return Optional.empty();
            }
        }
        return Optional.of(variable.substring(0, Math.max(0, start - 1)));
    }
}
