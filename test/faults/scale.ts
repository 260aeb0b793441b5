import fc from 'fast-check';

/** `npm run soak` sets this, and the same tests run at full length. */
export const SOAK = process.env.LENS_SOAK === '1';
export const SEED = Number(process.env.LENS_SEED ?? 7);
export const PATIENCE = SOAK ? 3_600_000 : 120_000;

/** A seeded source of whole numbers below a bound. */
export function dice(seed: number, rolls: number) {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: rolls });
  let next = 0;
  return (bound: number) => numbers[next++ % rolls] % bound;
}
