package org.pigou.catalogue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pigou.model.About;
import org.pigou.model.Model;
import org.pigou.model.ModelException;
import org.pigou.model.Monitor;
import org.pigou.model.Result;

/** A request that succeeds, from which one parameter at a time is moved. */
public record Setting(Model<?> model, Map<String, Object> request, Result result, long steps) {
    /** A move gets so many times the solver steps of its setting. Moves that need more are at the edge of what can be solved. */
    private static final int STEP_ALLOWANCE = 10;

    private static final class OutOfSteps extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private static Optional<Setting> of(Model<?> model, Map<String, Object> request, long mostSteps) {
        AtomicLong steps = new AtomicLong();
        try {
            Result result = Catalogue.run(model, request, share -> {
                if (steps.incrementAndGet() > mostSteps) {
                    throw new OutOfSteps();
                }
            });
            return Optional.of(new Setting(model, request, result, steps.get()));
        } catch (ModelException | OutOfSteps none) {
            return Optional.empty();
        }
    }

    /**
     * The presets and examples, under every combination of the leading choices, such as each vintage with each policy;
     * and each other choice once.
     */
    public static List<Setting> all(Model<?> model) {
        List<Map<String, Object>> starts = Stream.of(
                        List.<Map<String, Object>>of(Map.of()),
                        model.about().presets().stream()
                                .map(About.Preset::parameters)
                                .toList(),
                        Examples.of(model).stream()
                                .limit(1)
                                .map(example -> required(model, example))
                                .toList(),
                        Examples.of(model))
                .flatMap(List::stream)
                .toList();
        Map<Object, Setting> byKind = new LinkedHashMap<>();
        Consumer<Setting> add = setting -> byKind.putIfAbsent(setting.kind(), setting);
        starts.forEach(start -> completed(model, start).forEach(add));
        List<Setting> crossed = List.of(byKind.values().iterator().next());
        for (String name : model.display().leading()) {
            List<Setting> chosen =
                    crossed.stream().flatMap(setting -> setting.underEach(name)).toList();
            crossed = chosen.isEmpty() ? crossed : chosen;
        }
        crossed.forEach(add);
        for (String name : Catalogue.schemas(model).keySet()) {
            for (Object choice : Moves.choices(Catalogue.schemas(model).get(name))) {
                if (byKind.values().stream()
                        .noneMatch(setting -> choice.equals(setting.values().get(name)))) {
                    byKind.values().stream()
                            .map(setting -> completed(model, setting.with(name, choice)))
                            .filter(found -> !found.isEmpty())
                            .findFirst()
                            .orElse(List.of())
                            .forEach(add);
                }
            }
        }
        return List.copyOf(byKind.values());
    }

    private static Map<String, Object> required(Model<?> model, Map<String, Object> request) {
        Map<String, Object> required = new TreeMap<>(request);
        required.keySet().retainAll(Catalogue.required(model));
        return required;
    }

    private Stream<Setting> underEach(String name) {
        return Moves.choices(Catalogue.schemas(model).get(name)).stream()
                .flatMap(choice -> completed(model, with(name, choice)).stream());
    }

    /** The request; or if that is refused, each way to mend it with one more parameter, as a prescribed policy needs its path. */
    private static List<Setting> completed(Model<?> model, Map<String, Object> given) {
        Map<String, Object> request;
        try {
            request = Examples.small(model, given);
        } catch (ModelException refused) {
            return List.of();
        }
        Map<String, Object> values = Catalogue.resolved(model, request);
        return of(model, request, Long.MAX_VALUE)
                .map(List::of)
                .orElseGet(() -> Catalogue.schemas(model).keySet().stream()
                        .filter(name -> !values.containsKey(name))
                        .flatMap(name -> new Moves(model, values)
                                .of(name).stream()
                                        .flatMap(move -> of(model, with(request, name, move), Long.MAX_VALUE).stream())
                                        .limit(1))
                        .toList());
    }

    /** This setting with one optional parameter given, or one number at 0: those switch others on and off. */
    Stream<Setting> switched() {
        Map<String, Object> values = values();
        return Catalogue.schemas(model).keySet().stream()
                .flatMap(name -> !values.containsKey(name)
                        ? moves(name).limit(1)
                        : values.get(name) instanceof Double number && number != 0
                                ? moved(name, 0.0).stream()
                                : Stream.empty());
    }

    /** Those of a parameter's moves that give a result. */
    Stream<Setting> moves(String name) {
        // Not flatMap, which would run them all for the sake of the first.
        return new Moves(model, values())
                .of(name).stream()
                        .map(move -> moved(name, move))
                        .filter(Optional::isPresent)
                        .map(Optional::orElseThrow);
    }

    /** By parameter, the first of its moves that gives a result. */
    public Map<String, Object> gentleMoves() {
        Map<String, Object> gentle = new TreeMap<>();
        Catalogue.schemas(model)
                .keySet()
                .forEach(name -> moves(name).findFirst().ifPresent(move -> gentle.put(name, move.request.get(name))));
        return gentle;
    }

    private Optional<Setting> moved(String name, Object value) {
        return of(model, with(name, value), STEP_ALLOWANCE * steps + (value instanceof Number ? 100 : 100_000));
    }

    /** Whether a request passes the model's checks. Those come before a solver's first step, but throughout the reading of a dataset. */
    public static boolean isAccepted(Model<?> model, Map<String, Object> request) {
        try {
            Catalogue.run(
                    model,
                    request,
                    request.containsKey("dataset")
                            ? Monitor.NONE
                            : share -> {
                                throw new OutOfSteps();
                            });
            return true;
        } catch (OutOfSteps underWay) {
            return true;
        } catch (ModelException refused) {
            return false;
        }
    }

    Map<String, Object> values() {
        return Catalogue.resolved(model, request);
    }

    /** Settings with the same choices and the same parameters in use are of one kind. */
    private Object kind() {
        Map<String, Object> kind = new TreeMap<>(values());
        kind.replaceAll((name, value) ->
                Moves.choices(Catalogue.schemas(model).get(name)).isEmpty() ? "" : value);
        return kind;
    }

    private Map<String, Object> with(String name, Object value) {
        return with(request, name, value);
    }

    private static Map<String, Object> with(Map<String, Object> request, String name, Object value) {
        Map<String, Object> moved = new TreeMap<>(request);
        moved.put(name, value);
        return moved;
    }
}
