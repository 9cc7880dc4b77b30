import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatChain, parseChain } from '../../../src-renderer/state/constraints/chain-text';
import {
  draftChains,
  finishDraft,
  pickInto,
  setPaired,
  startDraft,
  typeInto,
} from '../../../src-renderer/state/constraints/draft';
import { add, enable, remove, replace } from '../../../src-renderer/state/constraints/edits';
import { onwardSteps } from '../../../src-renderer/state/constraints/reading-order';
import { geneOf, tiedGene } from '../genes';

describe('typed chains', () => {
  const gene = tiedGene();

  test.each(['a b c', 'a,b, c', 'a → b → c', 'a->b>c', 'a-b-c', ' c  b a ', 'a → b c', 'a b c-'])(
    'reads %j',
    (text) => expect(parseChain(gene, text)).toEqual({ chain: [0, 1, 2] }),
  );

  test.each([
    ['a x', 'This gene has no exon “x”.'],
    ['chr1:5-9', 'This gene has no exon “chr1:5-9”.'],
    ['a b d', 'No junction leads from b to d.'],
    ['e d c d', 'No junction leads from c to d.'],
    ['a a', 'No junction leads from a to a.'],
  ])('refuses %j', (text, problem) => expect(parseChain(gene, text)).toEqual({ problem }));

  test('reads back what it writes, whatever the names hold', () => {
    const name = fc.stringMatching(/^[a-c1][a-c1 ,;>|-]{0,3}[a-c]$/);
    fc.assert(
      fc.property(fc.uniqueArray(name, { minLength: 3, maxLength: 3 }), ([a, b, c]) => {
        const named = geneOf('x/y; y/z', { nodes: [a, b, c] });
        expect(parseChain(named, formatChain(named, [0, 1, 2]))).toEqual({ chain: [0, 1, 2] });
      }),
      { seed: 1 },
    );
  });

  test('runs from 5′ to 3′ on the minus strand, by exon numbers or by the input’s names', () => {
    const exons = [
      [1, 9],
      [21, 29],
      [41, 49],
    ];
    const minus = geneOf('c:1-9/c:21-29; c:21-29/c:41-49', { locus: { sequence: 'c', strand: '-', exons } });
    expect(formatChain(minus, [0, 1, 2])).toBe('1 → 2 → 3');
    expect(parseChain(minus, '1 2')).toEqual({ chain: [1, 2] });
    expect(parseChain(minus, 'c:1-9 c:21-29')).toEqual({ chain: [0, 1] });
    expect(onwardSteps(minus, [2])).toEqual([{ node: 1, chain: [1, 2] }]);
    expect(onwardSteps(gene, [0]).map(({ node }) => node)).toEqual([1, 2]);
  });
});

test('a marker is the start or the end according to the strand of its chain', () => {
  const locus = {
    sequence: 'c',
    strand: '.',
    strands: ['.', '+', '+', '.', '-', '-'],
    exons: [null, [1, 9], [21, 29], null, [41, 49], [61, 69]],
  };
  const mixed = geneOf('s/a; a/b; b/t; s/c; c/d; d/t', { locus });
  const spelled = { 'start → a → b': [0, 1, 2], 'start → d → c → end': [0, 4, 5, 3], 'c → end': [0, 4] };
  for (const [text, chain] of Object.entries(spelled)) {
    expect(formatChain(mixed, chain)).toBe(text);
    expect(parseChain(mixed, text)).toEqual({ chain });
  }
});

describe('a draft', () => {
  const gene = tiedGene({
    constraints: [
      {
        chains: [
          [0, 1],
          [2, 4],
        ],
        demand: 3,
      },
    ],
  });
  const blank = startDraft(gene, null);

  test('takes clicks into the chain that is being written', () => {
    const pair = pickInto(gene, setPaired(pickInto(gene, blank, [0, 2]), true), [3, 4]);
    expect(pair.texts).toEqual(['a → c', 'd → e']);
    expect(finishDraft(gene, pair)).toEqual({
      constraint: {
        chains: [
          [0, 2],
          [3, 4],
        ],
        demand: 1,
      },
    });
    expect(draftChains(gene, setPaired(pair, false))).toEqual([[0, 2]]);
  });

  test('becomes a pair at a bar, and is unfinished until both chains are there', () => {
    const half = typeInto(gene, blank, 0, 'a b |');
    expect(half).toMatchObject({ texts: ['a b', ''], active: 1 });
    expect(finishDraft(gene, half)).toMatchObject({ unfinished: true });
  });

  test('may not repeat another constraint, in either order, but may stay as it was', () => {
    const twin = { ...typeInto(gene, blank, 0, 'c e | a b'), demand: 3 };
    expect(finishDraft(gene, twin)).toEqual({ problem: 'This is already listed as C1.' });
    expect(finishDraft(gene, startDraft(gene, 0))).toEqual({ constraint: gene.constraints[0] });
  });

  test.each([null, 0, -2])('refuses a demand of %s', (demand) =>
    expect(finishDraft(gene, { ...blank, texts: ['a b'], demand }).problem).toMatch(/above 0/),
  );
});

describe('edits', () => {
  const seen = Object.freeze({ chains: [[0, 1, 2]], demand: 1, reads: 12, line: 4, disabled: true });
  const other = { chains: [[2, 3]], demand: 1 };
  const list = Object.freeze([seen]);

  test('adding what is listed but off switches it on', () => {
    expect(add({ chains: [[0, 1, 2]], demand: 1 })(list)).toEqual([
      { chains: [[0, 1, 2]], demand: 1, reads: 12, line: 4 },
    ]);
    expect(add(other)(list)).toEqual([seen, other]);
  });

  test('a constraint keeps its evidence only while it keeps its chains', () => {
    expect(replace(0, { chains: [[0, 1, 2]], demand: 5 })(list)).toEqual([{ ...seen, demand: 5 }]);
    expect(replace(0, other)(list)).toEqual([{ ...other, disabled: true }]);
  });

  test('switching off and on, and removing, touch one constraint', () => {
    expect(enable(1, true)(enable(1, false)([seen, other]))).toStrictEqual([seen, other]);
    expect(remove(0)([seen, other])).toEqual([other]);
  });
});
