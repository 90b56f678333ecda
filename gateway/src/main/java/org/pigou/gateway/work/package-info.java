/**
 * The work on a run between its acceptance and its end. An attempt is one worker's try at a job; a claim is a worker's
 * request for permission to make one; a shard is one part of an ensemble, sweep or sensitivity analysis. Start at
 * {@link org.pigou.gateway.work.WorkTracker}.
 */
package org.pigou.gateway.work;
