import { expect, test } from 'vitest';
import { unpackFragments } from '../../src-core/reads/alignments/packed-fragments';
import { LocusCollector } from '../../src-core/reads/loci/loci';

const read = (name, blocks, more = {}) => ({
  ...{ name, sample: 0, sequence: 0, flags: 0, blocks, mateStart: 0, strand: '.' },
  ...{ indels: 0, rough: undefined, ambiguous: false, errors: 0, ...more },
});
const total = (fragments, of = () => 1) => fragments.reduce((sum, each) => sum + each.reads * of(each), 0);

test('identical fragments are counted as they arrive', () => {
  const collector = new LocusCollector([]);
  for (let at = 0; at < 9000; at++) collector.add(read('r', [1, 50, 201, 250], { errors: (at % 3) / 100 }));
  expect(collector.held.fragments).toBeLessThan(20);
  expect(total(unpackFragments(collector.finish().fragments))).toBe(9000);
});

test('a deep locus holds no more for being deeper, and keeps its reads, its bases and its thin transcripts', () => {
  const collect = (depth) => {
    const collector = new LocusCollector([]);
    let bases = 0;
    for (let start = 1; start <= 1000; start++) {
      for (let at = 0; at < depth; at++) {
        const length = 100 + ((at * 7 + start) % 300);
        collector.add(read('deep', [start, start + length - 1]));
        bases += length;
      }
      if (start > 995) collector.add(read('thin', [start, 1100, 2001, start + 1050]));
    }
    const fragments = unpackFragments(collector.finish().fragments);
    const deep = fragments.filter(({ example }) => example === 'deep');
    expect(total(deep)).toBe(1000 * depth);
    expect(total(deep, ({ blocks }) => blocks[1] - blocks[0] + 1) / bases).toBeCloseTo(1, 1);
    expect(fragments.length - deep.length).toBe(5);
    return fragments.length;
  };
  expect(collect(300)).toBeLessThan(1.2 * collect(60));
});

test('reads whose mates were filtered out do not wait for ever', () => {
  const collector = new LocusCollector([]);
  for (let at = 0; at < 100_000; at++) {
    const start = 1 + Math.floor(at / 1000);
    collector.add(read(`r${at}`, [start, start + 99], { flags: 99, mateStart: start + 1 }));
  }
  expect(collector.held.fragments).toBeLessThan(15_000);
  expect(total(unpackFragments(collector.finish().fragments))).toBe(100_000);
});
