// What a sashimi plot shows, before any pixel is given out: observed depths and junction reads, never fitted ones.
import type { Coverage, GeneEvidence, Junction } from '../../model/evidence';
import type { Gene, Interval } from '../../model/gene';
import { intronsOf, spanOf } from '../../model/intervals';
import { sortedDistinct } from '../../model/sorted';
import { totalReads } from '../../reads/explain/support';
import { exonsOfPath } from '../../transcripts/exon-map';
import type { Theme } from '../drawing/palette';
import { setsByGroup, setsBySample, sumOver, type SampleSet } from '../drawing/sample-sets';
import { mapGene } from '../gene/gene-map';
import { samplesOf, shownTranscripts, type GeneView, type ViewSettings } from '../gene/gene-view';
import { intervalOfItem } from '../gene/item-facts';
import { countOf } from '../gene/numbers';
import { minorTest } from '../graph/minor-edges';

export interface SashimiJunction {
  intron: Interval;
  /** In all samples. */
  reads: number;
  /** Absent if a threshold keeps it out of the graph. */
  edge?: number;
}

export interface SashimiRow {
  name: string;
  /** Such as "4 samples, 1,204 reads". */
  detail: string;
  /** Absent for the row of all reads. */
  colour?: string;
  coverage: Coverage;
  /** Per junction of the model. 0 where it is not drawn in this row. */
  reads: number[];
}

export interface SashimiModel {
  /** Strongest first. */
  junctions: SashimiJunction[];
  rows: SashimiRow[];
  /** Whether some row adds up several samples. */
  hasSums: boolean;
  /** The junctions that have reads, and are left out of every row or of some. */
  unseen: Record<'minor' | 'struck' | 'belowCount', Interval[]>;
}

export type SashimiSettings = Pick<ViewSettings, 'sashimiRows' | 'minJunctionCount' | 'minorJunctions'>;

export const hasSashimi = (gene: Gene): gene is Gene & { evidence: GeneEvidence } =>
  !!gene.evidence && !!gene.locus?.exons.some(Boolean);

export function addCoverages(coverages: readonly Coverage[]): Coverage {
  if (coverages.length === 1) return coverages[0]!;
  const changes = new Map<number, number>();
  const change = (position: number, by: number) => changes.set(position, (changes.get(position) ?? 0) + by);
  for (const { start, lengths, depths } of coverages) {
    let position = start;
    lengths.forEach((length, run) => {
      change(position, depths[run]!);
      change((position += length), -depths[run]!);
    });
  }
  const positions = sortedDistinct(changes.keys());
  let depth = 0;
  return {
    start: positions[0] ?? 1,
    lengths: positions.slice(1).map((position, run) => position - positions[run]!),
    depths: positions.slice(0, -1).map((position) => (depth += changes.get(position)!)),
  };
}

/** The sets of samples that get a row each. Empty where one row holds all reads. */
export function sashimiSets(view: GeneView, rows: ViewSettings['sashimiRows'], theme: Theme): SampleSet[] {
  if (rows === 'pooled') return [];
  return (rows === 'groups' ? setsByGroup : setsBySample)(samplesOf(view), theme);
}

const intronOf = ({ start, end }: Junction): Interval => [start, end];

/** The gene's own junctions that reads cross, strongest first, sorted by whether they are drawn. */
function sortJunctions(view: GeneView, evidence: GeneEvidence, drawsMinor: boolean) {
  const map = mapGene(view.gene);
  const [first, last] = spanOf(map.exons.filter((exon) => !!exon));
  const used = new Set(
    shownTranscripts(view).flatMap(({ path }) => intronsOf(exonsOfPath(map, path)).map(String)),
  );
  const isMinor = minorTest(evidence);
  const sorted: Record<'drawn' | 'minor' | 'struck', Junction[]> = { drawn: [], minor: [], struck: [] };
  for (const junction of evidence.junctions.toSorted((a, b) => b.reads - a.reads)) {
    const { start, end, reads, verdict, elsewhere } = junction;
    const isUsed = used.has(String([start, end]));
    if (reads === 0 || (elsewhere && !isUsed) || end < first || start > last) continue;
    if (verdict === 'struck') sorted.struck.push(junction);
    else if (!drawsMinor && !isUsed && isMinor([start, end], reads)) sorted.minor.push(junction);
    else sorted.drawn.push(junction);
  }
  return sorted;
}

/** The gene must have a sashimi plot. */
export function modelSashimi(view: GeneView, settings: SashimiSettings, theme: Theme): SashimiModel {
  const { gene } = view;
  const evidence = gene.evidence!;
  const samples = samplesOf(view);
  const { drawn, minor, struck } = sortJunctions(view, evidence, settings.minorJunctions);
  const sets = sashimiSets(view, settings.sashimiRows, theme);

  const rowOf = ({ name, members, colour }: SampleSet): SashimiRow => {
    const reads = evidence.chains.reduce((sum, chain) => sum + sumOver(members, chain.sampleReads), 0);
    const { group } = samples[members[0]!]!;
    const what = members.length > 1 ? countOf(members.length, 'sample') : group !== name && group;
    return {
      name,
      detail: [what, countOf(reads, 'read')].filter(Boolean).join(', '),
      colour,
      coverage: addCoverages(members.map((member) => evidence.samples![member]!.coverage)),
      reads: drawn.map(({ sampleReads }) => sumOver(members, sampleReads)),
    };
  };
  const pooled = (): SashimiRow => ({
    name: evidence.samples ? 'All samples' : 'Read depth',
    detail: countOf(totalReads(evidence), 'read'),
    coverage: evidence.coverage,
    reads: drawn.map(({ reads }) => reads),
  });
  const rows = sets.length > 0 ? sets.map(rowOf) : [pooled()];

  const isFew = (reads: number) => reads > 0 && reads < settings.minJunctionCount;
  const belowCount = drawn.filter((_, index) => rows.some(({ reads }) => isFew(reads[index]!)));
  const edges = new Map(
    gene.from.map((_, edge) => [String(intervalOfItem(view, { kind: 'junction', edge })), edge]),
  );
  return {
    junctions: drawn.map((junction) => ({
      intron: intronOf(junction),
      reads: junction.reads,
      edge: edges.get(String(intronOf(junction))),
    })),
    rows: rows.map((row) => ({ ...row, reads: row.reads.map((reads) => (isFew(reads) ? 0 : reads)) })),
    hasSums: sets.some(({ members }) => members.length > 1),
    unseen: {
      minor: minor.map(intronOf),
      struck: struck.map(intronOf),
      belowCount: belowCount.map(intronOf),
    },
  };
}
