// From the fragments of one locus to the evidence for each of its genes. See docs/reads.md#genes.
import type { GeneEvidence, GeneReads, Junction } from '../../model/evidence';
import type { Interval, Strand } from '../../model/gene';
import { basesIn, intronsOf, sharedBases, spanOf } from '../../model/intervals';
import { type Fragment, lastBase } from '../alignments/fragment';
import { type PackedFragments, unpackFragments } from '../alignments/packed-fragments';
import { worstIndelRate } from '../alignments/pooled-profile';
import { NOISY } from '../alignments/profile';
import { Depths, measureCoverage } from '../measures/coverage';
import { inOrder, IntronMap, type JunctionTally, tallyJunctions } from '../measures/junctions';
import { findStructure } from '../measures/structure';
import { chainsOf, measureSamples, withPeakShares } from './by-sample';
import { type Group, groupFragments } from './gene-groups';
import { motifStrand, primedEnds } from './genome-signs';
import type { Guide, LocusContext, PreparedLocus } from './locus-context';
import { measureFragments, type Measures, mostErrors } from './measure-fragments';
import { snapJunctions } from './snap';
import { strandByJunctions, strandByNeighbours } from './strand';

/** An unspliced gene has no junction to tell it from genomic DNA or stray RNA, so it needs more reads. */
const UNSPLICED = { minLength: 200, minDepth: 5, minShareOfHost: 0.2 };

/** Whether an exon has reads enough to be a gene by itself. */
export const isLongAndDeep = (exon: Interval, depths: Depths): boolean =>
  basesIn([exon]) >= UNSPLICED.minLength && depths.mean(...exon) >= UNSPLICED.minDepth;

const readsIn = (fragments: readonly Fragment[]) => fragments.reduce((sum, { reads }) => sum + reads, 0);

class LocusSplitter {
  private readonly knownIntrons = new IntronMap<Strand>();
  /** The reads across each intron, on both strands and in all genes. */
  private readonly crossings = new IntronMap<JunctionTally>();
  private spans: Depths | undefined;

  constructor(
    private readonly fragments: Fragment[],
    private readonly context: LocusContext,
  ) {
    for (const { strand, exons } of context.guides) {
      for (const [start, end] of intronsOf(exons)) {
        const isOnBoth = (this.knownIntrons.get(start, end) ?? strand) !== strand;
        this.knownIntrons.set(start, end, isOnBoth ? '.' : strand);
      }
    }
  }

  genes(): GeneReads[] {
    const { fragments, knownIntrons } = this;
    const { profiles, guides, genome } = this.context;
    snapJunctions(fragments, knownIntrons, profiles);
    strandByJunctions(fragments, knownIntrons, genome && ((start, end) => motifStrand(genome, start, end)));
    strandByNeighbours(fragments, guides);
    if (guides.length > 0)
      for (const tally of tallyJunctions(fragments, profiles.map(mostErrors)))
        this.crossings.set(tally.start, tally.end, tally);
    return (['+', '-', '.'] as const).flatMap((strand) => this.genesOn(strand));
  }

  private genesOn(strand: Strand): GeneReads[] {
    const { context, knownIntrons } = this;
    const own = this.fragments.filter((fragment) => fragment.strand === strand);
    if (own.length === 0) return [];
    const guides = context.guides
      .filter((guide) => guide.strand === strand || guide.strand === '.')
      .map(({ exons }) => exons.flat());
    const whole = measureFragments(own, guides, knownIntrons, context);
    const depths = Depths.of(whole.coverage);
    const groups = groupFragments(own, findStructure(whole, depths), (exon) =>
      this.isUnsplicedGene(exon, depths),
    );
    return groups.map((group) => {
      const { fragments } = group;
      // A strand that was only borrowed from neighbours is not reported.
      const shown = fragments.some(({ borrowed }) => !borrowed)
        ? strand
        : this.annotatedStrand(group, strand);
      const measures =
        fragments.length === own.length
          ? whole
          : measureFragments(fragments, group.guides, knownIntrons, context);
      return { sequence: context.sequence, strand: shown, evidence: this.evidenceOf(group, measures, shown) };
    });
  }

  private evidenceOf({ fragments, segments }: Group, measures: Measures, strand: Strand): GeneEvidence {
    const { profiles, genome } = this.context;
    const chains = chainsOf(fragments, measures.junctions, profiles);
    const isLong = (sample: number) => profiles[sample]!.readType === 'long';
    const longChains = chains.filter(({ sampleReads }) => isLong(sampleReads?.findIndex(Boolean) ?? 0));
    const annotated = this.guidesWithin(spanOf(segments));
    const ambiguous = readsIn(fragments.filter((fragment) => fragment.ambiguous));
    const primed = genome && strand !== '.' ? primedEnds(genome, longChains, strand) : [];
    const junctions =
      annotated.length > 0 ? this.withCrossingsElsewhere(measures.junctions, annotated) : measures.junctions;
    const samples = profiles.length > 1 ? measureSamples(fragments, profiles) : undefined;
    return {
      ...measures,
      junctions: samples ? withPeakShares(junctions, measures.coverage, samples) : junctions,
      chains,
      ...(samples && { samples }),
      ...(annotated.length > 0 && { annotated: true }),
      ...(worstIndelRate(profiles) > NOISY && { noisy: true }),
      ...(ambiguous > 0 && { ambiguousShare: ambiguous / readsIn(fragments) }),
      ...(primed.length > 0 && { primedEnds: primed }),
    };
  }

  /** Adds the annotated junctions whose reads went to other genes, so that none is said to have no reads. */
  private withCrossingsElsewhere(junctions: readonly Junction[], annotated: readonly Guide[]): Junction[] {
    const byIntron = new Map(junctions.map((junction) => [`${junction.start}-${junction.end}`, junction]));
    for (const [start, end] of annotated.flatMap(({ exons }) => intronsOf(exons))) {
      const { reads, sampleReads } = this.crossings.get(start, end) ?? {};
      if (reads && !byIntron.get(`${start}-${end}`)?.reads)
        byIntron.set(`${start}-${end}`, {
          start,
          end,
          reads,
          known: true,
          elsewhere: true,
          ...(sampleReads && { sampleReads }),
        });
    }
    return [...byIntron.values()].sort(inOrder);
  }

  private isUnsplicedGene(exon: Interval, depths: Depths): boolean {
    if (!isLongAndDeep(exon, depths)) return false;
    // Whatever passes over it, on either strand and introns included, may be its source.
    this.spans ??= new Depths(
      measureCoverage(
        this.fragments.map((fragment) => ({
          blocks: [fragment.blocks[0]!, lastBase(fragment)],
          reads: fragment.reads,
        })),
      ),
    );
    return depths.mean(...exon) >= UNSPLICED.minShareOfHost * this.spans.mean(...exon);
  }

  private guidesWithin([start, end]: Interval): Guide[] {
    return this.context.guides.filter(({ exons }) => exons[0]![0] <= end && start <= exons.at(-1)![1]);
  }

  /** For a gene whose reads show no strand: that of the annotated exons that it overlaps, if they agree. */
  private annotatedStrand({ segments, guides }: Group, borrowed: Strand): Strand {
    if (guides.length > 0) return borrowed;
    const overlapping = this.guidesWithin(spanOf(segments)).filter(({ exons }) =>
      exons.some((exon) => segments.some((segment) => sharedBases(exon, segment) > 0)),
    );
    const strands = new Set(overlapping.map(({ strand }) => strand));
    return strands.size === 1 ? overlapping[0]!.strand : '.';
  }
}

/** Whether a locus is only a few stray reads, as most in a real library are. Without an annotation it has no gene. */
export function isStray(packed: PackedFragments): boolean {
  return (
    packed.count < UNSPLICED.minDepth &&
    unpackFragments(packed).every(
      ({ blocks, mate, reads }) => reads === 1 && blocks.length === 2 && (mate?.length ?? 2) === 2,
    )
  );
}

/** The evidence for each gene of a locus. */
export const gatherEvidence = (locus: PreparedLocus): GeneReads[] =>
  new LocusSplitter(unpackFragments(locus.fragments), locus).genes();
