/** Whole files as text, for programs that use the package. */
import type { Gene } from '../model/gene';
import type { GeneResult } from '../model/result';
import { OUTPUT_FORMAT_NAMES, OUTPUT_FORMATS } from './writers';
import type { GeneWriter, OutputFormatName, WriteOptions } from './writers';

export interface SolvedGene {
  gene: Gene;
  /** Without one, the gene counts as not solved. Graph files need none. */
  result?: GeneResult;
}

export interface FormatOptions extends WriteOptions {
  /** GTF, if not given. */
  format?: OutputFormatName;
}

function createWriter({ format = 'gtf', ...options }: FormatOptions): GeneWriter {
  if (!OUTPUT_FORMAT_NAMES.includes(format)) {
    throw new TypeError(`There is no format "${format}". Choose one of ${OUTPUT_FORMAT_NAMES.join(', ')}.`);
  }
  return OUTPUT_FORMATS[format].create(options);
}

/** The text of one file. IDs are unique within it, so pass all of a file's genes at once. */
export function formatGenes(genes: Iterable<SolvedGene>, options: FormatOptions = {}): string {
  const writer = createWriter(options);
  const texts = Array.from(genes, ({ gene, result }) => writer.gene(gene, result));
  return [writer.header, ...texts, ...writer.end()].join('');
}

/** The same text in pieces, taking each gene only when the piece before it has been taken. */
export async function* streamGenes(
  genes: Iterable<SolvedGene> | AsyncIterable<SolvedGene>,
  options: FormatOptions = {},
): AsyncGenerator<string, void> {
  const writer = createWriter(options);
  // The header waits for the first gene, so that an unreadable input gives no text at all.
  let { header } = writer;
  for await (const { gene, result } of genes) {
    const text = header + writer.gene(gene, result);
    header = '';
    if (text) yield text;
  }
  if (header) yield header;
  yield* writer.end();
}
