/**
 * Runs as users see them: submitted, waited for, chained to other runs, cancelled and ended. Start at
 * {@link org.pigou.gateway.run.RunRoutes}, then {@link org.pigou.gateway.run.RunLifecycle}. What workers do to a run in
 * between is in the package {@code work}, on which this one does not depend.
 */
package org.pigou.gateway.run;
