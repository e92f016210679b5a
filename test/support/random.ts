/** Seeded numbers for a simulation, by the minimal standard generator of Park and Miller, and Box–Muller. */
export function randomNumbers(seed) {
  let state = (Math.abs(seed) % 2147483646) + 1;
  const uniform = (from = 0, to = 1) =>
    from + ((to - from) * (state = (state * 48271) % 2147483647)) / 2147483647;
  return {
    uniform,
    normal: () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(uniform(0, 2 * Math.PI)),
  };
}
