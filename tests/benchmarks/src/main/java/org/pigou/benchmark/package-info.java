/**
 * Measures speed and memory, as ratios to a baseline in the same run. Start at {@link org.pigou.benchmark.Benchmarks},
 * which lists the sections; docs/performance.md gives the method and the figures.
 */
package org.pigou.benchmark;
