package org.pigou.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pigou.dataset.Dataset;

/** Panels with y = x1 − x2/2 + fixed effects + noise. */
final class Panels {
    private static final List<String> COLUMNS = List.of("y", "x1", "x2", "worker", "firm", "year");

    private static final int YEARS = 10;

    private Panels() {}

    /**
     * Workers and firms over ten years. In the easy design workers pick a firm afresh each year. In the others a tenth
     * move each year, as {@link #move} says. In grid and chain the firms are many, and are numbered at random.
     */
    static double[][] draw(String design, int rows) {
        Random random = new Random(1);
        boolean banded = design.matches("easy|hard");
        int firms = rows / YEARS / (banded ? 20 : 3);
        List<Integer> numbers =
                new ArrayList<>(IntStream.range(0, firms).boxed().toList());
        if (!banded) {
            Collections.shuffle(numbers, random);
        }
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
                firm = Math.floorMod(firm + move(design, firms, random) * (random.nextBoolean() ? 1 : -1), firms);
            }
            double x1 = random.nextGaussian() + (workerEffect + firmEffects[firm]) / 2;
            double x2 = random.nextGaussian() + 0.3 * x1 + yearEffects[year] / 2;
            double[] cells = {
                x1 - x2 / 2 + workerEffect + firmEffects[firm] + yearEffects[year] + random.nextGaussian(),
                x1,
                x2,
                Math.floorDiv(row, YEARS),
                numbers.get(firm),
                year
            };
            for (int c = 0; c < cells.length; c++) {
                columns[c][row] = cells[c];
            }
        }
        return columns;
    }

    /** The length of a move along the ring of firms: to a neighbour on a grid, or at most five firms. In chain, one move in fifty goes anywhere. */
    private static int move(String design, int firms, Random random) {
        if (design.equals("grid")) {
            return random.nextBoolean() ? 1 : (int) Math.round(Math.sqrt(firms));
        }
        return design.equals("chain") && random.nextInt(50) == 0 ? random.nextInt(firms) : 1 + random.nextInt(5);
    }

    /** Writes a panel of places that lie at random in a box the size of the United States. */
    static void writePlaces(int places, int years, Path file) throws IOException {
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("y,x1,x2,place,year,lat,lon\n");
            for (int place = 0; place < places; place++) {
                double latitude = random.nextDouble(25, 49);
                double longitude = random.nextDouble(-125, -67);
                for (int year = 0; year < years; year++) {
                    double x1 = random.nextGaussian() + Math.sin(year + longitude / 5);
                    double x2 = random.nextGaussian();
                    double y = x1 - x2 / 2 + latitude + Math.cos(year * latitude / 50) + random.nextGaussian();
                    out.write(String.format(
                            Locale.ROOT,
                            "%.4f,%.4f,%.4f,%d,%d,%.4f,%.4f\n",
                            y,
                            x1,
                            x2,
                            place,
                            year,
                            latitude,
                            longitude));
                }
            }
        }
    }

    /** Reads a panel from a CSV file of numbers. */
    static Dataset read(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        List<String> names = List.of(lines.get(0).split(",", -1));
        List<double[]> rows = lines.stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        return Dataset.of(IntStream.range(0, names.size())
                .boxed()
                .collect(Collectors.toMap(
                        names::get,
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
