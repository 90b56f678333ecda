package org.pigou.econometrics.regression;

import java.util.Arrays;

/** A graph with weighted edges, from which an {@link Elimination} removes one vertex after another. */
final class Graph {
    /** A vertex's neighbours, each once, from the lightest edge to the heaviest. */
    record Star(int[] neighbours, double[] weights) {}

    private static final Star REMOVED = new Star(new int[0], new double[0]);

    /** Each vertex's edges. They may repeat, or lead to a vertex that is removed. */
    private final int[][] neighbours;

    private final double[][] weights;
    private final int[] lengths;
    private final int[] degrees;
    private final boolean[] removed;

    /** While a vertex is removed, the total weight of its edges to each other one. Otherwise 0. */
    private final double[] merged;

    Graph(int vertices) {
        neighbours = new int[vertices][0];
        weights = new double[vertices][0];
        lengths = new int[vertices];
        degrees = new int[vertices];
        removed = new boolean[vertices];
        merged = new double[vertices];
    }

    /** Adds an edge, unless its weight is not positive. */
    void connect(int one, int other, double weight) {
        if (weight > 0) {
            append(one, other, weight);
            append(other, one, weight);
        }
    }

    private void append(int from, int to, double weight) {
        int length = lengths[from]++;
        if (length == neighbours[from].length) {
            neighbours[from] = Arrays.copyOf(neighbours[from], Math.max(8, 2 * length));
            weights[from] = Arrays.copyOf(weights[from], neighbours[from].length);
        }
        neighbours[from][length] = to;
        weights[from][length] = weight;
        degrees[from]++;
    }

    /** The number of a vertex's edges, repeats included. */
    int degree(int vertex) {
        return degrees[vertex];
    }

    /** Removes a vertex, and returns its edges. */
    Star remove(int vertex) {
        int[] all = neighbours[vertex];
        int count = 0;
        for (int edge = 0; edge < lengths[vertex]; edge++) {
            int neighbour = all[edge];
            if (!removed[neighbour]) {
                degrees[neighbour]--;
                if (merged[neighbour] == 0) {
                    all[count++] = neighbour;
                }
                merged[neighbour] += weights[vertex][edge];
            }
        }
        // A positive number's upper bits sort as it does, so one sort of longs orders the neighbours by weight.
        long[] order = new long[count];
        for (int i = 0; i < count; i++) {
            order[i] = Double.doubleToLongBits(merged[all[i]]) >>> Integer.SIZE << Integer.SIZE | all[i];
        }
        Arrays.sort(order);
        Star star = new Star(new int[count], new double[count]);
        for (int i = 0; i < count; i++) {
            int neighbour = (int) order[i];
            star.neighbours[i] = neighbour;
            star.weights[i] = merged[neighbour];
            merged[neighbour] = 0;
        }
        removed[vertex] = true;
        neighbours[vertex] = REMOVED.neighbours;
        weights[vertex] = REMOVED.weights;
        return star;
    }
}
