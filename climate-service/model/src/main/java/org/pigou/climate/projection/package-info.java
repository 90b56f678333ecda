/**
 * The model {@code projection}: the concentrations and temperatures that a path of CO₂ emissions brings.
 *
 * <p>Start with {@link org.pigou.climate.projection.Projection#run}. It reads the inputs into a {@code Scenario}, and hands
 * that to the {@code Projector} of the chosen {@link org.pigou.climate.projection.Preset}. Each climate has one, such as
 * {@code FairProjector}.
 */
package org.pigou.climate.projection;
