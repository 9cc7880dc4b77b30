import { setFlagsFromString } from 'node:v8';

/** That of Node 20. Later ones have a cheaper first compiler, and print an error for a flag that they no longer have. */
const TUNED_V8 = '11.3.';

function setFlags(...flags: string[]): void {
  if (process.versions.v8.startsWith(TUNED_V8)) flags.forEach((flag) => setFlagsFromString(flag));
}

/** Saves about a tenth of a run of a second or two. No setting here changes a result. */
export function tuneEngine(): void {
  setFlags(
    // An inlined `map` makes another kind of array than the interpreter's, which throws away the code that reads it.
    '--no-turbo-inline-array-builtins',
    // Any real input needs all the room for new objects, so it is not doubled step by step.
    '--semi-space-growth-factor=16',
  );
}

/**
 * Assembly runs through a thousand small functions on every thread, and optimising them all, several times over, took
 * nearly half of a run's processor time. With `tuneEngine`, this saves a quarter of the wall time.
 */
export function tuneEngineForAssembly(): void {
  setFlags(
    // Six times the usual wait, so that only hot functions are optimised, and once their types have settled.
    '--interrupt-budget=400000',
    // Every core has a thread of its own at work, so helping one to collect its garbage only holds up another.
    '--no-parallel-scavenge',
    // The alignments that a file is judged by live long, and V8 would then make all the millions after them as old objects.
    '--no-allocation-site-pretenuring',
    // The usual value again, since each worker would take all that room at once.
    '--semi-space-growth-factor=2',
  );
}
