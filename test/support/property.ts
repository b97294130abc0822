import fc from 'fast-check';

const fuzzing = Boolean(process.env.FUZZ);

/**
 * Checks a fast-check property: briefly and with a fixed seed, or under `npm run fuzz` for FUZZ_SECONDS (20) with a
 * new seed, which a failure prints. SEED repeats a run.
 */
export async function check(property, numRuns = 200) {
  const seed = Number(process.env.SEED ?? (fuzzing ? Date.now() : 20261220));
  const length = fuzzing
    ? { numRuns: Number.MAX_SAFE_INTEGER, interruptAfterTimeLimit: 1000 * Number(process.env.FUZZ_SECONDS ?? 20) }
    : { numRuns };
  await fc.assert(property, { seed, ...length });
}
