/**
 * The utility of consumption, shared by the economies. {@link org.pigou.economy.welfare.IsoelasticUtility} has a constant
 * elasticity of marginal utility, and is logarithmic where that is 1.
 */
package org.pigou.economy.welfare;
