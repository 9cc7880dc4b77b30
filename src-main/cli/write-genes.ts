import { availableParallelism } from 'node:os';
import { extname } from 'node:path';
import { OUTPUT_FORMATS, outputFormatOf, type OutputFormatName } from '../../src-core/formats/writers';
import type { Gene } from '../../src-core/model/gene';
import type { GeneResult } from '../../src-core/model/result';
import { solveInOrder } from '../workers/solve-in-order';
import { chosenGenes } from './chosen-genes';
import { EXIT } from './exit-status';
import { filesRead } from './input-files';
import type { InputFlags } from './input-flags';
import { outputFileOf, withoutGz, writeOutput } from './output';
import { Progress } from './progress';
import { solveOptionsOf, type SolveFlags } from './solve-flags';
import { Summary } from './summary';
import type { CommandContext, Terminal } from './terminal';

export interface WriteFlags extends InputFlags, SolveFlags {
  output?: string;
  format?: OutputFormatName;
  threads?: number;
  onlyCertain?: boolean;
  onlyStranded?: boolean;
  truth?: string;
}

/** `decompose` and `convert`, which differ in their usual format. Returns the exit status. */
export async function writeGenes(
  input: string,
  flags: WriteFlags,
  usualFormat: OutputFormatName,
  { terminal, signal }: CommandContext,
): Promise<number> {
  const file = outputFileOf(flags.output);
  const formatName = flags.format ?? formatOfFile(file, usualFormat, terminal);
  const format = OUTPUT_FORMATS[formatName];
  const progress = new Progress(terminal);
  const summary = new Summary(terminal, { ...flags, format: formatName });
  const accuracy = flags.truth === undefined ? undefined : await loadAccuracy(flags.truth, terminal);
  const { onlyCertain, onlyStranded, balance, ignoreConstraints } = flags;
  const exportIds = new WeakMap<Gene, string>();
  const writer = format.create({
    onlyCertain,
    onlyStranded,
    idInWholeInput: (gene) => exportIds.get(gene),
    balance,
    ignoreConstraints,
    onWarning: progress.events.onWarning,
  });
  const { threads = availableParallelism() } = flags;
  const genes = progress.counting(chosenGenes(input, flags, progress.events, threads, exportIds));
  const batches: AsyncIterable<{ gene: Gene; result?: GeneResult }[]> =
    format.needsResults || accuracy
      ? solveInOrder(genes, solveOptionsOf({ ...flags, certainty: flags.certainty ?? onlyCertain }), {
          threads,
          onProgress: (gene, search) => progress.searching(gene, search),
        })
      : unsolved(genes);

  async function* texts(): AsyncGenerator<string> {
    // The header waits for the first gene, so that an unreadable input leaves standard output empty.
    let text = writer.header;
    for await (const batch of batches) {
      if (batch.length === 0) continue;
      for (const { gene, result } of batch) {
        summary.add(gene, result);
        if (result) accuracy?.add(gene, result);
        text += writer.gene(gene, result);
      }
      if (file === undefined && process.stdout.isTTY) terminal.clearProgress();
      yield text;
      text = '';
      progress.written(summary.genes);
    }
    terminal.clearProgress();
    yield text;
    yield* writer.end();
  }

  await writeOutput(file, texts(), { inputs: filesRead(input, flags), signal });
  summary.print();
  if (accuracy) terminal.print(accuracy.report().trimEnd());
  return summary.failures > 0 ? EXIT.incomplete : EXIT.success;
}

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
  return format ?? usual;
}

async function* unsolved(batches: AsyncIterable<Gene[]>): AsyncGenerator<{ gene: Gene }[]> {
  for await (const genes of batches) yield genes.map((gene) => ({ gene }));
}

async function loadAccuracy(file: string, terminal: Terminal) {
  const [{ readTruthFile }, { Accuracy }] = await Promise.all([
    import('../input/read-truth'),
    import('../../src-core/transcripts/accuracy'),
  ]);
  return new Accuracy(await readTruthFile(file, { onWarning: (message) => terminal.warn(message) }));
}
