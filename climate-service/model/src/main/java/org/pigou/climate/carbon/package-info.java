/**
 * Carbon cycles: how much of what is emitted stays in the air, and for how long. Each is a part that models are assembled
 * from.
 *
 * <p>{@link org.pigou.climate.carbon.OneBox} is the simplest. {@link org.pigou.climate.carbon.Reservoirs} and {@link
 * org.pigou.climate.carbon.ReservoirExchange} are DICE's up to 2016R, {@link org.pigou.climate.carbon.DecayingPool} is a pool
 * of FaIR and DICE-2023, and {@link org.pigou.climate.carbon.LandBiosphere} is Bio-DICE's land.
 */
package org.pigou.climate.carbon;
