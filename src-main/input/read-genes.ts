import { stat } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { InputError } from '../../src-core/model/input-error';
import { readAbundances } from '../../src-core/formats/read/annotation/abundances';
import { readConstraintsFile } from '../../src-core/formats/read/constraints-file';
import type { ReadOptions } from '../../src-core/model/read-options';
import { inputFormatOf } from '../../src-core/formats/readers';
import type { TextSource } from '../../src-core/formats/text/source';
import type { Gene } from '../../src-core/model/gene';
import type { Annotation } from '../../src-core/transcripts/annotation';
import { asInputError } from '../files/as-input-error';
import { GeneBases } from './gene-bases';
import { openInput, readTextFile } from './open-input';
import { Genome } from '../files/genome';
import type { ReadEvents } from '../files/read-events';
import { STANDARD_INPUT } from '../files/standard-input';
import { isIntronGraphFolder, readIntronGraphs } from './read-intron-graphs';
import type { Assembler } from './reads/assembler';
import { readReference } from './reference';
import { warnOfUnusedOptions } from './unused-options';

/**
 * The genes of any input, recognised by its content, in batches. Throws `InputError` if it cannot be read; a
 * fault inside one gene only sets that gene's `problem`.
 */
export async function* readGenes(
  path: string,
  options: ReadOptions = {},
  events: ReadEvents = {},
  assemble?: Assembler,
): AsyncGenerator<Gene[]> {
  const { annotationFile, constraintsFile, genomeFile } = options;
  const aside = { ...events, onProgress: undefined };
  let genome: Genome | undefined;
  try {
    // Before the annotation, which may take a while to read.
    const folder = options.samples ? undefined : await intronGraphFolder(path);
    const constraints = constraintsFile
      ? await readTextFile(constraintsFile, aside, (source) => readConstraintsFile(source, constraintsFile))
      : undefined;
    if (genomeFile) genome = await Genome.open(genomeFile, events.signal);
    const bases = genome && new GeneBases(genome, options.mitochondrialCode);
    const [first, second] = await shareProgress(events, annotationFile, path);
    const reference = annotationFile ? await readReference(annotationFile, first) : undefined;
    if (folder) warnOfUnusedOptions('intron graphs', options, events);
    const batches = folder
      ? readIntronGraphs(folder, options, second)
      : readFile(path, options, second, reference?.annotation, assemble, genome);
    let hasGenes = false;
    for await (const genes of batches) {
      if (genes.length === 0) continue;
      hasGenes = true;
      if (reference) for (const gene of genes) reference.applyTo(gene);
      if (bases) for (const gene of genes) await bases.applyTo(gene);
      if (constraints) for (const gene of genes) constraints.applyTo(gene);
      yield genes;
    }
    // Without a gene, nothing shows whether the annotation or the genome fits.
    if (hasGenes) {
      reference?.warnOfMismatches(options.region !== undefined);
      for (const message of bases?.warnings() ?? []) events.onWarning?.(message);
    }
    constraints?.warnOfUnused();
  } catch (error) {
    throw asInputError(error, path);
  } finally {
    genome?.close();
  }
}

/** A file dialog cannot always choose a folder, so one of its tables stands for it. */
async function intronGraphFolder(path: string): Promise<string | undefined> {
  if (path === STANDARD_INPUT) return undefined;
  if ((await stat(path)).isDirectory()) return path;
  const isItsTable = /^(vertices|edges|read_subpaths)\.tsv(\.gz)?$/.test(basename(path));
  return isItsTable && isIntronGraphFolder(dirname(path)) ? dirname(path) : undefined;
}

/** Events for two files that are read in turn, with one progress between them that goes by their sizes. */
async function shareProgress(
  events: ReadEvents,
  firstFile: string | undefined,
  secondFile: string,
): Promise<[ReadEvents, ReadEvents]> {
  const { onProgress } = events;
  if (!firstFile || !onProgress) return [events, events];
  const sizeOf = (file: string) =>
    stat(file).then(
      ({ size }) => size,
      () => 0,
    );
  const firstSize = await sizeOf(firstFile);
  const share = firstSize / (firstSize + (await sizeOf(secondFile)) || 1);
  return [
    { ...events, onProgress: (done) => onProgress(done * share) },
    { ...events, onProgress: (done) => onProgress(1 - (1 - done) * (1 - share)) },
  ];
}

async function* readFile(
  path: string,
  options: ReadOptions,
  events: ReadEvents,
  annotation?: Annotation,
  assemble?: Assembler,
  genome?: Genome,
): AsyncGenerator<Gene[]> {
  const { text, alignments, close } = options.samples ? { alignments: path } : await openInput(path, events);
  try {
    if (text) return yield* readText(text, options, events, annotation);
    warnOfUnusedOptions('reads', options, events);
    await assemble?.prepare?.();
    const { readAlignedGenes } = await import('./reads/read-aligned-genes');
    yield* readAlignedGenes(alignments, options, events, annotation, assemble, genome);
  } finally {
    await close?.();
  }
}

async function* readText(
  source: TextSource,
  options: ReadOptions,
  events: ReadEvents,
  annotation?: Annotation,
): AsyncGenerator<Gene[]> {
  const format = inputFormatOf(source.head);
  const file = format.takesAbundances ? options.abundanceFile : undefined;
  warnOfUnusedOptions(format.takesAbundances ? 'transcripts' : 'graphs', options, events);
  const aside = { ...events, onProgress: undefined };
  const abundances = file
    ? await readTextFile(file, aside, (table) => readAbundances(table, file))
    : undefined;
  let count = 0;
  for await (const genes of format.read(source, { abundances, annotation })) {
    count += genes.length;
    yield genes;
  }
  if (count === 0) throw new InputError('the file holds no genes.');
  source.warnings.summarise();
}
