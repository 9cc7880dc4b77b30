// The short names of exons that have coordinates, which are too long for a box or a sentence.
import type { Gene, Interval, Locus } from '../model/gene';
import { sharedBases } from '../model/intervals';

/** Per node; `null` for one that covers no bases. */
export type ExonLabels = (string | null)[];

type Placement = Pick<Locus, 'exons' | 'strand'>;

/** The nodes of each exon, that is of each run of segments that touch. Both run from the 5′ end. */
function segmentsByExon({ exons, strand }: Placement): number[][] {
  const ascending = [...exons.keys()]
    .filter((node) => exons[node])
    .sort((a, b) => exons[a]![0] - exons[b]![0] || exons[a]![1] - exons[b]![1]);
  const runs: number[][] = [];
  let reach = -Infinity;
  for (const node of ascending) {
    const [start, end] = exons[node]!;
    if (start > reach + 1) runs.push([]);
    runs.at(-1)!.push(node);
    reach = Math.max(reach, end);
  }
  return strand === '-' ? runs.reverse().map((run) => run.reverse()) : runs;
}

/** a, b, … z, aa, ab, … */
function letters(index: number): string {
  return (index >= 26 ? letters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(97 + (index % 26));
}

const withoutLetters = (label: string) => label.replace(/[a-z]+$/, '');

/** Numbers the exons from the 5′ end, and letters the segments of one that has several: 1, 2a, 2b, 3. */
export function numberExons(placement: Placement): ExonLabels {
  const labels: ExonLabels = placement.exons.map(() => null);
  segmentsByExon(placement).forEach((nodes, index) => {
    nodes.forEach((node, part) => (labels[node] = `${index + 1}${nodes.length > 1 ? letters(part) : ''}`));
  });
  return labels;
}

interface LabelledExon {
  exon: Interval;
  label: string;
}

function labelledExons({ locus, exonLabels }: Gene): LabelledExon[] {
  if (!locus) return [];
  return (exonLabels ?? numberExons(locus)).flatMap((label, node) => {
    const exon = locus.exons[node];
    return exon && label !== null ? [{ exon, label }] : [];
  });
}

/** Hands each earlier label that is still free to the unlabelled node that shares most bases with its exon. */
function inherit(labels: ExonLabels, { exons }: Placement, earlier: readonly LabelledExon[]): void {
  const claims = exons.flatMap((exon, node) =>
    earlier.flatMap((old) => {
      const shared = exon ? sharedBases(exon, old.exon) : 0;
      return shared > 0 ? [{ node, label: old.label, shared }] : [];
    }),
  );
  const given = new Set(labels);
  for (const { node, label } of claims.sort((a, b) => b.shared - a.shared)) {
    if (labels[node] !== null || given.has(label)) continue;
    labels[node] = label;
    given.add(label);
  }
}

/** Gives the rest labels that no exon has had: a new segment of exon 2 is 2c, and a new exon after it 2.1. */
function labelNewcomers(labels: ExonLabels, placement: Placement, earlier: readonly LabelledExon[]): void {
  const taken = new Set(earlier.flatMap(({ label }) => [label, withoutLetters(label)]));
  const claimFirstFree = (spell: (attempt: number) => string) => {
    let attempt = 0;
    while (taken.has(spell(attempt))) attempt++;
    taken.add(spell(attempt));
    return spell(attempt);
  };
  let number = '0';
  for (const nodes of segmentsByExon(placement)) {
    const known = nodes.map((node) => labels[node]).find((label) => label !== null);
    const upstream = Number.parseInt(number);
    number = known ?? claimFirstFree((attempt) => `${upstream}.${attempt + 1}`);
    if (nodes.length === 1) labels[nodes[0]!] = number;
    for (const node of nodes) {
      const stem = withoutLetters(number);
      number = labels[node] ??= claimFirstFree((attempt) => stem + letters(attempt));
    }
  }
}

/** Labels for a rebuilt gene under which every exon stays what it was in `versions`, of which the first counts most. */
export function lastingLabels(placement: Placement, versions: readonly Gene[]): ExonLabels {
  const labels: ExonLabels = placement.exons.map(() => null);
  const earlier = versions.map(labelledExons);
  for (const exons of earlier) inherit(labels, placement, exons);
  labelNewcomers(labels, placement, earlier.flat());
  return labels;
}
