/**
 * The report of {@code pigou reproduce}: it reruns the examples behind each paper, and sets our results beside the
 * published numbers, with a verdict on each.
 *
 * <p>Start with {@link org.pigou.reproduce.Paper#ALL}. Each paper or chapter has a class that holds its published
 * numbers, each as a {@link org.pigou.reproduce.Check}. {@link org.pigou.reproduce.Report} writes the HTML.
 */
package org.pigou.reproduce;
