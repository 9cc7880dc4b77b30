import { availableParallelism } from 'node:os';
import type { SolvedGene } from '../../src-core/formats/format-genes';
import { OUTPUT_FORMATS, type OutputFormatName } from '../../src-core/formats/writers';
import type { Gene } from '../../src-core/model/gene';
import type { GroupPair } from '../../src-core/model/samples';
import { samplesOfFiles } from '../input/samples/sample-files';
import { solveInOrder } from '../workers/solve-in-order';
import { chosenGenes } from './chosen-genes';
import { EXIT, UsageError } from './exit-status';
import { filesRead } from './input-files';
import type { InputFlags } from './input-flags';
import { type OutputFlags, outputsOf, writeOutputs } from './outputs';
import { Progress } from './progress';
import { solveOptionsOf, type SolveFlags } from './solve-flags';
import { Summary } from './summary';
import type { CommandContext, Terminal } from './terminal';

export interface WriteFlags extends InputFlags, SolveFlags, OutputFlags {
  compare?: GroupPair;
  threads?: number;
  onlyCertain?: boolean;
  onlyStranded?: boolean;
  cds?: boolean;
  truth?: string;
}

/** `decompose` and `convert`, which differ in their usual format. Returns the exit status. */
export async function writeGenes(
  input: string,
  flags: WriteFlags,
  usualFormat: OutputFormatName,
  { terminal, signal }: CommandContext,
): Promise<number> {
  const outputs = outputsOf(flags, usualFormat, terminal);
  const needy = flags.cds
    ? '--cds'
    : outputs.find(({ format }) => OUTPUT_FORMATS[format].needsGenome)?.format;
  if (needy && flags.genome === undefined)
    throw new UsageError(`${flags.cds ? needy : `The format ${needy}`} needs --genome.`);
  const progress = new Progress(terminal);
  const summary = new Summary(terminal, { ...flags, format: outputs[0]!.format });
  const accuracy = flags.truth === undefined ? undefined : await loadAccuracy(flags.truth, terminal);
  const { onlyCertain, onlyStranded, balance, ignoreConstraints } = flags;
  const exportIds = new WeakMap<Gene, string>();
  const writers = outputs.map(({ file, format }) => ({
    file,
    writer: OUTPUT_FORMATS[format].create({
      onlyCertain,
      onlyStranded,
      cds: flags.cds,
      // A lone input's counts stand under its name too.
      samples: flags.sampleFiles ?? (format === 'counts' ? samplesOfFiles([input]) : undefined),
      groups: flags.compare,
      idInWholeInput: (gene) => exportIds.get(gene),
      balance,
      ignoreConstraints,
      model: flags.model,
      onWarning: progress.events.onWarning,
    }),
  }));
  const { threads = availableParallelism() } = flags;
  // A constraint of the user's may call for a new estimate, and so for all the evidence.
  const forExport = flags.constraints === undefined;
  const genes = progress.counting(
    chosenGenes(input, flags, progress.events, { threads, forExport, exportIds }),
  );
  const batches: AsyncIterable<SolvedGene[]> =
    outputs.some(({ format }) => OUTPUT_FORMATS[format].needsResults) || accuracy
      ? solveInOrder(genes, solveOptionsOf({ ...flags, certainty: flags.certainty ?? onlyCertain }), {
          threads,
          onProgress: (gene, search) => progress.searching(gene, search),
        })
      : unsolved(genes);

  async function* counted(): AsyncGenerator<SolvedGene[]> {
    for await (const batch of batches) {
      for (const { gene, result } of batch) {
        summary.add(gene, result);
        if (result) accuracy?.add(gene, result);
      }
      if (outputs[0]!.file === undefined && process.stdout.isTTY) terminal.clearProgress();
      yield batch;
      progress.written(summary.genes);
    }
    terminal.clearProgress();
  }

  await writeOutputs(writers, counted(), { inputs: filesRead(input, flags), signal });
  summary.print();
  if (accuracy) terminal.print(accuracy.report().trimEnd());
  return summary.failures > 0 ? EXIT.incomplete : EXIT.success;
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
