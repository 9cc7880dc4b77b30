import { statSync } from 'node:fs';
import { sumOf } from '../../src-core/model/sum';
import type { Assembler } from '../input/reads/assembler';
import type { AssemblySettings } from '../workers/assemble-on-workers';
import { loadPool } from '../workers/load-pool';
import { tuneEngineForAssembly } from './tune-engine';

/** Alignments of this size take long enough that a worker is sure to pay. */
const LARGE_BYTES = 2 << 20;

const bytesIn = (files: readonly string[]) =>
  sumOf(files, (file) => statSync(file, { throwIfNoEntry: false })?.size ?? 0);

/** `wholeFiles` are those that will be read from end to end. If they are large, a worker starts while their reads are judged. */
export function commandAssembler(given: AssemblySettings, wholeFiles: readonly string[]): Assembler {
  let settings = given;
  async function prepare(): Promise<void> {
    tuneEngineForAssembly();
    if (settings.threads === 1 || bytesIn(wholeFiles) < LARGE_BYTES) return;
    const pool = await loadPool(settings.threads - 1);
    pool.warm();
    settings = { ...settings, warmUpMs: 0, createPool: () => Promise.resolve(pool) };
  }
  const assemble: Assembler = async function* (loci) {
    // Loaded here, since only alignments need it.
    const { assembleOnWorkers } = await import('../workers/assemble-on-workers');
    yield* assembleOnWorkers(loci, settings);
  };
  return Object.assign(assemble, { prepare });
}
