import type { Gene } from '../graph/gene';
import { InputError } from './input-error';
import { looksLikeEdge, readGraphFile } from './read/graph';
import type { TextSource } from './text/source';

export type GeneReader = (source: TextSource) => AsyncIterable<Gene[]>;

interface InputFormat {
  recognise: (head: string[]) => boolean;
  /** Most readers load on demand, so that a run pays only for the one that it uses. */
  load: () => GeneReader | Promise<GeneReader>;
}

/** The first format that recognises a file reads it. */
const INPUT_FORMATS: InputFormat[] = [
  { recognise: (head) => head.some(looksLikeEdge), load: () => readGraphFile },
];

/** For file dialogs only: content decides how a file is read. */
export const INPUT_EXTENSIONS = 'graph sgr grp ngraph csv tsv txt gtf gff gff3 bed bam gz'.split(' ');

export async function readerFor(head: string[]): Promise<GeneReader> {
  const format = INPUT_FORMATS.find(({ recognise }) => recognise(head));
  if (!format) throw new InputError('this is no graph file, edge table, GTF, GFF3, BED12 or BAM.');
  return format.load();
}
