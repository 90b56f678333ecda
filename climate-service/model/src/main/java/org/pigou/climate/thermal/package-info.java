/**
 * Thermal responses: how radiative forcing becomes warming, a period at a time. {@link org.pigou.climate.thermal.TwoLayers}
 * serves RICE and DICE up to 2016R, and {@link org.pigou.climate.thermal.HeatBox} serves DICE-2023.
 */
package org.pigou.climate.thermal;
