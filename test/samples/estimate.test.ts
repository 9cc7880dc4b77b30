import { expect, test } from 'vitest';
import { assembleGene, readsOfGene } from '../../src-core/reads/assemble-gene';
import { solveGene } from '../../src-core/solve/solve-gene';
import { assembled, reads, tiled } from '../reads/made-bam';
import { byIntrons, genesOf } from './made-samples';

/** Two optional exons, too far apart for a short read to link them. */
const isoform = (first, second) =>
  ['1001-1400', first && '2001-2200', '3001-3600', second && '4001-4200', '5001-5500']
    .filter(Boolean)
    .join(' ');
const [FIRST_ONLY, SECOND_ONLY] = ['1401-2000 2201-3000 3601-5000', '1401-3000 3601-4000 4201-5000'];
const [BOTH, NEITHER] = ['1401-2000 2201-3000 3601-4000 4201-5000', '1401-3000 3601-5000'];

test.each([
  [
    [isoform(true, true), isoform(false, false)],
    [BOTH, NEITHER],
  ],
  [
    [isoform(true, false), isoform(false, true)],
    [FIRST_ONLY, SECOND_ONLY],
  ],
])(
  'exons that rise and fall together lie on one transcript, though the sum is a tie',
  async ([a, b], expected) => {
    const [gene] = await genesOf([
      [...tiled(a, 2), ...tiled(b, 6)],
      [...tiled(a, 6), ...tiled(b, 2)],
    ]);
    expect(Object.keys(byIntrons(gene, { minConfidence: 0 })).sort()).toEqual(expected.sort());
  },
);

test('long reads pair the choices that short ones cannot, and both are counted', async () => {
  const [a, b] = [isoform(true, false), isoform(false, true)];
  const [gene] = await genesOf([
    [...tiled(a, 4), ...tiled(b, 4)],
    [...reads(30, a), ...reads(10, b)],
  ]);
  const found = byIntrons(gene);
  expect(Object.keys(found).sort()).toEqual([FIRST_ONLY, SECOND_ONLY]);
  expect(found[FIRST_ONLY].sampleReads[1]).toBeCloseTo(30, 0);
  expect(found[FIRST_ONLY].sampleReads[0] / tiled(a, 4).length).toBeCloseTo(1, 1);
  // A short-read sample counts depth: a read of 100 bases starts at every fourth.
  expect(found[FIRST_ONLY].sampleWeights[0] / 25).toBeCloseTo(1, 0);
});

test('confidence rises with the samples that find a transcript alone', async () => {
  const samples = (...isoforms) => isoforms.map(([a, b]) => [...tiled(a, 3), ...tiled(b, 9)]);
  const usual = [isoform(true, true), isoform(false, false)];
  // This one crosses every junction of the usual transcript, but pairs them otherwise.
  const odd = [isoform(true, false), isoform(false, true)];
  const [everywhere, mostly] = await Promise.all(
    [samples(usual, usual, usual), samples(usual, usual, odd)].map(
      async (rows) => byIntrons((await genesOf(rows))[0], { minConfidence: 0 })[BOTH],
    ),
  );
  expect(everywhere.reasons).toContainEqual({ kind: 'recurrence', found: 3, able: 3 });
  expect(mostly.reasons).toContainEqual({ kind: 'recurrence', found: 2, able: 3 });
  expect(mostly.confidence).toBeLessThan(everywhere.confidence - 0.1);
});

test('an isoform that only one sample in many has is not drowned out', async () => {
  const [usual, rare] = [isoform(true, true), isoform(true, false)];
  const rows = [
    ...Array.from({ length: 19 }, () => reads(200, usual)),
    [...reads(40, usual), ...reads(12, rare)],
  ];
  expect(Object.keys(byIntrons((await assembled(rows.flat()))[0], { minConfidence: 0 }))).toEqual([BOTH]);
  const { sampleReads } = byIntrons((await genesOf(rows))[0], { minConfidence: 0 })[FIRST_ONLY];
  expect(sampleReads.map(Math.round)).toEqual([...new Array(19).fill(0), 12]);
});

test('an edit keeps the counts of each sample', async () => {
  const [a, b] = [isoform(true, true), isoform(false, false)];
  const [gene] = await genesOf([[...reads(40, a), ...reads(20, b)], reads(25, a)]);
  const { evidence } = gene;
  const junctions = evidence.junctions.map((junction) =>
    junction.end - junction.start > 1500 ? { ...junction, verdict: 'struck' } : junction,
  );
  const struck = assembleGene({ ...readsOfGene(gene), evidence: { ...evidence, junctions } });
  expect(byIntrons(struck)[BOTH].sampleReads[1]).toBeCloseTo(25, 0);

  const constraint = { chains: [byIntrons(gene)[NEITHER].path.slice(1, 3)], demand: 50, source: 'user' };
  const raised = solveGene({ ...gene, constraints: [constraint] }).transcripts.find(
    ({ weight }) => weight === 50,
  );
  expect(raised.sampleWeights.map(Math.round)).toEqual([50, 0]);
});
