// The structural categories of SQANTI3 (Pardo-Palacios and others, 2024). See docs/isoforms.md#categories.
import type { Gene, Interval, ReferenceTranscript } from '../../model/gene';
import { intronsOf, sharedBases, spanOf } from '../../model/intervals';
import type { Placed } from '../placed';
import { basesInBoth, isFromInput, mayShareStrand } from '../reference-gene';
import { isSameTranscript, matchReference } from '../reference-match';
import { nearestOf, sharedSpliceSites } from './nearest';

export type StructuralCategory =
  | 'full-splice_match'
  | 'incomplete-splice_match'
  | 'novel_in_catalog'
  | 'novel_not_in_catalog'
  | 'fusion'
  | 'genic'
  | 'antisense'
  | 'genic_intron'
  | 'intergenic';

export interface Classification {
  category: StructuralCategory;
  /** The annotated transcript that it matches, or else is most like. Absent if none shares an exonic base with it. */
  nearest?: ReferenceTranscript;
  /** For an incomplete match: the transcript that it is a part of. Another is nearer only if it all but matches. */
  partOf?: ReferenceTranscript;
}

/** As far as aligners misplace a junction, and as most tandem splice sites lie apart. */
const SMALL_SHIFT = 15;

type Exons = readonly Interval[];
type References = readonly ReferenceTranscript[];

const contains = (outer: Interval, inner: Interval) => outer[0] <= inner[0] && inner[1] <= outer[1];
const touches = (exons: Exons, stretch: Interval) => exons.some((exon) => sharedBases(exon, stretch) > 0);

/** Nothing if the gene was not compared with an annotation. */
export function classify(gene: Gene, { exons, strand }: Placed): Classification | undefined {
  const { reference, antisense = [] } = gene;
  if (!reference || isFromInput(reference) || exons.length === 0) return undefined;
  const sense = reference.filter((other) => mayShareStrand(strand, other.strand));
  const match = matchReference(exons, sense);
  if (match) return { category: 'full-splice_match', nearest: match };

  const overlapping = sense.filter((other) => basesInBoth(exons, other.exons) > 0);
  if (overlapping.length > 0)
    return exons.length > 1
      ? classifySpliced(exons, overlapping, sense)
      : classifyUnspliced(exons[0]!, overlapping);

  const span = spanOf(exons);
  const opposite = [...antisense, ...reference.filter((other) => !sense.includes(other))];
  // A spliced transcript is antisense to a gene even inside one of its introns. An unspliced one must meet an exon.
  if (opposite.some((other) => touches(exons.length > 1 ? [spanOf(other.exons)] : other.exons, span)))
    return { category: 'antisense' };
  const introns = [...sense, ...opposite].flatMap((other) => intronsOf(other.exons));
  return { category: introns.some((intron) => contains(intron, span)) ? 'genic_intron' : 'intergenic' };
}

function classifySpliced(exons: Exons, overlapping: References, all: References): Classification {
  const nearest = nearestOf(exons, overlapping)!;
  const partOf = nearestOf(
    exons,
    overlapping.filter((other) => isPartOf(exons, other.exons)),
  );
  if (partOf)
    return {
      category: 'incomplete-splice_match',
      nearest: isNearMiss(exons, nearest.exons) ? nearest : partOf,
      partOf,
    };

  const isRelated = ({ exons: theirs }: ReferenceTranscript) =>
    theirs.length > 1 &&
    (touches(theirs, exons[0]!) || touches(exons, theirs[0]!) || sharedSpliceSites(exons, theirs) > 0);
  if (!overlapping.some(isRelated)) return { category: 'genic', nearest };
  if (joinsGenes(exons, nearest, overlapping)) return { category: 'fusion', nearest };
  const isInCatalog = exons.every(
    ([start, end], index) =>
      (index === 0 || hasSite(all, 0, start)) && (index === exons.length - 1 || hasSite(all, 1, end)),
  );
  return { category: isInCatalog ? 'novel_in_catalog' : 'novel_not_in_catalog', nearest };
}

/** Whether any of them is spliced at this left (0) or right (1) end of an exon. */
export function hasSite(transcripts: References, side: 0 | 1, position: number): boolean {
  return transcripts.some(({ exons }) =>
    exons.some((exon, index) => exon[side] === position && index !== (side === 0 ? 0 : exons.length - 1)),
  );
}

/** Whether its introns are a run of the other's, from the first exon of the other that it meets. */
function isPartOf(exons: Exons, other: Exons): boolean {
  const first = other.findIndex((exon) => sharedBases(exon, exons[0]!) > 0);
  return first >= 0 && isSameTranscript(exons, other.slice(first, first + exons.length));
}

/** Whether the two have the same introns, but for shifts of a few bases. */
function isNearMiss(exons: Exons, other: Exons): boolean {
  const [ours, theirs] = [intronsOf(exons).flat(), intronsOf(other).flat()];
  return (
    ours.length === theirs.length && ours.every((site, at) => Math.abs(site - theirs[at]!) <= SMALL_SHIFT)
  );
}

/** Whether it also overlaps another gene, whose nearest transcript lies wholly apart from `nearest`. */
function joinsGenes(exons: Exons, nearest: ReferenceTranscript, overlapping: References): boolean {
  const otherGenes = new Set(overlapping.map(({ geneId }) => geneId).filter((id) => id !== nearest.geneId));
  return [...otherGenes].some((id) => {
    const theirs = nearestOf(
      exons,
      overlapping.filter(({ geneId }) => geneId === id),
    )!;
    return sharedBases(spanOf(theirs.exons), spanOf(nearest.exons)) === 0;
  });
}

function classifyUnspliced(exon: Interval, overlapping: References): Classification {
  const rules: [StructuralCategory, (theirs: Exons) => boolean][] = [
    ['full-splice_match', (theirs) => theirs.length === 1],
    ['incomplete-splice_match', (theirs) => theirs.some((other) => contains(other, exon))],
    [
      'novel_in_catalog',
      (theirs) => intronsOf(theirs).some(([start, end]) => contains(exon, [start - 1, end + 1])),
    ],
  ];
  for (const [category, holdsFor] of rules) {
    const nearest = nearestOf(
      [exon],
      overlapping.filter(({ exons }) => holdsFor(exons)),
    );
    if (nearest)
      return { category, nearest, ...(category === 'incomplete-splice_match' && { partOf: nearest }) };
  }
  return { category: 'genic', nearest: nearestOf([exon], overlapping) };
}
