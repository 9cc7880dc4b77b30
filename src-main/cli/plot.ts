import { extname } from 'node:path';
import { Readable } from 'node:stream';
import { FIGURE_WIDTHS } from '../../src-core/figure/export/figure-options';
import { renderFigureSvg } from '../../src-core/figure/export/figure-svg';
import { MM_PER_PIXEL } from '../../src-core/figure/export/svg';
import { isUnreported, isEstimated, type Gene } from '../../src-core/model/gene';
import type { ReadEvents } from '../files/read-events';
import { solveInOrder } from '../workers/solve-in-order';
import { chosenGenes } from './chosen-genes';
import { EXIT, UsageError } from './exit-status';
import { filesRead } from './input-files';
import { outputFileOf, withoutGz, writeOutput } from './output';
import type { PlotFlags } from './plot-flags';
import { figureOptionsOf, liesIn, parseZoom, type Zoom } from './plot-options';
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
  const { width } = flags;
  const zoom = flags.zoom === undefined ? undefined : parseZoom(flags.zoom);
  if (typeof width === 'number' && (width < FIGURE_WIDTHS.least || width > FIGURE_WIDTHS.greatest)) {
    throw new UsageError(
      `--width must be from ${FIGURE_WIDTHS.least} to ${FIGURE_WIDTHS.greatest} pixels, so at least ${Math.ceil(FIGURE_WIDTHS.least * MM_PER_PIXEL)}mm.`,
    );
  }

  async function* figure(): AsyncGenerator<string> {
    const gene = await onlyGene(input, flags, zoom, progress.events);
    const certainty = flags.certainty ?? (flags.method === 'exact' && !isEstimated(gene));
    const batches = solveInOrder(Readable.from([[gene]]), solveOptionsOf({ ...flags, certainty }), {
      threads: 1,
      onProgress: (gene, search) => progress.searching(gene, search),
    });
    for await (const [solved] of batches) {
      terminal.clearProgress();
      summary.add(solved!.gene, solved!.result);
      const view = { ...solved!, samples: flags.sampleFiles, groups: flags.compare };
      yield renderFigureSvg(view, figureOptionsOf(flags, view, zoom));
    }
  }

  await writeOutput(file, figure(), { inputs: filesRead(input, flags), signal });
  summary.print();
  return summary.failures > 0 ? EXIT.incomplete : EXIT.success;
}

async function onlyGene(
  input: string,
  flags: PlotFlags,
  zoom: Zoom | undefined,
  events: ReadEvents,
): Promise<Gene> {
  const found: Gene[] = [];
  /** A few stray reads in a gene's intron may have its name too, and are drawn only if nothing else has. */
  let stray: Gene | undefined;
  // Only for speed: an index then spares reading the rest of the file.
  const region =
    flags.region ??
    (/\.(bam|cram)$/i.test(flags.sampleFiles?.[0]?.file ?? input) && !flags.gene ? flags.zoom : undefined);
  for await (const genes of chosenGenes(input, { ...flags, region }, events)) {
    for (const gene of genes.filter((own) => !zoom || liesIn(own, zoom))) {
      if (isUnreported(gene)) stray ??= gene;
      else found.push(gene);
    }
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
  const which = flags.gene ? `gene called "${flags.gene.join('" or "')}"` : 'gene';
  const gene = found[0] ?? stray;
  if (!gene) throw new UsageError(`${input} has no ${zoom ? `${which} at ${flags.zoom}` : 'gene to draw'}.`);
  return gene;
}
