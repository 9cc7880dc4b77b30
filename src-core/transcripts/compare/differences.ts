// How one transcript differs from another, in words. See docs/isoforms.md#differences.
import type { Interval } from '../../model/gene';
import { basesIn, intronsOf, joinIntervals, sharedBases, spanOf } from '../../model/intervals';
import type { Placed } from '../placed';

export interface Difference {
  /** What the first transcript does, such as "skips exon 5". */
  text: string;
  /** Where on the genome. */
  stretch: Interval;
  /** It only starts or ends elsewhere in the same exon, which reads show less surely than a junction. */
  isEndShift?: true;
}

/** Names an exon of either transcript, or says nothing. */
export type ExonNamer = (exon: Interval) => string | undefined;

/** Exons of the two transcripts that overlap, directly or through others. */
interface Cluster {
  own: Interval[];
  base: Interval[];
}

/** The words for one end of an exon or a transcript. Index 0 is the 5′ end, as in an interval of a mirrored exon. */
const ENDS = [
  { site: 'acceptor', verb: 'starts', inward: 'later', outward: 'before' },
  { site: 'donor', verb: 'ends', inward: 'earlier', outward: 'after' },
] as const;
type End = 0 | 1;

const bases = (count: number) => `${count} base${count === 1 ? '' : 's'}`;
const shift = (by: number) => `${bases(Math.abs(by))} ${by > 0 ? 'later' : 'earlier'}`;

/**
 * What sets `own` apart from `base`, from 5′ to 3′; nothing if they have the same exons. Exons go by their numbers in
 * `base` unless `nameOf` is given. A transcript of unknown strand is read as the other is, or else from the left.
 */
export function differencesBetween(own: Placed, base: Placed, nameOf?: ExonNamer): Difference[] {
  const strand = own.strand === '.' ? base.strand : own.strand;
  // Mirrored, a minus-strand transcript runs to the right like any other. Mirroring twice changes nothing.
  const mirror = ([start, end]: Interval): Interval => (strand === '-' ? [-end, -start] : [start, end]);
  const [ownExons, baseExons] = [own, base].map(({ exons }) => exons.map(mirror).sort((a, b) => a[0] - b[0]));
  const name: ExonNamer = (exon) =>
    nameOf
      ? nameOf(mirror(exon))
      : baseExons!.includes(exon)
        ? String(baseExons!.indexOf(exon) + 1)
        : undefined;
  const found = new Comparison(ownExons!, baseExons!, name, strand !== '.').differences();
  return Array.from(found, (difference) => ({ ...difference, stretch: mirror(difference.stretch) }));
}

class Comparison {
  constructor(
    private readonly own: Interval[],
    private readonly base: Interval[],
    private readonly nameOf: ExonNamer,
    private readonly isStranded: boolean,
  ) {}

  *differences(): Generator<Difference> {
    const { own, base } = this;
    let unshared: Cluster = { own: [], base: [] };
    let previous: Cluster | undefined;
    for (const span of overlapSpans([...own, ...base])) {
      const within = (exons: Interval[]) => exons.filter((exon) => sharedBases(exon, span) > 0);
      const cluster = { own: within(own), base: within(base) };
      if (cluster.own.length === 0 || cluster.base.length === 0) {
        unshared.own.push(...cluster.own);
        unshared.base.push(...cluster.base);
        continue;
      }
      yield* previous ? this.innerExons(unshared, previous) : this.outerExons(unshared, 0);
      yield* this.edge(cluster, 0);
      yield* this.introns(cluster);
      yield* this.edge(cluster, 1);
      [previous, unshared] = [cluster, { own: [], base: [] }];
    }
    if (previous) yield* this.outerExons(unshared, 1);
    else if (own.length > 0) yield { text: 'shares no exon', stretch: spanOf(own) };
  }

  /** "exon 5", "exons 5 and 6" or "exons 5 to 8". */
  private named(exons: Interval[]): string {
    const [first, last] = [this.nameOf(exons[0]!), this.nameOf(exons.at(-1)!)];
    if (exons.length === 1) return first ? `exon ${first}` : `an exon of ${bases(basesIn(exons))}`;
    if (!first || !last) return `${exons.length} exons of ${bases(basesIn(exons))} in all`;
    return `exons ${first} ${exons.length === 2 ? 'and' : 'to'} ${last}`;
  }

  /** Exons that only one of the two has, between exons that both have. */
  private *innerExons({ own, base }: Cluster, previous: Cluster): Generator<Difference> {
    if (own.length + base.length === 0) return;
    const stretch = spanOf([...own, ...base]);
    if (own.length === 0) yield { text: `skips ${this.named(base)}`, stretch };
    else if (base.length > 0)
      yield { text: `has ${this.named(own)} in place of ${this.named(base)}`, stretch };
    else yield { text: `adds ${this.named(own)} after ${this.named(previous.base.slice(-1))}`, stretch };
  }

  /** Those beyond the first or the last exon that both have. */
  private *outerExons({ own, base }: Cluster, end: End): Generator<Difference> {
    if (own.length + base.length === 0) return;
    const { verb, inward } = ENDS[end];
    const stretch = spanOf([...own, ...base]);
    if (own.length === 0) yield { text: `${verb} ${inward}, without ${this.named(base)}`, stretch };
    else if (base.length === 0) yield { text: `${verb} further out, with ${this.named(own)}`, stretch };
    else yield { text: `${verb} with ${this.named(own)} in place of ${this.named(base)}`, stretch };
  }

  /** One outer edge of a cluster, which in each transcript is a splice site or its own end. */
  private *edge(cluster: Cluster, end: End): Generator<Difference> {
    const outermost = (exons: Interval[]) => exons.at(end === 0 ? 0 : -1)!;
    const [own, base] = [outermost(cluster.own), outermost(cluster.base)];
    const by = own[end] - base[end];
    if (by === 0) return;
    const [low, high] = by < 0 ? [own[end], base[end]] : [base[end], own[end]];
    const stretch: Interval = end === 0 ? [low, high - 1] : [low + 1, high];
    const { site, verb, outward } = ENDS[end];
    const [ownEnds, baseEnds] = [own === outermost(this.own), base === outermost(this.base)];
    const exon = this.named([base]);
    const reachesFurther = end === 0 ? by < 0 : by > 0;
    if (ownEnds && baseEnds) yield { text: `${verb} ${shift(by)}`, stretch, isEndShift: true };
    else if (ownEnds) {
      const where = reachesFurther ? `in the intron, ${bases(Math.abs(by))} ${outward}` : 'within';
      yield { text: `${verb} ${where} ${exon}`, stretch, ...(!reachesFurther && { isEndShift: true }) };
    } else if (baseEnds) {
      yield {
        text: `is spliced ${reachesFurther ? `${bases(Math.abs(by))} ${outward}` : 'within'} ${exon}`,
        stretch,
      };
    } else {
      const name = this.isStranded ? site : `${end === 0 ? 'left' : 'right'} splice site`;
      yield { text: `${name} of ${exon} is ${shift(by)}`, stretch };
    }
  }

  /** Within a cluster, each intron of one transcript lies in an exon of the other. */
  private introns({ own, base }: Cluster): Difference[] {
    const retained = intronsOf(base).map((stretch, index) => ({
      text: `retains the intron after ${this.named([base[index]!])}`,
      stretch,
    }));
    const removed = intronsOf(own).map((stretch) => ({
      text: `splices ${bases(basesIn([stretch]))} out of ${this.named(base.filter((exon) => sharedBases(exon, stretch) > 0))}`,
      stretch,
    }));
    return [...retained, ...removed].sort((a, b) => a.stretch[0] - b.stretch[0]);
  }
}

/** As `joinIntervals`, but exons that only abut stay apart: at twice the scale there is a gap between them. */
function overlapSpans(exons: Interval[]): Interval[] {
  return joinIntervals(exons.map(([start, end]) => [2 * start, 2 * end])).map(([start, end]) => [
    start / 2,
    end / 2,
  ]);
}
