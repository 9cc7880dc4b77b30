import { OUTPUT_FORMATS, type OutputFormatName } from '../../src-core/formats/writers';
import type { Gene } from '../../src-core/model/gene';
import { filesRead } from './input-files';
import { destinationsOf, type OutputFlags, outputsOf } from './outputs';
import { Progress } from './progress';
import { writeAndReport } from './report';
import { type RunFlags, solvedGenes } from './solved-genes';
import { Summary } from './summary';
import type { CommandContext, Terminal } from './terminal';

export interface WriteFlags extends RunFlags, OutputFlags {
  truth?: string;
}

/** `decompose` and `convert`, which differ in their usual format. Returns the exit status. */
export async function writeGenes(
  input: string,
  flags: WriteFlags,
  usualFormat: OutputFormatName,
  context: CommandContext,
): Promise<number> {
  const { terminal } = context;
  const outputs = outputsOf(flags, usualFormat, terminal);
  const progress = new Progress(terminal);
  const exportIds = new WeakMap<Gene, string>();
  const { balance, ignoreConstraints, model } = flags;
  const destinations = destinationsOf(
    outputs,
    flags,
    { input, samples: flags.sampleFiles, hasGenome: flags.genome !== undefined },
    {
      idInWholeInput: (gene) => exportIds.get(gene),
      balance,
      ignoreConstraints,
      model,
      onWarning: progress.events.onWarning,
    },
  );
  const accuracy = flags.truth === undefined ? undefined : await loadAccuracy(flags.truth, terminal);
  const needsResults =
    accuracy !== undefined || outputs.some(({ format }) => OUTPUT_FORMATS[format].needsResults);
  const status = await writeAndReport(
    destinations,
    solvedGenes(input, flags, progress, needsResults, exportIds),
    {
      ...context,
      progress,
      summary: new Summary(terminal, { ...flags, format: outputs[0]!.format }),
      inputs: filesRead(input, flags),
      onGene: ({ gene, result }) => result && accuracy?.add(gene, result),
    },
  );
  if (accuracy) terminal.print(accuracy.report().trimEnd());
  return status;
}

async function loadAccuracy(file: string, terminal: Terminal) {
  const [{ readTruthFile }, { Accuracy }] = await Promise.all([
    import('../input/read-truth'),
    import('../../src-core/transcripts/accuracy'),
  ]);
  return new Accuracy(await readTruthFile(file, { onWarning: (message) => terminal.warn(message) }));
}
