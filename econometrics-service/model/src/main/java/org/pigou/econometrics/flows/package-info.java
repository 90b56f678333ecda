/**
 * Turns a register of employment spells into panels of hires, separations, entry and exit, as in chapter 5 of von Below
 * (2011). Start at {@link org.pigou.econometrics.flows.WorkerFlows}; {@code Flows} has the definitions. {@link
 * org.pigou.econometrics.flows.SyntheticPanel} simulates a register in which the effect of a reform is known.
 */
package org.pigou.econometrics.flows;
