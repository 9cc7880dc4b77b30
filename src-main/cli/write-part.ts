import { statSync } from 'node:fs';
import { version } from '../../package.json';
import type { GeneWriter } from '../../src-core/formats/writers';
import type { PartHeader } from '../../src-core/project/part';
import { forExport } from '../workers/assemble-request';
import { UsageError } from './exit-status';
import { filesRead } from './input-files';
import { readOptionsOf } from './input-flags';
import { outputFileOf } from './output';
import { Progress } from './progress';
import { writeAndReport } from './report';
import { solveOptionsOf } from './solve-flags';
import { type RunFlags, solvedGenes } from './solved-genes';
import { Summary } from './summary';
import type { CommandContext } from './terminal';

export interface PartFlags extends RunFlags {
  output?: string;
}

/** Files go by their sizes, since each job of a cluster may have copies of its own, under other paths. */
function readingOf(input: string, flags: PartFlags): PartHeader['reading'] {
  const { region, samples, constraintsFile, abundanceFile, annotationFile, genomeFile, ...options } =
    readOptionsOf(flags);
  const sizeOf = (file?: string) => file && statSync(file, { throwIfNoEntry: false })?.size;
  return {
    ...options,
    alignments:
      samples?.map(({ file, readType, library }) => [sizeOf(file), readType, library]) ?? sizeOf(input),
    constraints: sizeOf(constraintsFile),
    annotation: sizeOf(annotationFile),
    genome: sizeOf(genomeFile),
  };
}

function partWriter(header: PartHeader): GeneWriter {
  let genes = 0;
  return {
    header: `${JSON.stringify(header)}\n`,
    gene(gene, result) {
      genes++;
      return `${JSON.stringify({ gene: gene.evidence ? forExport(gene) : gene, result })}\n`;
    },
    end: () => [`${genes}\n`],
  };
}

/** `sluice part`. Returns the exit status. */
export function writePart(input: string, flags: PartFlags, context: CommandContext): Promise<number> {
  if (flags.region === undefined) throw new UsageError('A part is of one sequence. Name it with --region.');
  const progress = new Progress(context.terminal);
  const writer = partWriter({
    format: 'sluice-part',
    release: version,
    region: flags.region,
    input,
    samples: flags.sampleFiles?.map(({ name, group }) => ({ name, group })),
    hasGenome: flags.genome !== undefined,
    solving: solveOptionsOf(flags),
    reading: readingOf(input, flags),
  });
  return writeAndReport(
    [{ file: outputFileOf(flags.output), writer }],
    solvedGenes(input, flags, progress, true),
    {
      ...context,
      progress,
      summary: new Summary(context.terminal, flags),
      inputs: filesRead(input, flags),
    },
  );
}
