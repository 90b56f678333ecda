package org.pigou.econometrics.flows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.EnumeratedIntegerDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.pigou.econometrics.data.LazyTable;
import org.pigou.econometrics.data.Workspace;
import org.pigou.model.Output;

/**
 * The simulation behind {@link SyntheticPanel}. A firm's posts are always filled, and every spell is a new worker.
 * Changing the order of the random draws changes the spells that a seed gives.
 */
final class SpellSimulator {
    // The sizes, ages, regions and sectors are those of von Below (2011), chapter 5.
    private static final int SMALLEST_FIRM = 2;
    private static final int LARGEST_SMALL_FIRM = 10;
    private static final int LARGEST_FIRM = 15;
    private static final int YOUNGEST = 18;
    private static final int OLDEST = 64;
    private static final int REGIONS = 24;
    private static final int SECTORS = 100;

    // Rounded from the chapter's table 5.1.
    private static final double FEMALE_SHARE = 0.38;
    private static final double IMMIGRANT_SHARE = 0.07;

    /** The chance of a firm's size is in proportion to this power of it. The value is our choice. */
    private static final double SIZE_EXPONENT = -1.3;

    /** The first holder of a post started up to so many months before the first year. The value is our choice. */
    private static final int LONGEST_INITIAL_TENURE = 120;

    private static final int[] SIZES =
            IntStream.rangeClosed(SMALLEST_FIRM, LARGEST_FIRM).toArray();
    private static final int BYTES_PER_SPELL = 48;

    private record Firm(int id, int region, int sector) {}

    private record Spell(Firm firm, int start, int end, int birthYear, boolean female, boolean immigrant) {}

    private final SyntheticPanel.Settings settings;
    private final double[] rates;
    private final RandomGenerator random;
    private final List<Spell> spells = new ArrayList<>();
    private int firms;

    /**
     * Runs the simulation. There are two hire rates for each year: that of large firms, and then that of small ones.
     */
    SpellSimulator(SyntheticPanel.Settings settings, double[] rates, RandomGenerator random, Workspace workspace) {
        this.settings = settings;
        this.rates = rates;
        this.random = random;
        EnumeratedIntegerDistribution sizes = new EnumeratedIntegerDistribution(
                random,
                SIZES,
                Arrays.stream(SIZES)
                        .mapToDouble(size -> StrictMath.pow(size, SIZE_EXPONENT))
                        .toArray());
        double replacementsPerPost =
                Arrays.stream(rates).map(SpellSimulator::replacementChance).sum() / 2;
        workspace.claim((double) BYTES_PER_SPELL
                * settings.firms()
                * (1 + sizes.getNumericalMean())
                * (1 + replacementsPerPost));
        for (int site = 0; site < settings.firms(); site++) {
            workspace.progress(0.5 * site / settings.firms());
            simulate(sizes.sample());
        }
    }

    /**
     * The yearly chance q that a post changes hands, for a hire rate p. A post yields q hires in 1 + q worker-years, so
     * p = q/(1 + q).
     */
    private static double replacementChance(double rate) {
        return rate / (1 - rate);
    }

    /**
     * Simulates one firm, and those that replace it. It has size + 1 posts, since the manager's does not count in its
     * size.
     */
    private void simulate(int size) {
        int firstYear = settings.years().firstYear();
        double closure = settings.firmTurnover();
        Firm firm = new Firm(++firms, 1 + random.nextInt(REGIONS), 1 + random.nextInt(SECTORS));
        int[] startMonths = IntStream.rangeClosed(0, size)
                .map(post -> Months.january(firstYear) - 1 - random.nextInt(LONGEST_INITIAL_TENURE))
                .toArray();
        for (int year = firstYear; year <= settings.years().lastYear(); year++) {
            if (random.nextDouble() < closure) {
                int last = lastMonth(year);
                for (int post = 0; post < startMonths.length; post++) {
                    replace(firm, startMonths, post, last);
                }
                firm = new Firm(++firms, firm.region, firm.sector);
                continue;
            }
            // Closures replace workers too, so a post in a surviving firm changes hands with chance (q − x)/(1 − x),
            // where x is the chance of closure.
            double chance =
                    (replacementChance(rates[2 * (year - firstYear) + (size <= LARGEST_SMALL_FIRM ? 1 : 0)]) - closure)
                            / (1 - closure);
            for (int post = 0; post < startMonths.length; post++) {
                if (random.nextDouble() < chance) {
                    replace(firm, startMonths, post, lastMonth(year));
                }
            }
        }
        for (int start : startMonths) {
            addSpell(firm, start, Months.OPEN);
        }
    }

    /** Draws a spell's last month, from January to November, so that the successor starts in the same year. */
    private int lastMonth(int year) {
        return Months.january(year) + random.nextInt(Months.PER_YEAR - 1);
    }

    private void replace(Firm firm, int[] startMonths, int post, int last) {
        addSpell(firm, startMonths[post], last);
        startMonths[post] = last + 1;
    }

    /** Draws the worker too, with a year of birth that keeps them within the ages in every year that is studied. */
    private void addSpell(Firm firm, int start, int end) {
        int earliest = settings.years().lastYear() - OLDEST;
        int latest = Math.max(settings.years().firstYear(), Months.year(start)) - YOUNGEST;
        spells.add(new Spell(
                firm,
                start,
                end,
                earliest + random.nextInt(latest - earliest + 1),
                random.nextDouble() < FEMALE_SHARE,
                random.nextDouble() < IMMIGRANT_SHARE));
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
