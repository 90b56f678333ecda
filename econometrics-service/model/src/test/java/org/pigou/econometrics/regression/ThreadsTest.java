package org.pigou.econometrics.regression;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pigou.dataset.Dataset;
import org.pigou.dataset.Inputs;
import org.pigou.model.Monitor;

class ThreadsTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFitIsTheSameToTheLastBitOnOneThreadAndOnEight(boolean thinlyLinkedWithConleyErrors) {
        Random random = new Random(1);
        Map<String, double[]> columns = new HashMap<>();
        List.of("y", "x1", "x2", "x3")
                .forEach(name -> columns.put(name, random.doubles(200_000).toArray()));
        new TreeMap<>(Map.of("worker", 20_000, "firm", 1000, "year", 10))
                .forEach((name, levels) -> columns.put(
                        name, random.ints(200_000, 0, levels).asDoubleStream().toArray()));
        Map<String, Object> request =
                new HashMap<>(Map.of("dataset", "panel", "formula", "y ~ x1 + x2 + x3 | worker + firm + year"));
        if (thinlyLinkedWithConleyErrors) {
            Arrays.setAll(columns.get("firm"), i -> (columns.get("worker")[i] + random.nextInt(20)) % 9000);
            Stream.of("lat", "lon")
                    .forEach(name -> columns.put(
                            name, random.ints(200_000, 0, 50).asDoubleStream().toArray()));
            request.putAll(
                    Map.of("vcov", "conley", "conley", Map.of("latitude", "lat", "longitude", "lon", "cutoff", 200)));
        } else {
            request.put("cluster", List.of("firm"));
        }
        Regression model = new Regression();
        Regression.Settings settings = model.resolve(request, Inputs.of(Map.of("panel", Dataset.of(columns))));

        // A parallel stream works in the pool that it is called from.
        List<Map<String, Object>> fits = Stream.of(1, 8)
                .map(ForkJoinPool::new)
                .map(pool -> pool.submit(() -> model.run(settings, Monitor.NONE)
                                .table("coefficients")
                                .columns())
                        .join())
                .toList();

        assertThat(fits.get(1))
                .containsKey("standardError")
                .usingRecursiveComparison()
                .isEqualTo(fits.get(0));
    }
}
