import type { Gene } from '../model/gene';
import { InputError } from '../model/input-error';
import type { AbundanceTable } from './read/annotation/abundances';
import { transcriptReaderFor } from './read/annotation/transcript-files';
import { readTranscriptsAsGenes } from './read/annotation/transcripts-as-genes';
import { edgeTableLayout, readEdgeTable } from './read/edge-table';
import { looksLikeGraphFile, readGraphFile } from './read/graph';
import type { TextSource } from './text/source';

export interface InputFormat {
  /** Whether a file that starts with these lines is in this format. */
  recognise: (head: string[]) => unknown;
  read: (source: TextSource, abundances?: AbundanceTable) => AsyncIterable<Gene[]>;
  takesAbundances?: boolean;
}

/** The text formats. The first that recognises a file reads it. */
const INPUT_FORMATS: InputFormat[] = [
  { recognise: transcriptReaderFor, read: readTranscriptsAsGenes, takesAbundances: true },
  { recognise: edgeTableLayout, read: readEdgeTable },
  { recognise: looksLikeGraphFile, read: readGraphFile },
];

/** For file dialogs only: content decides how a file is read. */
export const INPUT_EXTENSIONS = 'graph sgr grp ngraph csv tsv txt gtf gff gff3 bed bam gz'.split(' ');

export function inputFormatOf(head: string[]): InputFormat {
  const format = INPUT_FORMATS.find(({ recognise }) => recognise(head));
  if (format) return format;
  throw new InputError(
    'the format is not recognised. Sluice reads graph files, tables with the columns "from", "to" and "count", ' +
      'IsoQuant folders, GTF, GFF3, BED12 and BAM.',
  );
}
