import type { ReadOptions } from '../../../src-core/model/read-options';

const INDEX = /\.(bai|csi|crai|fai|gzi)$/i;
const ANNOTATION = /\.(gtf|gff3?)(\.gz)?$/i;
const GENOME = /\.(fa|fasta|fna)(\.b?gz)?$/i;

/** Sorts files that arrive together, such as a BAM with its index and a GTF, into an input and its companions. */
export function groupFiles(paths: readonly string[]): {
  path: string;
  options: ReadOptions;
  ignored: string[];
} {
  const files = paths.filter((path) => !INDEX.test(path));
  const path = files.find((file) => !ANNOTATION.test(file) && !GENOME.test(file)) ?? files[0] ?? paths[0]!;
  const others = files.filter((file) => file !== path);
  const takesCompanions = !/\.sluice$/i.test(path) && !ANNOTATION.test(path);
  const companion = (pattern: RegExp) => others.find((file) => takesCompanions && pattern.test(file));
  const options = { annotationFile: companion(ANNOTATION), genomeFile: companion(GENOME) };
  return { path, options, ignored: others.filter((file) => !Object.values(options).includes(file)) };
}
