// One sample's own reads, on the transcripts that all samples share. See docs/samples.md#method.
import type { GeneEvidence } from '../../model/evidence';
import { sum, sumOf } from '../../model/sum';
import type { Effort } from '../fit/effort';
import type { Candidate, Mixture } from '../fit/mixture';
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
  static allOf(pool: ReadModel, members: readonly number[], effort: Effort): SampleModel[] {
    return members.flatMap((sample) => {
      const evidence = evidenceOfSamples(pool.evidence, [sample]);
      const classes = classifyReads(pool.graph, evidence);
      return classes.length > 0
        ? new SampleModel(sample, new ReadModel(pool.graph, classes, evidence, [], effort), pool)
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
      return {
        ...candidate,
        price: 0,
        pricePerDigit: 0,
        priorReads,
        priorExposure: priorReads / abundances[index]!,
      };
    });
    return this.model.likelihood.evaluate(candidates, abundances);
  }

  /** Per candidate, what one of its fragments adds to its count: 1 for a long read, and for short ones their depth. */
  countsPerRead({ candidates }: Mixture): number[] {
    const { evidence } = this.model;
    const bases = evidence.readType === 'long' ? Infinity : basesPerFragment(evidence);
    return candidates.map(({ exposure }) => Math.min(bases / exposure, 1));
  }
}

function basesPerFragment({ coverage: { lengths, depths }, chains }: GeneEvidence): number {
  return sumOf(lengths, (length, run) => length * depths[run]!) / sumOf(chains, ({ reads }) => reads);
}
