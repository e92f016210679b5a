// Where the air in a tunnel stops being a gas.

/** K. Air condenses below this at the low pressures of a hypersonic nozzle. */
const MIN_GAS_TEMPERATURE = 60;

/** The critical pressure of air, in Pa, at which the dew line ends. */
const CRITICAL_PRESSURE = 3.8e6;

/**
 * The temperature in K below which air may condense: 60 K, or the dew line where that is warmer. The
 * line is our fit, within 1 K, to the equation for air of Lemmon, Jacobsen, Penoncello and Friend (2000).
 *
 * @param pressure In Pa, if it is known.
 */
export function condensationTemperature(pressure: number | undefined): number {
  if (pressure === undefined) return MIN_GAS_TEMPERATURE;
  return Math.max(
    MIN_GAS_TEMPERATURE,
    785.6 / (21.09 - Math.log(Math.min(pressure, CRITICAL_PRESSURE))),
  );
}
