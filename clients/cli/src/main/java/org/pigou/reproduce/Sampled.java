package org.pigou.reproduce;

/** A statistic of an ensemble's draws, with its Monte Carlo standard error. */
record Sampled(double value, double standardError) {}
