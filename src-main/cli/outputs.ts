// The files that one run writes: which they are, and the one pass over the genes that feeds them all.
import { basename, extname, resolve } from 'node:path';
import type { SolvedGene } from '../../src-core/formats/format-genes';
import {
  OUTPUT_FORMATS,
  outputFormatOf,
  type GeneWriter,
  type OutputFormatName,
  type WriteOptions as WriterOptions,
} from '../../src-core/formats/writers';
import type { GroupPair, Sample } from '../../src-core/model/samples';
import type { WriteOptions } from '../files/write-atomically';
import { samplesOfFiles } from '../input/samples/sample-files';
import { UsageError } from './exit-status';
import { outputFileOf, withoutGz, writeOutput } from './output';
import type { Terminal } from './terminal';

export interface OutputFlags {
  output?: string;
  format?: OutputFormatName;
  also?: string[];
  compare?: GroupPair;
  onlyCertain?: boolean;
  onlyStranded?: boolean;
  cds?: boolean;
}

export interface Output {
  /** Standard output if absent. */
  file: string | undefined;
  format: OutputFormatName;
}

export interface Destination {
  file: string | undefined;
  writer: GeneWriter;
}

/** Where the genes came from. */
export interface Provenance {
  input: string;
  samples?: Sample[];
  hasGenome: boolean;
}

/** Also by a name that is all extension, such as `counts.tsv`. */
const formatNamedBy = (file: string) => outputFormatOf(`.${basename(withoutGz(file))}`);

function formatOfFile(
  file: string | undefined,
  usual: OutputFormatName,
  terminal: Terminal,
): OutputFormatName {
  const name = withoutGz(file ?? '');
  const format = outputFormatOf(name);
  if (!format && extname(name)) {
    terminal.warn(
      `No format ends in ${extname(name)}, so this is ${OUTPUT_FORMATS[usual].label}. See --format.`,
    );
  }
  // Programs rely on `-o counts.tsv` for the table of transcripts.
  const named = formatNamedBy(name);
  if (format && named !== format)
    terminal.warn(
      `${file} is written as --format ${format}. For "${OUTPUT_FORMATS[named!].label}", add --format ${named}.`,
    );
  return format ?? usual;
}

/** The main output first. */
export function outputsOf(
  { output, format, also = [] }: OutputFlags,
  usual: OutputFormatName,
  terminal: Terminal,
): Output[] {
  const main = outputFileOf(output);
  const outputs: Output[] = [{ file: main, format: format ?? formatOfFile(main, usual, terminal) }];
  for (const file of also) {
    const own = formatNamedBy(file);
    if (!own)
      throw new UsageError(
        `--also ${file}: its extension must name a format, such as .gtf, .counts.tsv or .switches.tsv.`,
      );
    if (outputs.some((other) => other.file !== undefined && resolve(other.file) === resolve(file)))
      throw new UsageError(`${file} is given as an output twice.`);
    outputs.push({ file, format: own });
  }
  return outputs;
}

/** A writer for each output. It throws, before any gene is read, if one cannot be made from such an input. */
export function destinationsOf(
  outputs: readonly Output[],
  { compare, onlyCertain, onlyStranded, cds }: OutputFlags,
  { input, samples, hasGenome }: Provenance,
  options: WriterOptions,
): Destination[] {
  if (cds && !hasGenome) throw new UsageError('--cds needs --genome.');
  return outputs.map(({ file, format }) => {
    const { needsGenome, create } = OUTPUT_FORMATS[format];
    if (needsGenome && !hasGenome) throw new UsageError(`The format ${format} needs --genome.`);
    // A lone input's counts stand under its name too.
    const named = samples ?? (format === 'counts' ? samplesOfFiles([input]) : undefined);
    return {
      file,
      writer: create({ ...options, onlyCertain, onlyStranded, cds, samples: named, groups: compare }),
    };
  });
}

/** Per batch, each writer's text. Headers wait for the first gene, so that an unreadable input leaves standard output empty. */
async function* piecesOf(
  writers: readonly GeneWriter[],
  batches: AsyncIterable<SolvedGene[]>,
): AsyncGenerator<string[]> {
  let texts = writers.map(({ header }) => header);
  for await (const batch of batches) {
    if (batch.length === 0) continue;
    for (const { gene, result } of batch)
      writers.forEach((writer, index) => (texts[index] += writer.gene(gene, result)));
    yield texts;
    texts = writers.map(() => '');
  }
  yield texts;
  for (const writer of writers)
    for (const text of writer.end()) yield writers.map((other) => (other === writer ? text : ''));
}

/** If reading or any writer fails, no file is changed. */
export async function writeOutputs(
  outputs: readonly Destination[],
  batches: AsyncIterable<SolvedGene[]>,
  options: WriteOptions,
): Promise<void> {
  const pieces = piecesOf(
    outputs.map(({ writer }) => writer),
    batches,
  );
  const sinks = outputs.map(
    ({ file }) =>
      (texts: AsyncIterable<string>) =>
        writeOutput(file, texts, options),
  );
  if (sinks.length > 1) return (await import('../files/write-together')).writeTogether(sinks, pieces);
  async function* onlyTexts() {
    for await (const [text] of pieces) yield text!;
  }
  return sinks[0]!(onlyTexts());
}
