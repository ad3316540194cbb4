import fc from 'fast-check';

// A fixed seed makes every run the same. Set PROPERTY_SEED to search further.
fc.configureGlobal({ seed: Number(process.env.PROPERTY_SEED ?? 1999), numRuns: 200 });
