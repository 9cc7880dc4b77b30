import { once } from 'node:events';
import { basename } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { OUTPUT_FORMATS, type OutputFormat, type OutputFormatName } from '../../../src-core/formats/writers';
import type { ExportRequest, Figure, Outcome } from '../../../src-core/ipc/channels';
import { currentAnswer, hasDecomposition } from '../../../src-core/project/entry';
import { isEstimated, type Gene } from '../../../src-core/model/gene';
import { isFitted, type GeneResult } from '../../../src-core/model/result';
import { writeAtomically } from '../../files/write-atomically';
import type { Document } from '../document/document';
import { chooseOutputPath, inputsOf, stemOf } from '../saving/output-path';
import { solveForExport } from './solve-for-export';
import type { FileType } from '../state/host';
import type { ShownDocument } from '../state/shown-document';
import type { TaskControl, Workspace } from '../state/workspace';

const GENES_BETWEEN_PAUSES = 200;

const count = (amount: number, noun: string) =>
  `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;

const protectedFrom = async (output: string, document?: Document) =>
  document ? [...(await inputsOf(document, output)), document.projectPath] : [];

function summarise(genes: Gene[], results: (GeneResult | undefined)[], certainOnly: boolean): string {
  const solved = results.filter((result) => result && hasDecomposition(result)) as GeneResult[];
  const transcripts = solved
    .flatMap(({ transcripts }) => transcripts)
    .filter(({ certain }) => !certainOnly || certain);
  const ofEstimates = results.filter((result, index) => isEstimated(genes[index]!) || isFitted(result));
  const unproved = results.filter(
    (result, index) => result?.status === 'feasible' && !isEstimated(genes[index]!) && !isFitted(result),
  ).length;
  const leftOut = ofEstimates.reduce((sum, result) => sum + (result?.leftOut?.length ?? 0), 0);
  const withheld = ofEstimates.filter((result) => result?.leftOut && result.transcripts.length === 0).length;
  return [
    `${count(transcripts.length, certainOnly ? 'certain transcript' : 'transcript')} of ${count(solved.length - withheld, 'gene')}`,
    leftOut > 0 && `${count(leftOut, 'candidate')} left out`,
    unproved > 0 && `${count(unproved, 'gene')} without a proved minimum`,
    solved.length < results.length && `${count(results.length - solved.length, 'gene')} gave no transcripts`,
  ]
    .filter(Boolean)
    .join('; ');
}

export async function exportGenes(
  workspace: Workspace,
  shown: ShownDocument,
  request: ExportRequest,
): Promise<Outcome> {
  const { document } = shown;
  if (!Object.hasOwn(OUTPUT_FORMATS, request.format)) throw new Error('Refused an unknown export format.');
  const format: OutputFormat = OUTPUT_FORMATS[request.format as OutputFormatName];
  const picked =
    request.genes === 'all' ? undefined : [...new Set(request.genes)].map((index) => document.entry(index));
  const lone = picked?.length === 1 ? picked[0]!.gene : undefined;
  const stem = lone ? (lone.name ?? lone.id) : stemOf(document);
  const suggestsInput = document.origin.path.toLowerCase().endsWith(`.${format.extensions[0]}`);
  const path = await chooseOutputPath(workspace, suggestsInput ? `${stem}-sluice` : stem, format);
  if (path === undefined) return 'cancelled';

  const controller = new AbortController();
  const write = async ({ signal, onProgress }: TaskControl) => {
    const inputs = await protectedFrom(path, document);
    const entries = picked ?? document.entries;
    if (!picked) await Promise.race([document.read, once(signal, 'abort')]);
    const ready =
      workspace.shown === shown &&
      (!format.needsResults || (await solveForExport(shown, entries, request.certainOnly, signal)));
    if (!ready) controller.abort();
    signal.throwIfAborted();

    const genes = entries.map(({ gene }) => gene);
    const results = entries.map((entry) => currentAnswer(entry, document.settings)?.result);
    const warnings: string[] = [];
    const writer = format.create({
      ...document.experiment,
      onlyCertain: request.certainOnly,
      cds: request.cds,
      model: document.settings.model,
      onWarning: (message) => warnings.push(message),
    });
    async function* text() {
      yield writer.header;
      for (const [index, gene] of genes.entries()) {
        yield writer.gene(gene, results[index]);
        if (index % GENES_BETWEEN_PAUSES > 0) continue;
        onProgress(index / genes.length);
        await setImmediate();
      }
      yield* writer.end();
    }
    await writeAtomically(path, text(), { signal, inputs });

    let content = count(genes.length, 'gene');
    if (request.format === 'switches') content = `those that can be compared, of ${content}`;
    else if (format.needsResults) content = summarise(genes, results, request.certainOnly);
    const partial = !picked && document.reading === 'partial' ? ' Only part of the input was read.' : '';
    workspace.notify('info', `Exported ${basename(path)}: ${content}.${partial}`);
    if (warnings.length === 0) return;
    const others = warnings.length > 1 ? ` (and ${count(warnings.length - 1, 'more warning')})` : '';
    workspace.notify('warning', warnings[0] + others);
  };
  const outcome = await workspace.perform('export', path, write, controller);
  if (outcome === 'cancelled')
    workspace.notify('info', `The export was stopped, so ${basename(path)} was not written.`);
  return outcome;
}

export function saveFigure(workspace: Workspace, name: string, figure: Figure): Promise<Outcome> {
  const type = { label: `${figure.format.toUpperCase()} image`, extensions: [figure.format] };
  const content = figure.format === 'svg' ? figure.text : figure.bytes;
  return saveFromPage(workspace, name.replace(/\.(svg|png)$/i, ''), type, content);
}

export function saveSequence(
  workspace: Workspace,
  { name, text, isProtein }: { name: string; text: string; isProtein: boolean },
): Promise<Outcome> {
  return saveFromPage(workspace, name, OUTPUT_FORMATS[isProtein ? 'protein' : 'fasta'], text);
}

async function saveFromPage(
  workspace: Workspace,
  stem: string,
  type: FileType,
  content: string | Uint8Array,
): Promise<Outcome> {
  const path = await chooseOutputPath(workspace, stem, type);
  if (path === undefined) return 'cancelled';
  return workspace.perform('export', path, async ({ signal }) => {
    await writeAtomically(path, content, { signal, inputs: await protectedFrom(path, workspace.document) });
    workspace.notify('info', `Saved ${basename(path)}.`);
  });
}
