// Estimates the temperature at which the air in a wind tunnel starts to condense.

/** Air condenses below this temperature, in K, at the low pressures of a hypersonic nozzle. */
const MIN_GAS_TEMPERATURE = 60;

/** The critical pressure of air, in Pa, at which the dew line ends. */
const CRITICAL_PRESSURE = 3.8e6;

/**
 * Returns the temperature in K below which air may condense. This is 60 K, or the dew line of air
 * where that is warmer.
 *
 * The dew line is T = 785.6/(21.09 − ln P). It is our own fit, good to 1 K, to the equation for air
 * of Lemmon, Jacobsen, Penoncello and Friend (2000).
 *
 * @param pressure The static pressure in Pa, if it is known.
 */
export function condensationTemperature(pressure: number | undefined): number {
  if (pressure === undefined) return MIN_GAS_TEMPERATURE;
  return Math.max(
    MIN_GAS_TEMPERATURE,
    785.6 / (21.09 - Math.log(Math.min(pressure, CRITICAL_PRESSURE))),
  );
}
