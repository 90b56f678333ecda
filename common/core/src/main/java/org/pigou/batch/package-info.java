/**
 * Many runs of one model: Monte Carlo ensembles, parameter sweeps and Sobol sensitivity analyses. The runs are split
 * into shards that depend on the request alone, so the result is the same on any number of workers.
 *
 * <p>Start with {@link org.pigou.batch.Batch}. Each kind of batch is a {@code Design}: {@code Ensemble}, {@code Sweep}
 * or {@code Sensitivity}. The random numbers come from {@link org.pigou.draw}.
 */
package org.pigou.batch;
