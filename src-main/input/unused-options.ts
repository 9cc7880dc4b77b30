import type { ReadOptions } from '../../src-core/model/read-options';
import type { ReadEvents } from '../files/read-events';

const INPUT_KINDS = {
  graphs: 'graph files and edge tables',
  'intron graphs': 'IsoQuant folders',
  transcripts: 'GTF, GFF3 and BED12',
  reads: 'alignments (BAM, SAM or CRAM)',
};
type InputKind = keyof typeof INPUT_KINDS;

/** The options that only one kind of input takes. */
const SPECIAL_OPTIONS: [option: keyof ReadOptions, label: string, kind: InputKind][] = [
  ['abundanceFile', 'abundance table', 'transcripts'],
  ['minPathReads', 'minimum of reads on a path', 'intron graphs'],
  ['region', 'region', 'reads'],
  ['readType', 'read type', 'reads'],
  ['library', 'library type', 'reads'],
  ['ignoreDuplicates', 'filter of duplicates', 'reads'],
  ['minMappingQuality', 'minimum mapping quality', 'reads'],
  ['ignoreSequences', 'list of sequences to ignore', 'reads'],
  ['thresholds', 'choice of read thresholds', 'reads'],
];

export function warnOfUnusedOptions(input: InputKind, options: ReadOptions, events: ReadEvents): void {
  for (const [option, label, kind] of SPECIAL_OPTIONS) {
    if (options[option] === undefined || kind === input) continue;
    events.onWarning?.(`The ${label} was not used, since it applies only to ${INPUT_KINDS[kind]}.`);
  }
}
