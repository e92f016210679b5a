import fc from 'fast-check';

// SEED and RUNS explore other and more cases: SEED=7 RUNS=20 npm test
fc.configureGlobal({ seed: Number(process.env.SEED ?? 104237), endOnFailure: true });
