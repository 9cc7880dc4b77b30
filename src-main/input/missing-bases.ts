import { stat } from 'node:fs/promises';
import type { Gene } from '../../src-core/model/gene';
import { InputError } from '../../src-core/model/input-error';
import type { ReadOptions } from '../../src-core/model/read-options';
import { basesAt } from '../../src-core/transcripts/sequence/bases';
import { Genome } from '../files/genome';
import { readGeneGenome } from './gene-bases';

/** Kept open, since one without an index is read through whenever it is opened. */
let latest: { version: string; genome: Genome } | undefined;

async function openAgain(path: string, signal: AbortSignal): Promise<Genome | undefined> {
  const stats = await stat(path).catch(() => undefined);
  if (!stats?.isFile()) return undefined;
  const version = [path, stats.size, stats.mtimeMs].join();
  if (latest?.version !== version) {
    const genome = await Genome.open(path, signal);
    latest?.genome.close();
    latest = { version, genome };
  }
  return latest.genome;
}

/**
 * Gives a gene that an edit has just rebuilt the bases of its new exons. If the genome is gone, the edit stands all
 * the same: the window and the exports say which transcripts lack their sequence.
 */
export async function addMissingBases(gene: Gene, options: ReadOptions, signal: AbortSignal): Promise<void> {
  const { genome: own, locus } = gene;
  if (!own || !options.genomeFile || locus?.exons.every((exon) => !exon || basesAt(own.stretches, exon)))
    return;
  try {
    const genome = await openAgain(options.genomeFile, signal);
    gene.genome = (genome && (await readGeneGenome(genome, gene, options.mitochondrialCode))) ?? own;
  } catch (error) {
    if (!signal.aborted && !(error instanceof InputError)) throw error;
  }
}
