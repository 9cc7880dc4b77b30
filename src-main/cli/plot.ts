import { extname } from 'node:path';
import { Readable } from 'node:stream';
import { FIGURE_WIDTHS, renderFigureSvg } from '../../src-core/figure/export/figure-svg';
import { isEstimated, type Gene } from '../../src-core/model/gene';
import type { ReadEvents } from '../files/read-events';
import { solveInOrder } from '../workers/solve-in-order';
import { chosenGenes } from './chosen-genes';
import { EXIT, UsageError } from './exit-status';
import { filesRead } from './input-files';
import { outputFileOf, withoutGz, writeOutput } from './output';
import type { PlotFlags } from './plot-flags';
import { Progress } from './progress';
import { solveOptionsOf } from './solve-flags';
import { Summary } from './summary';
import type { CommandContext } from './terminal';

/** Returns the exit status. A gene without transcripts is still drawn, since its graph shows why. */
export async function plot(
  input: string,
  flags: PlotFlags,
  { terminal, signal }: CommandContext,
): Promise<number> {
  const file = outputFileOf(flags.output);
  if (!/^(\.svg)?$/i.test(extname(withoutGz(file ?? '')))) {
    throw new UsageError(
      'sluice plot writes SVG, so the output must end in .svg. The window also saves PNG.',
    );
  }
  const progress = new Progress(terminal);
  const summary = new Summary(terminal, { minConfidence: flags.minConfidence, certainty: flags.certainty });
  const { parts, introns, theme, width = null, contracted = false, minJunction = 0 } = flags;
  if (width !== null && (width < FIGURE_WIDTHS.least || width > FIGURE_WIDTHS.greatest)) {
    throw new UsageError(`--width must be from ${FIGURE_WIDTHS.least} to ${FIGURE_WIDTHS.greatest} pixels.`);
  }

  async function* figure(): AsyncGenerator<string> {
    const gene = await onlyGene(input, flags, progress.events);
    const certainty = flags.certainty ?? (flags.method === 'exact' && !isEstimated(gene));
    const batches = solveInOrder(Readable.from([[gene]]), solveOptionsOf({ ...flags, certainty }), {
      threads: 1,
      onProgress: (gene, search) => progress.searching(gene, search),
    });
    for await (const [solved] of batches) {
      terminal.clearProgress();
      summary.add(solved!.gene, solved!.result);
      yield renderFigureSvg(solved!, {
        parts,
        introns,
        theme,
        width,
        contracted,
        constraints: !flags.hideConstraints,
        minJunctionCount: minJunction,
      });
    }
  }

  await writeOutput(file, figure(), { inputs: filesRead(input, flags), signal });
  summary.print();
  return summary.failures > 0 ? EXIT.incomplete : EXIT.success;
}

async function onlyGene(input: string, flags: PlotFlags, events: ReadEvents): Promise<Gene> {
  let found: Gene[] = [];
  for await (const genes of chosenGenes(input, flags, events)) {
    found = found.concat(genes);
    const [first, second] = found;
    if (!first || !second) continue;
    if (first.id !== second.id) {
      const ids = `"${first.id}" and "${second.id}"`;
      throw new UsageError(
        `A figure shows one gene, but here are several, such as ${ids}. Choose one with --gene.`,
      );
    }
    events.onWarning?.(`Several genes are called "${first.id}". This is the first.`);
    break;
  }
  if (!found[0]) throw new UsageError(`${input} has no gene to draw.`);
  return found[0];
}

export type { PlotFlags };
