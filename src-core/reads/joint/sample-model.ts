// One sample's own reads, on the transcripts that all samples share. See docs/samples.md#method.
import { sum, sumOf } from '../../model/sum';
import { type Candidate, withTerms } from '../fit/candidate';
import type { Mixture } from '../fit/mixture';
import { classifyReads } from '../fit/read-classes';
import { ReadModel } from '../fit/read-model';
import { evidenceOfSamples } from '../measures/sample-evidence';

export class SampleModel {
  /** Its reads over those of its pool. */
  private readonly depth: number;

  private constructor(
    readonly sample: number,
    readonly model: ReadModel,
    pool: ReadModel,
  ) {
    this.depth = sum(model.reads) / sum(pool.reads);
  }

  /** Of those members of the pool that have reads on the gene's graph. Each has its own fragment length, bias and breaks. */
  static allOf(pool: ReadModel, members: readonly number[], pooled: Mixture): SampleModel[] {
    const within = pooled.candidates.map(({ path }) => path);
    return members.flatMap((sample) => {
      const evidence = evidenceOfSamples(pool.evidence, [sample]);
      const classes = classifyReads(pool.graph, evidence);
      return classes.length > 0
        ? new SampleModel(
            sample,
            new ReadModel(pool.graph, classes, evidence, pool.likelihood.effort, { within }),
            pool,
          )
        : [];
    });
  }

  /**
   * The pool's mixture as this sample would have it if its shares were the pool's. Each abundance has a gamma prior
   * about that, which is worth `priorReadsOf` reads.
   */
  expected(pooled: Mixture, priorReadsOf: (index: number) => number): Mixture {
    const own = pooled.candidates.map(({ path }) => this.model.candidateOf(path));
    const readsUnder = (candidates: Candidate[]) =>
      sumOf(candidates, ({ exposure }, index) => exposure * pooled.abundances[index]!);
    const scale = (this.depth * readsUnder(pooled.candidates)) / readsUnder(own);
    const abundances = pooled.abundances.map((abundance) => scale * abundance);
    const candidates = own.map((candidate, index) => {
      const priorReads = priorReadsOf(index);
      // A path that its junctions hold down in the pool would otherwise get that allowance again in each sample.
      const isHeldDown = pooled.abundances[index]! >= pooled.candidates[index]!.most;
      return withTerms(candidate, {
        most: isHeldDown ? abundances[index]! : candidate.most,
        price: 0,
        pricePerDigit: 0,
        priorReads,
        priorExposure: priorReads / abundances[index]!,
      });
    });
    return this.model.likelihood.evaluate(candidates, abundances);
  }

  /** Per candidate, what one of its fragments adds to its count: 1 for a long read, and for short ones their depth. */
  countsPerRead({ candidates }: Mixture): number[] {
    // A long read's exposure is 1.
    return candidates.map(({ exposure }) => Math.min(this.model.countPerAbundance / exposure, 1));
  }
}
