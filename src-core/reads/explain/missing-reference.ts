// Why an annotated transcript is not among the reported ones.
import type { Gene, Interval, ReferenceTranscript } from '../../model/gene';
import type { GeneResult, WeightedPath } from '../../model/result';
import { intronsOf, joinIntervals, sharedBases } from '../../model/intervals';
import { matchReference } from '../../transcripts/reference-match';
import { Depths } from '../measures/coverage';
import type { GeneEvidence, Junction } from '../../model/evidence';
import { IntronMap, type JunctionFault, junctionFault } from '../measures/junctions';
import { fitsTranscript } from './support';

export type Absence =
  | { kind: 'no-reads'; junctions: Interval[] }
  /** None of this gene's reads crosses these, but the evidence does not tell whether another gene's do. */
  | { kind: 'not-in-gene'; junctions: Interval[] }
  | { kind: 'junction-filtered'; junction: Junction; fault: JunctionFault }
  | { kind: 'exon-filtered'; stretch: Interval; depth: number }
  /** It is a candidate, but below the least confidence, count or share. */
  | { kind: 'left-out'; count: number; confidence?: number }
  /** Reads that fit it and no reported transcript were too few to earn it a place. */
  | { kind: 'too-thin'; ownReads: number }
  /** Indices of reported transcripts that between them take its reads. */
  | { kind: 'explained'; by: number[] };

export interface MissingReference {
  reference: ReferenceTranscript;
  absence: Absence;
}

/** The first stretch that the transcript needs and the graph lacks. Its outer exons may end sooner. */
function missingStretch(exons: readonly Interval[], inGraph: readonly Interval[]): Interval | undefined {
  if (exons.length === 1)
    return inGraph.some((other) => sharedBases(other, exons[0]!) > 0) ? undefined : exons[0];
  const covered = inGraph.filter((other) => sharedBases(other, [exons[0]![0], exons.at(-1)![1]]) > 0);
  for (const exon of exons) {
    const [start, end] = [Math.max(exon[0], covered[0]![0]), Math.min(exon[1], covered.at(-1)![1])];
    const reached = inGraph.find(([first, last]) => first <= start && start <= last)?.[1] ?? start - 1;
    if (reached < end)
      return [reached + 1, Math.min(end, (inGraph.find(([first]) => first > reached)?.[0] ?? Infinity) - 1)];
  }
  return undefined;
}

/** Hands the transcript's reads to reported transcripts, those that take most first. */
function shareOutReads(
  exons: readonly Interval[],
  reported: readonly Interval[][],
  evidence: GeneEvidence,
): Absence {
  const own = exons.flat();
  const others = reported.map((other) => other.flat());
  let left = evidence.chains
    .filter((chain) => fitsTranscript(chain, own, evidence))
    .map((chain) => ({
      reads: chain.reads,
      fits: others.map((other) => fitsTranscript(chain, other, evidence)),
    }));
  const by: number[] = [];
  for (;;) {
    const taken = others.map((_, index) =>
      left.reduce((sum, { reads, fits }) => sum + (fits[index] ? reads : 0), 0),
    );
    const best = taken.indexOf(Math.max(...taken));
    if (!taken[best]) break;
    by.push(best);
    left = left.filter(({ fits }) => !fits[best]);
  }
  const ownReads = left.reduce((sum, { reads }) => sum + reads, 0);
  return ownReads > 0 || by.length === 0
    ? { kind: 'too-thin', ownReads }
    : { kind: 'explained', by: by.sort((a, b) => a - b) };
}

/** The gene's annotated transcripts that the result lacks, each with the plainest reason. */
export function missingReferences(
  gene: Gene,
  result: Pick<GeneResult, 'transcripts' | 'leftOut'>,
): MissingReference[] {
  const { evidence, locus, reference: references = [] } = gene;
  if (!evidence || !locus) return [];
  const exonsOf = ({ path }: WeightedPath) =>
    joinIntervals(path.map((node) => locus.exons[node]).filter((exon) => !!exon));
  const reported = result.transcripts.map(exonsOf);
  const inGraph = joinIntervals(locus.exons.filter((exon) => exon !== null));
  const depths = new Depths(evidence.coverage);
  const seen = new IntronMap<Junction>();
  for (const junction of evidence.junctions) seen.set(junction.start, junction.end, junction);

  const absenceOf = (reference: ReferenceTranscript): Absence => {
    const introns = intronsOf(reference.exons);
    const candidate = result.leftOut?.find((transcript) => matchReference(exonsOf(transcript), [reference]));
    if (candidate) return { kind: 'left-out', count: candidate.weight, confidence: candidate.confidence };
    const junctions = introns.flatMap((intron) => seen.get(...intron) ?? []);
    const filtered = junctions.flatMap((junction) => {
      const fault = junctionFault(junction, depths, evidence.thresholds);
      return fault ? { kind: 'junction-filtered' as const, junction, fault } : [];
    });
    const decisive = filtered.find(({ fault }) => fault === 'struck' || fault === 'elsewhere');
    if (decisive) return decisive;
    const unread = introns.filter((intron) => seen.get(...intron)?.reads === 0);
    if (unread.length > 0) return { kind: 'no-reads', junctions: unread };
    const unlisted = introns.filter((intron) => !seen.get(...intron));
    if (unlisted.length > 0) return { kind: 'not-in-gene', junctions: unlisted };
    if (filtered[0]) return filtered[0];
    const stretch = missingStretch(reference.exons, inGraph);
    if (stretch) return { kind: 'exon-filtered', stretch, depth: depths.mean(...stretch) };
    return shareOutReads(reference.exons, reported, evidence);
  };
  return references
    .filter((reference) => !reported.some((exons) => matchReference(exons, [reference])))
    .map((reference) => ({ reference, absence: absenceOf(reference) }));
}
