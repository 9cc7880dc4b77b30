import type { Gene } from '../model/gene';
import { InputError } from '../model/input-error';
import type { Annotation } from '../transcripts/annotation';
import type { AbundanceTable } from './read/annotation/abundances';
import { NO_BLOCKS } from './read/annotation/bed';
import { looksLikeShortBed } from './read/annotation/short-bed';
import { transcriptReaderFor } from './read/annotation/transcript-files';
import { readTranscriptsAsGenes } from './read/annotation/transcripts-as-genes';
import { edgeTableLayout, readEdgeTable } from './read/edge-table';
import { looksLikeGraphFile, readGraphFile } from './read/graph';
import { junctionReaderFor, readJunctionList } from './read/junctions/junction-list';
import type { TextSource } from './text/source';

/** What other files add to an input. */
interface Companions {
  abundances?: AbundanceTable;
  annotation?: Annotation;
}

export interface InputFormat {
  /** Whether a file that starts with these lines is in this format. */
  recognise: (head: string[]) => unknown;
  read: (source: TextSource, companions: Companions) => AsyncIterable<Gene[]>;
  takesAbundances?: boolean;
}

/** The text formats. The first that recognises a file reads it. */
const INPUT_FORMATS: InputFormat[] = [
  { recognise: junctionReaderFor, read: (source, { annotation }) => readJunctionList(source, annotation) },
  {
    recognise: transcriptReaderFor,
    read: (source, { abundances }) => readTranscriptsAsGenes(source, abundances),
    takesAbundances: true,
  },
  { recognise: edgeTableLayout, read: readEdgeTable },
  { recognise: looksLikeGraphFile, read: readGraphFile },
];

/** Text that a reader above would take for its own, and misread. */
const MISTAKEN_INPUTS: [recognise: InputFormat['recognise'], advice: string][] = [
  [
    ([first = '']) => first.startsWith('{"format":"sluice-project"'),
    'this is a Sluice project, which only the window opens. Export from there, or give the input that it was made from.',
  ],
  [
    ([first = '']) => /^\s*(\[\s*)?\{\s*("[^"]*"\s*:|$)/.test(first),
    'this is JSON, which Sluice writes but does not read. To read its results again, write them as GTF.',
  ],
  [
    looksLikeShortBed,
    `${NO_BLOCKS}. If it is a graph, start it with a line "# name = GENE"; if a table, with its header.`,
  ],
];

/** For file dialogs only: content decides how a file is read. */
export const INPUT_EXTENSIONS = 'graph sgr grp ngraph csv tsv tab txt gtf gff gff3 bed bam sam cram gz'.split(
  ' ',
);

export function inputFormatOf(head: string[]): InputFormat {
  const mistake = MISTAKEN_INPUTS.find(([recognise]) => recognise(head));
  if (mistake) throw new InputError(mistake[1]);
  const format = INPUT_FORMATS.find(({ recognise }) => recognise(head));
  if (format) return format;
  throw new InputError(
    'the format is not recognised. Sluice reads graph files, tables with the columns "from", "to" and "count", ' +
      'junction lists of STAR, regtools and TopHat, GTF, GFF3, BED12, BAM, SAM and CRAM.',
  );
}
