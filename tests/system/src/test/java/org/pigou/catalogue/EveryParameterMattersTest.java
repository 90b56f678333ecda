package org.pigou.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pigou.messages.Json;
import org.pigou.model.Model;
import org.pigou.model.Reading;
import org.pigou.model.Result;

/**
 * Moves each parameter of each model in the catalogue. The result must change, or a warning must name the parameter,
 * or the request must be refused. The tests of the promises see that what a release accepted is not refused.
 */
@Execution(ExecutionMode.CONCURRENT)
class EveryParameterMattersTest {
    /** A smaller change, relative to a column's largest value, is a solver's noise. */
    private static final double NOISE = 1e-8;

    /** CI sets this. Without it, each parameter gets one move under each setting, which saves a minute. */
    private static final boolean THOROUGH = Boolean.getBoolean("thorough");

    /** A setting whose solver takes more steps gets only the gentle moves. */
    private static final int SLOW_SOLVER_STEPS = 45;

    static Stream<Named<Model<?>>> models() {
        return Catalogue.models().stream().map(model -> Named.of(model.about().id(), model));
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyParameterMatters(Model<?> model) {
        Set<String> moved = new HashSet<>();
        List<String> silent = new ArrayList<>();
        List<Setting> settings = Setting.all(model);
        settings.forEach(setting -> moveEach(
                setting, THOROUGH ? (setting.steps() > SLOW_SOLVER_STEPS ? 2 : Integer.MAX_VALUE) : 1, moved, silent));
        List<String> movable = Catalogue.schemas(model).entrySet().stream()
                .filter(schema -> !Moves.isLoose(schema.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        settings.get(0)
                .switched()
                .takeWhile(setting -> THOROUGH || !moved.containsAll(movable))
                .forEach(setting -> moveEach(setting, 1, moved, silent));

        assertThat(silent).as("moves that change nothing, in silence").isEmpty();
        assertThat(moved).as("parameters that could be moved").containsAll(movable);
    }

    static void moveEach(Setting setting, int mostMoves, Set<String> moved, List<String> silent) {
        Catalogue.schemas(setting.model()).forEach((name, schema) -> {
            List<Setting> moves = setting.moves(name)
                    .limit(Moves.isLoose(schema) ? 4 : mostMoves)
                    .toList();
            if (!moves.isEmpty()) {
                moved.add(name);
            }
            List<Setting> unwarned =
                    moves.stream().filter(move -> !warnsOf(move, name)).toList();
            if (Moves.isLoose(schema)) {
                // Two texts may come to the same on this data, so it is enough that one move tells.
                if (!unwarned.isEmpty()
                        && moves.stream()
                                .allMatch(move -> same(move.result(), setting.result())
                                        && move.result()
                                                .warnings()
                                                .equals(setting.result().warnings()))) {
                    silent.add(describe(setting, name, setting, unwarned.get(0)));
                }
                return;
            }
            // The setting's own warning says why a move gives the same; and an optional value may be given as it would
            // have been taken.
            boolean standsAlone = (setting.request().containsKey(name) && warnsOf(setting, name))
                    || (!setting.values().containsKey(name)
                            && unwarned.stream().anyMatch(move -> !same(move.result(), setting.result())));
            for (int i = 0; i < unwarned.size(); i++) {
                Setting move = unwarned.get(i);
                Stream.concat(
                                standsAlone ? Stream.empty() : Stream.of(setting),
                                unwarned.stream().limit(i))
                        .filter(other -> same(move.result(), other.result()))
                        .findFirst()
                        .ifPresent(other -> silent.add(describe(setting, name, other, move)));
            }
        });
    }

    private static boolean warnsOf(Setting setting, String name) {
        Pattern word = Pattern.compile("\\b" + name + "\\b");
        return setting.result().warnings().stream()
                .anyMatch(warning -> word.matcher(warning).find());
    }

    private static String describe(Setting setting, String name, Setting other, Setting move) {
        return name + ": " + Json.write(other.values().getOrDefault(name, "none")) + " gives what "
                + Json.write(move.request().get(name)) + " gives, with " + Json.write(setting.request());
    }

    private static boolean same(Result one, Result other) {
        Map<String, Object> first = contents(one);
        Map<String, Object> second = contents(other);
        return first.keySet().equals(second.keySet())
                && first.keySet().stream()
                        .allMatch(name -> (first.get(name) instanceof double[] numbers
                                        && second.get(name) instanceof double[] others)
                                ? same(numbers, others)
                                : Objects.deepEquals(first.get(name), second.get(name)));
    }

    private static boolean same(double[] one, double[] other) {
        double noise = NOISE
                * Arrays.stream(one).filter(Double::isFinite).map(Math::abs).reduce(1e-3, Math::max);
        return one.length == other.length
                && IntStream.range(0, one.length)
                        .allMatch(i ->
                                Double.isNaN(one[i]) ? Double.isNaN(other[i]) : Math.abs(one[i] - other[i]) <= noise);
    }

    private static Map<String, Object> contents(Result result) {
        Map<String, Object> contents = new LinkedHashMap<>();
        result.summary()
                .forEach((name, value) ->
                        contents.put(name, value instanceof Double number ? new double[] {number} : value));
        contents.remove(Reading.RESIDUAL);
        result.tables()
                .forEach((name, table) -> table.columns()
                        .forEach((column, cells) -> contents.put(
                                name + "." + column, cells instanceof Double[] ? table.numbers(column) : cells)));
        return contents;
    }
}
