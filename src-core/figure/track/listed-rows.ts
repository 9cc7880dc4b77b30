// The rows of transcripts that a file lists: the input's own, and the annotation's.
import type { Gene, InputTranscript, Interval, ListedTranscript, Strand } from '../../model/gene';
import { unitNouns } from '../../transcripts/count-unit';
import { hasBases } from '../../transcripts/sequence/bases';
import { codingSpanOf } from '../../transcripts/sequence/coding-region';
import type { TranscriptModel } from '../../transcripts/transcripts';
import { mapGene } from '../gene/gene-map';
import { transcriptLabel } from '../gene/names';
import { countOf } from '../gene/numbers';
import { referencesToDraw } from './gene-scale';
import type { TrackRow } from './track-model';

const KINDS = {
  input: { label: 'file', title: 'In the file:' },
  reference: { label: 'ref', title: 'Reference' },
};

/** The input's own transcript that has exactly these exons. */
export const twinInInput = (
  { inputTranscripts }: Gene,
  exons: readonly Interval[],
): InputTranscript | undefined => inputTranscripts?.find((own) => String(own.exons) === String(exons));

/** `match` is the place of the shown transcript that it is, or -1. */
function listedRow(
  gene: Gene,
  kind: keyof typeof KINDS,
  listed: InputTranscript & { strand?: Strand },
  match: number,
): TrackRow {
  const { id, name = id, exons, abundance, strand = mapGene(gene).strand } = listed;
  const facts = [
    countOf(exons.length, 'exon'),
    abundance !== undefined && countOf(abundance, ...unitNouns(gene)),
    match >= 0 && `found as ${transcriptLabel(match)}`,
  ];
  const isCodingKnown = listed.cds !== undefined || hasBases(gene, { exons, strand });
  return {
    kind,
    index: -1,
    label: match < 0 ? KINDS[kind].label : `=${transcriptLabel(match)}`,
    match: match < 0 ? undefined : match,
    id,
    name,
    strand,
    exons,
    coding: isCodingKnown ? (codingSpanOf(gene, listed) ?? null) : undefined,
    badges: [],
    faded: false,
    description: `${KINDS[kind].title} ${name === id ? id : `${name} (${id})`}: ${facts.filter(Boolean).join(', ')}`,
  };
}

export function listedRows(gene: Gene, shown: readonly TranscriptModel[]): TrackRow[] {
  const own = gene.inputTranscripts ?? [];
  const twins = shown.map(({ exons }) => twinInInput(gene, exons));
  const shownAs = ({ id }: ListedTranscript) => shown.findIndex(({ referenceId }) => referenceId === id);
  return [
    ...own.map((listed) => listedRow(gene, 'input', listed, twins.indexOf(listed))),
    ...referencesToDraw(gene).map((listed) => listedRow(gene, 'reference', listed, shownAs(listed))),
  ];
}

export const isListed = ({ kind }: TrackRow): boolean => kind === 'input' || kind === 'reference';

const withoutVersion = (id: string) => id.replace(/\.\d+$/, '');

/** The row of this label, ID or name, in any letter case. An ID may lack its version. */
export function findRow(rows: readonly TrackRow[], wanted: string): TrackRow | undefined {
  const namesOf = (row: TrackRow) =>
    [row.id, row.kind === 'transcript' ? row.label : row.name].flatMap((name) => name?.toLowerCase() ?? []);
  const text = wanted.toLowerCase();
  return (
    rows.find((row) => namesOf(row).includes(text)) ??
    rows.find((row) => namesOf(row).some((name) => withoutVersion(name) === text))
  );
}
