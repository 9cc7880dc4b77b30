import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** Seeded draws from the distributions that the simulation needs. */
export class Random {
  private readonly source;

  constructor(seed: number) {
    this.source = xoroshiro128plus(Math.imul(seed, 0x9e3779b1));
    // Its first outputs still resemble the seed.
    for (let draw = 0; draw < 16; draw++) this.source.next();
  }

  /** Above 0 and below 1. */
  uniform(): number {
    return ((this.source.next() >>> 0) + 0.5) / 2 ** 32;
  }

  chance(probability: number): boolean {
    return this.uniform() < probability;
  }

  between(low: number, high: number): number {
    return low + Math.floor(this.uniform() * (high - low + 1));
  }

  normal(mean: number, deviation: number): number {
    return mean + deviation * Math.sqrt(-2 * Math.log(this.uniform())) * Math.cos(2 * Math.PI * this.uniform());
  }

  logNormal(median: number, sigma: number): number {
    return median * Math.exp(this.normal(0, sigma));
  }

  exponential(mean: number): number {
    return -mean * Math.log(this.uniform());
  }
}
