import type { ReadOptions } from '../../../src-core/model/read-options';
import type { SampleFile } from '../../../src-core/model/samples';
import { inputPathsOf } from '../../../src-core/project/origin';
import { withSamples } from '../../../src-core/project/sample-edits';
import type { ReadEvents } from '../../files/read-events';
import { isSampleSheet, readSampleSheet } from '../../input/sample-sheet';
import { samplesOfFiles } from '../../input/samples/sample-files';
import { identifyFile } from './identify-file';

const INDEX = /\.(bai|csi|crai|fai|gzi)$/i;
const ALIGNMENTS = /\.(bam|sam|cram)(\.gz)?$/i;
const ANNOTATION = /\.(gtf|gff3?)(\.gz)?$/i;
const GENOME = /\.(fa|fasta|fna)(\.b?gz)?$/i;

export interface GroupedFiles {
  path: string;
  options: ReadOptions;
  /** What was assumed in reading a sample sheet. */
  warnings: string[];
  ignored: string[];
}

const withoutIndexes = (paths: readonly string[]) => paths.filter((path) => !INDEX.test(path));

/** Those that are no companions. Failing that, a GTF is the input. */
export function inputsAmong(paths: readonly string[]): string[] {
  const files = withoutIndexes(paths);
  const inputs = files.filter((file) => !ANNOTATION.test(file) && !GENOME.test(file));
  return inputs.length > 0 ? inputs : [files.find((file) => ANNOTATION.test(file)) ?? files[0] ?? paths[0]!];
}

/** A BAM that is missing or damaged counts by its name, so that it is reported and not passed over. */
async function roleOf(path: string): Promise<'alignments' | 'sheet' | 'other'> {
  const kind = (await identifyFile(path).catch(() => undefined))?.kind;
  if (kind === 'reads' || (ALIGNMENTS.test(path) && kind !== 'project')) return 'alignments';
  return kind === 'graphs' && (await isSampleSheet(path)) ? 'sheet' : 'other';
}

async function sortByRole(paths: readonly string[]): Promise<{ sheet?: string; alignments: string[] }> {
  const roles: string[] = [];
  for (const path of paths) roles.push(await roleOf(path));
  return {
    sheet: paths[roles.indexOf('sheet')],
    alignments: paths.filter((_, place) => roles[place] === 'alignments'),
  };
}

/** The samples that these files give: those of a sheet, or else a sample for each file. */
export async function samplesAmong(paths: readonly string[], events: ReadEvents = {}): Promise<SampleFile[]> {
  const files = withoutIndexes(paths);
  const { sheet } = await sortByRole(files);
  return sheet === undefined ? samplesOfFiles(files) : readSampleSheet(sheet, events);
}

/** Sorts files that arrive together, such as BAMs with their indexes and a GTF, into an input and its companions. */
export async function groupFiles(paths: readonly string[]): Promise<GroupedFiles> {
  const inputs = inputsAmong(paths);
  const { sheet, alignments } = await sortByRole(inputs);
  const path = sheet ?? (alignments.length > 1 ? alignments : inputs)[0]!;
  const warnings: string[] = [];
  const samples =
    sheet !== undefined
      ? await readSampleSheet(sheet, { onWarning: (message) => warnings.push(message) })
      : alignments.length > 1 && samplesOfFiles(alignments);

  const others = withoutIndexes(paths).filter((file) => file !== path);
  const takesCompanions = !/\.sluice$/i.test(path);
  const companion = (pattern: RegExp) =>
    others.find((file) => takesCompanions && pattern.test(file) && !pattern.test(path));
  const companions = { annotationFile: companion(ANNOTATION), genomeFile: companion(GENOME) };
  const options = samples ? withSamples(companions, samples) : companions;
  const used = inputPathsOf({ path, options });
  return { path, options, warnings, ignored: others.filter((file) => !used.includes(file)) };
}
