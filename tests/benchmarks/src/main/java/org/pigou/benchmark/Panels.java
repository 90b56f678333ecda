package org.pigou.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pigou.dataset.Dataset;

/** Worker-firm panels of ten years, with y = x1 − x2/2 + three effects + noise. */
final class Panels {
    private static final List<String> COLUMNS = List.of("y", "x1", "x2", "worker", "firm", "year");

    private static final int YEARS = 10;

    private Panels() {}

    /** In the easy design workers pick a firm afresh each year. In the hard one a tenth move, at most five firms along a ring. */
    static double[][] draw(String design, int rows) {
        Random random = new Random(1);
        int firms = rows / YEARS / 20;
        double[] firmEffects =
                DoubleStream.generate(random::nextGaussian).limit(firms).toArray();
        double[] yearEffects =
                DoubleStream.generate(random::nextGaussian).limit(YEARS).toArray();
        double[][] columns = new double[COLUMNS.size()][rows];
        double workerEffect = 0;
        for (int row = 0, firm = 0; row < rows; row++) {
            int year = row % YEARS;
            workerEffect = year == 0 ? random.nextGaussian() : workerEffect;
            if (year == 0 || design.equals("easy")) {
                firm = random.nextInt(firms);
            } else if (random.nextDouble() < 0.1) {
                firm = Math.floorMod(firm + (1 + random.nextInt(5)) * (random.nextBoolean() ? 1 : -1), firms);
            }
            double x1 = random.nextGaussian() + (workerEffect + firmEffects[firm]) / 2;
            double x2 = random.nextGaussian() + 0.3 * x1 + yearEffects[year] / 2;
            double[] cells = {
                x1 - x2 / 2 + workerEffect + firmEffects[firm] + yearEffects[year] + random.nextGaussian(),
                x1,
                x2,
                Math.floorDiv(row, YEARS),
                firm,
                year
            };
            for (int c = 0; c < cells.length; c++) {
                columns[c][row] = cells[c];
            }
        }
        return columns;
    }

    /** Reads a panel from a CSV file that has the columns of a drawn one, in the same order. */
    static Dataset read(Path file) throws IOException {
        List<double[]> rows = Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        return Dataset.of(IntStream.range(0, COLUMNS.size())
                .boxed()
                .collect(Collectors.toMap(
                        COLUMNS::get,
                        c -> rows.stream().mapToDouble(row -> row[c]).toArray())));
    }

    static Path write(double[][] columns, Path file) {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(String.join(",", COLUMNS));
            for (int row = 0; row < columns[0].length; row++) {
                for (int c = 0; c < columns.length; c++) {
                    out.write((c == 0 ? "\n" : ",")
                            + (c < 3
                                    ? String.valueOf(Math.rint(1e4 * columns[c][row]) / 1e4)
                                    : String.valueOf((int) columns[c][row])));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file;
    }
}
