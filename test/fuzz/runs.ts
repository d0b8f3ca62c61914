/** `pnpm test` makes a few runs from a fixed seed. `pnpm fuzz` makes `FUZZ_RUNS`, from a new seed or `FUZZ_SEED`. */
export function fuzzing(quickRuns) {
  const { FUZZ_RUNS, FUZZ_SEED } = process.env;
  return { numRuns: Number(FUZZ_RUNS ?? quickRuns), seed: Number(FUZZ_SEED ?? (FUZZ_RUNS ? Date.now() : 1)) };
}
