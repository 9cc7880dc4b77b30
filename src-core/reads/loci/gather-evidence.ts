// Splits the fragments of one locus into genes: by strand, and then by which exons junctions connect.
import type { Interval, Strand } from '../../model/gene';
import { basesIn, intronsOf, sharedBases, spanOf } from '../../model/intervals';
import { collapseFragments } from './collapse';
import { Depths, measureCoverage } from '../measures/coverage';
import type { Blocks, Coverage, GeneEvidence, GeneReads, Junction } from '../../model/evidence';
import { type Fragment, lastBase } from '../alignments/fragment';
import { IntronMap, junctionFault, tallyJunctions, toJunction } from '../measures/junctions';
import type { ReadLocus } from './loci';
import type { FileProfile } from '../alignments/profile';
import { connectSegments, findSegments } from '../measures/segments';
import { snapJunctions } from './snap';
import { countUpTo } from '../../model/sorted';
import { strandByJunctions, strandByNeighbours } from './strand';
import { DEFAULT_THRESHOLDS } from '../../model/thresholds';

/** An unspliced gene has no junction to tell it from genomic DNA or stray RNA, so it needs more reads. */
const UNSPLICED = { minLength: 200, minDepth: 5, minShareOfHost: 0.2 };

export interface Guide {
  strand: Strand;
  exons: Interval[];
}

export interface LocusContext {
  sequence: string;
  profile: FileProfile;
  /** The annotated transcripts that overlap the locus. */
  guides: readonly Guide[];
  /** The strand that an intron's splice motif shows, where a genome was given. */
  motifStrand?: (start: number, end: number) => Strand;
}

interface Group {
  segments: Interval[];
  fragments: Fragment[];
}

/** Gives each fragment to the group whose exons it overlaps most, or else to the one in whose intron it lies. */
function shareOut(fragments: Fragment[], segments: Interval[], groupOf: (Group | undefined)[]): void {
  const starts = segments.map(([start]) => start);
  const hosts: (Group | undefined)[] = [];
  const open: Group[] = [];
  segments.forEach((segment, index) => {
    const group = groupOf[index];
    if (group?.segments[0] === segment) open.push(group);
    if (group?.segments.at(-1) === segment) open.splice(open.indexOf(group), 1);
    hosts.push(open.at(-1));
  });
  for (const fragment of fragments) {
    const { blocks, mate } = fragment;
    let best = hosts[countUpTo(starts, blocks[0]!) - 1];
    let most = 0;
    for (const part of mate ? [blocks, mate] : [blocks]) {
      for (let at = 0; at < part.length; at += 2) {
        for (
          let index = countUpTo(starts, part[at + 1]!) - 1;
          index >= 0 && segments[index]![1] >= part[at]!;
          index--
        ) {
          const shared =
            Math.min(segments[index]![1], part[at + 1]!) - Math.max(starts[index]!, part[at]!) + 1;
          if (shared <= most || !groupOf[index]) continue;
          best = groupOf[index];
          most = shared;
        }
      }
    }
    best?.fragments.push(fragment);
  }
}

class LocusSplitter {
  private readonly knownIntrons = new IntronMap<Strand>();
  private spans: Depths | undefined;

  constructor(
    private readonly fragments: Fragment[],
    private readonly context: LocusContext,
  ) {
    for (const { strand, exons } of context.guides) {
      for (const [start, end] of intronsOf(exons)) this.knownIntrons.set(start, end, strand);
    }
  }

  genes(): GeneReads[] {
    const { fragments, knownIntrons } = this;
    const { profile, motifStrand } = this.context;
    if (profile.readType === 'long') snapJunctions(fragments, knownIntrons, profile.indelRate);
    strandByJunctions(fragments, (start, end) => {
      const known = knownIntrons.get(start, end) ?? '.';
      return known === '.' && motifStrand ? motifStrand(start, end) : known;
    });
    strandByNeighbours(fragments);
    return (['+', '-', '.'] as const).flatMap((strand) => {
      const own = fragments.filter((fragment) => fragment.strand === strand);
      if (own.length === 0) return [];
      const whole = this.measure(own);
      return this.groups(own, whole).map((group) => {
        // A strand that was only borrowed from neighbours is not reported.
        const shown = group.fragments.some(({ borrowed }) => !borrowed)
          ? strand
          : this.annotatedStrand(group);
        const measured = group.fragments.length === own.length ? whole : this.measure(group.fragments);
        return {
          sequence: this.context.sequence,
          strand: shown,
          evidence: this.evidence(group.fragments, measured),
        };
      });
    });
  }

  private measure(fragments: Fragment[]): { coverage: Coverage; junctions: Junction[] } {
    const junctions = tallyJunctions(fragments).map((tally) =>
      toJunction(tally, this.knownIntrons.get(tally.start, tally.end) !== undefined),
    );
    return { coverage: measureCoverage(fragments), junctions };
  }

  private groups(
    fragments: Fragment[],
    { coverage, junctions }: Pick<GeneEvidence, 'coverage' | 'junctions'>,
  ): Group[] {
    const { profile } = this.context;
    const thresholds = { ...DEFAULT_THRESHOLDS[profile.readType], ...profile.thresholds };
    const depths = new Depths(coverage);
    const kept = junctions.filter((junction) => !junctionFault(junction, depths, thresholds));
    const segments = findSegments(depths, kept, profile, thresholds);
    const roots = connectSegments(segments, kept);
    const byRoot = new Map<number, Group>();
    roots.forEach((root, index) => {
      if (!byRoot.get(root)?.segments.push(segments[index]!))
        byRoot.set(root, { segments: [segments[index]!], fragments: [] });
    });
    for (const [root, group] of byRoot) {
      if (group.segments.length === 1 && !this.isUnsplicedGene(group.segments[0]!, depths))
        byRoot.delete(root);
    }
    shareOut(
      fragments,
      segments,
      roots.map((root) => byRoot.get(root)),
    );
    return [...byRoot.values()].filter((group) => group.fragments.length > 0);
  }

  private isUnsplicedGene(exon: Interval, depths: Depths): boolean {
    const depth = depths.mean(...exon);
    if (basesIn([exon]) < UNSPLICED.minLength || depth < UNSPLICED.minDepth) return false;
    // Whatever passes over it, on either strand and introns included, may be its source.
    this.spans ??= new Depths(
      measureCoverage(
        this.fragments.map((fragment) => ({
          blocks: [fragment.blocks[0]!, lastBase(fragment)],
          reads: fragment.reads,
        })),
      ),
    );
    return depth >= UNSPLICED.minShareOfHost * this.spans.mean(...exon);
  }

  private guidesWithin([start, end]: Interval): Guide[] {
    return this.context.guides.filter(({ exons }) => exons[0]![0] <= end && start <= exons.at(-1)![1]);
  }

  /** For a gene whose reads show no strand: that of the annotated exons that it overlaps, if they agree. */
  private annotatedStrand({ segments }: Group): Strand {
    const overlapping = this.guidesWithin(spanOf(segments)).filter(({ exons }) =>
      exons.some((exon) => segments.some((segment) => sharedBases(exon, segment) > 0)),
    );
    const strands = new Set(overlapping.map(({ strand }) => strand));
    return strands.size === 1 ? overlapping[0]!.strand : '.';
  }

  private evidence(
    fragments: Fragment[],
    { coverage, junctions }: Pick<GeneEvidence, 'coverage' | 'junctions'>,
  ): GeneEvidence {
    const { profile } = this.context;
    const { readType, fragmentLength, fragmentSpread } = profile;
    const seen = new IntronMap<true>();
    for (const { start, end } of junctions) seen.set(start, end, true);
    const guides: Blocks[] = this.guidesWithin([
      coverage.start,
      coverage.lengths.reduce((end, length) => end + length, coverage.start),
    ])
      .filter(
        ({ exons }) => exons.length > 1 && intronsOf(exons).every(([start, end]) => seen.get(start, end)),
      )
      .map(({ exons }) => exons.flat());
    const thresholds = { ...DEFAULT_THRESHOLDS[readType], ...profile.thresholds };
    const chains = collapseFragments(fragments, junctions, profile);
    return {
      readType,
      fragmentLength,
      fragmentSpread,
      thresholds,
      coverage,
      junctions,
      chains,
      ...(guides.length > 0 && { guides }),
    };
  }
}

/** The evidence for each gene of a locus. Changes the fragments in place. */
export function gatherEvidence({ fragments }: ReadLocus, context: LocusContext): GeneReads[] {
  // Most loci of a real library are one or two stray reads.
  if (
    fragments.length < UNSPLICED.minDepth &&
    fragments.every(
      ({ blocks, mate, reads }) => reads === 1 && blocks.length === 2 && (mate?.length ?? 2) === 2,
    )
  )
    return [];
  return new LocusSplitter(fragments, context).genes();
}
