// A gene from reads is the same however it is asked for.
import { beforeAll, describe, expect, test } from 'vitest';
import { solveGene } from '../../src-core/solve/solve-gene';
import { open } from '../reads/made-bam';
import { sluice } from '../setup/command';
import { sharedPath } from './shared';

const sample = (name: string) => sharedPath('data/samples', name);
const AIRWAY = 'airway-chr1/pool-hisat2.bam';
/** A thin gene, whose own reads are too few to show what the library is like. */
const THIN = { sequence: 'chr1', start: 2358596, end: 2358715 };
const SAMPLED_GENES = 20;

function placeOf({ locus }) {
  const ends = locus.exons.flatMap((exon) => exon ?? []);
  return { sequence: locus.sequence, start: Math.min(...ends), end: Math.max(...ends) };
}

const overlaps = (a, b) => a.sequence === b.sequence && a.start <= b.end && b.start <= a.end;
const spell = ({ sequence, start, end }) => `${sequence}:${start}-${end}`;
const rowsOf = (gtf: string) => gtf.split('\n').filter((row) => row.includes('gene_id'));

describe.each([
  ['without an annotation', undefined],
  ['with an annotation', 'airway-chr1/ref.gtf.gz'],
])('%s', (_, annotation) => {
  const annotationFile = annotation && sample(annotation);
  let whole, sampled;

  beforeAll(async () => {
    whole = (await open(sample(AIRWAY), { annotationFile })).genes;
    const step = Math.floor(whole.length / SAMPLED_GENES);
    sampled = whole.filter((gene, index) => index % step === 0 || overlaps(placeOf(gene), THIN));
    expect(sampled.length).toBeGreaterThanOrEqual(SAMPLED_GENES);
  });

  test('a region gives the very genes that the whole file has there', async () => {
    for (const place of [THIN, ...sampled.map(placeOf)]) {
      const { genes } = await open(sample(AIRWAY), { annotationFile, region: spell(place) });
      const there = whole.filter((gene) => overlaps(placeOf(gene), place));
      expect(there.length, spell(place)).toBeGreaterThan(0);
      expect(genes, spell(place)).toEqual(expect.arrayContaining(there));
      expect(whole, spell(place)).toEqual(expect.arrayContaining(genes));
    }
  });

  test('--gene takes the IDs that were written, and gives the same rows', () => {
    const command = ['decompose', sample(AIRWAY), '--min-confidence', '0'];
    if (annotationFile) command.push('--annotation', annotationFile);
    const ids = sampled.map(({ id }) => id);
    const expected = rowsOf(sluice(command).stdout).filter((row) =>
      ids.includes(/gene_id "(.+?)"/.exec(row)![1]),
    );
    const chosen = sluice([...command, ...ids.flatMap((id) => ['--gene', id])]);
    expect(chosen.status).toBe(0);
    expect(expected.length).toBeGreaterThanOrEqual(2 * ids.length);
    expect(rowsOf(chosen.stdout)).toEqual(expected);
  });
});

test('TARDBP and ANGPTL7 are separate genes', async () => {
  const bam = sample('airway-8/pool-xs.bam');
  const annotationFile = sample('airway-8/ref.gtf.gz');
  const inGenes = [
    { sequence: '1', start: 11072414, end: 11085000 },
    { sequence: '1', start: 11249000, end: 11256000 },
  ];
  for (const options of [{}, { annotationFile }]) {
    const { genes } = await open(bam, options);
    const [first, second] = inGenes.map((place) =>
      genes.filter(
        (gene) =>
          gene.locus.strand === '+' &&
          overlaps(placeOf(gene), place) &&
          solveGene(gene).transcripts.length > 0,
      ),
    );
    expect(Math.min(first.length, second.length)).toBeGreaterThan(0);
    expect(first.filter((gene) => second.includes(gene)).map(({ id }) => id)).toEqual([]);
  }
});

test('the reads that a stray junction tied to a gene do not become genes of their own', async () => {
  const { genes } = await open(sample('airway-chr1/pool-star-unfiltered.bam'));
  const unspliced = genes.filter(({ evidence }) => evidence.junctions.every(({ elsewhere }) => elsewhere));
  const lengths = unspliced.map(placeOf).map(({ start, end }) => end - start + 1);
  expect(lengths.length).toBeGreaterThan(0);
  expect(lengths.filter((length) => length < 200)).toEqual([]);
});

test('estimates do not depend on --threads', () => {
  const command = ['decompose', sample('airway-chr1/pool-star-unfiltered.bam'), '--format', 'jsonl'];
  const [one, three] = ['1', '3'].map((threads) => sluice([...command, '--threads', threads]).stdout);
  expect(one.split('\n').length).toBeGreaterThan(100);
  expect(three).toBe(one);
});
