/**
 * Random draws of a model's parameters from the distributions in a request. Every draw is made by inverse transform
 * sampling, and depends only on the seed, the sampling settings and its own index, so any worker can make any draw.
 *
 * <p>Start with {@link org.pigou.draw.Sample}. It takes uniform numbers from a {@link org.pigou.draw.Sampling} scheme
 * and maps them through each {@link org.pigou.draw.Factor}'s quantile function. {@link org.pigou.draw.Variation} puts
 * the values into a request.
 */
package org.pigou.draw;
