import { describe, expect, test } from 'vitest';
import { refilter } from '../../src-core/solve/abundance-filter';
import { solveGene } from '../../src-core/solve/solve-gene';
import { verifyResult } from '../../src-core/verify/verify';
import { contains, eachDecomposition } from './exhaustive';
import { bubblePath, geneOf, namesOf, pieceOf, plantedGene, seeded, skippingPath } from './random-genes';
import { smallGene } from './small-genes';

const crossing = (a, b, c, d) =>
  `s a ${a}, a m ${a}, s b ${b}, b m ${b}, m c ${c}, c t ${c}, m d ${d}, d t ${d}`;
const listed = (gene, paths) => paths.map(({ weight, path }) => `${weight} ${namesOf(gene, path)}`);
const solved = (gene, options = {}) => listed(gene, solveGene(gene, options).transcripts);

function hardGene() {
  const below = seeded(1);
  return plantedGene(below, 24, 1e6, () => bubblePath(below, 30, 3)).gene;
}

describe('a gene that cannot be used', () => {
  test.each([
    [geneOf('s a 1, a b 2, b c 2, c a 1, c t 1'), 'the graph has a cycle, a → b → c → a'],
    [geneOf('s s 1'), 'the graph has a cycle, s → s'],
    [geneOf('s a 1, a t -1'), 'junction a → t has the count -1'],
    [geneOf('s t NaN'), 'junction s → t has the count NaN'],
    [geneOf('s t 2e15'), 'its counts add up to more than 1e+15'],
    [geneOf('s a 1, a t 1', 's t'), 'there is no junction s → t'],
    [geneOf('s t 1', 's t *-2'), 'has the demand -2'],
  ])('is invalid, with gene, line and cause: %#', (gene, cause) => {
    const result = solveGene({ ...gene, line: 7 });
    expect(result).toMatchObject({ status: 'invalid', transcripts: [] });
    expect(result.message).toMatch(/^Gene G, line 7: /);
    expect(result.message).toContain(cause);
  });

  test('is solved if the faulty constraint is off or ignored', () => {
    const gene = geneOf('s a 1, a t 1', 's t');
    expect(solved(gene, { ignoreConstraints: true })).toEqual(['1 s a t']);
    gene.constraints[0].disabled = true;
    expect(solved(gene)).toEqual(['1 s a t']);
  });
});

test('several sources and sinks, and edges without reads', () => {
  expect(solved(geneOf('a m 3, b m 5, m c 5, m d 3, m e 0, x b 0'))).toEqual(['5 b m c', '3 a m d']);
  expect(solveGene(geneOf('a b 0'))).toMatchObject({ status: 'optimal', transcripts: [] });
});

test('a node with very many junctions', () => {
  const edges = Array.from({ length: 100 }, (_, at) => `s n${at} ${at + 1}`).join();
  expect(solved(geneOf(edges, 's n99'))[0]).toBe('100 s n99');
  expect(solveGene(geneOf(`${edges}, x y 1`, 's y')).message).toContain('there is no junction s → y');
});

test('a lone exon with a count is a transcript', () => {
  const gene = { ...geneOf('a b 2'), nodes: ['a', 'b', 'c'], nodeCounts: [null, null, 7] };
  expect(solved(gene)).toEqual(['7 c', '2 a b']);
});

describe('an infeasible gene', () => {
  test('names the junction and the constraints that clash on it, and no others', () => {
    expect(solveGene(geneOf(crossing(1, 1, 1, 1), 's a m', 'a m c', 'b m', 'a m d'))).toMatchObject({
      status: 'infeasible',
      message: 'These 2 constraints need 2 reads on junction a → m, which has 1: a → m → c; a → m → d',
      clash: { constraints: [1, 3], junction: { edge: 1, needed: 2, available: 1 } },
    });
  });

  test('may have one constraint that is over a junction without reads, or that no path holds', () => {
    expect(solveGene(geneOf('a b 1, a c 0', 'a c')).clash.junction).toEqual({
      edge: 1,
      needed: 1,
      available: 0,
    });
    expect(solveGene(geneOf(crossing(5, 5, 5, 5), 'a m c', 's a | s b')).clash).toEqual({ constraints: [1] });
  });
});

describe("the two corrections to the paper's Algorithm 1", () => {
  test('constraints are taken in the order of their first vertex', () => {
    const gene = geneOf(
      '0 2 1, 2 3 1, 3 4 2, 4 6 1, 0 1 1, 1 3 1, 4 5 1, 5 6 1',
      '3 4 5',
      '2 3 4 6',
      '0 2 3 4',
    );
    expect(solved(gene, { method: 'heuristic' }).sort()).toEqual(['1 0 1 3 4 5 6', '1 0 2 3 4 6']);
  });

  test('a constraint may extend any chain that it overlaps', () => {
    const edges = '0 2 1, 2 3 2, 3 4 2, 4 5 2, 5 6 2, 6 7 2, 7 9 1, 0 1 1, 1 2 1, 7 8 1, 8 9 1';
    const gene = geneOf(edges, '0 2 3 4 5 6', '1 2 3 4 5 6', '2 3 4 5 6 7', '3 4 5 6 7 8 9', '3 4 5 6 7 9');
    expect(solved(gene, { method: 'heuristic' })).toHaveLength(2);
  });
});

test('reweighting saves the heuristic a path of weight 1', () => {
  const gene = geneOf(crossing(30, 20, 20, 30), 'b m c');
  expect(solved(gene, { method: 'heuristic' })).toEqual(['30 s a m d t', '20 s b m c t']);
  const overdemanded = geneOf(crossing(30, 20, 30, 20), 'b m c');
  expect(solved(overdemanded, { method: 'heuristic', reweight: false })).toContain('1 s b m c t');
  expect(solved(overdemanded, { method: 'heuristic' })).toContain('20 s b m c t');
});

describe('a search that is stopped', () => {
  test.each([
    ['timeout', { timeout: 0 }, {}],
    ['cancelled', { timeout: Infinity }, { isCancelled: () => true }],
  ])('by %s gives a valid result that claims no proof', (stopped, options, control) => {
    const result = solveGene(hardGene(), { ...options, certainty: true }, control);
    expect(result).toMatchObject({ status: 'feasible', stopped, unique: null });
    expect(result.lowerBound).toBeLessThan(result.transcripts.length);
    expect(result.transcripts.every(({ certain }) => certain === null)).toBe(true);
  });

  test('has reported its bounds and states', () => {
    const reports = [];
    const control = {
      onProgress: (progress) => reports.push(progress),
      isCancelled: () => reports.at(-1)?.states > 0,
    };
    const { lowerBound, transcripts } = solveGene(hardGene(), { timeout: Infinity }, control);
    const last = reports.at(-1);
    expect(last).toMatchObject({ phase: 'minimum', trying: last.lowerBound });
    const rising = [1, last.lowerBound, lowerBound, transcripts.length, last.upperBound];
    expect(rising).toEqual(rising.toSorted((a, b) => a - b));
    expect(last.seconds).toBeGreaterThan(0);
  });

  test('at any point, claims only what the whole search confirms', () => {
    let partial = 0;
    for (let seed = 0; seed < 6; seed++) {
      const below = seeded(seed);
      const { gene } = plantedGene(below, 6, 30, () => bubblePath(below, 6));
      const whole = solveGene(gene, { certainty: true, timeout: Infinity });
      for (let polls = 0; polls < 400; polls = 2 * polls + 1) {
        let left = polls;
        const cut = solveGene(
          gene,
          { certainty: true, timeout: Infinity },
          { isCancelled: () => left-- <= 0 },
        );
        expect(cut.lowerBound).toBeLessThanOrEqual(whole.lowerBound);
        expect([null, whole.unique]).toContain(cut.unique);
        if (cut.status !== 'optimal') continue;
        cut.transcripts.forEach(({ certain }, at) =>
          expect([null, whole.transcripts[at].certain]).toContain(certain),
        );
        if (cut.stopped) partial++;
      }
    }
    expect(partial).toBeGreaterThan(0);
  });

  test('goes on from an earlier result', () => {
    const below = seeded(1);
    const { gene } = plantedGene(below, 16, 1e6, () => skippingPath(below, 16));
    let polls = 300;
    const earlier = solveGene(gene, { timeout: Infinity }, { isCancelled: () => polls-- < 0 });
    const resumed = solveGene(gene, { timeout: 0 }, { resumeFrom: earlier });
    expect(solveGene(gene, { timeout: 0 }).transcripts.length).toBeGreaterThan(earlier.transcripts.length);
    expect([resumed.transcripts, resumed.lowerBound]).toEqual([earlier.transcripts, earlier.lowerBound]);
  });

  test('does not go on from a result that misses the constraints', () => {
    const resumeFrom = solveGene(geneOf(crossing(3, 2, 3, 2)));
    expect(solveGene(geneOf(crossing(3, 2, 3, 2), 'a m d'), {}, { resumeFrom }).transcripts).toHaveLength(3);
  });
});

test('a gene with too many constraints to search still gets a valid answer', () => {
  const below = seeded(2);
  const { gene, paths } = plantedGene(below, 12, 50, () => skippingPath(below, 900));
  gene.constraints = Array.from({ length: 2500 }, () => ({
    chains: [pieceOf(below, paths[below(12)].path, 6, 6)],
    demand: 1,
  }));
  expect(solveGene(gene, { timeout: Infinity, certainty: true })).toMatchObject({
    status: 'feasible',
    unique: null,
  });
});

describe('certainty', () => {
  test('a tie names the chains that would settle it, and one of them does', () => {
    const gene = geneOf(crossing(4, 4, 4, 4));
    const exons = gene.nodes.map((name, at) => ('st'.includes(name) ? null : [1000 * at, 1000 * at + 99]));
    const { unique, ambiguity } = solveGene(
      { ...gene, locus: { sequence: '1', strand: '+', exons } },
      { certainty: true },
    );
    expect([
      unique,
      ambiguity.complete,
      ambiguity.alternatives.length,
      namesOf(gene, ambiguity.partingNodes),
    ]).toEqual([false, true, 2, 'm']);
    expect(
      ambiguity.settlingChains.map(({ chain, bases }) => `${namesOf(gene, chain)} ${bases}`).sort(),
    ).toEqual(['a m c', 'a m d', 'b m c', 'b m d'].map((chain) => `${chain} 102`));
    gene.constraints.push({ chains: [ambiguity.settlingChains[0].chain], demand: 1 });
    expect(solveGene(gene, { certainty: true }).unique).toBe(true);
  });

  test('a family of a million weights is one alternative with ranges', () => {
    const gene = geneOf(crossing(1e6, 1e6, 1e6, 1e6), 'a m c', 'a m d', 'b m c', 'b m d');
    const { unique, transcripts, ambiguity } = solveGene(gene, { certainty: true });
    expect([unique, ambiguity.alternatives.length, ambiguity.settlingChains]).toEqual([false, 1, []]);
    expect(transcripts.map(({ certain, weightRange }) => [certain, ...weightRange])).toEqual(
      Array(4).fill([true, 1, 999_999]),
    );
  });

  test('a billion ties are settled without listing them', () => {
    const bubbles = Array.from({ length: 31 }, (_, at) =>
      ['a', 'b'].map((way) => `n${at} ${way}${at} 4, ${way}${at} n${at + 1} 4`),
    );
    const heavy = Array.from({ length: 31 }, (_, at) => `n${at} n${at + 1} 100`);
    const { transcripts, ambiguity } = solveGene(geneOf([...bubbles.flat(), ...heavy].join()), {
      certainty: true,
    });
    expect(transcripts.map(({ weight, certain }) => `${weight} ${certain}`)).toEqual([
      '100 true',
      '4 false',
      '4 false',
    ]);
    expect([ambiguity.complete, ambiguity.alternatives.length]).toEqual([false, 32]);
  });

  test('safe paths are exactly the longest stretches that every decomposition has', () => {
    let compared = 0;
    for (let seed = 0; seed < 400; seed++) {
      const { gene } = smallGene(seed, 'none');
      const { safePaths, transcripts } = solveGene(gene, { method: 'heuristic', certainty: true });
      if (!safePaths || Math.max(...gene.counts) > 12) continue;
      const stretches = transcripts.flatMap(({ path }) =>
        path.flatMap((_, from) => path.map((__, to) => path.slice(from, to + 1))),
      );
      let safe = [
        ...new Map(
          stretches.filter(({ length }) => length > 2).map((chain) => [chain.join(), chain]),
        ).values(),
      ];
      eachDecomposition(
        gene,
        () => Infinity,
        (paths) => {
          safe = safe.filter((chain) => paths.some(({ path }) => contains(path, chain)));
        },
      );
      const longest = safe.filter(
        (chain) => !safe.some((other) => other !== chain && contains(other, chain)),
      );
      expect(safePaths.map(({ chain }) => chain.join()).sort(), `seed ${seed}`).toEqual(
        longest.map(String).sort(),
      );
      compared++;
    }
    expect(compared).toBeGreaterThan(10);
  });
});

describe('the abundance filter', () => {
  const gene = geneOf('s a 90, s b 8, s c 2');

  test('is off unless asked for, and reports what it leaves out', () => {
    expect(solveGene(gene).leftOut).toBeUndefined();
    const result = solveGene(gene, { minShare: 0.08 });
    expect([listed(gene, result.transcripts), listed(gene, result.leftOut)]).toEqual([
      ['90 s a', '8 s b'],
      ['2 s c'],
    ]);
    expect(solved(gene, { minCount: 9 })).toEqual(['90 s a']);
    expect(refilter(gene, result, { minCount: null, minShare: null, ignoreConstraints: false })).toEqual(
      solveGene(gene),
    );
  });

  test("by default never hides the answer to the user's own constraint", () => {
    const filtered = {
      ...geneOf('s a 90, s b 8, s c 2', 's c'),
      defaultFilter: { minCount: 10, minShare: 0 },
    };
    expect(solved(filtered)).toEqual(['90 s a', '2 s c']);
  });
});

describe('the verifier', () => {
  const gene = geneOf(crossing(3, 3, 3, 3), 'a m c');
  const faultOf = (status, lowerBound, ...rows) => {
    const transcripts = rows
      .map((row) => row.split(' '))
      .map(([weight, ...names]) => ({
        weight: Number(weight),
        path: names.map((name) => gene.nodes.indexOf(name)),
      }));
    return verifyResult(
      gene,
      { status, lowerBound, correction: 0, transcripts },
      { demand: 'total', ignoreConstraints: false },
    );
  };

  test.each([
    [undefined, 'optimal', 2, '3 s a m c t', '3 s b m d t'],
    ['2 transcripts are called optimal with a lower bound of 1', 'optimal', 1, '3 s a m c t', '3 s b m d t'],
    ['junction s → b has 3 reads, but its transcripts carry 2', 'optimal', 2, '3 s a m c t', '2 s b m d t'],
    ['the constraint a → m → c is not met', 'optimal', 2, '3 s a m d t', '3 s b m c t'],
    ['there is no junction s → m', 'feasible', 1, '3 s m c t'],
    ['s → b → m does not run from a source to a sink', 'feasible', 1, '3 s a m c t', '3 s b m', '3 m d t'],
    ['a transcript is listed twice', 'feasible', 2, '3 s a m c t', '2 s b m d t', '1 s b m d t'],
    ['a transcript has the weight 0', 'feasible', 1, '0 s a m c t'],
    ['a gene that is undecided has transcripts', 'undecided', 0, '3 s a m c t'],
  ])('says: %s', (fault, ...result) => {
    expect(faultOf(...result)).toBe(fault);
  });
});
