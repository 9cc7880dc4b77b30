// The library type, from how spliced reads lie to the strands of their introns.
import type { Strand } from '../../model/gene';
import { type Alignment, type Library, libraryStrand } from './alignment';

/** An intron counts for at most this many reads, so that one misaligned pile cannot outvote the genes. */
const MOST_VOTES = 100;
/** Fewer tagged reads than this do not settle the library type. */
export const LEAST_TAGS = 100;
/** A stranded library has up to a few percent of its reads the wrong way round. */
const STRANDED_SHARE = 0.95;
/** A stated type is questioned if more than this share of so many reads disagree: halfway to an unstranded library. */
const CONTRADICTED = { reads: 10, share: 0.25 };

/** The reads whose first intron this is. */
export interface IntronVote {
  sequence: number;
  start: number;
  end: number;
  reads: number;
  /** Those that a library of type `fr` puts on the plus strand. */
  plusIfFr: number;
  tagged: number;
  /** The tagged ones whose tag agrees with `fr`. */
  taggedAsFr: number;
}

/** For the spliced reads of one sequence. */
export class IntronVotes {
  /** The reads, with no intron counted for more than its most. */
  weight = 0;
  private readonly byPlace = new Map<string, IntronVote>();

  get introns(): Iterable<IntronVote> {
    return this.byPlace.values();
  }

  add({ sequence, blocks, flags, strand }: Alignment): void {
    const [start, end] = [blocks[1]! + 1, blocks[2]! - 1];
    const place = `${start}-${end}`;
    let vote = this.byPlace.get(place);
    if (!vote)
      this.byPlace.set(
        place,
        (vote = { sequence, start, end, reads: 0, plusIfFr: 0, tagged: 0, taggedAsFr: 0 }),
      );
    const strandIfFr = libraryStrand(flags, 'fr');
    if (++vote.reads <= MOST_VOTES) this.weight++;
    if (strandIfFr === '+') vote.plusIfFr++;
    if (strand !== '.') vote.tagged++;
    if (strand === strandIfFr) vote.taggedAsFr++;
  }
}

interface Votes {
  all: number;
  forFr: number;
}

/** An intron's votes are scaled down and not cut off, since a sorted file puts forward reads first. */
function sum(introns: readonly Votes[]): Votes {
  const total = { all: 0, forFr: 0 };
  for (const { all, forFr } of introns) {
    total.all += Math.min(all, MOST_VOTES);
    total.forFr += all > MOST_VOTES ? (MOST_VOTES * forFr) / all : forFr;
  }
  return total;
}

export function countTags(introns: readonly IntronVote[]): Votes {
  return sum(introns.map(({ tagged, taggedAsFr }) => ({ all: tagged, forFr: taggedAsFr })));
}

/** A library is stranded if nearly all spliced reads lie the same way round to the aligner's strand tags. */
export function inferLibrary(introns: readonly IntronVote[], leastTags = LEAST_TAGS): Library | undefined {
  const { all, forFr } = countTags(introns);
  if (all < leastTags) return undefined;
  if (forFr / all >= STRANDED_SHARE) return 'fr';
  return (all - forFr) / all >= STRANDED_SHARE ? 'rf' : undefined;
}

/** So many tags seldom all agree by chance, and are enough to confirm a type that another sample has shown. */
const CONFIRMING_TAGS = 10;

/** Each sample's type. One that is too shallow to show its own gets another's, if the few tags that it has agree. */
export function shareLibraries(
  samples: readonly { library?: Library; introns: readonly IntronVote[] }[],
): (Library | undefined)[] {
  const shown = new Set(samples.map(({ library }) => library));
  return samples.map(({ library, introns }) => {
    const likely = library ?? inferLibrary(introns, CONFIRMING_TAGS);
    return shown.has(likely) ? likely : undefined;
  });
}

function countKnownIntrons(introns: readonly IntronVote[], strandOf: (intron: IntronVote) => Strand): Votes {
  return sum(
    introns.flatMap((intron) => {
      const { reads, plusIfFr } = intron;
      const strand = strandOf(intron);
      return strand === '.' ? [] : { all: reads, forFr: strand === '+' ? plusIfFr : reads - plusIfFr };
    }),
  );
}

/** A warning if the reads contradict the stated type. Where they have no tags, `strandOf` may know their introns. */
export function questionLibrary(
  stated: Library,
  introns: readonly IntronVote[],
  strandOf: (intron: IntronVote) => Strand,
): string | undefined {
  const tags = countTags(introns);
  const hasTags = tags.all >= CONTRADICTED.reads;
  const { all, forFr } = hasTags ? tags : countKnownIntrons(introns, strandOf);
  const share = (stated === 'fr' ? all - forFr : forFr) / all;
  if (all < CONTRADICTED.reads || share <= CONTRADICTED.share) return undefined;
  const witnesses = hasTags ? "the aligner's strand tags" : 'the reads across introns of known strand';
  const remedy =
    share >= 1 - CONTRADICTED.share
      ? `It is probably ${stated === 'fr' ? 'rf' : 'fr'}.`
      : 'It is probably unstranded, so state no type.';
  return `The library type was given as ${stated}, but ${Math.round(100 * share)}% of ${witnesses} disagree, so genes may be split or on the wrong strand. ${remedy}`;
}
