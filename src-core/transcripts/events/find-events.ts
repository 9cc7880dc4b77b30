// Local splicing events among a set of transcripts, of the seven kinds that SUPPA defines. See docs/isoforms.md#events.
import type { Interval, Strand } from '../../model/gene';
import { intronsOf, sharedBases } from '../../model/intervals';

/** The last two stand for a donor or acceptor, and for a first or last exon, where the strand is unknown. */
export type EventKind =
  | 'skipped_exon'
  | 'mutually_exclusive_exons'
  | 'retained_intron'
  | 'alternative_donor'
  | 'alternative_acceptor'
  | 'alternative_first_exon'
  | 'alternative_last_exon'
  | 'alternative_splice_site'
  | 'alternative_terminal_exon';

/** One of the two ways through an event. */
export interface Form {
  /** It is spliced at just these introns between the two ends of `span`. */
  introns: Interval[];
  /** The bases that it has and the other form lacks, if any. */
  exon?: Interval;
  /** From the exonic base before the form to the one after it. */
  span: Interval;
  /** The transcript starts or ends with the exon on this side. */
  terminal?: Side;
}

export interface LocalEvent {
  kind: EventKind;
  /** With the exon or intron, with the longer exon, with the more 5′ of two exclusive ones, or with the outer end. */
  included: Form & { exon: Interval };
  excluded: Form;
}

/** Left or right on the genome, as an index into an interval. */
type Side = 0 | 1;
type Exons = readonly Interval[];

/** An intron with the exon on one side of it. */
interface Flank {
  intron: Interval;
  exon: Interval;
  isTerminal: boolean;
}

const formOf = (...introns: Interval[]): Form => ({
  introns,
  span: [introns[0]![0] - 1, introns.at(-1)![1] + 1],
});

export function hasForm(exons: Exons, { introns, span, terminal }: Form): boolean {
  const first = exons.findIndex(([start, end]) => start <= span[0] && span[0] <= end);
  const last = first + introns.length;
  if (first < 0 || last >= exons.length || exons[last]![1] < span[1]) return false;
  if (terminal !== undefined && (terminal === 0 ? first > 0 : last < exons.length - 1)) return false;
  return introns.every(
    ([start, end], i) => exons[first + i]![1] + 1 === start && exons[first + i + 1]![0] - 1 === end,
  );
}

/** Each event once, from left to right. The transcripts are all on `strand`. */
export function findEvents(transcripts: readonly Exons[], strand: Strand): LocalEvent[] {
  const introns = distinct(transcripts.flatMap(intronsOf), String);
  const events = [
    ...cassetteEvents(transcripts, introns, strand),
    ...retainedIntrons(transcripts, introns),
    ...flankEvents(transcripts, 0, strand),
    ...flankEvents(transcripts, 1, strand),
  ];
  return distinct(events, ({ kind, included, excluded }) =>
    [kind, included.introns, excluded.introns].join(' '),
  ).sort((a, b) => a.included.exon[0] - b.included.exon[0] || a.included.exon[1] - b.included.exon[1]);
}

/** The first item of each key. */
function distinct<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  const seen = new Set<string>();
  return items.filter((item) => !seen.has(keyOf(item)) && seen.add(keyOf(item)));
}

/** Every two items that have one key, in the order of the items. */
function* pairsBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Generator<[Item, Item]> {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    const earlier = groups.get(keyOf(item)) ?? [];
    for (const other of earlier) yield [other, item];
    groups.set(keyOf(item), [...earlier, item]);
  }
}

/** An inner exon between two splice sites that another transcript joins directly, or through another exon. */
function* cassetteEvents(
  transcripts: readonly Exons[],
  introns: Interval[],
  strand: Strand,
): Generator<LocalEvent> {
  const all = transcripts.flatMap((exons) => {
    const own = intronsOf(exons);
    return exons.slice(1, -1).map((exon, index) => ({ ...formOf(own[index]!, own[index + 1]!), exon }));
  });
  const cassettes = distinct(all, ({ introns }) => String(introns)).sort((a, b) => a.exon[0] - b.exon[0]);
  const direct = new Map(introns.map((intron) => [String(formOf(intron).span), formOf(intron)]));
  for (const included of cassettes) {
    const excluded = direct.get(String(included.span));
    if (excluded) yield { kind: 'skipped_exon', included, excluded };
  }
  for (const [left, right] of pairsBy(cassettes, ({ span }) => String(span))) {
    const hasBoth = (exons: Exons) =>
      [left, right].every(({ exon }) => exons.some((own) => sharedBases(own, exon) > 0));
    if (sharedBases(left.exon, right.exon) > 0 || transcripts.some(hasBoth)) continue;
    const [included, excluded] = strand === '-' ? [right, left] : [left, right];
    yield { kind: 'mutually_exclusive_exons', included, excluded };
  }
}

function* retainedIntrons(transcripts: readonly Exons[], introns: Interval[]): Generator<LocalEvent> {
  for (const intron of introns) {
    const excluded = formOf(intron);
    const included = { introns: [], span: excluded.span, exon: intron };
    if (transcripts.some((exons) => hasForm(exons, included)))
      yield { kind: 'retained_intron', included, excluded };
  }
}

/** Two introns that share one end, and differ on `side`: within one exon, or in the exon that ends the transcript. */
function* flankEvents(transcripts: readonly Exons[], side: Side, strand: Strand): Generator<LocalEvent> {
  const all = transcripts.flatMap((exons) =>
    intronsOf(exons).map((intron, index): Flank => {
      const place = index + side;
      return { intron, exon: exons[place]!, isTerminal: place === 0 || place === exons.length - 1 };
    }),
  );
  const lengthOf = ({ intron }: Flank) => intron[1] - intron[0];
  const flanks = distinct(all, ({ intron, exon, isTerminal }) => [intron, exon, isTerminal].join());
  flanks.sort((a, b) => lengthOf(a) - lengthOf(b));
  const [siteKind, endKind] = kindsOnSide(side, strand);
  for (const [near, far] of pairsBy(flanks, ({ intron }) => intron[1 - side])) {
    if (lengthOf(near) === lengthOf(far)) continue;
    const [nearForm, farForm] = [formOf(near.intron), formOf(far.intron)];
    if (sharedBases(near.exon, far.exon) > 0) {
      const exon: Interval =
        side === 0 ? [far.intron[0], near.intron[0] - 1] : [near.intron[1] + 1, far.intron[1]];
      yield { kind: siteKind, included: { ...nearForm, exon }, excluded: farForm };
    } else if (near.isTerminal && far.isTerminal) {
      const included = { ...farForm, exon: far.exon, terminal: side };
      yield { kind: endKind, included, excluded: { ...nearForm, exon: near.exon, terminal: side } };
    }
  }
}

function kindsOnSide(side: Side, strand: Strand): [site: EventKind, end: EventKind] {
  if (strand === '.') return ['alternative_splice_site', 'alternative_terminal_exon'];
  const isFivePrime = (side === 0) === (strand === '+');
  return isFivePrime
    ? ['alternative_donor', 'alternative_first_exon']
    : ['alternative_acceptor', 'alternative_last_exon'];
}
