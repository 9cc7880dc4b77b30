import { setFlagsFromString } from 'node:v8';

/** That of Node 20. Later ones have a cheaper first compiler, and print an error for a flag that they no longer have. */
const TUNED_V8 = '11.3.';

/**
 * Assembly runs through a thousand small functions on every thread, and optimising them all, several times over, took
 * nearly half of a run's processor time. These settings save a quarter of the wall time. They change no result.
 */
export function tuneEngineForAssembly(): void {
  if (!process.versions.v8.startsWith(TUNED_V8)) return;
  // An inlined `map` makes another kind of array than the interpreter's, which throws away the code that reads it.
  setFlagsFromString('--no-turbo-inline-array-builtins');
  // Six times the usual wait, so that only hot functions are optimised, and once their types have settled.
  setFlagsFromString('--interrupt-budget=400000');
  // Every core has a thread of its own at work, so helping one to collect its garbage only holds up another.
  setFlagsFromString('--no-parallel-scavenge');
}
