// The log-likelihood that each path must add to be kept: a prior against transcripts that need not exist.
// See docs/reads.md#fit.
import type { Chain } from '../../model/constraint';
import type { ReadType } from '../../model/evidence';
import { splicedPart } from '../graph/path-shape';
import type { SpliceGraph } from '../graph/splice-graph';
import type { Candidate } from './candidate';
import type { ReadClass } from './read-classes';

/** It is low, since confidence and not the fit decides what is reported. */
const PRICE = 1;
/** Faults that the model lacks grow with depth, and so must the price. */
const PRICE_PER_READ = { short: 0.0002, long: 0.001 };
/** A start or end inside another transcript's exon is what short reads' uneven coverage mimics best. */
const INNER_END_PRICE = 1;
/** Stating a larger count takes more digits, so between equal fits the more uneven one wins. */
const PRICE_PER_DIGIT = 0.5;
/** An annotated transcript is known to exist, and need only be of some use. */
const GUIDE_PRICE = 0.1;
/** A chain that no long read holds whole is pieced together, and is right about one time in ten. */
const UNHELD_PRICE = 3;
/** Where the annotation has transcripts of the gene, most of its reads come from those. Broken long reads fit almost any path. */
const UNANNOTATED_PRICE = { short: 1, long: 5 };

type Price = Pick<Candidate, 'price' | 'pricePerDigit'>;

export class Prices {
  private readonly base: number;
  private readonly guides: Set<string>;
  /** Nodes that another exon leads to. */
  private readonly entered: Set<number>;

  constructor(
    private readonly graph: SpliceGraph,
    private readonly classes: readonly ReadClass[],
    private readonly readType: ReadType,
    guidePaths: readonly Chain[],
    /** As the likelihood counts them. It discounts those of a deep gene, and a price on them all would outgrow any gain. */
    reads: number,
  ) {
    this.base =
      PRICE + PRICE_PER_READ[readType] * reads + (guidePaths.length > 0 ? UNANNOTATED_PRICE[readType] : 0);
    this.guides = new Set(guidePaths.map(String));
    this.entered = new Set(graph.next.slice(1).flat());
  }

  /** `own` are the indices of the classes that the path can give. */
  of(path: Chain, own: readonly number[]): Price {
    if (this.guides.has(String(path))) return { price: GUIDE_PRICE, pricePerDigit: 0 };
    const extra =
      this.readType === 'long'
        ? Number(!this.isHeld(path, own)) * UNHELD_PRICE
        : this.innerEnds(path) * INNER_END_PRICE;
    return { price: this.base + extra, pricePerDigit: PRICE_PER_DIGIT };
  }

  /** Whether some read crosses every junction of the path. */
  private isHeld(path: Chain, own: readonly number[]): boolean {
    const spliced = splicedPart(this.graph, path);
    const [first = path[1]!, last = first] = [spliced[0], spliced.at(-1)];
    return own.some((index) => {
      const { seen } = this.classes[index]!;
      return seen.length === 1 && seen[0].includes(first) && seen[0].includes(last);
    });
  }

  private innerEnds(path: Chain): number {
    return Number(this.entered.has(path[1]!)) + Number(this.graph.next[path.at(-2)!]!.length > 1);
  }
}
