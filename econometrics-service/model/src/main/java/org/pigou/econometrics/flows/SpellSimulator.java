package org.pigou.econometrics.flows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.EnumeratedIntegerDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.pigou.econometrics.data.Workspace;
import org.pigou.model.Output;

/** The simulation behind the synthetic panel. A firm's posts are always filled, and every spell is a new worker. */
final class SpellSimulator {
    private static final int LARGEST_SMALL = 10;
    private static final int BYTES_A_SPELL = 48;
    private static final int[] SIZES = IntStream.rangeClosed(2, 15).toArray();

    private record Firm(int id, int region, int sector) {}

    private record Spell(Firm firm, int start, int end, int birthYear, boolean female, boolean immigrant) {}

    private final SyntheticPanel.Settings settings;
    private final double[] rates;
    private final RandomGenerator random;
    private final List<Spell> spells = new ArrayList<>();
    private int firms;

    /** The rates are by year, with the large firms' first. */
    SpellSimulator(SyntheticPanel.Settings settings, double[] rates, RandomGenerator random, Workspace workspace) {
        this.settings = settings;
        this.rates = rates;
        this.random = random;
        EnumeratedIntegerDistribution sizes = new EnumeratedIntegerDistribution(
                random,
                SIZES,
                Arrays.stream(SIZES)
                        .mapToDouble(size -> StrictMath.pow(size, -1.3))
                        .toArray());
        double turns = Arrays.stream(rates).map(SpellSimulator::turnover).sum() / 2;
        workspace.claim((double) BYTES_A_SPELL * settings.firms() * (1 + sizes.getNumericalMean()) * (1 + turns));
        for (int site = 0; site < settings.firms(); site++) {
            workspace.progress(0.5 * site / settings.firms());
            simulate(sizes.sample());
        }
    }

    /** A post that changes hands with chance q yields 1 + q worker-years and q hires: a share p. */
    private static double turnover(double rate) {
        return rate / (1 - rate);
    }

    /** One firm and those that replace it. One post is the manager's. */
    private void simulate(int size) {
        int firstYear = settings.years().firstYear();
        double closure = settings.firmTurnover();
        Firm firm = new Firm(++firms, 1 + random.nextInt(24), 1 + random.nextInt(100));
        int[] since = IntStream.rangeClosed(0, size)
                .map(post -> Months.january(firstYear) - 1 - random.nextInt(120))
                .toArray();
        for (int year = firstYear; year <= settings.years().lastYear(); year++) {
            if (random.nextDouble() < closure) {
                int last = lastMonth(year);
                for (int post = 0; post < since.length; post++) {
                    replace(firm, since, post, last);
                }
                firm = new Firm(++firms, firm.region, firm.sector);
                continue;
            }
            double chance = (turnover(rates[2 * (year - firstYear) + (size <= LARGEST_SMALL ? 1 : 0)]) - closure)
                    / (1 - closure);
            for (int post = 0; post < since.length; post++) {
                if (random.nextDouble() < chance) {
                    replace(firm, since, post, lastMonth(year));
                }
            }
        }
        for (int start : since) {
            record(firm, start, Months.OPEN);
        }
    }

    /** January to November, so that the successor starts in the same year. */
    private int lastMonth(int year) {
        return Months.january(year) + random.nextInt(11);
    }

    private void replace(Firm firm, int[] since, int post, int last) {
        record(firm, since[post], last);
        since[post] = last + 1;
    }

    private void record(Firm firm, int start, int end) {
        int earliest = settings.years().lastYear() - 64;
        int latest = Math.max(settings.years().firstYear(), Months.year(start)) - 18;
        spells.add(new Spell(
                firm,
                start,
                end,
                earliest + random.nextInt(latest - earliest + 1),
                random.nextDouble() < 0.38,
                random.nextDouble() < 0.07));
    }

    int count() {
        return spells.size();
    }

    LazyTable table() {
        Function<String, Output> named = name -> new Output(name, "", "");
        return new LazyTable(count())
                .number(FlowTables.WORKER, i -> i + 1)
                .number(FlowTables.FIRM, i -> spells.get(i).firm.id)
                .text(named.apply("start"), i -> Months.print(spells.get(i).start))
                .text(
                        named.apply("end"),
                        i -> spells.get(i).end == Months.OPEN ? null : Months.print(spells.get(i).end))
                .number(named.apply("birthYear"), i -> spells.get(i).birthYear)
                .number(named.apply("female"), i -> spells.get(i).female ? 1 : 0)
                .number(named.apply("immigrant"), i -> spells.get(i).immigrant ? 1 : 0)
                .number(named.apply("region"), i -> spells.get(i).firm.region)
                .number(named.apply("sector"), i -> spells.get(i).firm.sector);
    }
}
